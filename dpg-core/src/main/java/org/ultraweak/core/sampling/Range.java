package org.ultraweak.core.sampling;

import org.apache.commons.math3.complex.Complex;

/** The smallest rectangle in the complex plane that holds the values added so far. */
final class Range {
  private double left = Double.POSITIVE_INFINITY;
  private double right = Double.NEGATIVE_INFINITY;
  private double bottom = Double.POSITIVE_INFINITY;
  private double top = Double.NEGATIVE_INFINITY;

  void add(Complex value) {
    left = Math.min(left, value.getReal());
    right = Math.max(right, value.getReal());
    bottom = Math.min(bottom, value.getImaginary());
    top = Math.max(top, value.getImaginary());
  }

  /** The longer side. */
  double width() {
    return Math.max(right - left, top - bottom);
  }

  /** How far a value lies outside; at most 0 inside. */
  double distance(Complex value) {
    return Math.max(
        Math.max(left - value.getReal(), value.getReal() - right),
        Math.max(bottom - value.getImaginary(), value.getImaginary() - top));
  }

  /** An error that does not matter in a function of this range: 1% of it, or else rounding. */
  double negligible() {
    return Math.max(0.01 * width(), 1e-11 * Math.max(Math.abs(right), Math.abs(top)));
  }
}
