package org.ultraweak.scattering.cylinder;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Erf;
import org.ultraweak.core.BadInputException;
import org.ultraweak.scattering.special.Hankel;

/**
 * The map from tangential E to tangential H of an outgoing field in the vacuum outside an infinite
 * cylinder about the z axis (Kirsch, 2024). It acts on each harmonic e^{i(mφ − γz)} by a 2 by 2
 * matrix. With κ² = ω² − γ² and D = κ H_m′(κR) / H_m(κR),
 *
 * <pre>
 * H_z = (κ² E_φ − γ (m/R) E_z) / iωD
 * H_φ = (γ (m/R) E_φ + (ω²D² − γ²m²/R²) E_z / κ²) / iωD
 * </pre>
 *
 * <p>The last fraction is evaluated with κ² cancelled, so it is accurate up to and at a cut-off.
 *
 * <pre>{@code
 * var operator = new CalderonOperator(3, 1);
 * Tangential h = operator.apply(2, 0.5, new Tangential(Complex.ZERO, Complex.ONE));
 * }</pre>
 *
 * @param omega the free-space wavenumber ω
 * @param radius the radius R of the cylinder
 */
public record CalderonOperator(double omega, double radius) {
  /**
   * The operator of a cylinder with a radius, at the free-space wavenumber ω.
   *
   * @throws BadInputException if either is not finite and above 0
   */
  public CalderonOperator {
    if (!(omega > 0 && radius > 0 && Double.isFinite(omega * radius))) {
      throw new BadInputException("the Calderon operator needs omega and a radius above 0");
    }
  }

  /**
   * The tangential H of the harmonic e^{i(mφ − γz)} that has the given tangential E.
   *
   * @throws BadInputException if |γ| = ω, |m| ≤ 1 and E_z is not 0, since no outgoing field has
   *     such data at a cut-off
   */
  public Tangential apply(int m, double gamma, Tangential e) {
    double kappa2 = Hankel.radialSquare(omega, gamma);
    Complex[] q = Hankel.quotients(Math.max(1, Math.abs(m)), kappa2, radius);
    return harmonic(m, gamma, kappa2, q, admissible(m, kappa2, e, e.length()));
  }

  /**
   * H of a field with E(φ, z + period) = e^{-iγ period} E(φ, z), where γ may be a cut-off value.
   * The series is as long as E needs for ten digits.
   *
   * @throws BadInputException if the period is not above 0, the Fourier series of E does not
   *     converge, or it has a harmonic that {@link #apply} refuses
   */
  public Tangential.Field quasiPeriodic(Tangential.Field e, double period, double gamma) {
    FourierSeries spectrum = FourierSeries.of(e, period, gamma, omega);
    List<Harmonics> h = new ArrayList<>();
    for (Harmonics row : spectrum.rows()) {
      double kappa2 = Hankel.radialSquare(omega, row.gamma());
      h.add(apply(row.map((m, value) -> admissible(m, kappa2, value, spectrum.size())), kappa2));
    }
    return Harmonics.sum(h);
  }

  /**
   * H of a field that decays along the axis, by the Fourier transform in z. E is faded out between
   * |z| = reach/3 and reach, so H holds near the middle. For a field that travels away from there,
   * such as a dipole's, the error falls faster than any power of the reach.
   *
   * @throws BadInputException if the reach is not above 0, or the Fourier series of E does not
   *     converge
   */
  public Tangential.Field decaying(Tangential.Field e, double reach) {
    FourierSeries spectrum =
        FourierSeries.of(
            (phi, z) -> e.at(phi, z).times(new Complex(window(z / reach))), 2 * reach, 0, omega);
    List<Harmonics> h = new ArrayList<>();
    for (AxialRule.AxialNode node : AxialRule.nodes(omega, spectrum.bandwidth(), reach)) {
      h.add(apply(spectrum.transform(node.gamma(), node.weight()), node.kappa2()));
    }
    // For m = 0, H_φ = −iωD E_z / κ² is barely integrable at a cut-off, so that no rule may come
    // near. D / κ² is the derivative of (2/R) log H_0(κR) in κ², which bridges the rule's gap.
    double gap = AxialRule.gap(omega);
    double x = Math.sqrt(gap) * radius;
    Complex above = Hankel.of(0, x);
    Complex logs = above.divide(above.subtract(1)).log();
    Complex bridge = logs.multiply(new Complex(0, -1 / radius));
    for (double gamma : new double[] {-omega, omega}) {
      Complex ez = spectrum.transform(gamma, 1).get(0).z();
      h.add(new Harmonics(gamma, List.of(new Tangential(ez.multiply(bridge), Complex.ZERO))));
    }
    return Harmonics.sum(h);
  }

  private Harmonics apply(Harmonics e, double kappa2) {
    Complex[] q = Hankel.quotients(Math.max(1, e.highest()), kappa2, radius);
    return e.map((m, value) -> harmonic(m, e.gamma(), kappa2, q, value));
  }

  private Tangential harmonic(int m, double gamma, double kappa2, Complex[] q, Tangential e) {
    int n = Math.abs(m);
    double around = m / radius;
    Complex d = Hankel.logDerivative(m, kappa2, radius, q);
    Complex fraction =
        n > 0
            ? q[n].multiply(d.subtract(n / radius)).multiply(omega * omega).add(around * around)
            : kappa2 == 0 ? Complex.ZERO : d.multiply(d).multiply(omega * omega / kappa2);
    Complex phi = e.phi().multiply(gamma * around).add(e.z().multiply(fraction));
    Complex z = e.phi().multiply(kappa2).subtract(e.z().multiply(gamma * around));
    return new Tangential(phi, z).times(d.multiply(new Complex(0, omega)).reciprocal());
  }

  private static Tangential admissible(int m, double kappa2, Tangential e, double size) {
    if (kappa2 != 0 || Math.abs(m) > 1) {
      return e;
    }
    if (e.z().abs() > 1e-9 * size) {
      throw new BadInputException(
          "at a cut-off value no outgoing field has an E_z of azimuthal order "
              + m
              + "; remove that harmonic, or move the axial wavenumber off the cut-off");
    }
    return new Tangential(e.phi(), Complex.ZERO);
  }

  /** 1 up to |t| = 1/3 and 0 from 1 on, both to 13 digits, with a Gaussian spectrum. */
  private static double window(double t) {
    return Erf.erfc(16 * (Math.abs(t) - 2.0 / 3)) / 2;
  }
}
