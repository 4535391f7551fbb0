package org.ultraweak.envelope.route;

import java.util.stream.IntStream;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.guide.SmoothMap;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.envelope.symmetry.Symmetry;
import org.ultraweak.waveguide.plan.AxialVariation;

/**
 * A piece where it stands; in a period, its first copy.
 *
 * @param start from the guide's inlet
 * @param end that of its last copy
 * @param scale by which tapers have stretched the section at its start
 * @param pitch the length of the shortest period that it is part of, or infinity
 * @param copies how often it occurs
 */
public record PlacedSegment(
    FibreSegment piece, double start, double end, double scale, double pitch, double copies) {

  public double scaleAt(double share) {
    return snapped(scale * piece.ratio(share));
  }

  /** At how many z to look at its ε. Given layers cannot follow more than a few samples in each. */
  public int samples() {
    double wanted =
        piece.layers() == 0 ? AxialVariation.SAMPLES : 8 * copies * (double) piece.layers() + 5;
    return piece.epsVaries() ? (int) Math.min(AxialVariation.SAMPLES, wanted) : 1;
  }

  /**
   * So many rising z up to a bound. Uneven steps keep a short period from passing for a long one.
   */
  public double[] planes(double to) {
    int count = samples();
    return IntStream.range(0, count)
        .mapToDouble(k -> start + (to - start) * (k + k * (double) k * Math.sqrt(2) % 1) / count)
        .toArray();
  }

  /** Its shape, where a taper stretches x alone (1), or both x and y (2). */
  public SmoothMap shape(int taperedAxes) {
    double height = taperedAxes == 1 ? 1 : scale;
    SmoothMap.Profile ratio = piece.taper();
    if (ratio == null) {
      return piece.curvature() == 0
          ? SmoothMap.scaled(scale, height)
          : SmoothMap.bend(3, 0, 0, 1 / piece.curvature()).after(scale, height);
    }
    double first = scale;
    double length = piece.length();
    SmoothMap.Profile factor = z -> first * ratio.applyAsDouble(z / length);
    return SmoothMap.taper(new double[2], length, factor, taperedAxes == 1 ? z -> 1 : factor);
  }

  /** A taper that returns finds the modes that are already known. */
  static double snapped(double scale) {
    return Math.abs(scale - 1) < 1e-12 ? 1 : scale;
  }

  /** What its shape and its ε keep of the symmetry of a round section. */
  Symmetry symmetry(Mesh section) {
    Symmetry shape = piece.curvature() == 0 ? Symmetry.QUARTER : Symmetry.HALF;
    Coefficient eps = piece.eps();
    return eps == null ? shape : shape.and(Symmetry.of(eps, section, planes(end)));
  }
}
