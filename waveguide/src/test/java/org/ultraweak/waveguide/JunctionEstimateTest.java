package org.ultraweak.waveguide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.waveguide.Bodies.at;
import static org.ultraweak.waveguide.Bodies.codes;
import static org.ultraweak.waveguide.Bodies.delay;
import static org.ultraweak.waveguide.Bodies.guide;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.geometry.SolidShape;
import org.ultraweak.core.geometry.Volumes;

/** The estimate of a junction's error, beside the true one. */
class JunctionEstimateTest {
  private static void assertJudged(double error, JunctionResponse response) {
    double estimate = response.errorEstimate().orElseThrow();
    assertTrue(estimate >= error / 2 && estimate <= 30 * error, estimate + " for " + error);
  }

  private static double distance(JunctionResponse a, JunctionResponse b) {
    return Network.distance(a.scattering().matrix(), b.scattering().matrix());
  }

  private static boolean isPlain(Body body) {
    Junction junction = Junction.maxwell(2.2, body, Port.on("back"), Port.on("front"));
    return new BodySurfaces(junction.plan().body.body).isPlain();
  }

  /** A half turn of a duct between the radii 1 and 2, whose arcs are polynomials of a degree. */
  private static Section turn(int cells, int degree) {
    Section.Builder builder = Section.builder();
    double step = Math.PI / cells;
    for (int k = 0; k <= cells; k++) {
      builder.vertex(Math.cos(k * step), Math.sin(k * step));
      builder.vertex(2 * Math.cos(k * step), 2 * Math.sin(k * step));
    }
    double[] nodes = Sections.steps(0, 1, degree);
    for (int k = 0; k < cells; k++) {
      double[] angles = Sections.steps(k * step, (k + 1) * step, degree);
      PolynomialFunction x = through(nodes, Arrays.stream(angles).map(Math::cos).toArray());
      PolynomialFunction y = through(nodes, Arrays.stream(angles).map(Math::sin).toArray());
      builder.cell(
          "",
          new int[] {2 * k, 2 * k + 1, 2 * k + 3, 2 * k + 2},
          (u, v, out) -> {
            out[0] = (1 + u) * x.value(v);
            out[1] = (1 + u) * y.value(v);
            out[2] = x.value(v);
            out[3] = (1 + u) * x.polynomialDerivative().value(v);
            out[4] = y.value(v);
            out[5] = (1 + u) * y.polynomialDerivative().value(v);
          });
    }
    return builder.boundary("start", 0, 1).boundary("end", 2 * cells, 2 * cells + 1).build();
  }

  private static PolynomialFunction through(double[] nodes, double[] values) {
    return new PolynomialFunction(
        new PolynomialFunctionLagrangeForm(nodes, values).getCoefficients());
  }

