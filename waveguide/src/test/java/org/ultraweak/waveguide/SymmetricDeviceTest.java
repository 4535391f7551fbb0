package org.ultraweak.waveguide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.waveguide.Networks.ONCE;
import static org.ultraweak.waveguide.Networks.assertEntry;
import static org.ultraweak.waveguide.Networks.assertLosslessAndReciprocal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.SectionModel;

/**
 * Devices that are solved by their classes of symmetry. The reference values come from mode
 * matching with sines and Bessel functions, and change by less than 1e-4 from 60 to 120 modes.
 */
class SymmetricDeviceTest {
  private static final CrossSection DISC = CrossSection.disc(1);
  private static final CrossSection BOX = CrossSection.rectangle(1, 0.4);
  private static final DeviceSegment LEAD = DeviceSegment.of(1.5);

  private static DeviceSegment ring(double length, double from, double to) {
    return DeviceSegment.of(length).withOpening(Patch.r(from, to));
  }

  private static Optional<DeviceSymmetry> symmetry(CrossSection section, DeviceSegment middle) {
    return Device.acoustic(2, section, LEAD, middle, LEAD)
        .withMethod(Method.AUTOMATIC.withSection(SectionModel.FULL))
        .plan()
        .symmetry();
  }

  private static DeviceSegment withSpeed(Coefficient.Real speed) {
    return DeviceSegment.of(1).withFilling(Filling.NONE.withSpeed(Coefficient.real(speed)));
  }

  @Test
  void coaxialStepsMatchModeMatching() {
    Response response =
        Device.maxwell(0.8, DISC, ring(1.5, 0.4, 1), ring(0.6, 0.8, 1), ring(1.5, 0.25, 1)).solve();
    assertEquals(Optional.of(DeviceSymmetry.ROTATION), response.symmetry());
    double estimate = response.errorEstimate().orElseThrow();
    assertTrue(estimate <= 1e-3);
    assertEntry(response, "1:TEM,1:TEM", 0.20527, 0.81912, 2 * estimate + 2e-5);
    assertEntry(response, "2:TEM,1:TEM", -0.50267, 0.18500, 1e-3);
    assertLosslessAndReciprocal(response, 1e-3);
  }

  @Test
  @Tag("slow")
  void roundIrisKeepsThreeAzimuthalOrdersApart() {
    Response response =
        Device.maxwell(3.2, DISC, LEAD, ring(0.2, 0, 0.7), LEAD).withMethod(ONCE).solve();
    assertEquals(3, response.fullParts().size());
    for (String twin : List.of("a", "b")) {
      assertEntry(response, "2:TE11" + twin + ",1:TE11" + twin, -0.36989, -0.92889, 1e-3);
      assertEntry(response, "1:TE21" + twin + ",1:TE21" + twin, 0.98187, 0.00577, 1e-3);
    }
    assertEntry(response, "2:TM01,1:TM01", 0.47331, -0.48455, 1e-3);
    assertEntry(response, "2:TE11b,1:TE11a", 0, 0, 1e-12);
    assertLosslessAndReciprocal(response, 1e-3);
  }

  @Test
  void roundDuctStepMatchesModeMatching() {
    Response response =
        Device.acoustic(3.3, DISC, ring(1.5, 0, 0.6), LEAD).withMethod(ONCE).solve();
    assertEquals(Optional.of(DeviceSymmetry.ROTATION), response.symmetry());
    assertEntry(response, "1:P00,1:P00", -0.13831, -0.60775, 1e-3);
    assertEntry(response, "2:P00,1:P00", -0.45053, 0.63917, 1e-3);
    assertEntry(response, "2:P10b,1:P10b", 0.52254, 0.10175, 1e-3);
    assertEntry(response, "2:P10a,2:P10a", -0.27239, -0.80150, 1e-3);
    assertLosslessAndReciprocal(response, 1e-3);
  }

  @Test
  void evenAndOddModesPassAWindowApart() {
    DeviceSegment lead = DeviceSegment.of(1);
    DeviceSegment window = DeviceSegment.of(0.1).withOpening(Patch.x(0.2, 0.8));
    Response response = Device.maxwell(7, BOX, lead, window, lead).withMethod(ONCE).solve();
    assertEquals(Optional.of(DeviceSymmetry.MIRROR_X), response.symmetry());
    assertEntry(response, "2:TE10,1:TE10", 0.94721, -0.18340, 1e-3);
    assertEntry(response, "1:TE20,1:TE20", -0.96942, 0.19032, 1e-3);
    assertLosslessAndReciprocal(response, 1e-3);
  }

