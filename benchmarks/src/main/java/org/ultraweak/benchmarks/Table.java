package org.ultraweak.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ultraweak.io.text.Csv;

/** Figures under a header, for a CSV file in full and for Markdown to three digits. */
final class Table {
  final String name;
  private final List<String> header;
  private final List<List<Object>> rows = new ArrayList<>();

  Table(String name, String... header) {
    this.name = name;
    this.header = List.of(header);
  }

  /** A table for {@link #atMost} and {@link #atLeast}. */
  static Table ofTargets(String name) {
    return new Table(name, "figure", "measured", "target", "verdict");
  }

  /** Adds a row, in which NaN leaves a cell empty. */
  void add(Object... cells) {
    rows.add(
        Stream.of(cells).<Object>map(c -> c instanceof Double d && d.isNaN() ? "" : c).toList());
  }

  void atMost(String figure, double value, double limit) {
    add(figure, value, "at most " + text(limit), verdict(value, value <= limit));
  }

  void atLeast(String figure, double value, double limit) {
    add(figure, value, "at least " + text(limit), verdict(value, value >= limit));
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  void writeCsv(Path folder) {
    Csv.write(folder.resolve(name + ".csv"), header, rows);
  }

  String markdown() {
    return line(header)
        + line(Collections.nCopies(header.size(), "---"))
        + rows.stream().map(Table::line).collect(Collectors.joining());
  }

  private static String verdict(double value, boolean met) {
    return Double.isNaN(value) ? "not measured" : met ? "met" : "missed";
  }

  private static String line(List<?> cells) {
    return cells.stream().map(Table::text).collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String text(Object cell) {
    if (cell instanceof Double value && Double.isFinite(value)) {
      BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
      return value != 0 && Math.abs(value) < 1e-4
          ? String.format(Locale.ROOT, "%.2e", value)
          : rounded.toPlainString();
    }
    return cell.toString().replaceAll("[\\\\|<*`\\[]", "\\\\$0").replaceAll("\\R", " ");
  }
}
