package org.ultraweak.cli.open;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.io.mesh.VtuGrid;
import org.ultraweak.io.plot.HeatMap;
import org.ultraweak.scattering.imaging.Image;
import org.ultraweak.scattering.imaging.Peak;
import org.ultraweak.scattering.shape.Curve;
import org.ultraweak.study.json.Json;

/** What the command image reads and reports alike for every problem. */
public final class Imaging {
  public static final String KEYS = "image.data image.noise image.seed image.threshold\n";

  private static final int MOST_PEAKS = 20;

  /** Where the data come from: a file or a simulation. Getting them may add to the result. */
  public record Source<T>(Estimate estimate, BiFunction<RunOptions, Result, List<T>> data) {
    /** Data from a file. */
    public static <T> Source<T> of(List<T> data) {
      return new Source<>(new Estimate(0, 0, "image.data"), (run, result) -> data);
    }
  }

  private final double omega;
  private final double noise;
  private final long seed;
  private final double threshold;
  private final Pictures pictures;

  public Imaging(Case input) {
    omega = input.omega();
    Table image = input.table("image");
    noise = image.get("noise", 0).real(0, 10);
    seed = image.get("seed", 1).count(0, Integer.MAX_VALUE);
    threshold = image.get("threshold", 0.4).real(0, 1);
    pictures = new Pictures(input);
  }

  /** The level of the noise to add. */
  public double noise() {
    return noise;
  }

  /** A new source of that noise. */
  public Random random() {
    return new Random(seed);
  }

  /**
   * Adds the peaks, three slices through the strongest and the whole image as a file.
   *
   * @param outline that of a simulated obstacle, to be drawn
   * @param widen how to search a larger region
   */
  public Result report(Image image, Optional<Curve> outline, String widen, Result result) {
    List<Peak> peaks = image.peaks(threshold).stream().limit(MOST_PEAKS).toList();
    result
        .put("noise", noise)
        .put("maximum", image.maximum())
        .put("centre", image.centre().toArray())
        .put(
            "peaks",
            peaks.stream()
                .map(p -> Json.object("position", p.position().toArray(), "height", p.height()))
                .toList());
    if (image.maximum() == 0) {
      result.warn("The data are zero, so there is nothing to image. Check their source.");
    } else if (peaks.isEmpty() || peaks.get(0).height() < 1) {
      result.warn(
          "The indicator is largest on the image's border, so a scatterer may lie beyond it. "
              + widen);
    }
    for (int normal : new int[] {2, 1, 0}) {
      result.figure(
          "indicator-" + Pictures.plane(normal),
          () -> {
            HeatMap map = slice(image, peaks, normal);
            return normal == 2
                ? outline.map(curve -> Pictures.outline(map, curve)).orElse(map)
                : map;
          });
    }
    return result.file("indicator.vtu", "the indicator, for ParaView", path -> write(path, image));
  }

  /** The peaks within a quarter wavelength of the slice are marked. */
  private HeatMap slice(Image image, List<Peak> peaks, int normal) {
    int across = normal == 0 ? 1 : 0;
    int up = normal == 2 ? 1 : 2;
    double[] low = image.point(-0.5, -0.5, -0.5).toArray();
    double[] high =
        image.point(image.points(0) - 0.5, image.points(1) - 0.5, image.points(2) - 0.5).toArray();
    Vector3D through = peaks.isEmpty() ? image.centre() : peaks.get(0).position();
    int layer =
        (int)
            Math.min(
                image.points(normal) - 1,
                (through.toArray()[normal] - low[normal]) / image.spacing(normal));
    double level = low[normal] + (layer + 0.5) * image.spacing(normal);
    double scale = image.maximum() > 0 ? image.maximum() : 1;
    double[][] values = new double[image.points(across)][image.points(up)];
    for (int u = 0; u < values.length; u++) {
      for (int v = 0; v < values[u].length; v++) {
        Vector3D index = Pictures.point(normal, layer, u, v);
        values[u][v] = image.at((int) index.getX(), (int) index.getY(), (int) index.getZ()) / scale;
      }
    }
    HeatMap map =
        pictures
            .map("Indicator", "share of the maximum", normal, level)
            .values(low[across], high[across], low[up], high[up], values)
            .range(0, 1);
    for (int j = 0; j < peaks.size(); j++) {
      double[] p = peaks.get(j).position().toArray();
      if (Math.abs(p[normal] - level) < Math.PI / (2 * omega)) {
        map.marker(p[across], p[up], Integer.toString(j + 1));
      }
    }
    return map;
  }

  private static void write(Path path, Image image) {
    VtuGrid.write(
        path,
        "indicator",
        image.point(0, 0, 0).toArray(),
        IntStream.range(0, 3).mapToDouble(image::spacing).toArray(),
        IntStream.range(0, 3).map(image::points).toArray(),
        Arrays.stream(image.values()).map(value -> Double.isNaN(value) ? 0 : value).toArray());
  }
}
