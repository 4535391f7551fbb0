package org.ultraweak.waveguide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ultraweak.waveguide.Bodies.assertNear;
import static org.ultraweak.waveguide.Bodies.assertSameMatrix;
import static org.ultraweak.waveguide.Bodies.at;
import static org.ultraweak.waveguide.Bodies.codes;
import static org.ultraweak.waveguide.Bodies.delay;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.geometry.SolidShape;
import org.ultraweak.core.guide.ScatteringMatrix;

/** Junctions of plane ducts, and how they meet guides. */
class DuctJunctionTest {
  private static final Method FINE = Method.AUTOMATIC.withTolerance(1e-5);

  /** A duct 1 wide along y, whose left half is closed from y = 0.5 to 1. It ends at y = top. */
  private static Body baffle(double top) {
    return Body.of(
        Sections.rectangle(at(0, 0.5, 1), at(0, 0.5, 1, top))
            .restricted(p -> p.x() > 0.5 || Math.abs(p.y() - 0.75) > 0.25));
  }

  @Test
  void aTeeDividesLongWavesByItsAreas() {
    Section cells =
        Sections.rectangle(3, 2, 3, 2).restricted(p -> p.y() > 1 || Math.abs(p.x() - 1.5) < 0.5);
    ScatteringMatrix s =
        Junction.acoustic(
                1e-3, Body.of(cells), Port.on("left"), Port.on("right"), Port.on("bottom"))
            .solve()
            .scattering();
    assertNear(new Complex(-1.0 / 3), s.get("1:P0", "1:P0"), 3e-3);
    assertNear(new Complex(2.0 / 3), s.get("3:P0", "1:P0"), 3e-3);
  }

  @Test
  void aStepHasTheMassThatConformalMappingGives() {
    Section cells =
        Sections.rectangle(at(-1, 0, 1), at(0, 0.5, 1)).restricted(p -> p.x() < 0 || p.y() < 0.5);
    double omega = 0.05;
    JunctionResponse response =
        Junction.acoustic(omega, Body.of(cells), Port.on("left"), Port.on("right"))
            .withMethod(FINE)
            .solve();
    // Morse and Ingard, Theoretical Acoustics, (9.1.28), for widths 1 and b.
    double b = 0.5;
    double mass =
        ((1 - b) * (1 - b) / (2 * b) * Math.log((1 + b) / (1 - b))
                + Math.log((1 + b) * (1 + b) / (4 * b)))
            * 2
            / Math.PI;
    Complex load = new Complex(1 / b, omega * mass);
    Complex reflected = load.subtract(1).divide(load.add(1)).multiply(delay(2 * omega));
    assertNear(reflected, response.scattering().get("1:P0", "1:P0"), 2e-5);
    assertEquals(List.of(), response.diagnostics());
  }

  @Test
  @Tag("slow")
  void anIrisCloseBehindAPortActsThroughEvanescentModes() {
    Method method = Method.AUTOMATIC.withTolerance(2e-4);
    // With up out of the plane, the top port has the mesh's x.
    Port in = Port.on("bottom");
    Port out = Port.on("top");
    DeviceSegment[] behind = {
      DeviceSegment.of(0.2),
      DeviceSegment.of(0.3).withOpening(Patch.x(0, 0.25)),
      DeviceSegment.of(0.5)
    };
    JunctionResponse joined =
        Junction.acoustic(2, baffle(1.2), in, out.withSegments(behind)).withMethod(method).solve();
    Section all =
        Sections.rectangle(at(0, 0.25, 0.5, 1), at(0, 0.5, 1, 1.4, 1.7, 2.2))
            .restricted(p ->
                (p.x() > 0.5 || Math.abs(p.y() - 0.75) > 0.25)
                    && (p.x() < 0.25 || Math.abs(p.y() - 1.55) > 0.15));
    JunctionResponse whole = Junction.acoustic(2, Body.of(all), in, out).withMethod(method).solve();
    assertSameMatrix(whole.scattering(), joined.scattering(), 4e-4);
    assertEquals(List.of(), joined.diagnostics());
  }

  @Test
  @Tag("slow")
  void aPortAtAnEdgeWarnsOfTheModesThatItLacks() {
    Junction close =
        Junction.acoustic(2, baffle(1.01), Port.on("bottom"), Port.on("top"))
            .withMethod(Method.AUTOMATIC.withTolerance(1e-4));
    JunctionResponse response = close.solve();
    assertEquals(List.of("port-modes"), codes(response.diagnostics()));
    Complex far =
        Junction.acoustic(2, baffle(2), Port.on("bottom"), Port.on("top"))
            .withMethod(FINE)
            .solve()
            .scattering()
            .get("1:P0", "1:P0");
    assertNear(
        far, response.scattering().get("1:P0", "1:P0"), response.errorEstimate().orElseThrow());
  }

  @Test
  @Tag("slow")
  void meshedSegmentsAgreeWithTheSameIrises() {
    DeviceSegment lead = DeviceSegment.of(3);
    DeviceSegment gap = DeviceSegment.of(0.1);
    DeviceSegment iris = DeviceSegment.of(0.5).withOpening(Patch.x(0.5, 1));
    DeviceSegment mesh = DeviceSegment.meshed(baffle(1.2), "bottom", "top");
    CrossSection duct = CrossSection.interval(1);
    Method method = Method.AUTOMATIC.withTolerance(2e-4);
    Response meshed =
        Device.acoustic(2, duct, mesh, mesh, gap, iris, lead).withMethod(method).solve();
    Response layered =
        Device.acoustic(
                2,
                duct,
                DeviceSegment.of(0.5),
                iris,
                DeviceSegment.of(0.7),
                iris,
                DeviceSegment.of(0.3),
                iris,
                lead)
            .withMethod(method)
            .solve();
    assertSameMatrix(layered.scattering(), meshed.scattering(), 1e-3);
    assertEquals(List.of(), meshed.diagnostics());
    assertEquals(2, meshed.meshedParts().size());
    for (Point point : List.of(new Point(0.2, 0, 1.4), new Point(0.8, 0, 2.45))) {
      assertNear(layered.at(point).components().get(0), meshed.at(point).components().get(0), 1e-2);
    }
    meshed
        .netPower(2)
        .values()
        .forEach(net -> assertEquals(layered.power().transmitted(), net, 2e-3));
  }

  @Test
  @Tag("slow")
  void aSolidSegmentAgreesWithTheSamePlug() {
    Filling glass = Filling.dielectric(2);
    Body plug = Body.of(Bodies.guide(SolidShape.HEXAHEDRON, 5, 5.5)).withFilling(glass);
    CrossSection section = CrossSection.rectangle(2, 1);
    DeviceSegment lead = DeviceSegment.of(6);
    Response meshed =
        Device.maxwell(2.2, section, lead, DeviceSegment.meshed(plug, "back", "front")).solve();
    Response layered =
        Device.maxwell(
                2.2, section, lead, DeviceSegment.of(0.5).withFilling(glass), DeviceSegment.of(1))
            .solve();
    assertNear(
        layered.scattering().get("1:TE10", "1:TE10"),
        meshed.scattering().get("1:TE10", "1:TE10"),
        1e-3);
    assertEquals(List.of(), meshed.diagnostics());
  }
}