  @Test
  void fieldsOfMixedOrdersAreTheLaunchedModes() {
    Map<String, Complex> mix =
        Map.of("TE11a", Complex.ONE, "TE11b", new Complex(0.3, 0.4), "TM01", new Complex(0, 0.5));
    Response response =
        Device.maxwell(2.7, DISC, DeviceSegment.of(2))
            .withInlet(Termination.port(mix))
            .withMethod(ONCE)
            .solve();
    assertEquals(Optional.of(DeviceSymmetry.ROTATION), response.symmetry());
    assertEquals(0, response.relativeError().orElseThrow(), 5e-3);
    response.netPower(4).values().forEach(power -> assertEquals(1.5, power, 1e-3));
  }

  @Test
  @Tag("slow")
  void mirroredFieldsAreThoseOfTheWholeSection() {
    Filling slab = Filling.NONE.withFill(Patch.x(0.3, 0.7), Filling.dielectric(1.5));
    Device device =
        Device.maxwell(7, BOX, LEAD, DeviceSegment.of(0.3).withFilling(slab), LEAD)
            .withInlet(Termination.port(Map.of("TE10", Complex.ONE, "TE20", Complex.I)))
            .withOutlet(Termination.WALL);
    Response halves = device.withMethod(ONCE).solve();
    Response whole = device.withMethod(ONCE.withoutSymmetry()).solve();
    assertTrue(halves.symmetry().isPresent() && whole.symmetry().isEmpty());
    for (Point point : List.of(new Point(0.2, 0.1, 0.7), new Point(0.85, 0.3, 2.5))) {
      Vector difference = halves.at(point).components();
      difference.add(new Complex(-1), whole.at(point).components());
      assertTrue(difference.normSquared() < 1e-3 * whole.at(point).components().normSquared());
    }
  }

  /**
   * Without a mirror, the two circular polarisations differ, and a twist turns TE11a into TE11b.
   */
  @Test
  @Tag("slow")
  void twistedRoundGuideTurnsThePolarisation() {
    Response response =
        Device.maxwell(2.2, DISC, LEAD, LEAD.twisted(0.5), LEAD).withMethod(ONCE).solve();
    assertEquals(Optional.of(DeviceSymmetry.ROTATION), response.symmetry());
    Complex delay = new Complex(0, -4.5 * Math.sqrt(2.2 * 2.2 - 1.8411838 * 1.8411838)).exp();
    Complex crossed = delay.multiply(-Math.sin(0.5));
    assertEntry(response, "2:TE11b,1:TE11a", crossed.getReal(), crossed.getImaginary(), 1e-3);
  }

  @Test
  void nearlySymmetricDevicesAreSolvedWhole() {
    DeviceSegment plain = DeviceSegment.of(1);
    assertEquals(
        Optional.of(DeviceSymmetry.MIRROR_XY),
        symmetry(BOX, plain.withOpening(Patch.x(0.3, 0.7).and(Patch.y(0.1, 0.3)))));
    assertEquals(
        Optional.of(DeviceSymmetry.MIRROR_Y),
        symmetry(BOX, plain.withOpening(Patch.x(0.3, 0.7 + 1e-8).and(Patch.y(0.1, 0.3)))));
    Filling unequal =
        Filling.NONE
            .withFill(Patch.x(0, 0.3), Filling.NONE.withSpeed(Coefficient.of(1.2)))
            .withFill(Patch.x(0.7, 1), Filling.NONE.withSpeed(Coefficient.of(1.2 + 1e-8)));
    assertEquals(Optional.empty(), symmetry(CrossSection.interval(1), plain.withFilling(unequal)));
    assertEquals(
        Optional.of(DeviceSymmetry.MIRROR_Y),
        symmetry(BOX.withWall("left", CrossSection.Wall.SOFT), plain));
    assertEquals(
        Optional.empty(),
        symmetry(
            CrossSection.interval(1),
            withSpeed(p -> Math.hypot(p.x() - 0.3, p.z() - 2.2) < 0.02 ? 1.1 : 1)));
  }

  @Test
  void roundDevicesKeepWhatTheirShapeAndMaterialsLeave() {
    DeviceSegment plain = DeviceSegment.of(1);
    DeviceSegment.Taper linear = DeviceSegment.Taper.LINEAR;
    Coefficient other = Coefficient.of(1 + 1e-6);
    Map.of(
            withSpeed(p -> 1 + 0.1 * Math.hypot(p.x(), p.y()) * p.z()), DeviceSymmetry.ROTATION,
            withSpeed(p -> 1 + 1e-7 * p.x()), DeviceSymmetry.MIRROR_Y,
            plain.tapered(1.2, 1.2, linear), DeviceSymmetry.ROTATION,
            plain.tapered(1.2, 1.2001, linear), DeviceSymmetry.MIRROR_XY,
            plain.bent(1e4, DeviceSegment.BendPlane.YZ), DeviceSymmetry.MIRROR_X,
            plain.withFilling(Filling.NONE.withA(Tensor.diagonal(Coefficient.ONE, other))),
                DeviceSymmetry.MIRROR_XY)
        .forEach((segment, kind) -> assertEquals(Optional.of(kind), symmetry(DISC, segment)));
  }

