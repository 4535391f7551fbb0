package org.ultraweak.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.ultraweak.study.DataTable;

/** Whole guides through the library: against length, threads and the cross-section. */
record GuideSuites(Jmh jmh, BlasSpeed peak, BenchmarkReport report) {
  void length() {
    var table = new DataTable("length", "guide", "order", "wavelengths", "seconds", "Z", "peak MB");
    var time = new DataTable("length-time", "guide", "wavelengths", "seconds");
    var memory = new DataTable("length-memory", "guide", "wavelengths", "MB");
    var targets = new Targets("length-targets");
    for (var kind : GuideBenchmark.GuideKind.values()) {
      String name = kind.name().toLowerCase(Locale.ROOT);
      List<Long> lengths = lengths(kind);
      List<Measured> costs = new ArrayList<>();
      for (long wavelengths : lengths) {
        Measured cost = cost(kind, wavelengths, 2, 1, 1);
        table.add(
            name,
            order(),
            wavelengths,
            cost.seconds(),
            cost.seconds() / peak.z(),
            cost.megabytes());
        time.add(name, wavelengths, cost.seconds());
        memory.add(name, wavelengths, cost.megabytes());
        costs.add(cost);
      }
      if (kind == GuideBenchmark.GuideKind.DISTINCT) {
        int last = costs.size() - 1;
        String pair =
            2 * lengths.get(last) + " ÷ " + 2 * lengths.get(last - 1) + " distinct layers, ";
        targets.atMost(
            pair + "time", costs.get(last).seconds() / costs.get(last - 1).seconds(), 11);
        targets
            .table()
            .add(
                pair + "peak memory",
                costs.get(last).megabytes() / costs.get(last - 1).megabytes(),
                "bounded",
                "");
      }
    }
    report.add(table);
    report.add(targets.table());
    report.addFits("Time against length", time);
    report.addFits("Peak memory against length", memory);
  }

  void threads() {
    long wavelengths = jmh.effort().pick(1, 24, 100);
    var table =
        new DataTable(
            "threads", "threads", "distinct layers", "order", "seconds", "speed-up", "peak MB");
    Measured one = cost(GuideBenchmark.GuideKind.DISTINCT, wavelengths, 2, 1, 1);
    Measured two = cost(GuideBenchmark.GuideKind.DISTINCT, wavelengths, 2, 1, 2);
    table.add(1, 2 * wavelengths, order(), one.seconds(), 1, one.megabytes());
    table.add(
        2, 2 * wavelengths, order(), two.seconds(), one.seconds() / two.seconds(), two.megabytes());
    report.add(table);
  }

  void section() {
    List<Integer> cells =
        jmh.effort().pick(List.of(2, 4), List.of(2, 4, 8, 16), List.of(2, 4, 8, 16, 32));
    var table = new DataTable("section", "cells", "order", "seconds", "Z", "peak MB");
    var time = new DataTable("section-time", "guide", "cells", "seconds");
    for (int count : cells) {
      int rows = Integer.highestOneBit((int) Math.sqrt(count));
      Measured cost = cost(GuideBenchmark.GuideKind.UNIFORM, 16, count / rows, rows, 1);
      table.add(count, order(), cost.seconds(), cost.seconds() / peak.z(), cost.megabytes());
      time.add("16 wavelengths", count, cost.seconds());
    }
    report.add(table);
    report.addFits("Time against the cross-section", time);
  }

  private List<Long> lengths(GuideBenchmark.GuideKind kind) {
    if (kind == GuideBenchmark.GuideKind.DISTINCT) {
      return jmh.effort()
          .pick(List.of(1L, 10L), List.of(1L, 10L, 100L), List.of(1L, 10L, 100L, 1000L));
    }
    int step = jmh.effort().pick(30, 10, 5);
    return IntStream.iterate(0, k -> k <= 30, k -> k + step).mapToObj(k -> 1L << k).toList();
  }

  private int order() {
    return jmh.effort().pick(1, 3, 3);
  }

  private Measured cost(
      GuideBenchmark.GuideKind kind, long wavelengths, int cellsX, int cellsY, int threads) {
    return jmh.alone(
        GuideBenchmark.class,
        Map.of(
            "kind",
            kind,
            "wavelengths",
            wavelengths,
            "order",
            order(),
            "cellsX",
            cellsX,
            "cellsY",
            cellsY,
            "threads",
            threads));
  }
}
