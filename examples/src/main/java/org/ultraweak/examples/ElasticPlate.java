package org.ultraweak.examples;

import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;
import static org.ultraweak.core.form.TensorAlgebra.sym;
import static org.ultraweak.core.form.TensorAlgebra.timesIdentity;
import static org.ultraweak.core.form.TensorAlgebra.trace;

import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.ComputedPort;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Mesh;

/**
 * The Lamb wave S0 meets a heavy inclusion in the middle of a free plate, 5,000 thicknesses long.
 * The ports are computed from the equations. Mode 5 is a backward wave. The shares of the power:
 *
 * <pre>
 * mode         k  reflected  transmitted
 *    1  3.239374    0.00212      0.71282
 *    2  2.681021    0.00277      0.12075
 *    3  1.471806    0.00014      0.08907
 *    4  1.298887    0.00247      0.00948
 *    5 -0.226328    0.05595      0.00443
 * </pre>
 */
public final class ElasticPlate {
  private ElasticPlate() {}

  /** iωρv = div σ and iωSσ = ε(v) in plane strain, with ω = 2.88, λ = 1.5 and μ = 1. */
  static FirstOrderSystem system(Coefficient density) {
    Complex iOmega = new Complex(0, 2.88);
    var system = FirstOrderSystem.inDimension(2);
    var v = system.vector("v");
    var sigma = system.symmetricTensor("sigma");
    var strain = sigma.times(0.5).minus(timesIdentity(trace(sigma)).times(0.15));
    system.equation(v.times(density).times(iOmega).minus(div(sigma)));
    system.equation(strain.times(iOmega).minus(sym(grad(v))));
    return system;
  }

  public static void main(String[] args) {
    var plain = system(Coefficient.ONE);
    var heavy = system(Coefficient.transverse(p -> new Complex(p.x() > 0 ? 2 : 1)));
    var free = Boundaries.everywhere(BoundaryCondition.zero(plain.variables().get(1)));
    Mesh section = Mesh.of(Sections.interval(-1, 0, 1), 8);
    ComputedPort port = ComputedPort.of(plain, section, free);
    Segment side = Segment.of(plain, 5000, 8192);
    Run run = Run.of(side, Segment.of(heavy, 2, 4), side);
    Guide plate = Guide.of(section, free, run, port.inlet(), port.outlet(), 1e-10);
    var solution = plate.solve().launching(Map.of("1:M2", Complex.ONE));
    System.out.println("mode         k  reflected  transmitted");
    for (int m = 1; m <= port.modes().propagating().length; m++) {
      double k = port.modes().list().get(m - 1).wavenumber().getReal();
      double back = solution.scattering().get("1:M" + m, "1:M2").abs();
      double on = solution.scattering().get("2:M" + m, "1:M2").abs();
      System.out.printf("%4d %9.6f %10.5f %12.5f%n", m, k, back * back, on * on);
    }
    solution.warnings().forEach(System.out::println);
  }
}
