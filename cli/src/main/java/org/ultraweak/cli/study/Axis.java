package org.ultraweak.cli.study;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.input.Case;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.io.formula.Dimension;
import org.ultraweak.io.formula.Formula;
import org.ultraweak.io.formula.Scope;
import org.ultraweak.io.formula.Unit;
import org.ultraweak.io.text.Digits;
import org.ultraweak.io.toml.Setting;

/**
 * A key and the values that a study gives it.
 *
 * @param numbers the values in the unit, or none if they are not all real numbers
 */
public record Axis(
    String key, List<String> values, double[] numbers, String unit, boolean logarithmic) {
  static final int MAX_POINTS = 100_000;

  /** Reads KEY=V1,V2,... or KEY=FROM:TO:COUNT or KEY=FROM:TO:COUNT:log. */
  public static Axis parse(String text) {
    Setting setting = Setting.parse("--vary", text);
    List<String> parts = split(setting.value(), ':');
    String where = "--vary " + text;
    return parts.size() == 1
        ? list(setting.key(), split(setting.value(), ','), where)
        : range(setting.key(), parts, where);
  }

  private static Axis list(String key, List<String> values, String where) {
    if (values.contains("")) {
      throw new BadInputException(
          where
              + ": a value is missing between commas. Write the list with no spaces, as in N=1,2,4.");
    }
    refuseForgottenUnits(values, where);
    String unit = Unit.suffix(values.get(values.size() - 1));
    double[] numbers;
    try {
      numbers = values.stream().mapToDouble(value -> number(value, unit, where)).toArray();
    } catch (BadInputException e) {
      return new Axis(key, values, new double[0], "", false);
    }
    var spread = Arrays.stream(numbers).summaryStatistics();
    boolean evenSteps = numbers.length > 2;
    for (int k = 2; k < numbers.length; k++) {
      evenSteps &=
          Math.abs(numbers[k] - 2 * numbers[k - 1] + numbers[k - 2]) < 1e-9 * Math.abs(numbers[k]);
    }
    return new Axis(
        key,
        values,
        numbers,
        unit,
        !evenSteps && spread.getMin() > 0 && spread.getMax() >= 4 * spread.getMin());
  }

  private static Axis range(String key, List<String> parts, String where) {
    boolean log = parts.size() == 4 && parts.get(3).equalsIgnoreCase("log");
    if (parts.size() != 3 && !log) {
      throw new BadInputException(where + ": write a range as FROM:TO:COUNT or FROM:TO:COUNT:log.");
    }
    String unit = Unit.suffix(parts.get(1));
    double from = number(parts.get(0), unit, where);
    double to = number(parts.get(1), unit, where);
    double count = number(parts.get(2), "", where);
    if (count < 2 || count > MAX_POINTS || count != Math.rint(count) || from == to) {
      throw new BadInputException(
          where
              + ": in FROM:TO:COUNT the ends differ, and COUNT is a whole number of points from 2 to "
              + MAX_POINTS
              + ".");
    }
    if (log && !(from > 0 && to > 0)) {
      throw new BadInputException(where + ": a logarithmic range needs both ends above 0.");
    }
    double[] numbers = new double[(int) count];
    List<String> values = new ArrayList<>();
    for (int k = 0; k < numbers.length; k++) {
      double rest = count - 1 - k;
      double exact =
          log
              ? Math.pow(from, rest / (count - 1)) * Math.pow(to, k / (count - 1))
              : (from * rest + to * k) / (count - 1);
      if (!Double.isFinite(exact)) {
        throw new BadInputException(where + ": the range overflows. Give smaller ends.");
      }
      // Rounding makes 2^k whole and 0.3 short.
      boolean whole = log && Math.abs(exact - Math.rint(exact)) < 1e-14 * exact;
      String digits = whole ? Digits.of(Math.rint(exact), 16) : Digits.of(exact, 15);
      numbers[k] = Double.parseDouble(digits);
      values.add(unit.isEmpty() ? digits : digits + " " + unit);
    }
    return new Axis(key, values, numbers, unit, log);
  }

  /** A bare frequency is in hertz, which 0.5 in "0.5,0.8,1kHz" cannot have been meant to be. */
  private static void refuseForgottenUnits(List<String> values, String where) {
    String stated = values.stream().filter(v -> !Unit.suffix(v).isEmpty()).findFirst().orElse("");
    String name = Unit.suffix(stated);
    Unit unit = Unit.named(name).orElse(null);
    List<String> bare = bareNumbers(values);
    if (bare.isEmpty()
        || unit == null
        || !unit.dimension().equals(Dimension.FREQUENCY)
        || unit.size() == 1) {
      return;
    }
    double halfway = number(stated, name, where) * Math.sqrt(unit.size());
    if (bare.stream().allMatch(v -> Double.parseDouble(v) < halfway)) {
      throw new BadInputException(
          "%s: %s has no unit, so it is in Hz, while %s is in %s. Give each value its unit."
              .formatted(where, bare.get(0), stated, name));
    }
  }

  private static List<String> bareNumbers(List<String> values) {
    return values.stream()
        .filter(
            v ->
                v.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                    && Double.parseDouble(v) != 0)
        .toList();
  }

  /** A warning if only some of the values have a unit. */
  public List<Warning> diagnostics() {
    List<String> bare = bareNumbers(values);
    return bare.isEmpty() || values.stream().allMatch(v -> Unit.suffix(v).isEmpty())
        ? List.of()
        : List.of(
            Warning.of(
                "mixed-units",
                "--vary %s: %s does not take the unit of the other values. It is read as it would be in the case.",
                "Give each value its unit.",
                key,
                bare.get(0)));
  }

  private static double number(String value, String unit, String where) {
    Scope scope = new Scope(OptionalDouble.of(1));
    Dimension dimension = Unit.named(unit).map(Unit::dimension).orElse(Dimension.NONE);
    Formula formula =
        unit.isEmpty() ? scope.compile(value, where) : scope.compile(value, where, dimension);
    Complex number =
        formula.dependence() == Coefficient.Dependence.CONSTANT
            ? formula.at(new Point(0, 0, 0))
            : Complex.I;
    if (number.getImaginary() != 0) {
      throw new BadInputException(
          where
              + ": "
              + value
              + " is no real number. Vary a real parameter, and use it in the case's formula.");
    }
    if (formula.isBare() != unit.isEmpty() && number.getReal() != 0) {
      throw new BadInputException(
          where + ": only one end has a unit. Give both one, as in 8GHz:12GHz:101.");
    }
    return number.getReal()
        / scope.compile("1 " + unit, where, dimension).at(new Point(0, 0, 0)).getReal();
  }

  /** Splits where the separator is outside all brackets and quotes. */
  private static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    boolean quoted = false;
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      quoted ^= c == '"';
      depth += quoted ? 0 : "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (c == separator && depth == 0 && !quoted) {
        parts.add(text.substring(start, k).strip());
        start = k + 1;
      }
    }
    parts.add(text.substring(start).strip());
    return parts;
  }

  int size() {
    return values.size();
  }

  boolean isNumeric() {
    return numbers.length > 0;
  }

  boolean isFrequency() {
    return isNumeric() && Case.FREQUENCY_KEYS.contains(key);
  }

  String label() {
    return unit.isEmpty() ? key : key + " (" + unit + ")";
  }

  /** A value as a row stores it: a number if it is one and has no unit, else its text. */
  JsonPrimitive json(int k) {
    return isNumeric() && unit.isEmpty() ? cell(k) : new JsonPrimitive(values.get(k));
  }

  /** A value as it stands under the label. */
  JsonPrimitive cell(int k) {
    if (!isNumeric()) {
      return new JsonPrimitive(values.get(k));
    }
    boolean whole = numbers[k] == Math.rint(numbers[k]) && Math.abs(numbers[k]) < 1e15;
    return whole ? new JsonPrimitive((long) numbers[k]) : new JsonPrimitive(numbers[k]);
  }
}
