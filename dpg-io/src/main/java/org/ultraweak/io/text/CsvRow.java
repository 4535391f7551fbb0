package org.ultraweak.io.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ultraweak.core.BadInputException;

/** A row's stripped cells without the empty ones at its end, and its number in a spreadsheet. */
record CsvRow(int number, List<String> cells) {
  private static final int MAX_ROWS = 250_000;
  private static final int MAX_CELLS = 5_000_000;

  /** The first rows of a text, at most {@code limit}, leaving out the empty ones. */
  static List<CsvRow> split(Path file, String text, char separator, int limit) {
    List<CsvRow> rows = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    int number = 1;
    int count = 0;
    for (int start = 0; start <= text.length() && rows.size() < limit; ) {
      while (start < text.length() && text.charAt(start) == ' ') {
        start++;
      }
      int quote = closingQuote(text, start);
      int end = Math.max(start, quote);
      while (end < text.length() && text.charAt(end) != separator && text.charAt(end) != '\n') {
        end++;
      }
      String cell =
          quote < 0
              ? text.substring(start, end)
              : text.substring(start + 1, quote).replace("\"\"", "\"")
                  + text.substring(quote + 1, end);
      cells.add(cell.replace('\u00A0', ' ').replace('\u202F', ' ').strip());
      if (end == text.length() || text.charAt(end) == '\n') {
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty()) {
          rows.add(new CsvRow(number, List.copyOf(cells)));
          count += cells.size();
        }
        cells.clear();
        number++;
      }
      if (rows.size() > MAX_ROWS || count + cells.size() > MAX_CELLS) {
        throw new BadInputException(
            "%s, row %s: the table is past the limit of %s rows and %s cells; thin it out, or delete the columns that are not needed"
                .formatted(file, number, MAX_ROWS, MAX_CELLS));
      }
      start = end + 1;
    }
    return rows;
  }

  /** Where the quoted cell that opens at {@code start} closes; −1 if it is not quoted. */
  private static int closingQuote(String text, int start) {
    if (!text.startsWith("\"", start)) {
      return -1;
    }
    int quote = text.indexOf('"', start + 1);
    while (quote >= 0 && text.startsWith("\"", quote + 1)) {
      quote = text.indexOf('"', quote + 2);
    }
    return quote;
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
