package org.ultraweak.envelope.solve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.waveguide.plan.GuideCost;

/**
 * What enters one class of fields.
 *
 * @param guided the amplitudes of its modes
 * @param unguided Ex and Ey of the rest, or nothing
 * @param power of both
 */
record Excitation(
    ClassGuide guide, Map<String, Complex> guided, List<Coefficient> unguided, double power) {
  static Excitation of(ClassGuide guide, Map<String, Complex> guided) {
    return new Excitation(guide, guided, List.of(), power(guided));
  }

  static double power(Map<String, Complex> amplitudes) {
    return amplitudes.values().stream().mapToDouble(a -> a.abs() * a.abs()).sum();
  }

  /** The amplitudes of its modes under the names of the S-matrix. */
  Map<String, Complex> channels() {
    Map<String, Complex> channels = new LinkedHashMap<>();
    guided.forEach((name, amplitude) -> channels.put("1:" + name, amplitude));
    return channels;
  }

  /** E and H = Y e_z × E of the unguided light, if there is any. */
  Optional<Waves.Evaluator> unguidedWave() {
    double admittance = guide.leg.admittance;
    List<Coefficient> electric = unguided;
    return electric.isEmpty()
        ? Optional.empty()
        : Optional.of(p -> {
          Complex x = electric.get(0).at(p);
          Complex y = electric.get(1).at(p);
          Vector wave =
              Vector.of(
                  x,
                  y,
                  Complex.ZERO,
                  y.multiply(-admittance),
                  x.multiply(admittance),
                  Complex.ZERO);
          return Matrices.of(wave.size(), List.of(wave));
        });
  }

  GuideCost cost() {
    return guide.cost(this);
  }

  ClassField solve(Solver solver) {
    return guide.solve(this, solver);
  }

  /**
   * Unguided light is read from solutions and tables in this process, so it cannot be sent away.
   */
  Solver solver(Solver given) {
    return unguided.isEmpty() || given.executors().isEmpty()
        ? given
        : Solver.standard().withAlgebra(given.algebra()).withThreads(given.workers().threads());
  }
}
