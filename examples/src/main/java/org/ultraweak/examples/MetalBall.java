package org.ultraweak.examples;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Volumes;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.io.Vtu;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.Maxwell;

/**
 * Maxwell's equations in a ball of curved tetrahedra. The current J = (−y, x, 0) circles inside a
 * metal sphere, and drives E = (i/ω) (1 − j₁(ωr)/(r j₁(ω))) J.
 *
 * <pre>
 * order  tetrahedra  unknowns   error E  residual
 *     2          48      1784  3.63e-01  1.80e-01
 *     2         384     14128  9.34e-02  7.02e-02
 *     3          48      4404  7.68e-02  5.02e-02
 *     3         384     35016  1.25e-02  1.39e-02
 * </pre>
 */
public final class MetalBall {
  private static final double OMEGA = 2;

  private MetalBall() {}

  public static void main(String[] args) {
    Coefficient[] current = {
      Coefficient.real(p -> -p.y()), Coefficient.real(Point::x), Coefficient.ZERO
    };
    var maxwell = Maxwell.system(OMEGA, Material.VACUUM, current, new Coefficient[0]);
    Coefficient profile =
        p -> {
          double r = Math.sqrt(p.x() * p.x() + p.y() * p.y() + p.z() * p.z());
          return new Complex(0, (1 - bessel(OMEGA * r) / (r * bessel(OMEGA))) / OMEGA);
        };
    Coefficient[] exact = Stream.of(current).map(profile::times).toArray(Coefficient[]::new);

    System.out.println("order  tetrahedra  unknowns   error E  residual");
    for (int order = 2; order <= 3; order++) {
      for (int n = 1; n <= 2; n++) {
        Mesh mesh = Mesh.of(Volumes.ball(1, n), order);
        Solution solution = Problem.of(maxwell, mesh, Boundaries.everywhere(Maxwell.METAL)).solve();
        System.out.printf(
            "%5d %11d %9d %9.2e %9.2e%n",
            order,
            mesh.elements().size(),
            solution.unknowns(),
            solution.relativeError(Maxwell.E, exact),
            solution.residual());
        solution.warnings().forEach(System.err::println);
        if (order == 3 && n == 2) {
          Vtu.write(
              Path.of(args.length > 0 ? args[0] : "ball.vtu"), solution, Maxwell.E, Maxwell.H);
        }
      }
    }
  }

  /** The spherical Bessel function j₁. */
  private static double bessel(double x) {
    return (Math.sin(x) / x - Math.cos(x)) / x;
  }
}
