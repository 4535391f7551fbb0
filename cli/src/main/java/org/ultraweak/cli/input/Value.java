package org.ultraweak.cli.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.sampling.Gain;
import org.ultraweak.io.formula.Dimension;
import org.ultraweak.io.formula.Formula;
import org.ultraweak.io.formula.Spelling;
import org.ultraweak.io.formula.Unit;
import org.ultraweak.io.toml.TomlNode;

/** One value of a case, to be read as the type that its key needs. Any number may be a formula. */
public final class Value {
  record Items(List<Value> values) {}

  /** A Number, a String, a Boolean, a Table or Items. */
  final Object content;

  /** The file and line, or the setting, that gave it. */
  final String origin;

  boolean used;
  private final String path;

  private final Context context;

  Value(Object content, String path, String origin, Context context) {
    this.content = content;
    this.path = path;
    this.origin = origin;
    this.context = context;
  }

  static Value of(TomlNode node, Context context) {
    Object content = node.content();
    if (content instanceof TomlNode.TableContent) {
      Table table = new Table(node.path(), node.origin(), context);
      node.entries().forEach((key, entry) -> table.entries.put(key, of(entry, context)));
      content = table;
    } else if (content instanceof TomlNode.ListContent) {
      content = new Items(node.items().stream().map(item -> of(item, context)).toList());
    }
    return new Value(content, node.path(), node.origin(), context);
  }

  /** An error that names the file, the line and the key. The message adds cause and cure. */
  public BadInputException error(String message) {
    return new BadInputException(where() + ": " + message);
  }

  /** Adds a warning about this value to the result. */
  public void warn(Warning warning) {
    context.warnings.add(warning.at(where()));
  }

  /** The same, unless this key has had such a warning of that code, perhaps for another place. */
  public void warnOnce(Warning warning) {
    if (context.warnedOnce.add(where() + " " + warning.code())) {
      warn(warning);
    }
  }

  /** Whether a formula in it depends on the coordinate 'x', 'y' or 'z'. */
  public boolean uses(char axis) {
    return isList()
        ? list().stream().anyMatch(entry -> entry.uses(axis))
        : content instanceof String && compiled().uses(axis);
  }

