package org.ultraweak.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.element.ReferenceElement;
import org.ultraweak.study.DataTable;

/** One element: its stages against the order, and the libraries against each other. */
record ElementSuites(Jmh jmh, BlasSpeed peak, BenchmarkReport report) {
  void stages() {
    List<Integer> orders =
        jmh.effort().pick(List.of(1, 2), List.of(3, 4, 5), List.of(2, 3, 4, 5, 6, 7));
    var table =
        new DataTable(
            "element",
            "arithmetic",
            "stage",
            "order",
            "tests",
            "unknowns",
            "seconds",
            "Z",
            "fraction of peak");
    Map<String, DataTable> plots = new LinkedHashMap<>();
    for (boolean complex : new boolean[] {false, true}) {
      String arithmetic = arithmetic(complex);
      var times = new DataTable("element-" + arithmetic, "stage", "order", "seconds");
      for (var stage : ElementBenchmark.Stage.values()) {
        for (int order : orders) {
          double seconds =
              jmh.repeated(
                  ElementBenchmark.class,
                  Map.of("order", order, "complex", complex, "stage", stage));
          ReferenceElement reference = ElementBenchmark.reference(order);
          int unknowns = reference.fieldCount() + reference.traceCount();
          double ideal = peak.seconds(stage.flops(reference.testCount(), unknowns), complex);
          table.add(
              arithmetic,
              stage.label,
              order,
              reference.testCount(),
              unknowns,
              seconds,
              seconds / peak.z(),
              ideal > 0 ? ideal / seconds : Double.NaN);
          times.add(stage.label, order, seconds);
        }
      }
      plots.put("The stages of a " + arithmetic + " element", times);
    }
    report.add(table);
    plots.forEach(report::addFits);
  }

  void backends() {
    int order = jmh.effort().pick(1, 3, 4);
    var table =
        new DataTable(
            "backends", "library", "order", "real element, seconds", "complex element, seconds");
    for (var library : Algebra.Library.values()) {
      table.add(library.name(), order, whole(library, order, false), whole(library, order, true));
    }
    report.add(table);
  }

  /** NaN for a library that does not load on this machine. */
  private double whole(Algebra.Library library, int order, boolean complex) {
    if (!loads(library)) {
      return Double.NaN;
    }
    return jmh.repeated(
        ElementBenchmark.class,
        Map.of(
            "order",
            order,
            "complex",
            complex,
            "stage",
            ElementBenchmark.Stage.WHOLE,
            "library",
            library));
  }

  private static boolean loads(Algebra.Library library) {
    try {
      return Algebra.of(library).cholesky(Matrix.identity(1)).isPresent();
    } catch (LinkageError e) {
      return false;
    }
  }

  private static String arithmetic(boolean complex) {
    return complex ? "complex" : "real";
  }
}
