package org.ultraweak.scattering.imaging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.Warning;

/**
 * An indicator that is large where something scatters, on a grid along the axes x, y and z, which
 * are numbered 0, 1 and 2. It is NaN at points that were not searched.
 */
public final class Image {
  private final double omega;
  private final Vector3D origin;
  private final double[] spacing;
  private final int[] points;
  private final double[] values;
  private final boolean plates;
  private final List<Warning> aboutData;

  /** Plates stand half a spacing beyond the first and the last z, and mirror the indicator. */
  Image(
      double omega,
      Vector3D origin,
      double[] spacing,
      int[] points,
      double[] values,
      boolean plates,
      List<Warning> aboutData) {
    this.omega = omega;
    this.origin = origin;
    this.spacing = spacing;
    this.points = points;
    this.values = values;
    this.plates = plates;
    this.aboutData = aboutData;
  }

  /** The number of points along an axis. */
  public int points(int axis) {
    return points[axis];
  }

  /** The distance between neighbouring points along an axis. */
  public double spacing(int axis) {
    return spacing[axis];
  }

  /** The position of the point with the given indices, which need not be whole. */
  public Vector3D point(double i, double j, double k) {
    return origin.add(new Vector3D(i * spacing[0], j * spacing[1], k * spacing[2]));
  }

  /** The indicator at a point of the grid; NaN beyond it. */
  public double at(int i, int j, int k) {
    boolean inside = i >= 0 && i < points[0] && j >= 0 && j < points[1] && k >= 0 && k < points[2];
    return inside ? values[i + points[0] * (j + points[1] * k)] : Double.NaN;
  }

  /** A copy of all values, x changing fastest and z slowest. */
  public double[] values() {
    return values.clone();
  }

  /** The largest value at any point that was searched. */
  public double maximum() {
    return Arrays.stream(values).filter(Double::isFinite).max().orElseThrow();
  }

  /**
   * The local maxima that reach a share of the maximum, strongest first. Those on the border of the
   * searched region are left out, and so is one within a quarter wavelength of a stronger one.
   */
  public List<Peak> peaks(double share) {
    return new PeakSearch(this, plates).find(share, Math.PI / (2 * omega));
  }

  /**
   * The estimated largest distance of one of the {@link #peaks} from the maximum of the indicator
   * between the points of the grid. That maximum marks a scatterer only to about a tenth of a
   * wavelength, which is not counted. Without a peak it is half the largest spacing.
   */
  public double errorEstimate(List<Peak> peaks) {
    double coarsest = Arrays.stream(spacing).max().orElseThrow();
    PeakSearch search = new PeakSearch(this, plates);
    // The polynomial behind the offset has an error of its own, of fourth order.
    double unseen = 0.01 * coarsest * Math.pow(Math.min(3, omega * coarsest), 3);
    return peaks.stream()
        .mapToDouble(peak -> unseen + 1.5 * search.offset(peak).orElse(coarsest / 4))
        .max()
        .orElse(coarsest / 2);
  }

  /**
   * The centre of mass of the part of the indicator above half its maximum. It locates a single
   * scatterer better than a peak does, since the peak of a large scatterer lies near its rim.
   */
  public Vector3D centre() {
    double half = maximum() / 2;
    double mass = 0;
    Vector3D moment = Vector3D.ZERO;
    for (int n = 0; n < values.length; n++) {
      if (values[n] >= half) {
        int row = n / points[0];
        int layer = row / points[1];
        double weight = half > 0 ? values[n] / half - 1 : 1;
        moment = moment.add(weight, point(n % points[0], row % points[1], layer));
        mass += weight;
      }
    }
    return moment.scalarMultiply(1 / mass);
  }

  /**
   * The reasons to doubt the peaks: those of {@link SamplingCube#diagnostics}, {@code image-noise},
   * {@code image-zero} and {@code image-border}.
   */
  public List<Warning> diagnostics() {
    List<Warning> all = new ArrayList<>(aboutData);
    if (maximum() == 0) {
      all.add(
          new Warning(
              "image-zero",
              "The data are zero, so there is nothing to image.",
              "Check their source."));
    } else if (peaks(1).isEmpty()) {
      all.add(
          new Warning(
              "image-border",
              "The indicator is largest on the image's border, so a scatterer may lie beyond it.",
              "Search a larger region."));
    }
    return List.copyOf(all);
  }

  /** The same image, with one more reason to doubt it. */
  Image with(Warning warning) {
    return new Image(
        omega,
        origin,
        spacing,
        points,
        values,
        plates,
        Stream.concat(aboutData.stream(), Stream.of(warning)).toList());
  }
}
