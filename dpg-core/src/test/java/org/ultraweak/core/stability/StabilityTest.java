package org.ultraweak.core.stability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.End;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solver;

class StabilityTest {
  private static double largest(int size, IntToDoubleFunction eigenvalue) {
    Lanczos result =
        Lanczos.of(
            size,
            x -> {
              Vector y = new Vector(size);
              IntStream.range(0, size)
                  .forEach(k -> y.set(k, x.get(k).multiply(eigenvalue.applyAsDouble(k))));
              return y;
            });
    assertTrue(result.settled());
    return result.largest();
  }

  @Test
  void lanczosFindsTheTopOfAClusterOrAContinuum() {
    assertEquals(3, largest(3, k -> k + 1), 1e-12);
    assertEquals(2, largest(50, k -> 2), 1e-12);
    assertEquals(1, largest(3000, k -> k < 40 ? 1 - 1e-4 * k : 0.9 / (k - 39)), 2e-4);
    assertEquals(1, largest(3000, k -> 1 - k / 3000.0), 2e-4);
    assertEquals(1, largest(3000, k -> k == 7 ? 1 : 0.97 - 1e-5 * k), 1e-6);
  }

  /** iω + [0 div; grad 0] with p = 0 all round is skew, with eigenvalues iω and i(ω ± √λ). */
  private static Problem cavity(Mesh mesh, double omega) {
    var system = FirstOrderSystem.inDimension(2);
    var p = system.scalar("p");
    var u = system.vector("u");
    system.equation(p.times(new Complex(0, omega)).plus(div(u)), Coefficient.ONE);
    system.equation(u.times(new Complex(0, omega)).plus(grad(p)));
    return Problem.of(
        system, mesh, Boundaries.everywhere(BoundaryCondition.essential(p, Coefficient.ONE)));
  }

  @Test
  void alphaOfACurvedCavityIsTheDistanceToItsResonance() {
    double alpha = 2.404825557695773 - 2;
    Mesh disc = Mesh.of(Sections.rings(6, 0, 0.5, 1), 8);
    Stability stability = Stability.of(cavity(disc.refined(disc.elements().get(7)::equals), 2));
    assertEquals(alpha, stability.alpha(), 1e-4);
    // The default norm has β = √2 over the diameter.
    assertEquals(1 / Math.hypot(1, Math.sqrt(0.5) / alpha), stability.gamma(), 1e-5);
    assertEquals(List.of(), stability.warnings());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-8})
  void aCoarseMeshIsToldWhateverBetaIs(double beta2) {
    Problem problem =
        cavity(Mesh.of(Sections.rectangle(1, 1, 2, 2), 2), 4.4).withNorm(TestNorm.graph(beta2));
    Stability stability = Stability.of(problem);
    assertTrue(stability.alpha() > 2 * (Math.PI * Math.sqrt(2) - 4.4));
    assertTrue(stability.warnings().stream().anyMatch(w -> w.contains("too coarse")));
    assertEquals("stability-coarse-mesh", stability.diagnostics().get(0).code());
  }

  /** The L² norm alone gives more than twice the true value here. */
  @ParameterizedTest
  @ValueSource(doubles = {100, 1, 1e-8})
  void alphaComesFromGammaWhereTheMeshIsTooCoarseForTheL2Norm(double beta2) {
    Problem problem =
        cavity(Mesh.of(Sections.rectangle(1, 1, 2, 2), 3), 4.4).withNorm(TestNorm.graph(beta2));
    double alpha = Math.PI * Math.sqrt(2) - 4.4;
    assertEquals(alpha, Stability.of(problem).alpha(), 0.02 * alpha);
  }

  @Test
  void aGuideHasTheConstantsOfItsWholeMesh() {
    Mesh section = Mesh.of(Sections.interval(0, 0.4, 1), 4);
    Problem problem = cavity(section.extruded(Sections.steps(0, 5.5, 11)), 3.5);
    End closed = End.of(problem.boundaries().on(Mesh.INLET));
    Segment run = Segment.of(problem.system(), 5.5, 11);
    Guide guide =
        Guide.of(section, problem.boundaries(), run, closed, closed, problem.norm().beta2());
    Stability whole = Stability.of(problem);
    assertEquals(whole.alpha(), Stability.of(guide).alpha(), 1e-6);
    assertEquals(whole.gamma(), Stability.of(guide).gamma(), 1e-6);

    Guide endless = guide.withRun(run.repeated(1000));
    String message =
        assertThrows(BadInputException.class, () -> Stability.of(endless)).getMessage();
    assertTrue(message.contains("at most 10,000 layers"), message);
  }

  /** α is the distance from ω to the square's nearest resonance, √2 π or √5 π. */
  @Test
  void theEstimateFitsTheErrorOfAlpha() {
    for (double omega : new double[] {4.4, 6.5}) {
      for (int order = 2; order <= 6; order += 2) {
        Problem problem =
            cavity(Mesh.of(Sections.rectangle(1, 1, 2, 2), order), omega)
                .withNorm(TestNorm.graph(1));
        StabilityEstimate found = StabilityEstimate.of(problem, Solver.standard());
        double alpha = Math.abs(Math.PI * Math.sqrt(omega < 5 ? 2 : 5) - omega);
        double ratio = found.alphaError() / Math.abs(found.stability().alpha() - alpha);
        assertTrue(ratio > 0.5 && ratio < 30, "the ratio is " + ratio + " at order " + order);
      }
    }
  }
}
