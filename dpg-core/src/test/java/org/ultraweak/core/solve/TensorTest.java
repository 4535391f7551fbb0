package org.ultraweak.core.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ultraweak.core.form.Coefficient.real;
import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;
import static org.ultraweak.core.form.TensorAlgebra.timesIdentity;
import static org.ultraweak.core.form.TensorAlgebra.trace;
import static org.ultraweak.core.form.TensorAlgebra.transpose;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.form.TraceSpace;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.End;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Mesh;

/** Tensor variables, against closed forms of elasticity. */
class TensorTest {
  private static double waveError(Mesh mesh, boolean traction) {
    int n = mesh.dimension();
    Elastic solid = Elastic.of(n, Elastic.LAMBDA, Elastic.OMEGA);
    Coefficient[][] wave = n == 2 ? solid.wave(0.6, 0.8) : solid.wave(2 / 7.0, 3 / 7.0, 6 / 7.0);
    var given =
        traction
            ? BoundaryCondition.essential(solid.sigma(), wave[1])
            : BoundaryCondition.essential(solid.v(), wave[0]);
    Solution solution = Problem.of(solid.system(), mesh, Boundaries.everywhere(given)).solve();
    return solution.error(solid.v(), wave[0]) + solution.error(solid.sigma(), wave[1]);
  }

  @ParameterizedTest
  @CsvSource({
    "mixed,2,false",
    "mixed,3,true",
    "curved triangle,3,false",
    "curved quadrilateral,3,true"
  })
  void aSymmetricStressConvergesAtTheOptimalRate(String section, int order, boolean traction) {
    Mesh mesh = Mesh.of(ConvergenceTest.section(section), order).refined(e -> true);
    Rates.assertOptimal(order, mesh, m -> waveError(m, traction));
  }

  @Test
  @Tag("slow")
  void itDoesSoOnHexahedraAndPrisms() {
    Mesh mesh = Mesh.of(ConvergenceTest.section("mixed"), 2).extruded(0, 0.5);
    Rates.assertOptimal(2, mesh, m -> waveError(m, true));
  }

  @Test
  void orderOneOnTrianglesDrawsAWarning() {
    Elastic solid = Elastic.of(2, Elastic.LAMBDA, Elastic.OMEGA);
    Mesh mesh = Mesh.of(ConvergenceTest.section("triangle"), 1);
    Solution solution =
        Problem.of(solid.system(), mesh, Boundaries.everywhere(BoundaryCondition.zero(solid.v())))
            .solve();
    assertEquals("order-too-low", solution.diagnostics().get(0).code());
  }

  @Test
  void theErrorDoesNotDependOnTheAxes() {
    Elastic solid = Elastic.of(2, Elastic.LAMBDA, Elastic.OMEGA);
    double[] errors = new double[2];
    for (int k = 0; k < 2; k++) {
      double c = Math.cos(0.5 * k);
      double s = Math.sin(0.5 * k);
      Section.Builder square = Section.builder();
      square.cell(
          "",
          square.vertex(0, 0),
          square.vertex(c, s),
          square.vertex(c - s, s + c),
          square.vertex(-s, c));
      Coefficient[][] wave = solid.wave(0.6 * c - 0.8 * s, 0.6 * s + 0.8 * c);
      var given = Boundaries.everywhere(BoundaryCondition.essential(solid.v(), wave[0]));
      errors[k] =
          Problem.of(solid.system(), Mesh.of(square.build(), 2), given)
              .solve()
              .error(solid.sigma(), wave[1]);
    }
    assertEquals(errors[0], errors[1], 1e-10);
  }

