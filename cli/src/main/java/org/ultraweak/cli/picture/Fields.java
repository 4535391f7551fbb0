package org.ultraweak.cli.picture;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.io.plot.LinePlot;
import org.ultraweak.io.text.Csv;
import org.ultraweak.io.text.Digits;

/**
 * What a report shows of a guide's field: slices and a VTU file in a window of z, and the power
 * along the whole guide.
 *
 * @param from the window's start, counted from the case's inlet
 * @param chosen whether the case gave the window; one that it did not give may end early
 */
public record Fields(Labels labels, double from, double to, boolean chosen) {
  private static final String KEY = "output.window";

  private static final double WAVELENGTHS = 12;
  private static final double MOST_WAVELENGTHS = 200;
  private static final long NODES = 100_000;
  private static final long MOST_NODES = 3_000_000;
  private static final int PLANES = 32;

  /** Reads output.window, for a guide of the given length and shortest wavelength. */
  public static Fields read(Case input, Labels labels, double length, double wavelength) {
    Optional<Value> given = input.table("output").find("window");
    if (given.isEmpty()) {
      return new Fields(labels, 0, Math.min(length, WAVELENGTHS * wavelength), false);
    }
    double[] z = given.get().reals(2);
    if (!(z[0] >= 0 && z[0] < length && z[1] - z[0] > 1e-9 * Math.max(z[1], wavelength))) {
      throw given
          .get()
          .error(
              "the guide runs from z = 0 to "
                  + Digits.of(length, 9)
                  + ". Give [from, to], with from inside it and below to.");
    }
    double to = Math.min(z[1], length);
    if (to - z[0] > MOST_WAVELENGTHS * wavelength) {
      throw given
          .get()
          .error(
              "a window holds at most "
                  + (int) MOST_WAVELENGTHS
                  + " wavelengths. Make it no longer than "
                  + Digits.of(0.999 * MOST_WAVELENGTHS * wavelength, 4)
                  + ".");
    }
    return new Fields(labels, z[0], to, true);
  }

  /** Nothing is recovered until the report is written. */
  public void add(Result result, GuideSolution solution) {
    Mesh section = solution.guide().section();
    Run run = solution.guide().run();
    Supplier<Window> window = Once.of(() -> window(solution));
    IntFunction<Cut> cut =
        axis ->
            new Cut(
                window.get(), section, run, axis, window.get().from(), window.get().to(), labels);
    Supplier<Cut> alongX = Once.of(() -> cut.apply(0));
    result.figure("layers", () -> alongX.get().layers(window.get()));
    result.figure("field-real", () -> alongX.get().realPart());
    result.figure("field-xz", () -> alongX.get().magnitude());
    if (section.dimension() == 2) {
      result.figure("field-yz", () -> cut.apply(1).magnitude());
      result.figure(
          "field-xy", () -> new Across(section, labels).slice(window.get(), window.get().to()));
    }
    Supplier<NavigableMap<Double, Double>> power = Once.of(() -> solution.power(PLANES));
    result.figure("power", () -> plot(power.get()));
    result.file(
        "power.csv",
        "the net power towards the outlet",
        path ->
            Csv.write(
                path,
                List.of("z", "power"),
                power.get().entrySet().stream()
                    .map(e -> List.of(e.getKey() - labels.inlet(), e.getValue()))
                    .toList()));
    result.file(
        "field.vtu",
        "the fields in the window of the slices, for ParaView; " + KEY + " = [from, to] moves it",
        path -> FieldFile.write(window.get(), run, labels, path));
  }

  private Window window(GuideSolution solution) {
    Window window =
        new Window(
            solution, labels.inlet() + from, labels.inlet() + to, chosen ? MOST_NODES : NODES);
    if (chosen && window.to() < labels.inlet() + to) {
      throw new BadInputException(
          KEY
              + ": the window holds more than "
              + MOST_NODES
              + " nodes. End it before "
              + labels.plane(2, window.to() - labels.inlet())
              + ".");
    }
    return window;
  }

  private LinePlot plot(NavigableMap<Double, Double> power) {
    double[] z = power.keySet().stream().mapToDouble(at -> at - labels.inlet()).toArray();
    double[] net = power.values().stream().mapToDouble(p -> p).toArray();
    var range = DoubleStream.concat(DoubleStream.of(net), DoubleStream.of(0)).summaryStatistics();
    var plot =
        new LinePlot("Net power towards the outlet", labels.axis(2), "power")
            .lineWithMarkers("", z, net);
    return range.getMax() > range.getMin()
        ? plot.yRange(1.1 * range.getMin(), 1.1 * range.getMax())
        : plot;
  }
}
