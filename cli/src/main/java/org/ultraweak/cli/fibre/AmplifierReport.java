package org.ultraweak.cli.fibre;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ultraweak.amplifier.History;
import org.ultraweak.amplifier.Instability;
import org.ultraweak.amplifier.SteadyState;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.io.Figure;
import org.ultraweak.io.LinePlot;
import org.ultraweak.io.guide.Lazy;
import org.ultraweak.io.plot.Animation;
import org.ultraweak.io.plot.HeatMap;
import org.ultraweak.io.text.Csv;
import org.ultraweak.io.text.Digits;

/** The figures and tables of an amplifier. */
record AmplifierReport(String unit, IndexedSection profile) {
  private static final int PIXELS = 96;

  /** The animation shows the last steps, so that it follows every swing. */
  private static final int FRAMES = 48;

  void addSteady(Result result, SteadyState state, double[] z) {
    Supplier<List<SteadyState.Sample>> samples =
        Lazy.of(() -> DoubleStream.of(z).mapToObj(state::at).toList());
    Map<String, ToDoubleFunction<SteadyState.Sample>> curves = new LinkedHashMap<>();
    curves.put("signal", SteadyState.Sample::signal);
    curves.put("forward pump", SteadyState.Sample::forwardPump);
    curves.put("backward pump", SteadyState.Sample::backwardPump);
    curves.put("inversion", SteadyState.Sample::inversion);
    curves.put("heat", SteadyState.Sample::heat);
    curves.put("temperature", SteadyState.Sample::rise);
    Function<String, double[]> curve =
        name ->
            samples.get().stream().mapToDouble(Objects.requireNonNull(curves.get(name))).toArray();
    BiFunction<String, String, LinePlot> plot =
        (title, label) -> new LinePlot(title, "z (" + unit + ")", label);
    result.figure(
        "power",
        () -> {
          LinePlot powers = plot.apply("Signal and pump", "power (W)");
          curves.keySet().stream()
              .limit(3)
              .filter(name -> DoubleStream.of(curve.apply(name)).sum() > 0)
              .forEach(name -> powers.line(name, z, curve.apply(name)));
          return powers;
        });
    result.figure(
        "inversion",
        () ->
            plot.apply("Inversion", "share of excited ions").line("", z, curve.apply("inversion")));
    result.figure(
        "heat", () -> plot.apply("Heat load", "heat (W/m)").line("", z, curve.apply("heat")));
    result.figure(
        "temperature",
        () ->
            plot.apply("Highest temperature", "above the wall (K)")
                .line("", z, curve.apply("temperature")));
    result.figure(
        "temperature-xy",
        () ->
            map(
                "Temperature at z = " + Digits.of(state.hottest(), 4) + " " + unit,
                "K",
                profile.cells(),
                state.temperature(state.hottest())));
    result.figure(
        "beam",
        () -> map("Output beam", "W/m²", profile.core(), state.irradiance(z[z.length - 1])));
    result.file(
        "along.csv",
        "the powers in W, the inversion, the heat in W/m and the temperature in K along z",
        path -> write(path, "z", z, curves.keySet(), curve));
  }

  static void addSpectrum(Result result, Instability found) {
    result.figure(
        "gain",
        () -> {
          LinePlot plot =
              new LinePlot(
                  "Small-signal gain of the higher modes",
                  "offset below the signal (kHz)",
                  "gain (dB)");
          double[] kilohertz = DoubleStream.of(found.offsets()).map(hertz -> hertz / 1e3).toArray();
          found.modes().stream()
              .limit(12)
              .forEach(mode -> plot.line(mode, kilohertz, found.decibels(mode)));
          return plot.markers(
              "fastest mix",
              new double[] {found.fastest().offset() / 1e3},
              new double[] {found.fastest().decibels()});
        });
    result.file(
        "gain.csv",
        "each higher mode's gain in dB against the offset",
        path -> write(path, "offset_hz", found.offsets(), found.modes(), found::decibels));
  }

  void addHistory(Result result, History history) {
    double[] times = history.times();
    double[] milliseconds = DoubleStream.of(times).map(t -> 1e3 * t).toArray();
    Function<String, LinePlot> plot =
        title -> {
          LinePlot powers = new LinePlot(title, "time (ms)", "power (W)");
          history.modes().stream()
              .limit(7)
              .forEach(mode -> powers.line(mode, milliseconds, history.powers(mode)));
          return powers;
        };
    result.figure("power", () -> plot.apply("Power at the outlet"));
    result.figure("power-log", () -> plot.apply("Power at the outlet, logarithmic").logY());
    result.figure("beam", () -> animation(history, milliseconds));
    result.file(
        "power.csv",
        "each mode's power in W against the time in s",
        path -> write(path, "time", times, history.modes(), history::powers));
  }

  private Figure animation(History history, double[] milliseconds) {
    Map<Point, IntToDoubleFunction> pixels = new HashMap<>();
    Mesh window = profile.core();
    return new Animation(
        "Output beam",
        IntStream.range(Math.max(0, milliseconds.length - FRAMES), milliseconds.length)
            .mapToObj(k ->
                map(
                    String.format(Locale.ROOT, "Output beam at %.3f ms", milliseconds[k]),
                    "W/m²",
                    window,
                    point -> pixels.computeIfAbsent(point, history::irradiance).applyAsDouble(k)))
            .toList());
  }

  private HeatMap map(String title, String label, Mesh window, ToDoubleFunction<Point> field) {
    Outline box = Outline.of(window);
    return new HeatMap(title, "x (" + unit + ")", "y (" + unit + ")", label)
        .sample(
            box.start(0),
            box.start(0) + box.extent(0),
            PIXELS,
            box.start(1),
            box.start(1) + box.extent(1),
            PIXELS,
            (x, y) ->
                window.locate(new Point(x, y, 0)).isPresent()
                    ? field.applyAsDouble(new Point(x, y, 0))
                    : Double.NaN);
  }

  private static void write(
      Path path,
      String axis,
      double[] values,
      Collection<String> names,
      Function<String, double[]> curve) {
    List<double[]> columns = Stream.concat(Stream.of(values), names.stream().map(curve)).toList();
    Csv.write(
        path,
        Stream.concat(Stream.of(axis), names.stream()).toList(),
        IntStream.range(0, values.length)
            .mapToObj(k -> columns.stream().map(column -> column[k]).toList())
            .toList());
  }
}
