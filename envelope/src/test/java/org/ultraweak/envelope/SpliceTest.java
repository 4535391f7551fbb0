package org.ultraweak.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.SectionModel;
import org.ultraweak.envelope.SlabModeMatching.Stretch;

/** Splices against mode matching and Fresnel's formulas, and the laws that they must keep. */
class SpliceTest {
  private static final double OMEGA = 2 * Math.PI / 1.55;
  private static final double[] SILICON = {1.444, 2.85, 1.444};

  @ParameterizedTest
  @ValueSource(strings = {"TE0", "TM0"})
  void aStepInASlabAgreesWithModeMatching(String mode) {
    Map<String, Complex> s = matched(mode, core(0, 0.15, 0.2), core(0, 0.3, 0.3));
    assertEquals(Complex.ZERO, s.get("2:" + mode.replace('0', '1') + ",1:" + mode));
    assertTrue(s.get("1:" + mode + ",1:" + mode).abs() > 0.02);
  }

  @Test
  void anOffsetStepAgreesWithModeMatching() {
    Map<String, Complex> s = matched("TE0", core(0, 0.15, 0.2), core(0.15, 0.3, 0.3));
    assertTrue(s.get("2:TE1,1:TE0").abs() > 0.3);
  }

  @Test
  @Tag("slow")
  void lightGoesBackAndForthAcrossAGapThatGuidesNothing() {
    Stretch air = new Stretch(new double[] {-2, 2}, new double[] {1}, 0.4);
    Map<String, Complex> s = matched("TE0", core(0, 0.15, 0.2), air, core(0, 0.2, 0.3));
    assertTrue(s.get("1:TE0,1:TE0").abs() > 0.5);
  }

  @Test
  @Tag("slow")
  void severalOffsetSplicesAgreeWithModeMatching() {
    matched(
        "TM0", core(0, 0.2, 0.2), core(0.1, 0.3, 0.7), core(-0.05, 0.15, 1.1), core(0, 0.2, 0.2));
  }

  @Test
  @Tag("slow")
  void aFibreThatEndsInAirReflectsAsFresnelSays() {
    Fibre fibre = Fibre.stepIndex(new double[] {8, 40}, new double[] {1.4462, 1.4447});
    Fibre air = Fibre.stepIndex(new double[] {40}, new double[] {1});
    Propagation cleaved =
        Propagation.of(
            fibre, OMEGA, Light.mode("HE11a"), Span.of(5), Course.splice(air, 0, 0), Span.of(5));
    Complex k = cleaved.modes().list().getFirst().wavenumber();
    double fresnel = (k.getReal() - OMEGA) / (k.getReal() + OMEGA);
    Beam beam = cleaved.solve();
    Complex expected = k.multiply(new Complex(0, -10)).exp().multiply(fresnel);
    assertEquals(0, beam.reflected().get("HE11a").subtract(expected).abs(), 5e-4);
    assertEquals(1 - fresnel * fresnel, beam.across(10).power(), 5e-4);
  }

