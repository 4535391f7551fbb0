package org.ultraweak.scattering.cylinder;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** The coefficients of e^{i(mφ − γz)} for one γ, from m = −highest to highest. */
record Harmonics(double gamma, List<Tangential> coefficients) {
  int highest() {
    return coefficients.size() / 2;
  }

  Tangential get(int m) {
    return coefficients.get(m + highest());
  }

  Harmonics map(BiFunction<Integer, Tangential, Tangential> function) {
    return new Harmonics(
        gamma,
        IntStream.rangeClosed(-highest(), highest())
            .mapToObj(m -> function.apply(m, get(m)))
            .toList());
  }

  /** The field that has these coefficients. */
  static Tangential.Field sum(List<Harmonics> rows) {
    return (phi, z) -> {
      Complex step = new Complex(0, phi).exp();
      Tangential sum = new Tangential(Complex.ZERO, Complex.ZERO);
      for (Harmonics row : rows) {
        Complex phase = new Complex(0, -row.highest() * phi - row.gamma * z).exp();
        for (Tangential coefficient : row.coefficients) {
          sum = sum.plus(coefficient.times(phase));
          phase = phase.multiply(step);
        }
      }
      return sum;
    };
  }
}
