package org.ultraweak.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.SectionModel;
import org.ultraweak.core.guide.SmoothMap;

class SlabPropagationTest extends PropagationChecks {
  private static final double HALF_WIDTH = 12;
  private static final Discretisation FULL =
      Discretisation.AUTOMATIC.withSection(SectionModel.FULL);

  @Override
  OpenSection section() {
    return Slab.stepIndex(
        new double[] {-80, -HALF_WIDTH, HALF_WIDTH, 80}, new double[] {CLADDING, CORE, CLADDING});
  }

  @Override
  String coreRegion() {
    return "layer 2";
  }

  @Override
  List<String> modes() {
    return List.of("TE0", "TE2");
  }

  /** u a = mπ/2 + atan(ρ w/u), with ρ = 1 for TE and the ratio of the permittivities for TM. */
  @Override
  double index(String mode, double core, double omega) {
    double rho = mode.startsWith("TE") ? 1 : Math.pow(core / CLADDING, 2);
    return new BrentSolver(1e-15, 1e-15, 0)
        .solve(
            200,
            n -> {
              double u = omega * Math.sqrt(core * core - n * n);
              double w = omega * Math.sqrt(n * n - CLADDING * CLADDING);
              return u * HALF_WIDTH - (mode.charAt(2) - '0') * Math.PI / 2 - Math.atan2(rho * w, u);
            },
            CLADDING,
            core);
  }

  @Test
  void eachPolarisationArrivesAfterAMetreWithItsOwnPhase() {
    Beam beam =
        solve(
            Light.modes(Map.of("TE0", Complex.ONE, "TE1", Complex.I, "TM0", Complex.ONE)),
            Span.of(1e6));
    for (String mode : List.of("TE0", "TE1", "TM0")) {
      assertNear(
          turn(wavenumber(mode) * 1e6), beam.scattering().get("2:" + mode + ",1:" + mode), 5e-3);
    }
    assertEquals(3, beam.across(3e5).power(), 5e-3);
    assertEquals(0, beam.relativeError().orElseThrow(), 5e-3);
    assertEquals(List.of(), beam.warnings());
  }

