package org.ultraweak.core.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ultraweak.core.form.Derivatives.curl;
import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;

import java.util.Random;
import java.util.Set;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;

/** On any hp mesh a solution in the trial space is found exactly, and its traces are conforming. */
class ExactnessTest {
  private static Mesh mesh(Random random) {
    Section.Builder builder = Section.builder();
    double[] xy = {0, 0, 1, 0, 1.2, 1, 0.2, 1, 2, 0.3};
    for (int k = 0; k < xy.length; k += 2) {
      builder.vertex(xy[k], xy[k + 1]);
    }
    Mesh mesh =
        Mesh.of(builder.cell("", 2, 3, 0, 1).cell("", 4, 2, 1).build(), 2).extruded(0, 0.5, 1.2);
    for (int round = 0; round < 2; round++) {
      mesh = mesh.refinedAlong(e -> Set.of(random.nextInt(5)));
    }
    return mesh.withOrders(e ->
        new Order(2 + random.nextInt(5) / 4, 2 + random.nextInt(5) / 4, 2 + random.nextInt(3) / 2));
  }

  @Property(tries = 6, seed = "7", edgeCases = EdgeCasesMode.NONE)
  void polynomialsAreReproduced(@ForAll long seed) {
    Mesh mesh = mesh(new Random(seed));
    Coefficient[] linear = {
      p -> new Complex(p.y()), p -> new Complex(2 * p.z()), p -> new Complex(1, p.x())
    };
    var maxwell = FirstOrderSystem.inDimension(3);
    var e = maxwell.vector("E");
    var h = maxwell.vector("H");
    maxwell.equation(curl(h).plus(e), linear);
    maxwell.equation(curl(e).minus(h));
    Solution fields =
        Problem.of(maxwell, mesh, Boundaries.everywhere(BoundaryCondition.essential(e, linear)))
            .solve();
    assertEquals(0, fields.relativeError(e, linear) + fields.residual(), 1e-9);

    var poisson = FirstOrderSystem.inDimension(3);
    var u = poisson.scalar("u");
    var flux = poisson.vector("flux");
    poisson.equation(div(flux));
    poisson.equation(flux.minus(grad(u)));
    Coefficient plane = p -> new Complex(p.x() - p.z(), 1 + p.y());
    Solution potential =
        Problem.of(poisson, mesh, Boundaries.everywhere(BoundaryCondition.essential(u, plane)))
            .solve();
    assertEquals(0, potential.relativeError(u, plane) + potential.residual(), 1e-9);
  }

  @Property(tries = 6, seed = "8", edgeCases = EdgeCasesMode.NONE)
  void tracesAgreeFromBothSidesOfAFace(@ForAll long seed) {
    Mesh mesh = mesh(new Random(seed));
    for (Wave wave : new Wave[] {Wave.acoustic(3), Wave.electromagnetic(3)}) {
      Solution solution = wave.on(mesh).solve();
      for (double x = 0.23; x < 1.7; x += 0.1) {
        var below = solution.traceAt(new Point(x, 0.37, 0.5 - 1e-8)).components();
        var above = solution.traceAt(new Point(x, 0.37, 0.5 + 1e-8)).components();
        for (int c : below.size() == 4 ? new int[] {0, 3} : new int[] {0, 1, 3, 4}) {
          assertEquals(0, below.get(c).subtract(above.get(c)).abs(), 1e-6);
        }
      }
    }
  }
}
