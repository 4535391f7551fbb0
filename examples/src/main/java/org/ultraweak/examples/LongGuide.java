package org.ultraweak.examples;

import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.End;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.Maxwell;

/**
 * The TE10 mode runs down a metal guide, with two layers per wavelength. In the plain graph norm
 * the wave dies away on a long guide; with β a fraction of α ∼ 1/L it arrives. Equal layers are
 * doubled, so each row costs about as much as the first. The errors in E:
 *
 * <pre>
 * wavelengths  beta = 1  scaled beta
 *           1  3.73e-04     3.72e-04
 *          10  2.67e-03     3.72e-04
 *         100  1.98e-01     3.72e-04
 *        1000  8.04e-01     3.80e-04
 *       10000  9.73e-01     8.62e-04
 * </pre>
 */
public final class LongGuide {
  private static final double OMEGA = Math.sqrt(5) * Math.PI / 2;
  private static final double K = Math.sqrt(OMEGA * OMEGA - Math.PI * Math.PI);

  private LongGuide() {}

  public static void main(String[] args) {
    Mesh section = Mesh.of(Sections.rectangle(1, 0.5, 2, 1), new Order(6, 1, 6));
    Boundaries walls = Boundaries.everywhere(Maxwell.METAL);
    Coefficient mode = p -> new Complex(0, -K * p.z()).exp().multiply(Math.sin(Math.PI * p.x()));
    End inlet =
        End.of(BoundaryCondition.essential(Maxwell.E, Coefficient.ZERO, mode, Coefficient.ZERO));
    End outlet = End.of(Maxwell.admittance(Coefficient.of(K / OMEGA)));
    GuideSolution.Exact exact = p -> Vector.of(Complex.ZERO, mode.at(p), Complex.ZERO);

    System.out.println("wavelengths  beta = 1  scaled beta");
    for (long wavelengths = 1; wavelengths <= 10_000; wavelengths *= 10) {
      double length = 2 * Math.PI / K * (double) wavelengths;
      var run = Segment.of(Maxwell.system(OMEGA, Material.VACUUM), length, 2 * wavelengths);
      Guide plain = Guide.of(section, walls, run, inlet, outlet, 1);
      Guide scaled = plain.withNorm(TestNorm.graph(Guide.automaticBeta2(OMEGA, K, length)));
      System.out.printf(
          "%11d %9.2e %12.2e%n",
          wavelengths,
          plain.solve().relativeError(Maxwell.E, exact),
          scaled.solve().relativeError(Maxwell.E, exact));
    }
  }
}
