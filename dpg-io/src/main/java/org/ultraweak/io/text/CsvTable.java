package org.ultraweak.io.text;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.ultraweak.core.BadInputException;

/**
 * A table as a spreadsheet saves it: separated by commas, semicolons or tabs, with decimal points
 * or commas, titles above the header, empty rows, and columns in any order or case. Rows count from
 * 0 below the header; messages give the row number that the spreadsheet shows.
 */
public final class CsvTable {
  private static final int MAX_MEGABYTES = 100;
  private static final int MAX_TITLE_ROWS = 100;
  private static final Pattern FILLER = Pattern.compile("[\\s_#]");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++[.,]?+\\d*+|[.,]\\d++)([eE][+-]?\\d++)?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ])\\d{3}(\\1\\d{3}){0,5}((?!\\1)[.,]\\d*)?");

  private final Path file;
  private final List<String> keys;
  private final Map<String, Integer> indices = new HashMap<>();
  private final List<CsvRow> rows;
  private final boolean decimalPoints;
  private final boolean decimalCommas;

  private CsvTable(Path file, CsvRow header, List<CsvRow> rows) {
    this.file = file;
    this.keys = keys(header);
    this.rows = rows;
    this.decimalPoints = usesAsDecimalMark('.', rows);
    this.decimalCommas = usesAsDecimalMark(',', rows);
  }

  /**
   * Reads the table whose header is the first row to name all the required columns. Names match
   * whatever their case, spaces and underscores.
   */
  public static CsvTable read(Path file, List<String> required) {
    String text = TextFiles.read(file, MAX_MEGABYTES);
    List<String> missing = required;
    for (char separator : new char[] {',', ';', '\t'}) {
      List<CsvRow> top = CsvRow.split(file, text, separator, MAX_TITLE_ROWS + 1);
      for (int i = 0; i < top.size(); i++) {
        List<String> found = keys(top.get(i));
        List<String> absent = required.stream().filter(c -> !found.contains(key(c))).toList();
        if (absent.isEmpty()) {
          List<CsvRow> all = CsvRow.split(file, text, separator, Integer.MAX_VALUE);
          return new CsvTable(file, all.get(i), data(all.get(i), all.subList(i + 1, all.size())))
              .checked();
        }
        missing = absent.size() < missing.size() ? absent : missing;
      }
    }
    throw new BadInputException(
        "%s: no column %s; a header row must name the columns %s"
            .formatted(file, String.join(", ", missing), String.join(", ", required)));
  }

  /** Leaves out comments, and the repeated header of a file that was joined from several. */
  private static List<CsvRow> data(CsvRow header, List<CsvRow> rows) {
    return rows.stream()
        .filter(row -> !row.cell(0).startsWith("# ") && !row.cells().equals(header.cells()))
        .toList();
  }

  private CsvTable checked() {
    if (rows.isEmpty()) {
      throw new BadInputException(file + ": there are no rows below the header");
    }
    for (int row = 0; row < rows.size(); row++) {
      if (rows.get(row).cells().size() > keys.size()) {
        throw new BadInputException(
            where(row)
                + ": more cells than the header has names; name every column, and with decimal"
                + " commas separate the cells by semicolons");
      }
    }
    return this;
  }

  /** The number of rows of data. */
  public int size() {
    return rows.size();
  }

  /** Whether the table has an optional column. */
  public boolean has(String column) {
    return keys.contains(key(column));
  }

  /** The file and the row as the user sees them, to start a message. */
  public String where(int row) {
    return file + ", row " + rows.get(row).number();
  }

  /** A cell's text, which may be empty. */
  public String text(int row, String column) {
    return rows.get(row).cell(index(column));
  }

  /** A cell's finite number. */
  public double number(int row, String column) {
    return number(row, column, index(column));
  }

  /** A whole column of finite numbers. */
  public double[] numbers(String column) {
    int index = index(column);
    double[] values = new double[size()];
    for (int row = 0; row < values.length; row++) {
      values[row] = number(row, column, index);
    }
    return values;
  }

  private double number(int row, String column, int index) {
    String cell = rows.get(row).cell(index);
    String digits = cell.replace('−', '-');
    if (cell.isEmpty()) {
      throw bad(row, column, "the value is missing; fill it in or delete the row");
    }
    var grouped = GROUPED.matcher(digits);
    if (grouped.matches()) {
      if (!NUMBER.matcher(digits).matches()) {
        digits = digits.replace(grouped.group(1), "");
      } else if (digits.contains(",")
          ? !decimalCommas && decimalPoints
          : !decimalPoints && decimalCommas) {
        throw bad(
            row,
            column,
            "'" + cell + "' may be thousands or a decimal; use one decimal mark throughout");
      }
    }
    double value =
        NUMBER.matcher(digits).matches()
            ? Double.parseDouble(digits.replace(',', '.'))
            : Double.NaN;
    if (!Double.isFinite(value)) {
      String shown = cell.length() > 40 ? cell.substring(0, 40) + "…" : cell;
      throw bad(row, column, "'" + shown + "' is not a number; correct it or delete the row");
    }
    return value;
  }

  private BadInputException bad(int row, String column, String cause) {
    return new BadInputException(where(row) + ", column " + column + ": " + cause);
  }

  private int index(String column) {
    return indices.computeIfAbsent(column, this::search);
  }

  private int search(String column) {
    String key = key(column);
    int index = keys.indexOf(key);
    if (index < 0) {
      throw new BadInputException(file + ": no column " + column + "; add it to the header");
    }
    if (index != keys.lastIndexOf(key)) {
      throw new BadInputException(file + ": two columns are named " + column + "; keep one");
    }
    return index;
  }

  /** Whether some number has this mark where it cannot separate thousands. */
  private static boolean usesAsDecimalMark(char mark, List<CsvRow> rows) {
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .filter(cell -> cell.indexOf(mark) >= 0)
        .anyMatch(cell -> NUMBER.matcher(cell).matches() && !GROUPED.matcher(cell).matches());
  }

  private static List<String> keys(CsvRow header) {
    return header.cells().stream().map(CsvTable::key).toList();
  }

  private static String key(String name) {
    return FILLER.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
