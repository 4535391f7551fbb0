package org.ultraweak.envelope.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.guide.GuideError;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.solve.Solver;

/** The estimated error of one class on full elements, per unit of amplitude that enters. */
final class FullClassError {
  /** The margin on the mode solver's error of phase, and on that of a matched layer. */
  private static final double SAFETY = 2;

  private FullClassError() {}

  static double of(FullClassField field, Solver solver) {
    ClassGuide guide = field.guide;
    if (field.route.isPlain()) {
      return ofUniform(field) + guide.leg.modes.error(guide.parity) * guide.leg.way();
    }
    Map<String, Double> weights = new HashMap<>();
    guide.launched.forEach((mode, weight) -> weights.put("1:" + mode, weight));
    double error =
        GuideError.of(field.solution(), solver, other -> results(field, other), weights).total();
    // The errors of two orders can agree by chance, but the mode solver shows the section's own.
    return Math.max(
        guide.leg.endsInPml ? SAFETY * error : error,
        Math.min(2, SAFETY * guide.full().leastPhase));
  }

  /**
   * In a uniform guide each mode only gains a phase, so the error is seen without another solve.
   */
  private static double ofUniform(FullClassField field) {
    double error = 0;
    for (Excitation light : lights(field)) {
      ClassField solved = field.launching(light);
      Map<String, Complex> transmitted = solved.transmitted();
      double worst = solved.reflected().values().stream().mapToDouble(Complex::abs).max().orElse(0);
      for (Mode mode : field.guide.modes(true).list()) {
        Complex delay = mode.wavenumber().multiply(new Complex(0, -field.route.length())).exp();
        Complex exact = light.guided().getOrDefault(mode.name(), Complex.ZERO).multiply(delay);
        worst = Math.max(worst, transmitted.getOrDefault(mode.name(), exact).subtract(exact).abs());
      }
      error = Math.max(error, worst / Math.sqrt(light.power()));
    }
    return error;
  }

  /** What is reported of another solution of the same guide. */
  private static Vector results(FullClassField field, GuideSolution other) {
    List<Complex> all = new ArrayList<>();
    for (Excitation light : lights(field)) {
      FullClassField solved = new FullClassField(light, other);
      Stream.of(solved.transmitted(), solved.reflected())
          .flatMap(amplitudes -> new TreeMap<>(amplitudes).values().stream())
          .forEach(amplitude -> all.add(amplitude.divide(Math.sqrt(light.power()))));
    }
    return Vector.of(all.toArray(Complex[]::new));
  }

  /** Each launched mode by itself, or else the launched field. */
  private static List<Excitation> lights(FullClassField field) {
    return field.feed.unguided().isEmpty()
        ? field.entering().stream()
            .map(mode -> Excitation.of(field.guide, Map.of(mode, Complex.ONE)))
            .toList()
        : List.of(field.feed);
  }
}
