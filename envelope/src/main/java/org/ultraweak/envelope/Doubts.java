package org.ultraweak.envelope;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.modes.Modes;

/** The checks of a beam. */
final class Doubts {
  private static final double DOUBTFUL_LOSS = 0.01;
  private static final double DOUBTFUL_REFLECTION = 1e-3;

  private Doubts() {}

  static List<String> of(List<Leg> legs, List<List<Strand>> strands) {
    Set<String> warnings = new LinkedHashSet<>();
    for (int k = 0; k < legs.size(); k++) {
      Leg leg = legs.get(k);
      warnings.addAll(leg.modes.warnings());
      strands.get(k).forEach(strand -> warnings.addAll(strand.feed.branch().warnings));
      balance(leg, strands.get(k)).ifPresent(warnings::add);
      double before = legs.get(Math.max(0, k - 1)).admittance;
      double reflection = Math.pow((before - leg.admittance) / (before + leg.admittance), 2);
      if (reflection > DOUBTFUL_REFLECTION) {
        warnings.add(
            format(
                "the splice at z = %.6g reflects about %.1f%% of the power, and that light is not followed",
                leg.route.start, 100 * reflection));
      }
      for (Route.Placed placed : leg.route.spans) {
        double bragg = Math.PI / (leg.modes.omega * leg.admittance);
        if (placed.pitch() < 10 * bragg
            && strands.get(k).stream().anyMatch(s -> s.reflected().isEmpty())) {
          warnings.add(
              "a period this short reflects, and an envelope does not resolve backward waves: set the envelope to 0");
        }
      }
    }
    return List.copyOf(warnings);
  }

  /** ‖E − exact‖/‖exact‖ of a uniform guide. The classes are orthogonal, so their squares add. */
  static double error(List<Strand> strands) {
    double errors = 0;
    double norms = 0;
    for (Strand strand : strands) {
      Modes modes = strand.feed.branch().modes(1);
      Plane plane = strand.feed.branch().plane(1);
      Route route = strand.leg.route;
      for (int k = 0; k < GuideSolution.SAMPLES; k++) {
        // The golden ratio keeps the planes off any one place within the layers.
        double z =
            route.length() * (k + (k + 1) * (Math.sqrt(5) - 1) / 2 % 1) / GuideSolution.SAMPLES;
        Vector amplitudes = new Vector(modes.list().size());
        strand
            .feed
            .guided()
            .forEach(
                (name, a) -> {
                  int m = modes.indexOf(name);
                  amplitudes.set(
                      m,
                      a.multiply(
                          modes.list().get(m).wavenumber().multiply(new Complex(0, -z)).exp()));
                });
        double[] squares =
            plane.squaredErrorAndNorm(strand.sampled(plane, route.start + z), amplitudes);
        errors += squares[0];
        norms += squares[1];
      }
    }
    return Math.sqrt(errors / norms);
  }

  /** DPG is dissipative: what it does not resolve, it loses. */
  private static Optional<String> balance(Leg leg, List<Strand> strands) {
    double entering = strands.stream().mapToDouble(strand -> strand.feed.power()).sum();
    double lost = 0;
    double unguided = 0;
    for (Strand strand : strands) {
      lost += Math.abs(strand.solution.diagnosis().lost()) * strand.feed.power() / entering;
      double guided =
          strand.feed.guided().values().stream().mapToDouble(a -> a.abs() * a.abs()).sum();
      unguided += (strand.feed.power() - guided) / entering;
    }
    if (!(lost > DOUBTFUL_LOSS)) {
      return Optional.empty();
    }
    return Optional.of(
        lost < unguided + DOUBTFUL_LOSS / 2
            ? format(
                "%.1f%% of the power that enters at z = %.6g is not guided, and the mesh does not carry all of it: trust the guided modes, but not the light in the cladding",
                100 * unguided, leg.route.start)
            : format(
                "the power balance from z = %.6g is off by %.1f%%, so some light is not resolved: raise the order or the number of layers",
                leg.route.start, 100 * lost));
  }

  private static String format(String pattern, double first, double second) {
    return String.format(Locale.ROOT, pattern, first, second);
  }
}