  @Test
  @Tag("slow")
  void tooFewLayersAreWarnedOfAndUnresolvedModesLeftOut() {
    Beam coarse = solve(both(), Span.of(1e5).withLayers(16));
    assertTrue(
        coarse.warnings().get(0).contains("do not resolve the envelope"),
        coarse.warnings().toString());
    assertEquals(
        Map.of(),
        coarse.scattering().entrySet().stream()
            .filter(e -> e.getKey().startsWith("2:TE"))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    Beam single = solve(FULL, Light.mode("TE0"), Span.of(1e5));
    assertEquals(1, single.transmitted().get("TE0").abs(), 1e-3);
    assertFalse(single.transmitted().containsKey("TE2"));
  }

  @Test
  void aToleranceBoundsTheErrorAndFullElementsStayWithinReach() {
    Discretisation method = Discretisation.AUTOMATIC.withTolerance(1e-6);
    Beam beam = solve(method, Light.mode("TE0"), Span.of(1e3));
    Complex expected = turn(wavenumber("TE0") * 1e3);
    assertTrue(beam.errorEstimate().orElseThrow() <= 1e-6);
    assertNear(expected, beam.transmitted().get("TE0"), 1e-6);
    Beam.Part part = beam.parts().get(0);
    assertTrue(part.reduced().isPresent());
    assertNear(expected, part.solution().scattering().get("2:TE0", "1:TE0"), 2e-3);
  }

  @Test
  void powersInsideATaperAreThoseOfTheLocalModes() {
    SmoothMap.Profile ratio = share -> 1 - 0.2 * (1 - Math.cos(Math.PI * share));
    Beam beam = solve(Discretisation.AUTOMATIC, Light.mode("TE0"), Span.of(3e5).tapered(ratio));
    assertEquals(1, beam.across(1.45e5).power("TE0"), 1e-4);
  }

  @Test
  void theCarrierMayChangeFromSpanToSpan() {
    double k = wavenumber("TE0");
    Beam beam =
        solve(
            Light.mode("TE0"),
            Span.of(300).withCarrier(k + 0.01),
            Span.of(2).withCarrier(0),
            Span.of(500));
    assertNear(turn(k * 802), beam.transmitted().get("TE0"), 2e-3);
  }

  @Test
  @Tag("slow")
  void aMatchedLayerEndsTheGuideLikeAPort() {
    Beam beam = solve(Discretisation.AUTOMATIC.withPml(), both(), Span.of(1e4));
    assertNear(turn(wavenumber("TE2") * 1e4).multiply(0.5), beam.transmitted().get("TE2"), 2e-3);
    Beam full =
        solve(Discretisation.AUTOMATIC.withPml().withCarrier(0), Light.mode("TE0"), Span.of(3));
    assertEquals(0, full.reflected().get("TE0").abs(), 1e-3);
  }

  @Test
  @Tag("slow")
  void anOffsetGaussianEntersWholeAndKeepsItsGuidedShare() {
    Beam beam = solve(Light.gaussian(8, 5, 0, Math.PI / 2), Span.of(2e4));
    double peak = Math.sqrt(2 / Math.PI) / 8;
    for (double x : new double[] {-3, 5, 14}) {
      assertEquals(
          peak * Math.exp(-2 * Math.pow((x - 5) / 8, 2)),
          beam.irradiance(new Point(x, 0, 1)),
          0.02 * peak);
    }
    double n = index("TE0", CORE, OMEGA);
    double u = OMEGA * Math.sqrt(CORE * CORE - n * n);
    double w = OMEGA * Math.sqrt(n * n - CLADDING * CLADDING);
    double overlap = 0;
    for (double x = -50; x < 50; x += 0.01) {
      double tail = Math.exp(-w * Math.max(0, Math.abs(x) - HALF_WIDTH));
      overlap +=
          0.01
              * Math.cos(u * Math.min(Math.abs(x), HALF_WIDTH))
              * tail
              * Math.exp(-Math.pow((x - 5) / 8, 2));
    }
    assertEquals(1, beam.incident(), 1e-9);
    assertEquals(
        overlap * overlap * peak / (HALF_WIDTH + 1 / w), beam.across(2e4).power("TE0"), 2e-3);
  }

  /** One step of an amplifier's iteration: the gain saturates where the last beam was bright. */
  @Test
  @Tag("slow")
  void aPermittivityMayBeMadeFromAnEarlierBeamsIrradiance() {
    double length = 2000;
    Span gain = Span.of(length).withEps(epsWith(Coefficient.of(new Complex(0, 2 * CORE * 1e-5))));
    Beam first = solve(Light.mode("TE0"), gain);
    double start = first.irradiance(new Point(0, 0, 0));
    Map<Double, Double> onAxis = new ConcurrentHashMap<>();
    Coefficient saturated =
        p ->
            new Complex(
                0,
                2
                    * CORE
                    * 1e-5
                    * start
                    / onAxis.computeIfAbsent(p.z(), z -> first.irradiance(new Point(0, 0, z))));
    Beam second =
        solve(Light.mode("TE0"), Span.of(length).withEps(epsWith(saturated)).withLayers(4));
    double exponent = 2 * OMEGA * 1e-5 * overlap("TE0") * length;
    assertEquals(1 - Math.exp(-exponent), Math.log(second.across(length).power("TE0")), 2e-3);
  }

  /** Its higher mode radiates, which two coupled modes leave out. */
  @Test
  @Tag("slow")
  void aStrongGratingMatchesTheSumOverAllModes() {
    double pitch = 2 * Math.PI / (wavenumber("TE0") - wavenumber("TE2"));
    double depth = 3e-5;
    List<Span> period =
        DoubleStream.of(depth, -depth)
            .mapToObj(d -> Span.of(pitch / 2).withEps(epsWith(Coefficient.of(d))))
            .toList();
    Course grating = Course.repeat(256, period);
    double[] exact =
        new EvenModes(OMEGA, HALF_WIDTH, 80, CORE, CLADDING).powersAfter(256, pitch, depth);
    Beam fine = solve(Discretisation.AUTOMATIC.withOrders(10, 5), Light.mode("TE0"), grating);
    assertTrue(exact[0] + exact[1] < 0.97);
    assertEquals(exact[0], fine.across(256 * pitch).power("TE0"), 2e-3);
    assertEquals(exact[1], fine.across(256 * pitch).power("TE2"), 2e-3);
    assertEquals(List.of(), fine.warnings());
    assertTrue(
        solve(FULL, Light.mode("TE0"), grating)
            .warnings()
            .toString()
            .contains("into the cladding"));
    Beam reduced = solve(Discretisation.AUTOMATIC, Light.mode("TE0"), grating);
    assertEquals(exact[0], reduced.across(256 * pitch).power("TE0"), 2e-3);
    assertEquals(exact[1], reduced.across(256 * pitch).power("TE2"), 2e-3);
  }

  @Test
  void badInputIsRefused() {
    assertThrows(BadInputException.class, () -> Course.repeat(2, List.of(Span.of(1).tapered(2))));
    assertThrows(
        BadInputException.class, () -> Course.repeat(2, List.of(Course.splice(section(), 0, 0))));
    assertThrows(BadInputException.class, () -> solve(Light.mode("TE7"), Span.of(1)));
    assertThrows(BadInputException.class, () -> solve(Light.mode("TE0"), Span.of(1).bent(100)));
    assertThrows(BadInputException.class, () -> solve(Light.gaussian(1, 1e4, 0, 0), Span.of(1)));
    assertThrows(BadInputException.class, () -> solve(Light.mode("TE0"), Span.of(1)).across(2));
  }
}
