package org.ultraweak.scattering.imaging;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** Simulated errors of measurement. */
final class Noise {
  private Noise() {}

  /** u + level ‖u‖ N/‖N‖, where the real and imaginary parts of N are uniform on (−1, 1). */
  static List<Complex> added(List<Complex> values, double level, Random random) {
    List<Complex> noise = new ArrayList<>();
    for (int j = 0; j < values.size(); j++) {
      noise.add(new Complex(2 * random.nextDouble() - 1, 2 * random.nextDouble() - 1));
    }
    double scale = level * norm(values) / norm(noise);
    return IntStream.range(0, values.size())
        .mapToObj(j -> values.get(j).add(noise.get(j).multiply(scale)))
        .toList();
  }

  private static double norm(List<Complex> values) {
    return values.stream().mapToDouble(Complex::abs).reduce(0, Math::hypot);
  }
}
