package org.ultraweak.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ultraweak.core.BadInputException;
import org.ultraweak.io.text.Digits;

/**
 * A parameter and the values that a {@link Study} gives it. An axis is immutable.
 *
 * <pre>{@code
 * Axis orders = Axis.of("order", 2, 3, 4);
 * Axis walls = Axis.of("walls", List.of("hard", "soft"));
 * Axis lengths = Axis.logarithmic("length", 1, 1024, 11);
 * Axis band = Axis.linear("frequency", 8, 12, 201).withUnit("GHz");
 * }</pre>
 */
public final class Axis implements Serializable {
  private static final long serialVersionUID = 1;
  static final int MAX_POINTS = 100_000;

  final List<String> texts;

  /** Empty if the values are words. */
  final double[] numbers;

  final String unit;
  final boolean logarithmic;
  private final String name;

  private Axis(String name, List<String> texts, double[] numbers, String unit, boolean log) {
    if (texts.isEmpty() || (numbers.length > 0 && numbers.length != texts.size())) {
      throw new BadInputException(name + ": give at least one value, and one text for each.");
    }
    this.name = name;
    this.texts = List.copyOf(texts);
    this.numbers = numbers;
    this.unit = unit;
    this.logarithmic = log;
  }

  /**
   * The given numbers. Plots show them on a logarithmic scale if they are positive, unevenly spaced
   * and span a factor of four or more.
   *
   * @throws BadInputException if there is no number, or one is not finite
   */
  public static Axis of(String name, double... numbers) {
    var range = Arrays.stream(numbers).summaryStatistics();
    boolean even = numbers.length > 2;
    for (int k = 2; k < numbers.length; k++) {
      even &=
          Math.abs(numbers[k] - 2 * numbers[k - 1] + numbers[k - 2]) < 1e-9 * Math.abs(numbers[k]);
    }
    boolean log = !even && range.getMin() > 0 && range.getMax() >= 4 * range.getMin();
    List<String> texts = Arrays.stream(numbers).mapToObj(x -> digits(name, x, 17)).toList();
    return new Axis(name, texts, numbers.clone(), "", log);
  }

  /**
   * The given words. Each makes curves of its own in a plot.
   *
   * @throws BadInputException if there is no word
   */
  public static Axis of(String name, List<String> words) {
    return new Axis(name, words, new double[0], "", false);
  }

  /**
   * Evenly spaced numbers, both ends included, rounded to 15 digits.
   *
   * @throws BadInputException if the ends are equal or not finite, or the count is not from 2 to
   *     100,000
   */
  public static Axis linear(String name, double from, double to, int count) {
    return range(name, from, to, count, false);
  }

  /**
   * The same, evenly spaced in the logarithm.
   *
   * @throws BadInputException as {@link #linear} does, or if an end is not positive
   */
  public static Axis logarithmic(String name, double from, double to, int count) {
    return range(name, from, to, count, true);
  }

  private static Axis range(String name, double from, double to, int count, boolean log) {
    if (count < 2 || count > MAX_POINTS || from == to) {
      throw new BadInputException(
          "%s: the ends of a range differ, and it has from 2 to %s points."
              .formatted(name, MAX_POINTS));
    }
    if (log && !(from > 0 && to > 0)) {
      throw new BadInputException(name + ": a logarithmic range needs both ends above 0.");
    }
    List<String> texts = new ArrayList<>();
    double steps = count - 1;
    for (int k = 0; k < count; k++) {
      double exact =
          log
              ? Math.pow(from, (steps - k) / steps) * Math.pow(to, k / steps)
              : (from * (steps - k) + to * k) / steps;
      // Rounding makes 2^k whole and 0.3 short.
      boolean whole = log && Math.abs(exact - Math.rint(exact)) < 1e-14 * exact;
      texts.add(whole ? digits(name, Math.rint(exact), 16) : digits(name, exact, 15));
    }
    return new Axis(name, texts, texts.stream().mapToDouble(Double::valueOf).toArray(), "", log);
  }

  private static String digits(String name, double number, int digits) {
    if (!Double.isFinite(number)) {
      throw new BadInputException(name + ": a value overflows or is NaN. Give smaller numbers.");
    }
    return Digits.of(number, digits);
  }

  /**
   * The same numbers in a unit, which tables and plots show. Nothing is converted: the function of
   * the study gets the numbers as they were given.
   *
   * @throws BadInputException if the axis has a unit already
   */
  public Axis withUnit(String unit) {
    if (!this.unit.isEmpty()) {
      throw new BadInputException(name + " is in " + this.unit + " already. Give it one unit.");
    }
    List<String> stated =
        texts.stream().map(text -> unit.isEmpty() ? text : text + " " + unit).toList();
    return new Axis(name, stated, numbers, unit, logarithmic);
  }

  /**
   * The same numbers under other texts, such as "pi/2". Legends show the texts, and a journal knows
   * its rows by them.
   *
   * @throws BadInputException unless there is one text for each number
   */
  public Axis withTexts(List<String> texts) {
    return new Axis(name, texts, numbers, unit, logarithmic);
  }

  /** The name of the parameter. */
  public String name() {
    return name;
  }

  /** Whether the values are numbers and the name is "frequency", "omega" or "wavelength". */
  public boolean isFrequency() {
    return isNumeric() && List.of("frequency", "omega", "wavelength").contains(name);
  }

  int size() {
    return texts.size();
  }

  boolean isNumeric() {
    return numbers.length > 0;
  }

  String label() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  /** A value as it stands under the label: a Long, a Double or a word. */
  Object cell(int k) {
    if (!isNumeric()) {
      return texts.get(k);
    }
    boolean whole = numbers[k] == Math.rint(numbers[k]) && Math.abs(numbers[k]) < 1e15;
    return whole ? (Object) (long) numbers[k] : (Object) numbers[k];
  }
}