  private static JunctionResponse around(Section turn, double tolerance) {
    return Junction.acoustic(2, Body.of(turn), Port.on("start"), Port.on("end"))
        .withMethod(Method.AUTOMATIC.withTolerance(tolerance))
        .solve();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void aFixedOrderHasItsEstimate(int order) {
    Body body = Body.of(guide(SolidShape.TETRAHEDRON, 0, 1));
    JunctionResponse response =
        Junction.maxwell(2.2, body, Port.on("back"), Port.on("front"))
            .withMethod(Method.AUTOMATIC.withOrder(order))
            .solve();
    Complex passed = delay(Math.sqrt(2.2 * 2.2 - Math.PI * Math.PI / 4));
    assertJudged(
        Math.max(
            response.scattering().get("1:TE10", "1:TE10").abs(),
            response.scattering().get("2:TE10", "1:TE10").subtract(passed).abs()),
        response);
  }

  @Test
  void aBudgetThatAllowsOneSolveStillGivesTheError() {
    Junction turn =
        Junction.acoustic(2, Body.of(Sections.wedge(3, 3, 1, 2)), Port.on("start"), Port.on("end"));
    JunctionResponse stopped = turn.withMethod(Method.AUTOMATIC.withBudget(1)).solve();
    assertEquals(List.of("refinement-budget"), codes(stopped.diagnostics()));
    assertJudged(distance(turn.solve(), stopped), stopped);
    JunctionResponse once = turn.withMethod(Method.AUTOMATIC.withoutEstimate()).solve();
    assertTrue(once.errorEstimate().isEmpty());
    assertEquals(0, distance(once, stopped), 1e-9);
  }

  @Test
  void edgesOfWallsAndOfMaterialsAreFound() {
    Body box = Body.of(guide(SolidShape.TETRAHEDRON, 0, 1, 2, 3));
    assertTrue(isPlain(box));
    Body layered =
        Body.of(guide(SolidShape.TETRAHEDRON, 0, 1, 2, 3).withRegions(p -> "" + (int) p.z()));
    Filling glass = Filling.dielectric(2);
    assertTrue(isPlain(layered.withFilling(Filling.NONE.withFill(Patch.region("1"), glass))));
    Body post =
        Body.of(
            guide(SolidShape.TETRAHEDRON, 0, 1, 2, 3)
                .withRegions(p -> p.x() < 1 && (int) p.z() == 1 ? "post" : "air"));
    assertFalse(isPlain(post.withFilling(Filling.NONE.withFill(Patch.region("post"), glass))));
    Body iris =
        Body.of(
            Volumes.box(SolidShape.HEXAHEDRON, at(0, 1, 2), at(0, 1), at(0, 1, 2, 3))
                .restricted(p -> p.x() < 1 || (int) p.z() != 1));
    assertFalse(isPlain(iris));
  }

  @Test
  void cellsThatOnlyApproximateARoundWallAreJudged() {
    JunctionResponse exact = around(Sections.wedge(Math.PI, 4, 1, 2), 1e-5);
    assertEquals(List.of(), exact.diagnostics());
    JunctionResponse quadratic = around(turn(3, 2), 1e-4);
    assertJudged(distance(exact, quadratic), quadratic);
    assertEquals(List.of("curved-cells"), codes(quadratic.diagnostics()));
    JunctionResponse cubic = around(turn(3, 3), 1e-5);
    assertJudged(distance(exact, cubic), cubic);
    JunctionResponse flat = around(turn(6, 1), 1e-3);
    assertTrue(distance(exact, flat) > 1e-2);
    assertEquals(List.of("flat-cells"), codes(flat.diagnostics()));
    assertEquals(List.of(), around(turn(3, 1), 1e-3).diagnostics());
  }

  @Test
  @Tag("slow")
  void irisesAreRightToTheDefaultToleranceAndJudged() {
    Random random = new Random(5);
    int close = 0;
    for (int k = 0; k < 8; k++) {
      double x = random.nextDouble(0.2, 0.8);
      double top = random.nextDouble(1.1, 1.7);
      Section cells =
          Sections.rectangle(at(0, x, 1), at(0, 1, top, top + 1))
              .restricted(p -> p.x() > x || p.y() < 1 || p.y() > top);
      Junction iris =
          Junction.acoustic(
              random.nextDouble(0.5, 4.5), Body.of(cells), Port.on("bottom"), Port.on("top"));
      JunctionResponse response = iris.solve();
      double error =
          distance(
              iris.withMethod(Method.AUTOMATIC.withTolerance(1e-5).withBudget(20_000)).solve(),
              response);
      assertTrue(error < 1e-3, "iris " + k + " is off by " + error);
      double estimate = response.errorEstimate().orElseThrow();
      assertTrue(error < 2 * estimate, estimate + " for " + error);
      close += estimate < 30 * error ? 1 : 0;
    }
    // Where one step gains very much, the change that it makes is far above the error that is left.
    assertTrue(close >= 6, close + " of 8 estimates are close");
  }
}
