package org.ultraweak.maxwell;

import static org.ultraweak.core.form.Derivatives.curl;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Expression;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.form.Variable;

/**
 * Maxwell's equations with the time factor e^{iωt}, in units where vacuum has ε = μ = 1:
 *
 * <pre>
 *     curl H − iω(εE + ξH) = J,   curl E + iω(μH + ζE) = −M
 * </pre>
 *
 * <p>So ω is the free-space wavenumber 2π/λ, and H is the magnetic field times the impedance of
 * vacuum.
 *
 * <pre>{@code
 * double omega = 2.5;
 * End port = End.port(Maxwell.admittance(Coefficient.ONE), RectangleModes.of(2, 1, omega));
 * Run run = Segment.of(Maxwell.system(omega, Material.VACUUM), 8, 8);
 * Mesh section = Mesh.of(Sections.rectangle(2, 1, 1, 1), new Order(6, 2, 5));
 * Guide guide = Guide.of(section, Boundaries.everywhere(Maxwell.METAL), run, port, port, 1e-6);
 * Complex s21 = guide.solve().scattering().get("2:TE10", "1:TE10");
 * }</pre>
 */
public final class Maxwell {
  /** The electric field, in every system that this class makes. */
  public static final Variable E = declared().variables().get(0);

  /** The magnetic field, in every system that this class makes. */
  public static final Variable H = declared().variables().get(1);

  /** The perfectly conducting wall, n × E = 0. */
  public static final BoundaryCondition METAL = BoundaryCondition.zero(E);

  /** The magnetic wall, n × H = 0, as on a plane of symmetry. */
  public static final BoundaryCondition MAGNETIC = BoundaryCondition.zero(H);

  private Maxwell() {}

  /** The system without sources. */
  public static FirstOrderSystem system(double omega, Material material) {
    return system(omega, material, new Coefficient[0], new Coefficient[0]);
  }

  /**
   * The system with the currents J and M.
   *
   * @param electric the three components of J, or none
   * @param magnetic the three components of M, or none
   * @throws BadInputException if a current has another number of components
   */
  public static FirstOrderSystem system(
      double omega, Material material, Coefficient[] electric, Coefficient[] magnetic) {
    Complex iOmega = new Complex(0, omega);
    FirstOrderSystem maxwell = declared();
    // With these signs Σ n_d D_d is the Hermitian form of the power that flows along n.
    Expression d = E.times(material.eps()).plus(H.times(material.xi()));
    Expression b = H.times(material.mu()).plus(E.times(material.zeta()));
    maxwell.equation(d.times(iOmega).minus(curl(H)), negated(electric));
    maxwell.equation(b.times(iOmega).plus(curl(E)), negated(magnetic));
    return maxwell;
  }

  /** H = Y n × E for the outward normal n: it absorbs a wave of admittance Y. */
  public static BoundaryCondition admittance(Coefficient admittance) {
    return BoundaryCondition.replace(H, Trace.of(E).crossNormal().times(admittance));
  }

  /** E = −Z n × H for the outward normal n: a surface of impedance Z, where 0 is metal. */
  public static BoundaryCondition impedance(Coefficient impedance) {
    return impedance.isZero()
        ? METAL
        : BoundaryCondition.replace(
            E, Trace.of(H).crossNormal().times(impedance.times(new Complex(-1))));
  }

  /**
   * A wall of finite conductivity, by its surface impedance Z = (1 + i) √(ω/2σ).
   *
   * @param conductivity σ times the impedance of vacuum, per unit of length
   */
  public static BoundaryCondition conductor(double omega, double conductivity) {
    return impedance(
        Coefficient.of(new Complex(1, 1).multiply(Math.sqrt(omega / (2 * conductivity)))));
  }

  private static Coefficient[] negated(Coefficient[] current) {
    return Arrays.stream(current).map(c -> c.times(new Complex(-1))).toArray(Coefficient[]::new);
  }

  private static FirstOrderSystem declared() {
    FirstOrderSystem system = FirstOrderSystem.inDimension(3);
    system.vector("E");
    system.vector("H");
    return system;
  }
}
