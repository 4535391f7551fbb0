package org.ultraweak.cli.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.io.formula.Dimension;
import org.ultraweak.io.formula.Formula;
import org.ultraweak.io.formula.Scope;
import org.ultraweak.io.formula.Unit;
import org.ultraweak.io.toml.Setting;
import org.ultraweak.study.Axis;

/** One {@code --vary}: the axis that it gives a study, and any doubt about its units. */
public record VaryFlag(Axis axis, List<Warning> diagnostics) {
  /** Reads KEY=V1,V2,... or KEY=FROM:TO:COUNT or KEY=FROM:TO:COUNT:log. */
  public static VaryFlag parse(String text) {
    Setting setting = Setting.parse("--vary", text);
    List<String> parts = split(setting.value(), ':');
    String where = "--vary " + text;
    if (parts.size() > 1) {
      return new VaryFlag(range(setting.key(), parts, where), List.of());
    }
    List<String> values = split(setting.value(), ',');
    return new VaryFlag(list(setting.key(), values, where), mixedUnits(setting.key(), values));
  }

  private static Axis list(String key, List<String> values, String where) {
    if (values.contains("")) {
      throw new BadInputException(
          where
              + ": a value is missing between commas. Write the list with no spaces, as in N=1,2,4.");
    }
    refuseForgottenUnits(values, where);
    String unit = Unit.suffix(values.get(values.size() - 1));
    try {
      double[] numbers = values.stream().mapToDouble(value -> number(value, unit, where)).toArray();
      return Axis.of(key, numbers).withUnit(unit).withTexts(values);
    } catch (BadInputException e) {
      return Axis.of(key, values);
    }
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
    if (count != Math.rint(count)) {
      throw new BadInputException(where + ": in FROM:TO:COUNT, COUNT is a whole number of points.");
    }
    try {
      Axis axis =
          log
              ? Axis.logarithmic(key, from, to, (int) count)
              : Axis.linear(key, from, to, (int) count);
      return axis.withUnit(unit);
    } catch (BadInputException e) {
      throw new BadInputException(where + String.valueOf(e.getMessage()).substring(key.length()));
    }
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
        .filter(v ->
            v.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?") && Double.parseDouble(v) != 0)
        .toList();
  }

  /** A warning if only some of the values have a unit. */
  private static List<Warning> mixedUnits(String key, List<String> values) {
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
}