  /** Weak guidance: the overlap of the two modes passes, and both directions reflect alike. */
  @Test
  @Tag("slow")
  void anOffsetBetweenEqualFibresLooksTheSameFromBothSides() {
    Fibre fibre = Fibre.stepIndex(new double[] {4.1, 62.5}, new double[] {1.4504, 1.4447});
    Beam beam =
        Propagation.of(
                fibre,
                OMEGA,
                Light.mode("HE11a"),
                Span.of(10),
                Course.splice(fibre, 2, 0),
                Span.of(10))
            .solve();
    Map<String, Complex> s = beam.scattering();
    assertPassiveAndReciprocal(s, 1e-8);
    assertEquals(0, s.get("1:HE11a,1:HE11a").subtract(s.get("2:HE11a,2:HE11a")).abs(), 3e-5);
    // Marcuse's mode radius is 4.67 here, and the Gaussian's overlap is exp(-d²/2w²).
    assertEquals(Math.exp(-2 / (4.67 * 4.67)), s.get("2:HE11a,1:HE11a").abs(), 0.01);
    assertEquals(Complex.ZERO, s.get("2:HE11b,1:HE11a"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.6, 1.5})
  @Tag("slow")
  void aShortTaperIsPassiveAndReciprocal(double ratio) {
    Slab slab = Slab.stepIndex(new double[] {-1, -0.15, 0.15, 1}, SILICON);
    Light light = Light.modes(Map.of("TE0", Complex.ONE, "TM0", Complex.ONE));
    Beam beam =
        Propagation.of(slab, OMEGA, light, Span.of(1).tapered(share -> 1 + (ratio - 1) * share))
            .solve();
    assertPassiveAndReciprocal(beam.scattering(), 1e-5);
  }

  /** The second slab is the end of the taper, so the splice must not be seen. */
  @Test
  @Tag("slow")
  void aSpliceMeetsATaperAtItsStretchedSize() {
    double[] indices = {1.444, 1.5, 1.444};
    Slab slab = Slab.stepIndex(new double[] {-10, -0.7, 0.7, 10}, indices);
    Slab wider = Slab.stepIndex(new double[] {-11, -0.77, 0.77, 11}, indices);
    Span taper = Span.of(200).tapered(share -> 1.05 - 0.05 * Math.cos(Math.PI * share));
    Light light = Light.mode("TM0");
    Complex whole =
        Propagation.of(slab, OMEGA, light, taper, Span.of(5)).solve().transmitted().get("TM0");
    Beam beam =
        Propagation.of(slab, OMEGA, light, taper, Course.splice(wider, 0, 0), Span.of(5)).solve();
    assertEquals(0, beam.transmitted().get("TM0").subtract(whole).abs(), 3e-4);
    assertPassiveAndReciprocal(beam.scattering(), 1e-5);
  }

  @Test
  @Tag("slow")
  void aGaussianPassesASpliceThatChangesNothing() {
    Slab slab = Slab.stepIndex(new double[] {-10, -0.7, 0.7, 10}, new double[] {1.444, 1.5, 1.444});
    Light light = Light.gaussian(1.5, 0.3, 0, Math.PI / 2);
    Complex whole = Propagation.of(slab, OMEGA, light, Span.of(8)).solve().transmitted().get("TE0");
    Beam beam =
        Propagation.of(slab, OMEGA, light, Span.of(3), Course.splice(slab, 0, 0), Span.of(5))
            .solve();
    assertEquals(0, beam.transmitted().get("TE0").subtract(whole).abs(), 1e-3);
    assertTrue(beam.errorEstimate().orElseThrow() < 1e-3);
  }

  @Test
  void aSpliceThatChangesNothingIsNotSeen() {
    Slab slab = core(0, 0.3, 0).slab(0);
    Light light = Light.modes(Map.of("TE0", Complex.ONE, "TM1", Complex.I));
    Map<String, Complex> plain =
        Propagation.of(slab, OMEGA, light, Span.of(7)).solve().scattering();
    Beam spliced =
        Propagation.of(slab, OMEGA, light, Span.of(3), Course.splice(slab, 0, 0), Span.of(4))
            .solve();
    assertEquals(plain.keySet(), spliced.scattering().keySet());
    spliced
        .scattering()
        .forEach((key, s) -> assertEquals(0, s.subtract(plain.get(key)).abs(), 1e-4, key));
    assertEquals(List.of(), spliced.warnings());
  }

  @Test
  void theFieldIsContinuousAcrossASplice() {
    Beam beam = solve("TE0", core(0, 0.15, 0.2), core(0.1, 0.3, 0.3));
    double peak = beam.at(new Point(0, 0, 0.2)).components().get(1).abs();
    for (double x : new double[] {-0.3, 0, 0.1, 0.25}) {
      Complex before = beam.at(new Point(x, 0, 0.2)).components().get(1);
      Complex after = beam.at(new Point(x - 0.1, 0, 0.2 + 1e-9)).components().get(1);
      assertEquals(0, before.subtract(after).abs(), 0.01 * peak);
    }
    assertEquals(beam.across(0.1).power(), beam.across(0.4).power(), 1e-9);
  }

  @Test
  void aSlabBesideTheOneBeforeItIsRefused() {
    Slab slab = core(0, 0.3, 0).slab(0);
    assertThrows(
        BadInputException.class,
        () ->
            Propagation.of(
                    slab,
                    OMEGA,
                    Light.mode("TE0"),
                    Span.of(1),
                    Course.splice(slab, 5, 0),
                    Span.of(1))
                .solve());
  }

  @Test
  void aCoreThatMeetsTheOtherSlabsWallAndAChoiceOfFullElementsAreWarnedOf() {
    Slab narrow = Slab.stepIndex(new double[] {-0.8, -0.15, 0.15, 0.8}, SILICON);
    List<Course> courses = List.of(Span.of(1), Course.splice(narrow, 0.7, 0), Span.of(1));
    Discretisation full =
        Discretisation.AUTOMATIC.withSection(SectionModel.FULL).withTolerance(0.05);
    Beam beam =
        Propagation.of(core(0, 0.15, 0).slab(0), OMEGA, Light.mode("TE0"), courses, full).solve();
    assertTrue(beam.errorEstimate().orElseThrow() > 0.05);
    assertTrue(beam.warnings().stream().anyMatch(text -> text.contains("beyond the other")));
    assertTrue(beam.warnings().stream().anyMatch(text -> text.contains("method.section is not")));
  }

  /** Every mode that enters leaves with at most its power, and S equals its transpose. */
  static void assertPassiveAndReciprocal(Map<String, Complex> s, double within) {
    Map<String, Double> powers = new HashMap<>();
    s.forEach((key, entry) -> {
      String[] channels = key.split(",");
      powers.merge(channels[1], Math.pow(entry.abs(), 2), Double::sum);
      Complex transposed = s.getOrDefault(channels[1] + "," + channels[0], entry);
      assertEquals(0, entry.subtract(transposed).abs(), within, key);
    });
    assertTrue(powers.keySet().stream().anyMatch(channel -> channel.startsWith("2:")));
    powers.forEach((channel, power) -> assertTrue(power <= 1 + within, channel + ": " + power));
  }

  private static Stretch core(double centre, double half, double length) {
    return new Stretch(new double[] {-2, centre - half, centre + half, 2}, SILICON, length);
  }

  /** The S-parameters, after they are held against the reference and the laws. */
  private static Map<String, Complex> matched(String mode, Stretch... stretches) {
    Beam beam = solve(mode, stretches);
    Map<String, Complex> s = beam.scattering();
    boolean te = mode.startsWith("TE");
    Complex[] expected =
        new SlabModeMatching(OMEGA, te, te ? 120 : 300).scattering(List.of(stretches));
    double error =
        Math.max(
            expected[0].subtract(s.get("1:" + mode + ",1:" + mode)).abs(),
            expected[1].subtract(s.get("2:" + mode + ",1:" + mode)).abs());
    double estimate = beam.errorEstimate().orElseThrow();
    // The reference is good to about 1e-4.
    assertTrue(error < 2 * estimate + 1e-4 && estimate < 1e-3, error + " by " + estimate);
    assertPassiveAndReciprocal(s, 1e-8);
    return s;
  }

  private static Beam solve(String mode, Stretch... stretches) {
    List<Course> courses = new ArrayList<>();
    double axis = 0;
    for (Stretch stretch : stretches) {
      double[] edges = stretch.edges();
      double centre = edges.length == 2 ? 0 : (edges[1] + edges[2]) / 2;
      if (!courses.isEmpty()) {
        courses.add(Course.splice(stretch.slab(centre), centre - axis, 0));
      }
      courses.add(Span.of(stretch.length()));
      axis = centre;
    }
    return Propagation.of(
            stretches[0].slab(0), OMEGA, Light.mode(mode), courses, Discretisation.AUTOMATIC)
        .solve();
  }
}
