package org.ultraweak.waveguide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.waveguide.Bodies.at;
import static org.ultraweak.waveguide.Bodies.codes;
import static org.ultraweak.waveguide.Bodies.guide;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.geometry.SolidShape;
import org.ultraweak.core.geometry.Volume;
import org.ultraweak.core.geometry.Volumes;

/** Each fault names its part. */
class BadJunctionTest {
  private static final Volume CELLS = guide(SolidShape.TETRAHEDRON, 0, 1);
  private static final Body BODY = Body.of(CELLS);

  private static void assertRefused(String part, String words, Executable code) {
    BadInputException e = assertThrows(BadInputException.class, code);
    assertEquals(part, String.join(".", e.part()), e.getMessage());
    assertTrue(e.reason().contains(words), e.getMessage());
  }

  private static Executable planning(Body body, Port... ports) {
    return () -> Junction.maxwell(2.2, body, ports).plan();
  }

  @Test
  void aPortNeedsOneFlatFaceOfItsOwn() {
    assertRefused("port", "needs a port", planning(BODY));
    assertRefused(
        "port.2.boundary",
        "Choose from back, bottom",
        planning(BODY, Port.on("back"), Port.on("fornt")));
    assertRefused(
        "port.2.boundary", "port 1 is on", planning(BODY, Port.on("back"), Port.on("Back")));
    assertRefused(
        "port.1.boundary", "not flat", planning(Body.of(Volumes.ball(1, 1)), Port.on("sphere")));
    Volume fork =
        Volumes.box(SolidShape.HEXAHEDRON, at(0, 1, 2, 3), at(0, 1), at(0, 1, 2))
            .restricted(p -> p.z() < 1 || Math.abs(p.x() - 1.5) > 1 / 2.0);
    assertRefused("port.1.boundary", "separate pieces", planning(Body.of(fork), Port.on("front")));
    assertRefused(
        "port.1.boundary",
        "among the walls",
        planning(BODY.withWall("back", CrossSection.Wall.MAGNETIC), Port.on("back")));
  }

  @Test
  void upMustLieInTheFace() {
    assertRefused(
        "port.1.up",
        "such as (0.000, 1.000, 0.000)",
        planning(BODY, Port.on("back").withUp(0, 1, 0.1)));
    assertRefused("port.1.up", "not all zero", planning(BODY, Port.on("back").withUp(0, 0, 0)));
    assertRefused("port.1.up", "finite", planning(BODY, Port.on("back").withUp(0, Double.NaN, 0)));
  }

  @Test
  void segmentsAndMaterialsAreNamed() {
    DeviceSegment plain = DeviceSegment.of(1);
    assertRefused(
        "port.1.segment.1.opening",
        "whole face",
        planning(BODY, Port.on("back").withSegments(plain.withOpening(Patch.x(0, 1)))));
    assertRefused(
        "port.1.segment.2.opening.x",
        "outside",
        planning(BODY, Port.on("back").withSegments(plain, plain.withOpening(Patch.x(0, 3)))));
    Filling lost = Filling.NONE.withFill(Patch.region("glass"), Filling.dielectric(2));
    assertRefused(
        "volume.fill.1.region",
        "the mesh has no",
        planning(BODY.withFilling(lost), Port.on("back")));
    Filling cutting = Filling.NONE.withFill(Patch.x(0.3, 0.9), Filling.dielectric(1.1));
    Junction junction = Junction.maxwell(3.3, BODY.withFilling(cutting), Port.on("right"));
    assertEquals(List.of("fill-off-the-mesh"), codes(junction.plan().diagnostics()));
  }

  @Test
  void aPortBelowCutOffIsReported() {
    Junction junction = Junction.maxwell(2.2, BODY, Port.on("left"), Port.on("back"));
    assertEquals(List.of("port-below-cut-off"), codes(junction.plan().diagnostics()));
  }

  @Test
  void someModeMustPropagate() {
    assertRefused(
        "omega",
        "cut-off is at omega = 1.5708",
        () -> Junction.maxwell(1, BODY, Port.on("back")).plan());
  }

  @Test
  void aMeshBeyondTheHeapIsRefusedBeforeAnyElement() {
    double[] steps = Sections.steps(0, 2, 10);
    Body large = Body.of(Volumes.box(SolidShape.HEXAHEDRON, steps, steps, steps));
    Junction junction =
        Junction.maxwell(2.2, large, Port.on("back")).withMethod(Method.AUTOMATIC.withOrder(16));
    assertRefused("volume.mesh", "GB", junction::solve);
  }

  @Test
  void aMeshedSegmentMustFitItsGuide() {
    assertRefused("inlet", "lower z", () -> DeviceSegment.meshed(BODY, "left", "front"));
    DeviceSegment mesh = DeviceSegment.meshed(BODY, "back", "front");
    assertRefused("", "no settings", () -> mesh.withLayers(3));
    assertRefused(
        "segment.1.inlet",
        "not the open section",
        Device.maxwell(2.2, CrossSection.rectangle(2, 0.9), mesh)::plan);
    CrossSection section = CrossSection.rectangle(2, 1);
    assertRefused(
        "segment.1",
        "repeat",
        Device.maxwell(2.2, section, DeviceSegment.repeat(2, List.of(mesh)))::plan);
    assertRefused(
        "segment.1",
        "ports",
        Device.maxwell(2.2, section, mesh).withOutlet(Termination.WALL)::plan);
  }
}
