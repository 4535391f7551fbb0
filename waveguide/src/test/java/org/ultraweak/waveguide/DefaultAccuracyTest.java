package org.ultraweak.waveguide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.End;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideError;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.Maxwell;
import org.ultraweak.maxwell.RectangleModes;

/** What a device gives when its method is left to the program. */
class DefaultAccuracyTest {
  private static final CrossSection GUIDE = CrossSection.rectangle(1, 0.4);

  @Test
  @Tag("slow")
  void aNarrowFilterIsRefinedAtItsResonance() {
    KnownGuide filter = narrowFilter(Method.AUTOMATIC);
    Response response = filter.device().solve();
    double estimate = response.errorEstimate().orElseThrow();
    assertTrue(response.history().size() > 1);
    assertTrue(estimate <= Method.ACCURACY);
    assertEquals(0, filter.error(response.parameters()), Math.min(Method.ACCURACY, 2 * estimate));
    assertEquals(List.of(), response.diagnostics());
  }

  @Test
  @Tag("slow")
  void aMeshThatIsKeptOrABudgetThatEndsGivesTheErrorReached() {
    Map.of(
            "mesh-level",
            Method.AUTOMATIC.withMeshLevel(0),
            "refinement-budget",
            Method.AUTOMATIC.withBudget(10))
        .forEach((code, method) -> {
          KnownGuide filter = narrowFilter(method);
          Response response = filter.device().solve();
          double error = filter.error(response.parameters());
          assertTrue(error > Method.ACCURACY && error < 2 * response.errorEstimate().orElseThrow());
          assertTrue(response.diagnostics().stream().map(Warning::code).anyMatch(code::equals));
        });
  }

  @Test
  void allPointsOfABandHaveOneMesh() {
    Method band = Method.AUTOMATIC.withMeshFor(12);
    assertFalse(mesh(4, Method.AUTOMATIC).equals(mesh(11, Method.AUTOMATIC)));
    assertEquals(mesh(12, Method.AUTOMATIC), mesh(11, band));
    assertEquals(mesh(11, band), mesh(7, band));
  }

  /** Gauss points alone would move each face of the plug by up to a tenth of a layer. */
  @Test
  void aJumpInsideALayerStaysWhereItIs() {
    double omega = 5;
    Complex k = new Complex(Math.sqrt(omega * omega - Math.PI * Math.PI));
    Coefficient plug = p -> new Complex(p.z() > 0.337 && p.z() < 0.612 ? 3 : 1);
    Mesh section = Mesh.of(Sections.rectangle(1, 0.4, 1, 1), new Order(7, 1, 7));
    End port = End.port(Maxwell.admittance(Coefficient.ONE), RectangleModes.of(1, 0.4, omega));
    Segment run = Segment.of(Maxwell.system(omega, Material.dielectric(plug)), 1, 4);
    Solver solver = Solver.standard();
    GuideSolution solution =
        Guide.of(section, Boundaries.everywhere(Maxwell.METAL), run, port, port, 1e-6)
            .solve(solver);
    Complex inside = new Complex(Math.sqrt(3 * omega * omega - Math.PI * Math.PI));
    TwoPort answer =
        TwoPort.line(k, 0.337).then(TwoPort.layer(k, inside, 0.275)).then(TwoPort.line(k, 0.388));
    double error =
        Math.max(
            solution.scattering().get("1:TE10", "1:TE10").subtract(answer.s11()).abs(),
            solution.scattering().get("2:TE10", "1:TE10").subtract(answer.s21()).abs());
    assertEquals(0, error, Math.min(3e-4, 2 * GuideError.of(solution, solver).total()));
  }

  @Test
  void onlySharpCornersAreFound() {
    Patch block = Patch.x(0.3, 0.6).and(Patch.y(0, 0.2));
    assertEquals(List.of(0.3, 0.6), corners(block, 10).stream().map(Point::x).sorted().toList());
    assertEquals(List.of(), corners(block, 1.05));
    assertEquals(List.of(), corners(Patch.x(0.3, 0.6), 10));
  }

  /** The field is singular at the block's corner, where full elements would let it swing. */
  @Test
  @Tag("slow")
  void theFieldIsRightAtACornerOfAMaterial() {
    Filling block =
        Filling.NONE.withFill(Patch.x(0, 0.5).and(Patch.y(0, 0.2)), Filling.dielectric(10));
    Response response = Device.maxwell(2.6, GUIDE.withFilling(block), DeviceSegment.of(5)).solve();
    assertEquals(0, response.relativeError().orElseThrow(), 0.01);
    assertEquals(1, response.power().transmitted(), 1e-6);
  }

  private static List<Point> corners(Patch patch, double eps) {
    CrossSection section = GUIDE.withFilling(Filling.NONE.withFill(patch, Filling.dielectric(eps)));
    DeviceModel model =
        new DeviceModel(
            Device.maxwell(0.1, section, DeviceSegment.of(1))
                .withInlet(Termination.WALL)
                .withOutlet(Termination.WALL));
    return model.features.corners().points();
  }

  private static List<Object> mesh(double omega, Method method) {
    DeviceSegment iris = DeviceSegment.of(0.1).withOpening(Patch.x(0.2, 0.7));
    Guide guide =
        Device.acoustic(
                omega, CrossSection.interval(1), DeviceSegment.of(2), iris, DeviceSegment.of(3))
            .withMethod(method)
            .plan()
            .guide();
    return List.of(
        guide.section().elements().stream().map(cell -> guide.section().size(cell, 0)).toList(),
        guide.run().segments().stream().map(Segment::layers).toList());
  }

  /**
   * Two irises, so far apart that the wave's round trip between them is a whole number of turns.
   */
  private static KnownGuide narrowFilter(Method method) {
    double omega = 4.8;
    Complex k = new Complex(Math.sqrt(omega * omega - Math.PI * Math.PI));
    TwoPort iris = TwoPort.iris(omega, false, 0.38, 0.62, 0.09);
    double gap = (iris.s11().getArgument() + 2 * Math.PI) / k.getReal();
    DeviceSegment wall = DeviceSegment.of(0.09).withOpening(Patch.x(0.38, 0.62));
    DeviceSegment lead = DeviceSegment.of(0.5);
    Device device = Device.maxwell(omega, GUIDE, lead, wall, DeviceSegment.of(gap), wall, lead);
    TwoPort line = TwoPort.line(k, 0.5);
    TwoPort answer = line.then(iris).then(TwoPort.line(k, gap)).then(iris).then(line);
    return new KnownGuide("a filter", device.withMethod(method), Map.of("TE10", answer), true);
  }
}
