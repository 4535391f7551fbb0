package org.ultraweak.benchmarks;

import org.ultraweak.io.text.Digits;
import org.ultraweak.study.DataTable;

/** A table of figures, each with its target and whether that is met. */
record Targets(DataTable table) {
  Targets(String name) {
    this(new DataTable(name, "figure", "measured", "target", "verdict"));
  }

  void atMost(String figure, double value, double limit) {
    table.add(figure, value, "at most " + Digits.of(limit, 3), verdict(value, value <= limit));
  }

  void atLeast(String figure, double value, double limit) {
    table.add(figure, value, "at least " + Digits.of(limit, 3), verdict(value, value >= limit));
  }

  private static String verdict(double value, boolean met) {
    return Double.isNaN(value) ? "not measured" : met ? "met" : "missed";
  }
}
