package org.ultraweak.waveguide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.waveguide.Networks.ONCE;
import static org.ultraweak.waveguide.Networks.assertEntry;
import static org.ultraweak.waveguide.Networks.assertLosslessAndReciprocal;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.outline.Outline;

/** Openings of several parts, straight ones in a disc, and irises of no thickness. */
class OpeningsTest {
  private static final CrossSection BOX = CrossSection.rectangle(1, 0.4);
  private static final CrossSection DISC = CrossSection.disc(1);
  private static final DeviceSegment LEAD = DeviceSegment.of(1);

  private static List<String> faultyPart(CrossSection section, DeviceSegment... segments) {
    return assertThrows(BadInputException.class, () -> Device.maxwell(4, section, segments).plan())
        .part();
  }

  /** The values are from mode matching with 360 sines. */
  @Test
  void twoWindowsMatchModeMatching() {
    Patch windows = Patch.x(0, 0.4).or(Patch.x(0.55, 0.9));
    Response response =
        Device.maxwell(4.5, BOX, LEAD, DeviceSegment.of(0.1).withOpening(windows), LEAD)
            .withMethod(ONCE)
            .solve();
    assertEntry(response, "1:TE10,1:TE10", -0.86503, 0.46928, 1e-3);
    assertEntry(response, "2:TE10,1:TE10", 0.08462, 0.15598, 1e-3);
    assertLosslessAndReciprocal(response, 1e-3);
  }

  @Test
  void portOfTwoOpeningsHasTheModesOfBoth() {
    DeviceSegment halves = LEAD.withOpening(Patch.x(0, 0.45).or(Patch.x(0.55, 1)));
    Response response =
        Device.acoustic(0.01, CrossSection.interval(1), LEAD, halves).withMethod(ONCE).solve();
    // At low frequency a change of area from 1 to 0.9 reflects 0.1/1.9.
    assertEquals(Math.pow(0.1 / 1.9, 2), response.power().reflected(), 1e-5);
    assertEquals(3, response.scattering().channels().size());
    assertLosslessAndReciprocal(response, 1e-4);
  }

  @Test
  void regionsOpenAsTheirRangesDo() {
    CrossSection meshed =
        CrossSection.meshed(
            Sections.rectangle(1, 0.4, 4, 1).withRegions(p -> "strip " + (int) (4 * p.x())));
    List<Complex> s21 =
        List.of(
                Patch.regions(List.of("strip 0", "strip 2")),
                Patch.x(0, 0.25).or(Patch.x(0.5, 0.75)))
            .stream()
            .map(open ->
                Device.acoustic(0.01, meshed, LEAD, LEAD.withOpening(open), LEAD)
                    .withMethod(ONCE)
                    .solve())
            .map(response -> response.parameters().get("1:P00,1:P00"))
            .toList();
    assertEquals(0, s21.get(0).subtract(s21.get(1)).abs(), 1e-6);
    // A short length l of half the area reflects (3/4) kl, and its two ends add a little.
    assertEquals(0.0085, s21.getFirst().abs(), 0.001);
  }

  /** Marcuvitz, Waveguide Handbook, section 5.2a, for a window of half the width: good to 1%. */
  @Test
  void thinWindowHasTheReactanceOfMarcuvitz() {
    double omega = 4.5;
    Response response =
        Device.maxwell(omega, BOX, LEAD, DeviceSegment.iris(Patch.x(0.25, 0.75)), LEAD)
            .withMethod(ONCE)
            .solve();
    double k = Math.sqrt(omega * omega - Math.PI * Math.PI);
    double third = 1 / Math.sqrt(1 - Math.pow(omega / (3 * Math.PI), 2)) - 1;
    // For this window both elliptic brackets are (E − F/2)/(1/2), at the parameter ½.
    double bracket = 2 * (1.3506439 - 1.8540747 / 2);
    double rest = 1 - 4 / Math.PI * bracket * bracket - 1.0 / 12;
    double reactance =
        k / (2 * Math.PI) * (1 + 0.75 * third + 2 * Math.pow(omega / (2 * Math.PI), 2) * rest);
    Complex s21 = response.parameters().get("2:TE10,1:TE10").multiply(new Complex(0, 2 * k).exp());
    assertEquals(reactance, s21.getReal() / (2 * s21.getImaginary()), 0.01 * reactance);
    // Mode matching with 360 sines.
    assertEntry(response, "2:TE10,1:TE10", 0.63430, 0.39985, 1e-3);
    assertLosslessAndReciprocal(response, 1e-3);
  }

  @Test
  @Tag("slow")
  void thinRoundIrisMatchesModeMatching() {
    DeviceSegment lead = DeviceSegment.of(1.5);
    Response response =
        Device.maxwell(2.2, DISC, lead, DeviceSegment.iris(Patch.r(0, 0.6)), lead)
            .withMethod(ONCE)
            .solve();
    assertEntry(response, "2:TE11a,1:TE11a", -0.6744, -0.2177, 2e-3);
  }

  @Test
  @Tag("slow")
  void rectangleInADiscReflectsByItsArea() {
    DeviceSegment narrow = LEAD.withOpening(Patch.x(-0.6, 0.6).and(Patch.y(-0.4, 0.4)));
    Response response = Device.acoustic(0.003, DISC, LEAD, narrow).withMethod(ONCE).solve();
    double reflection = (Math.PI - 0.96) / (Math.PI + 0.96);
    assertEquals(reflection * reflection, response.power().reflected(), 1e-5);
    assertLosslessAndReciprocal(response, 1e-4);
  }

  @Test
  void clippedGridsFillTheirDisc() {
    Random random = new Random(5);
    for (int trial = 0; trial < 50; trial++) {
      double[] x =
          trial == 0 ? new double[] {-0.6, 0.6} : random.doubles(3, -1, 1).sorted().toArray();
      double[] y =
          trial == 0 ? new double[] {-0.8, 0.8} : random.doubles(3, -1, 1).sorted().toArray();
      Outline outline = Outline.of(Mesh.of(Sections.clippedGrid(x, y, 1, 2), 1));
      // The weights are absolute, so a cell that folds over would add to the area.
      assertEquals(4 * Math.PI, outline.area(), 1e-8);
      assertTrue(outline.rim().stream().allMatch(p -> p.region().equals("outer")));
    }
  }

  @Test
  void faultyOpeningsNameTheirPart() {
    DeviceSegment outside = LEAD.withOpening(Patch.x(0, 0.3).or(Patch.x(0.6, 1.2)));
    assertEquals(List.of("segment", "2", "opening", "2", "x"), faultyPart(BOX, LEAD, outside));
    Patch corner = Patch.x(0.8, 0.9).and(Patch.y(0.8, 0.9));
    assertEquals(
        List.of("segment", "2", "opening", "2"),
        faultyPart(DISC, LEAD, LEAD.withOpening(Patch.x(0, 0.5).or(corner))));
    DeviceSegment iris = DeviceSegment.iris(Patch.x(0.2, 0.8));
    assertEquals(List.of("segment", "1", "length"), faultyPart(BOX, iris, LEAD));
    assertThrows(BadInputException.class, () -> iris.withLayers(2));
    assertEquals(
        List.of("section"), faultyPart(DISC, LEAD.withOpening(Patch.r(0, 0.7)), iris, LEAD));
  }
}
