package org.ultraweak.cli.scattering;

import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.io.mesh.VtuGrid;
import org.ultraweak.io.plot.HeatMap;
import org.ultraweak.io.plot.PlaneCut;
import org.ultraweak.scattering.imaging.Image;
import org.ultraweak.scattering.imaging.Peak;
import org.ultraweak.scattering.simulation.ImageSlice;
import org.ultraweak.study.json.Json;

/**
 * The command image, for any problem: gets simulated or measured data, and reports the peaks of
 * their indicator.
 *
 * @param data gets the data, which may add to the result
 * @param outline points of a simulated obstacle's outline to draw, or none
 */
record ImageJob<T>(
    Estimate estimate, BiFunction<RunOptions, Result, List<T>> data, List<double[]> outline) {
  /** Adds noise of a level to the data, and computes their indicator. */
  @FunctionalInterface
  interface Indicator<T> {
    Image of(List<T> data, double noise, Random random, RunOptions run);
  }

  private static final int MOST_PEAKS = 20;

  /** What is left of the last change of simulated data, and moves a peak. */
  private static final double SHARE_OF_CHANGE = 0.2;

  /** For data from a file. */
  static <T> ImageJob<T> measured(List<T> data) {
    return new ImageJob<>(new Estimate(0, 0, "image.data"), (run, result) -> data, List.of());
  }

  /**
   * Reads the keys that all problems share.
   *
   * @param count the result's key for the number of data
   * @param widen tells the user how to search a larger region
   */
  Function<RunOptions, Result> work(
      Case input, String count, String widen, Indicator<T> indicator) {
    Table table = input.table("image");
    double noise = table.get("noise", 0).real(0, 10);
    long seed = table.get("seed", 1).count(0, Integer.MAX_VALUE);
    double threshold = table.get("threshold", 0.4).real(0, 1);
    return run -> {
      Result result = new Result();
      List<T> values = data.apply(run, result);
      Image image = indicator.of(values, noise, new Random(seed), run);
      List<Peak> peaks = image.peaks(threshold).stream().limit(MOST_PEAKS).toList();
      // A relative error of simulated data turns their phases by about as many radians.
      double simulation =
          result.values().get("estimated_error") instanceof JsonPrimitive change
              ? change.getAsDouble()
              : 0;
      result
          .put(
              "error_estimate",
              image.errorEstimate(peaks) + SHARE_OF_CHANGE * simulation / input.omega())
          .put(count, values.size())
          .put("noise", noise)
          .put("maximum", image.maximum())
          .put("centre", image.centre().toArray())
          .put("peaks", peaks.stream().map(ImageJob::row).toList());
      KeyCures.warn(
          result,
          image.diagnostics().stream()
              // This one was given with its line when the case was read.
              .filter(w -> !w.code().equals("few-sensors"))
              .map(w -> w.code().equals("image-border") ? KeyCures.with(widen, w) : w)
              .toList());
      for (int normal : new int[] {2, 1, 0}) {
        result.figure(
            "indicator-" + PlaneCut.axes(normal), () -> slice(input, image, peaks, normal));
      }
      return result.file(
          "indicator.vtu", "the indicator, for ParaView", path -> write(path, image));
    };
  }

  private static Object row(Peak peak) {
    return Json.object("position", peak.position().toArray(), "height", peak.height());
  }

  /** A slice through the strongest peak. Those within a quarter wavelength of it are marked. */
  private HeatMap slice(Case input, Image image, List<Peak> peaks, int normal) {
    var slice =
        ImageSlice.through(
            image, peaks.isEmpty() ? image.centre() : peaks.get(0).position(), normal);
    PlaneCut cut = new PlaneCut(normal, slice.level(), slice.box(), input.unit().orElse(""));
    HeatMap map = cut.map("Indicator", "share of the maximum", slice.values()).range(0, 1);
    for (int j = 0; j < peaks.size(); j++) {
      Vector3D position = peaks.get(j).position();
      if (Math.abs(position.toArray()[normal] - slice.level()) < Math.PI / (2 * input.omega())) {
        cut.mark(map, position, Integer.toString(j + 1));
      }
    }
    return normal == 2 && !outline.isEmpty() ? PlaneCut.outline(map, outline) : map;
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
