package org.ultraweak.scattering.medium;

import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Workers;
import org.ultraweak.scattering.wave.Phasor;

/** Long complex vectors, on all cores. Sums have a fixed order, so results do not vary. */
record ComplexVectors(Workers workers) {
  private static final int CHUNK = 1 << 16;

  /** Σ conj(a) b. */
  Complex dot(double[] a, double[] b) {
    return workers.map(chunks(a), c -> dot(a, b, c * CHUNK)).stream()
        .reduce(Complex.ZERO, Complex::add);
  }

  private static Complex dot(double[] a, double[] b, int from) {
    double re = 0;
    double im = 0;
    int to = Math.min(a.length, from + CHUNK);
    for (int j = from; j < to; j += 2) {
      re += a[j] * b[j] + a[j + 1] * b[j + 1];
      im += a[j] * b[j + 1] - a[j + 1] * b[j];
    }
    return new Complex(re, im);
  }

  double norm(double[] a) {
    return Math.sqrt(dot(a, a).getReal());
  }

  /** Scales a vector other than zero to length 1, and returns the length that it had. */
  double normalise(double[] a) {
    double norm = norm(a);
    double scale = norm > 0 ? 1 / norm : 0;
    for (int j = 0; j < a.length; j++) {
      a[j] *= scale;
    }
    return norm;
  }

  /** y += factor x. */
  void add(Complex factor, double[] x, double[] y) {
    double re = factor.getReal();
    double im = factor.getImaginary();
    workers.forEach(
        chunks(x),
        chunk -> {
          int from = chunk * CHUNK;
          int to = Math.min(x.length, from + CHUNK);
          for (int j = from; j < to; j += 2) {
            double a = x[j];
            double b = x[j + 1];
            y[j] += re * a - im * b;
            y[j + 1] += re * b + im * a;
          }
        });
  }

  /** Reads three complex numbers, from the double at {@code from} on. */
  static Phasor read(double[] a, int from) {
    return new Phasor(
        new Complex(a[from], a[from + 1]),
        new Complex(a[from + 2], a[from + 3]),
        new Complex(a[from + 4], a[from + 5]));
  }

  private static int chunks(double[] a) {
    return (a.length + CHUNK - 1) / CHUNK;
  }
}