  @Test
  void meshIsHalvedOnlyIfItsCellsPair() {
    DeviceSegment window = DeviceSegment.of(1).withOpening(Patch.region("middle"));
    for (double shift : new double[] {0, 1e-6}) {
      CrossSection meshed =
          CrossSection.meshed(
              Sections.rectangle(new double[] {0, 0.3, 0.5, 0.7 + shift, 1}, new double[] {0, 0.4})
                  .withRegions(p -> Math.abs(p.x() - 0.5) < 0.2 ? "middle" : "side"));
      assertEquals(
          shift == 0 ? Optional.of(DeviceSymmetry.MIRROR_X) : Optional.empty(),
          symmetry(meshed, window));
    }
  }

  @Test
  @Tag("slow")
  void linedRoundDuctMatchesTheWholeSection() {
    Filling liner = Filling.NONE.withLiner(Coefficient.of(new Complex(2, -1)));
    Device duct = Device.acoustic(2, DISC, LEAD, DeviceSegment.of(1).withFilling(liner), LEAD);
    Response wedge = duct.withMethod(ONCE).solve();
    Response whole = duct.withMethod(ONCE.withOrder(6)).solve();
    assertTrue(wedge.symmetry().isPresent() && whole.symmetry().isEmpty());
    assertEquals(
        0, Network.distance(wedge.scattering().matrix(), whole.scattering().matrix()), 3e-3);
    Filling oneSide = Filling.NONE.withLiner("left", Coefficient.of(2));
    assertEquals(
        Optional.of(DeviceSymmetry.MIRROR_Y),
        symmetry(BOX, DeviceSegment.of(1).withFilling(oneSide)));
  }

  @Test
  void absorbingEndsTakeWhatAPortWould() {
    Device duct = Device.acoustic(3.3, DISC, ring(1.5, 0, 0.6), LEAD);
    Response matched = duct.withOutlet(Termination.PML).withMethod(ONCE).solve();
    assertEquals(Optional.of(DeviceSymmetry.ROTATION), matched.symmetry());
    assertEntry(matched, "2:P00,1:P00", -0.45053, 0.63917, 1e-3);
    assertEntry(matched, "2:P10b,1:P10b", 0.52254, 0.10175, 1e-3);
    assertEntry(matched, "2:P10a,1:P10b", 0, 0, 1e-12);
    // A load of 3 reflects (3 − 1)/(3 + 1), and takes the rest.
    Response loaded =
        Device.acoustic(1, DISC, LEAD)
            .withOutlet(Termination.impedance(new Complex(3)))
            .withMethod(ONCE)
            .solve();
    assertTrue(loaded.symmetry().isPresent());
    assertEquals(0.25, loaded.power().reflected(), 1e-4);
    assertEquals(0.75, loaded.power().transmitted(), 1e-4);
  }

  /** Executors get a guide as bytes. */
  @Test
  void guideOfAClassSurvivesSerialisation() throws IOException, ClassNotFoundException {
    GuideSolution wedge =
        Device.acoustic(1, DISC, ring(1, 0, 0.6), LEAD)
            .withMethod(ONCE)
            .solve()
            .fullParts()
            .getFirst();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(wedge.guide());
    Guide copy =
        (Guide) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertEquals(
        0, Network.distance(copy.solve().scattering().matrix(), wedge.scattering().matrix()), 1e-7);
  }

  @Test
  void givenCellsKeepTheWholeSection() {
    DeviceSegment window = DeviceSegment.of(1).withOpening(Patch.x(0.3, 0.7));
    assertEquals(Optional.empty(), symmetry(BOX.withCells(2, 1), window));
  }

  @Test
  @Tag("slow")
  void stepsAndTapersArePassiveAndReciprocal() {
    DeviceSegment.Taper cosine = DeviceSegment.Taper.COSINE;
    for (Device device :
        List.of(
            Device.maxwell(5, BOX, LEAD.withOpening(Patch.x(0, 0.7)), LEAD),
            Device.maxwell(5, BOX, LEAD.withOpening(Patch.y(0.1, 0.3)), LEAD),
            Device.maxwell(5, BOX, LEAD, LEAD.tapered(1.5, 1.3, cosine), LEAD),
            Device.maxwell(2.2, DISC, LEAD, LEAD.tapered(1.3, 1.3, cosine), LEAD),
            Device.acoustic(2, DISC, LEAD, LEAD.tapered(1.3, 0.8, cosine), LEAD))) {
      Method full = ONCE.withSection(SectionModel.FULL);
      assertLosslessAndReciprocal(device.withMethod(full).solve(), 1e-3);
    }
  }
}
