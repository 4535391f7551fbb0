package org.ultraweak.io.text;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes CSV with commas and decimal points in every locale. A cell is a number (written so that it
 * reads back exactly), null (empty) or text. Text that a spreadsheet would run as a formula gets an
 * apostrophe in front.
 */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[=+@-]");
  private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+(\\.\\d*)?([eE][+-]?\\d+)?");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"\\t\\r\\n]|^ | $");

  private Csv() {}

  /** Writes a header and rows, atomically. */
  public static void write(Path file, List<String> header, Iterable<? extends List<?>> rows) {
    var text = new StringBuilder(row(header));
    for (List<?> cells : rows) {
      text.append(row(cells));
    }
    AtomicFiles.write(file, text.toString());
  }

  /** One row with its line end. */
  static String row(List<?> cells) {
    return cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\n"));
  }

  private static String cell(@Nullable Object value) {
    String text = value == null ? "" : value.toString();
    if (value instanceof Number) {
      return text;
    }
    if (FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches()) {
      text = "'" + text;
    }
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