  /** Runs library code, and adds this value's file, line and key to any complaint that it has. */
  public <T> T blame(Supplier<T> code) {
    try {
      return code.get();
    } catch (BadInputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  /** Whether this is the given word, such as "auto", in any letter case. */
  public boolean is(String word) {
    return content instanceof String text && text.strip().equalsIgnoreCase(word);
  }

  public boolean isList() {
    return content instanceof Items;
  }

  public boolean isTable() {
    return content instanceof Table;
  }

  public String text() {
    if (content instanceof Items || content instanceof Table) {
      throw error("expected a single value, not a list or a table.");
    }
    return content.toString().strip();
  }

  public boolean flag() {
    return word("true", "false").equals("true");
  }

  /** The one of the choices that this spells, in any letter case. */
  public String word(String... choices) {
    for (String choice : choices) {
      if (text().equalsIgnoreCase(choice)) {
        return choice;
      }
    }
    String guess =
        Spelling.nearest(text(), List.of(choices)).map(c -> "Did you mean " + c + "? ").orElse("");
    throw error(
        "\"%s\" is unknown. %sChoose from %s."
            .formatted(text(), guess, String.join(", ", choices)));
  }

  /** The constant whose name this spells, in any letter case. */
  public <E extends Enum<E>> E word(Class<E> type) {
    E[] constants = type.getEnumConstants();
    String[] names =
        Arrays.stream(constants).map(c -> c.name().toLowerCase(Locale.ROOT)).toArray(String[]::new);
    return constants[List.of(names).indexOf(word(names))];
  }

  /** An existing file, named relative to the case file. */
  public Path file() {
    String name = text();
    Path file = blame(() -> context.file.locate(name));
    context.files.put(name, file);
    return file;
  }

  /** A folder to write in, named relative to the case file. */
  public Path folder() {
    return Path.of(context.file.directory()).resolve(text());
  }

  /** A function of x, y and z. */
  public Coefficient coefficient() {
    return coefficient("xyz");
  }

  /** A function of the given coordinates alone, such as "xy". */
  public Coefficient coefficient(String axes) {
    Formula formula = compiled();
    for (char axis = 'x'; axis <= 'z'; axis++) {
      if (formula.uses(axis) && axes.indexOf(axis) < 0) {
        String allowed =
            axes.isEmpty() ? "a constant" : "a formula in " + String.join(", ", axes.split(""));
        throw error("this cannot depend on " + axis + ". Give " + allowed + ".");
      }
    }
    return formula.dependence() == Coefficient.Dependence.CONSTANT
        ? Coefficient.of(formula.at(new Point(0, 0, 0)))
        : formula;
  }

  public Complex complex() {
    if (content instanceof Number number && Double.isFinite(number.doubleValue())) {
      return new Complex(number.doubleValue());
    }
    return coefficient("").at(new Point(0, 0, 0));
  }

  public double real() {
    Complex value = complex();
    if (Math.abs(value.getImaginary()) > 1e-14 * Math.abs(value.getReal())) {
      throw error(text() + " is complex. Give a real number.");
    }
    return value.getReal();
  }

  /** A real number in a closed range. */
  public double real(double least, double most) {
    double value = real();
    if (value < least || value > most) {
      String range =
          most >= Double.MAX_VALUE
              ? "of at least " + brief(least)
              : "from " + brief(least) + " to " + brief(most);
      throw error(brief(value) + " is out of range. Give a number " + range + ".");
    }
    return value;
  }

  public double positive() {
    double value = real();
    if (value <= 0) {
      throw error(brief(value) + " is not positive. Give a number above 0.");
    }
    return value;
  }

  /** A whole number in a closed range. */
  public int integer(int least, int most) {
    return (int) count(least, most);
  }

  /** A whole number in a closed range, which may be beyond that of an int. */
  public long count(long least, long most) {
    double value = real();
    long whole = content instanceof Long exact ? exact : Math.round(value);
    if (value < (double) least - 0.5
        || value > (double) most + 0.5
        || Math.abs(value - (double) whole) > 1e-9 + 4 * Math.ulp(value)) {
      throw error(
          "%s is not allowed. Give a whole number from %s to %s."
              .formatted(brief(value), least, most));
    }
    return whole;
  }

  /** The entries of a list. A single value counts as a list of one. */
  public List<Value> list() {
    if (!(content instanceof Items items)) {
      return List.of(this);
    }
    if (items.values.stream().anyMatch(v -> v.content instanceof Number n && n.doubleValue() != 0)
        && items.values.stream().anyMatch(Value::hasOtherLengthUnit)) {
      warn(
          new Warning(
              "mixed-units",
              "the list mixes bare numbers, which are in the case's unit, with another unit.",
              "Give each entry its unit."));
    }
    return List.copyOf(items.values);
  }

  private boolean hasOtherLengthUnit() {
    return content instanceof String text
        && Unit.named(Unit.suffix(text))
            .filter(unit -> unit.dimension().equals(Dimension.LENGTH))
            .filter(unit -> unit.size() != context.metresPerUnit.orElse(unit.size()))
            .isPresent();
  }

  /** The entries of a list of exactly n. */
  public List<Value> list(int n) {
    List<Value> list = list();
    if (list.size() != n) {
      String wanted = n == 1 ? "1 entry" : n + " entries in [brackets]";
      String hint = list.size() > n ? " Commas separate entries; decimals take a point." : "";
      throw error("expected " + wanted + ", found " + list.size() + "." + hint);
    }
    return list;
  }

  /** The entries of a list of n, or a single value n times. */
  public List<Value> spread(int n) {
    return isList() ? list(n) : Collections.nCopies(n, this);
  }

  public double[] reals(int n) {
    return list(n).stream().mapToDouble(Value::real).toArray();
  }

  public Complex[] complexes(int n) {
    return list(n).stream().map(Value::complex).toArray(Complex[]::new);
  }

  /** A vector of n functions of x, y and z. */
  public Coefficient[] coefficients(int n) {
    return list(n).stream().map(Value::coefficient).toArray(Coefficient[]::new);
  }

  /** An n by n tensor, given as one value, as its diagonal or as a list of rows. */
  public Tensor tensor(int n) {
    if (!isList()) {
      return Tensor.isotropic(n, coefficient());
    }
    return list().stream().noneMatch(Value::isList)
        ? Tensor.diagonal(coefficients(n))
        : new Tensor(
            n, n, list(n).stream().flatMap(row -> Arrays.stream(row.coefficients(n))).toList());
  }

  /** A permittivity or permeability: a tensor that warns of gain at once if it is constant. */
  public Tensor material(int n) {
    Tensor tensor = tensor(n);
    Gain.ofConstant(tensor).ifPresent(this::warnOnce);
    return tensor;
  }

  public Table table() {
    if (content instanceof Table table) {
      return table;
    }
    throw error("expected one table. Write [" + path + "] above its keys, or { key = value }.");
  }

  /** A list of tables. A single table counts as a list of one. */
  public List<Table> tables() {
    return list().stream().map(Value::table).toList();
  }

  List<Table> innerTables() {
    List<Value> all = content instanceof Items items ? items.values : List.of(this);
    return all.stream().filter(Value::isTable).map(Value::table).toList();
  }

  boolean isFromCommandLine() {
    return origin.startsWith("--");
  }

  String where() {
    return origin + ": " + path;
  }

  /** Other content under the same file, line and key. */
  Value with(Object other) {
    return new Value(other, path, origin, context);
  }

  /** The formula, with its unit checked against the key's dimension. */
  Formula compiled() {
    Formula formula = context.scope.compile(formula(), where(), KeyDimensions.of(path));
    context.warnings.addAll(formula.diagnostics());
    return formula;
  }

  String formula() {
    if (isList()) {
      throw error(
          "expected one number, not a list. A complex number is written like \"2 - 0.5*i\".");
    }
    if (content instanceof Number || content instanceof String) {
      return content.toString();
    }
    throw error("expected a number, or a formula in quotes.");
  }

  private static String brief(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}
