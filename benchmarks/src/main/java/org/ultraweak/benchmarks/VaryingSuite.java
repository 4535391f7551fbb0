package org.ultraweak.benchmarks;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.study.DataTable;

/** A guide that varies along z, against its length: full layers beside a reduced section. */
record VaryingSuite(Effort effort, BlasSpeed peak, BenchmarkReport report) {
  private record Row(double length, long layers, Measured cost, Complex s21) {}

  void run() {
    var table =
        new DataTable(
            "varying", "guide", "L", "layers", "CPU seconds", "Z", "peak MB", "S21 − reduced");
    var time = new DataTable("varying-time", "guide", "L", "seconds");
    var memory = new DataTable("varying-memory", "guide", "L", "MB");
    Map<Double, Row> reduced = new HashMap<>();
    List<Row> ripples = new ArrayList<>();
    for (VaryingGuide guide :
        List.of(
            VaryingGuide.REDUCED, VaryingGuide.FULL, VaryingGuide.CARRIER, VaryingGuide.RIPPLE)) {
      String name = guide.name().toLowerCase(Locale.ROOT);
      for (double length : lengths(guide)) {
        Row row = measure(guide, length);
        double difference = Double.NaN;
        switch (guide) {
          case REDUCED -> reduced.put(length, row);
          case RIPPLE -> ripples.add(row);
          default ->
              difference = row.s21.subtract(Objects.requireNonNull(reduced.get(length)).s21).abs();
        }
        table.add(
            name,
            (long) length,
            row.layers,
            row.cost.seconds(),
            row.cost.seconds() / peak.z(),
            row.cost.megabytes(),
            difference);
        time.add(name, length, row.cost.seconds());
        memory.add(name, length, row.cost.megabytes());
      }
    }
    report.add(table);
    report.add(linearity(ripples.get(ripples.size() - 2), ripples.get(ripples.size() - 1)));
    report.addFits("CPU time of a varying guide against length", time);
    report.addFits("Peak memory of a varying guide against length", memory);
  }

  /** The program chooses the layers, so the ratio of the times is scaled to exactly ten times. */
  private static DataTable linearity(Row fewer, Row more) {
    var targets = new Targets("varying-targets");
    targets.atMost(
        more.layers + " ÷ " + fewer.layers + " reduced layers, time for ten times the layers",
        more.cost.seconds()
            / fewer.cost.seconds()
            * 10
            * (double) fewer.layers
            / (double) more.layers,
        11);
    return targets.table();
  }

  private List<Double> lengths(VaryingGuide guide) {
    return switch (guide) {
      case FULL -> effort.pick(List.of(2.0), List.of(10.0, 100.0), List.of(10.0, 100.0, 1e3));
      case CARRIER -> effort.pick(List.of(2.0), List.of(1e3, 1e6), List.of(1e3, 1e6));
      case REDUCED ->
          effort.pick(List.of(2.0), List.of(10.0, 100.0, 1e3, 1e6), List.of(10.0, 100.0, 1e3, 1e6));
      case RIPPLE -> effort.pick(List.of(2.0, 4.0), List.of(1e3, 1e4), List.of(1e3, 1e4));
    };
  }

  /** In a JVM of its own, whose peak memory counts. */
  private Row measure(VaryingGuide guide, double length) {
    Launcher.ProcessRun run =
        effort == Effort.SMOKE
            ? new Launcher.ProcessRun(new Measured(0, 0), guide.measure(length))
            : Launcher.of(Machine.javaLikeThis(VaryingGuide.class))
                .run(List.of(guide.name(), Double.toString(length)));
    JsonObject json = run.json();
    return new Row(
        length,
        json.get("layers").getAsLong(),
        new Measured(json.get("seconds").getAsDouble(), run.cost().megabytes()),
        new Complex(json.get("re").getAsDouble(), json.get("im").getAsDouble()));
  }
}
