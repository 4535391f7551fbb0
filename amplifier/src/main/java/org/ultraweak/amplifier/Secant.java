package org.ultraweak.amplifier;

import java.util.function.DoubleUnaryOperator;

/**
 * The secant method for a function whose every value costs a solve. Unlike a library's root finder
 * it starts from the slope that a similar solve found, and spends no value on the ends of the
 * range.
 */
final class Secant {
  private static final int MOST_VALUES = 40;

  private Secant() {}

  /**
   * Where the search ended. The function was last evaluated there.
   *
   * @param miss its value
   * @param values how often it was evaluated in all
   */
  record Root(double x, double miss, double slope, int values, boolean found) {
    Root at(double other) {
      return new Root(other, miss, slope, values, found);
    }
  }

  /**
   * Seeks the zero of a rising function in a range. A step that would leave what remains of the
   * range halves that instead, or tries its upper end if that has not been tried.
   */
  static Root rising(
      DoubleUnaryOperator function,
      double guess,
      double firstSlope,
      double least,
      double most,
      double tolerance) {
    double low = least;
    double high = most;
    boolean bracketed = false;
    double x = Math.max(low, Math.min(high, guess));
    double slope = firstSlope;
    double value = function.applyAsDouble(x);
    int values = 1;
    while (Math.abs(value) > tolerance && values < MOST_VALUES && !(x == most && value < 0)) {
      low = value < 0 ? x : low;
      high = value > 0 ? x : high;
      bracketed |= value > 0;
      double next = x - value / slope;
      if (!(next > low && next < high)) {
        next = bracketed ? (low + high) / 2 : high;
      }
      double nextValue = function.applyAsDouble(next);
      slope = (nextValue - value) / (next - x);
      x = next;
      value = nextValue;
      values++;
    }
    return new Root(x, value, slope, values, Math.abs(value) <= tolerance);
  }
}
