package org.ultraweak.study;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.io.text.Csv;
import org.ultraweak.io.text.Digits;

/**
 * Numbers and texts under a header, to print or to write as CSV or Markdown.
 *
 * <pre>{@code
 * DataTable table = new DataTable("times", "order", "seconds").add(3, 0.41).add(4, 1.72);
 * System.out.print(table);
 * table.writeCsv(Path.of(table.name() + ".csv"));
 * }</pre>
 */
public final class DataTable {
  private final String name;
  private final List<String> header;
  private final List<List<Object>> rows = new ArrayList<>();

  /** An empty table with a name, such as that of its file, and the titles of its columns. */
  public DataTable(String name, String... header) {
    this.name = name;
    this.header = List.of(header);
  }

  /**
   * Adds a row and returns this table. NaN becomes an empty text.
   *
   * @throws BadInputException unless there is one cell for each column
   */
  public DataTable add(Object... cells) {
    if (cells.length != header.size()) {
      throw new BadInputException(name + ": give one cell for each of " + header);
    }
    rows.add(Stream.of(cells).map(c -> c instanceof Double d && d.isNaN() ? "" : c).toList());
    return this;
  }

  /** The name that the table was given. */
  public String name() {
    return name;
  }

  /** The titles of the columns. */
  public List<String> header() {
    return header;
  }

  /** The cells, row by row. */
  public List<List<Object>> rows() {
    return List.copyOf(rows);
  }

  /**
   * Writes every digit, with commas and decimal points in any locale, whole or not at all. A text
   * that a spreadsheet would run as a formula gets an apostrophe in front.
   *
   * @throws BadInputException if the place cannot hold a file
   * @throws UncheckedIOException if writing fails, as on a full disk
   */
  public void writeCsv(Path file) {
    Csv.write(file, header, rows);
  }

  /** The table in Markdown, with each Double rounded to so many significant digits. */
  public String markdown(int digits) {
    List<List<String>> lines = lines(digits);
    lines.add(1, Collections.nCopies(header.size(), "---"));
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      for (String cell : line) {
        text.append("| ").append(cell.replaceAll("[\\\\|<*`\\[]", "\\\\$0").replaceAll("\\R", " "));
        text.append(' ');
      }
      text.append("|\n");
    }
    return text.toString();
  }

  /** The table in aligned columns, with each Double rounded to six significant digits. */
  @Override
  public String toString() {
    List<List<String>> lines = lines(6);
    int[] widths = new int[header.size()];
    Arrays.setAll(widths, k -> lines.stream().mapToInt(l -> l.get(k).length()).max().orElse(0));
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      StringBuilder row = new StringBuilder();
      for (int k = 0; k < widths.length; k++) {
        row.append(line.get(k)).append(" ".repeat(widths[k] - line.get(k).length() + 3));
      }
      text.append(row.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private List<List<String>> lines(int digits) {
    Function<Object, String> text =
        cell -> cell instanceof Double d && Double.isFinite(d) ? Digits.of(d, digits) : "" + cell;
    List<List<String>> lines = new ArrayList<>(List.of(header));
    rows.forEach(row -> lines.add(row.stream().map(text).toList()));
    return lines;
  }
}
