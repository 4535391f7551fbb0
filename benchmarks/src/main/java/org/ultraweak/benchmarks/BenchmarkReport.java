package org.ultraweak.benchmarks;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;
import org.ultraweak.io.LinePlot;
import org.ultraweak.io.text.AtomicFiles;
import org.ultraweak.study.DataTable;
import org.ultraweak.study.PowerLaw;

/** Prints tables and stores them as they come, so that an interrupted run keeps what it has. */
final class BenchmarkReport {
  private final Path folder;
  private final PrintStream out;
  private final StringBuilder markdown = new StringBuilder();

  BenchmarkReport(Path folder, PrintStream out) {
    this.folder = folder;
    this.out = out;
  }

  void paragraph(String text) {
    String block = text.strip() + "\n\n";
    AtomicFiles.write(folder.resolve("results.md"), markdown.append(block).toString());
    out.print(block);
  }

  /** Stores an input of a run beside its results. */
  Path write(String name, String text) {
    AtomicFiles.write(folder.resolve(name), text);
    return folder.resolve(name);
  }

  void add(DataTable table) {
    table.writeCsv(folder.resolve(table.name() + ".csv"));
    paragraph(table.markdown(3));
  }

  /** Plots the rows (curve, x, y) on log-log axes, with the exponent of each measured curve. */
  void addFits(String title, DataTable points) {
    String against = points.header().get(1);
    String quantity = points.header().get(2);
    var plot = new LinePlot(title, against, quantity).logX().logY();
    var exponents =
        new DataTable(
            points.name() + "-exponents",
            "curve",
            "exponent of " + quantity + " against " + against);
    for (Object curve : points.rows().stream().map(row -> row.get(0)).distinct().toList()) {
      var rows =
          points.rows().stream()
              .filter(r -> r.get(0).equals(curve) && r.get(2) instanceof Number)
              .toList();
      double[] x = rows.stream().mapToDouble(row -> ((Number) row.get(1)).doubleValue()).toArray();
      double[] y = rows.stream().mapToDouble(row -> ((Number) row.get(2)).doubleValue()).toArray();
      double exponent = PowerLaw.fit(x, y).exponent();
      if (Double.isFinite(exponent)) {
        plot.lineWithMarkers(
            String.format(Locale.ROOT, "%s, exponent %.2f", curve, exponent), x, y);
        exponents.add(curve, exponent);
      }
    }
    if (!exponents.rows().isEmpty()) {
      plot.write(folder.resolve(points.name() + ".svg"));
      add(exponents);
      paragraph("![" + title + "](" + points.name() + ".svg)");
    }
  }
}
