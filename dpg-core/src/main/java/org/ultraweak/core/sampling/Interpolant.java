package org.ultraweak.core.sampling;

import org.apache.commons.math3.complex.Complex;

/** The polynomial that equals a function at a product of Gauss points in the unit cube. */
final class Interpolant {
  /** A function on the unit cube. */
  interface OnCube {
    Complex at(double u, double v, double w);
  }

  /** Starts as that of the values at the Gauss points. */
  final Range range = new Range();

  private final GaussNodes[] axes;

  /** Real and imaginary parts in turn, with w running fastest. */
  private final double[] values;

  Interpolant(GaussNodes[] axes, OnCube function) {
    this.axes = axes;
    values = new double[2 * axes[0].nodes.length * axes[1].nodes.length * axes[2].nodes.length];
    int next = 0;
    for (double u : axes[0].nodes) {
      for (double v : axes[1].nodes) {
        for (double w : axes[2].nodes) {
          Complex value = function.at(u, v, w);
          range.add(value);
          values[next++] = value.getReal();
          values[next++] = value.getImaginary();
        }
      }
    }
  }

  /** The larger of the real and the imaginary part of its difference from a value at a point. */
  double error(double u, double v, double w, Complex value) {
    double[] alongV = axes[1].lagrange(v);
    double[] alongW = axes[2].lagrange(w);
    double re = -value.getReal();
    double im = -value.getImaginary();
    int next = 0;
    for (double a : axes[0].lagrange(u)) {
      for (double b : alongV) {
        for (double c : alongW) {
          re += a * b * c * values[next++];
          im += a * b * c * values[next++];
        }
      }
    }
    return Math.max(Math.abs(re), Math.abs(im));
  }
}
