package org.ultraweak.examples;

import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.helmholtz.Acoustics;

/**
 * A plane wave crosses a disc two wavelengths wide. The circle is exact, so the error falls
 * exponentially with the order, and the residual follows it without knowing the solution.
 *
 * <pre>
 * order  unknowns  residual     error
 *     2       397  7.82e-01  2.51e-01
 *     4      1249  3.00e-02  1.06e-02
 *     6      2533  6.29e-04  2.30e-04
 *     8      4249  9.65e-06  3.43e-06
 *    10      6397  1.29e-07  4.47e-08
 * </pre>
 */
public final class WaveOnDisc {
  private WaveOnDisc() {}

  public static void main(String[] args) {
    double omega = 2 * Math.PI;
    var acoustics = new Acoustics(2, omega);
    Coefficient wave = p -> new Complex(0, -omega * (0.6 * p.x() + 0.8 * p.y())).exp();

    // What differs from the wave is absorbed: (u − u₀) · n = p − p₀.
    Trace velocity = Trace.given(wave.times(new Complex(0.6)), wave.times(new Complex(0.8)));
    Trace excess = Trace.of(acoustics.pressure()).plus(Trace.given(wave.times(new Complex(-1))));
    var rim = BoundaryCondition.replace(acoustics.velocity(), velocity.plus(excess.alongNormal(2)));

    var system = acoustics.system(Coefficient.ONE);
    System.out.println("order  unknowns  residual     error");
    for (int order = 2; order <= 10; order += 2) {
      Mesh disc = Mesh.of(Sections.rings(12, 0, 0.5, 1), order);
      Solution solution = Problem.of(system, disc, Boundaries.everywhere(rim)).solve();
      double error = solution.relativeError(acoustics.pressure(), wave);
      System.out.printf(
          "%5d %9d %9.2e %9.2e%n", order, solution.unknowns(), solution.residual(), error);
    }
  }
}
