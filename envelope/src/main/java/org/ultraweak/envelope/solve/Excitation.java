package org.ultraweak.envelope.solve;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.solve.Solver;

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

  ClassField solve(Solver solver) {
    // Unguided light is read from solutions and tables in this process, so it cannot be sent away.
    Solver local =
        unguided.isEmpty() || solver.executors().isEmpty()
            ? solver
            : Solver.standard()
                .withAlgebra(solver.algebra())
                .withThreads(solver.workers().threads());
    return new ClassField(this, guide.driven(unguided).solve(local));
  }
}
