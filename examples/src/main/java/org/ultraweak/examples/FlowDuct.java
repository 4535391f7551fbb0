package org.ultraweak.examples;

import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;
import static org.ultraweak.core.form.Derivatives.partial;

import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.ComputedPort;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Mesh;

/**
 * Sound crosses a liner between computed ports, with and against a sheared flow. Its loss in dB:
 *
 * <pre>
 * Mach  loss with the flow  against it
 *  0.0               4.597       4.597
 *  0.1               4.177       5.021
 *  0.2               3.775       5.430
 *  0.3               3.398       5.796
 * </pre>
 */
public final class FlowDuct {
  private FlowDuct() {}

  /** The linearised Euler equations at ω = 3, about the flow U = 4Mx(1 − x) along z. */
  static FirstOrderSystem system(double mach) {
    Complex iOmega = new Complex(0, 3);
    Coefficient flow = Coefficient.transverse(at -> new Complex(4 * mach * at.x() * (1 - at.x())));
    Coefficient shear = Coefficient.transverse(at -> new Complex(4 * mach * (1 - 2 * at.x())));
    var system = FirstOrderSystem.inDimension(2);
    var p = system.scalar("p");
    var u = system.vector("u");
    var turned = u.component(0).times(Tensor.column(Coefficient.ZERO, shear));
    system.equation(p.times(iOmega).plus(partial(p, 1).times(flow)).plus(div(u)));
    system.equation(u.times(iOmega).plus(partial(u, 1).times(flow)).plus(turned).plus(grad(p)));
    return system;
  }

  static Guide duct(double mach, double admittance, Mesh mesh, long layers) {
    var air = system(mach);
    var p = air.variables().get(0);
    var u = air.variables().get(1);
    var port = ComputedPort.of(air, mesh, Boundaries.everywhere(BoundaryCondition.zeroNormal(u)));
    Coefficient liner = at -> new Complex(admittance * Math.exp(-Math.pow(at.z() - 4, 2)));
    var lined = Boundaries.everywhere(BoundaryCondition.normal(u, Trace.of(p).times(liner)));
    return Guide.of(mesh, lined, Segment.of(air, 8, layers), port.inlet(), port.outlet(), 1e-6);
  }

  public static void main(String[] args) {
    System.out.println("Mach  loss with the flow  against it");
    for (double mach : new double[] {0, 0.1, 0.2, 0.3}) {
      var solution = duct(mach, 0.3, Mesh.of(Sections.interval(0, 0.5, 1), 5), 16).solve();
      double with = -20 * Math.log10(solution.scattering().get("2:M1", "1:M1").abs());
      double against = -20 * Math.log10(solution.scattering().get("1:M1", "2:M1").abs());
      System.out.printf("%4.1f %19.3f %11.3f%n", mach, with, against);
      solution.launching(Map.of("1:M1", Complex.ONE)).warnings().forEach(System.out::println);
    }
  }
}