  /** The displacement curl(sin x sin y) has no divergence, so it solves the problem for every λ. */
  private static double shearError(Mesh mesh, double lambda) {
    Coefficient[] u = {
      real(p -> Math.sin(p.x()) * Math.cos(p.y())), real(p -> -Math.cos(p.x()) * Math.sin(p.y()))
    };
    Coefficient xx = real(p -> 2 * Math.cos(p.x()) * Math.cos(p.y()));
    Coefficient[] stress = {xx, xx.times(new Complex(-1)), Coefficient.ZERO};
    Elastic solid =
        Elastic.of(2, lambda, 0, u[0].times(new Complex(2)), u[1].times(new Complex(2)));
    var boundaries =
        Boundaries.everywhere(BoundaryCondition.essential(solid.v(), u))
            .with("top", BoundaryCondition.essential(solid.sigma(), stress));
    Solution solution = Problem.of(solid.system(), mesh, boundaries).solve();
    assertEquals(List.of(), solution.warnings());
    return solution.relativeError(solid.v(), u) + solution.relativeError(solid.sigma(), stress);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aNearlyIncompressibleSolidDoesNotLock(int order) {
    Mesh mesh = Mesh.of(Sections.rectangle(1, 1, 3, 3), order);
    assertEquals(1, shearError(mesh, 1e8) / shearError(mesh, 1), 0.3);
    Rates.assertOptimal(order, mesh, m -> shearError(m, 1e8));
  }

  @Test
  void aGeneralTensorHoldsTheGradientRowByRow() {
    var system = FirstOrderSystem.inDimension(2);
    var u = system.vector("u");
    var g = system.tensor("g");
    var t = system.tensor("t");
    system.equation(div(g));
    system.equation(g.minus(grad(u)));
    system.equation(t.minus(transpose(g)).minus(timesIdentity(trace(g))));
    assertEquals(TraceSpace.H_DIV, system.traceSpace(g));
    var linear =
        BoundaryCondition.essential(
            u, real(p -> p.x() + 2 * p.y()), real(p -> 3 * p.x() + 4 * p.y()));
    Mesh mesh = Mesh.of(ConvergenceTest.section("mixed"), 3);
    Values values =
        Problem.of(system, mesh, Boundaries.everywhere(linear)).solve().at(new Point(0.2, 0.2, 0));
    assertEquals(2, values.entry(g, 0, 1).getReal(), 1e-9);
    assertEquals(3, values.entry(t, 0, 1).getReal(), 1e-9);
    assertEquals(4 + 5, values.entry(t, 1, 1).getReal(), 1e-9);
  }

  /** Between rollers, a pressure wave along the guide is exact. */
  @Test
  void aGuideBetweenRollersCarriesAPressureWaveUnderACarrier() {
    Elastic solid = Elastic.of(2, Elastic.LAMBDA, Elastic.OMEGA);
    Coefficient[][] wave = solid.wave(0, 1);
    var roller =
        BoundaryCondition.zeroNormal(solid.v())
            .and(BoundaryCondition.zeroTangential(solid.sigma()));
    var absorbing = BoundaryCondition.normal(solid.sigma(), Trace.of(solid.v()).times(-2));
    GuideSolution solution =
        Guide.of(
                Mesh.of(Sections.interval(0, 0.3, 1), 2),
                Boundaries.everywhere(roller),
                Segment.of(solid.system(), 100, 8).withCarrier(1),
                End.of(BoundaryCondition.essential(solid.v(), wave[0])),
                End.of(absorbing),
                1e-4)
            .solve();
    Point far = new Point(0.5, 0, 93);
    assertEquals(
        0, solution.at(far).entry(solid.sigma(), 0, 0).subtract(wave[1][0].at(far)).abs(), 1e-8);
    Coefficient stress = solution.layerAt(far.z()).coefficients(solid.sigma())[0];
    assertEquals(0, stress.at(far).subtract(wave[1][0].at(far)).abs(), 1e-8);
    solution.power(3).values().forEach(power -> assertEquals(1, power, 1e-8));
    assertEquals(List.of(), solution.warnings());
  }

  /**
   * Lamé's thick ring under a pressure inside: u = (1/r)/2 and σ_rr = −1/r², in a sector on
   * rollers.
   */
  @Test
  void conditionsOnOnePartHoldOnSlantedAndCurvedBoundaries() {
    Elastic solid = Elastic.of(2, Elastic.LAMBDA, 0);
    Variable u = solid.v();
    Variable sigma = solid.sigma();
    Coefficient[] exact = {
      real(p -> p.x() / 2 / (p.x() * p.x() + p.y() * p.y())),
      real(p -> p.y() / 2 / (p.x() * p.x() + p.y() * p.y()))
    };
    var boundaries =
        Boundaries.everywhere(
                BoundaryCondition.zeroNormal(u).and(BoundaryCondition.zeroTangential(sigma)))
            .with(
                "inner",
                BoundaryCondition.normal(sigma, Trace.given(Coefficient.of(-1)))
                    .and(BoundaryCondition.tangential(u, Trace.given(exact))))
            .with(
                "outer",
                BoundaryCondition.normal(u, Trace.given(Coefficient.of(0.25)))
                    .and(BoundaryCondition.zeroTangential(sigma)));
    Mesh mesh = Mesh.of(Sections.wedge(0.9, 2, 1, 1.5, 2), 3);
    Rates.assertOptimal(
        3, mesh, m -> Problem.of(solid.system(), m, boundaries).solve().relativeError(u, exact));
  }

  /** The flux does not see the tangential part that the condition keeps, except by rounding. */
  @Test
  void aNormalConditionOnAFluxIsTheEssentialOne() {
    Poisson poisson = new Poisson(1, 1);
    Mesh mesh = Mesh.of(Sections.wedge(0.9, 2, 0.5, 0.7, 1), 5);
    var normal = BoundaryCondition.normal(Poisson.Q, Trace.given(poisson.flux()).dotNormal());
    var boundaries =
        Boundaries.everywhere(normal)
            .with("inner", BoundaryCondition.essential(Poisson.U, poisson.potential()));
    assertEquals(
        0,
        Problem.of(poisson.system(), mesh, boundaries)
            .solve()
            .relativeError(Poisson.U, poisson.potential()),
        1e-4);
  }
}
