package org.ultraweak.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.envelope.PropagationChecks.CORE;
import static org.ultraweak.envelope.PropagationChecks.OMEGA;
import static org.ultraweak.envelope.PropagationChecks.assertNear;
import static org.ultraweak.envelope.PropagationChecks.turn;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.guide.SectionModel;
import org.ultraweak.core.guide.SmoothMap;

/** The carrier and the layers that full elements get in a slab that varies along z. */
class VaryingSlabTest {
  private static final SlabPropagationTest SLAB = new SlabPropagationTest();
  private static final Discretisation FULL =
      Discretisation.AUTOMATIC.withSection(SectionModel.FULL);
  private static final double K = SLAB.wavenumber("TE0");

  private static Propagation of(Discretisation method, Course... courses) {
    return Propagation.of(SLAB.section(), OMEGA, Light.mode("TE0"), List.of(courses), method);
  }

  /** By the midpoint rule, which converges fast where k is even about both ends. */
  private static Complex delay(double length, DoubleUnaryOperator indexByShare) {
    double mean =
        IntStream.range(0, 32)
            .mapToDouble(k -> indexByShare.applyAsDouble((k + 0.5) / 32))
            .average()
            .orElseThrow();
    return turn(OMEGA * mean * length);
  }

  private static double window(double share) {
    return Math.pow(Math.sin(Math.PI * share), 2);
  }

  private static Span everywhere(double length, Coefficient change) {
    return Span.of(length).withEps(SLAB.epsWith(Coefficient.ZERO).plus(change));
  }

  private static long layers(Beam beam) {
    return beam.parts().get(0).solution().layers();
  }

  @Test
  void aLongTaperAddsUpItsLocalPhasesInFewLayers() {
    double length = 1e5;
    SmoothMap.Profile ratio = share -> 1 - 0.3 * window(share / 2);
    Beam beam = of(FULL.withOrders(5, 3), Span.of(length).tapered(ratio)).solve();
    assertTrue(layers(beam) <= 8, layers(beam) + " layers");
    assertNear(
        delay(length, s -> SLAB.index("TE0", CORE, OMEGA * ratio.applyAsDouble(s))),
        beam.transmitted().get("TE0"),
        1e-3);
    assertEquals(1, beam.across(length / 3).power("TE0"), 1e-3);
    assertEquals(List.of(), beam.warnings());
  }

  @Test
  @Tag("slow")
  void aWarmCoreDoesSoToo() {
    double length = 1e6;
    DoubleUnaryOperator core = share -> CORE + 2e-4 * window(share);
    Coefficient change =
        p -> new Complex(Math.pow(core.applyAsDouble(p.z() / length), 2) - CORE * CORE);
    Beam beam = of(FULL, Span.of(length).withEps(SLAB.epsWith(change))).solve();
    assertTrue(layers(beam) <= 20, layers(beam) + " layers");
    assertNear(
        delay(length, s -> SLAB.index("TE0", core.applyAsDouble(s), OMEGA)),
        beam.transmitted().get("TE0"),
        3e-3);
    assertEquals(List.of(), beam.warnings());
  }

  @Test
  @Tag("slow")
  void theModeThatAnApodisedGratingFeedsIsReported() {
    double beat = K - SLAB.wavenumber("TE1");
    double length = 8 * 2 * Math.PI / beat;
    Coefficient ripple =
        p -> new Complex(1.2e-4 * p.x() / 12 * window(p.z() / length) * Math.sin(beat * p.z()));
    Span grating = Span.of(length).withEps(SLAB.epsWith(ripple));
    Beam full = of(FULL, grating).solve();
    Beam reduced = of(Discretisation.AUTOMATIC.withSection(SectionModel.REDUCED), grating).solve();
    assertTrue(full.across(length).power("TE1") > 0.2);
    for (String mode : List.of("TE0", "TE1")) {
      assertNear(reduced.transmitted().get(mode), full.transmitted().get(mode), 1e-3);
    }
    assertEquals(List.of(), full.warnings());
  }

  @Test
  @Tag("slow")
  void aModeThatGivenLayersMissIsNamed() {
    Span tilted =
        Span.of(2000).withEps(SLAB.epsWith(p -> new Complex(1e-3 * p.x() / 12 * p.z() / 2000)));
    Beam beam = of(FULL.withOrders(4, 2), tilted.withLayers(4)).solve();
    assertFalse(beam.transmitted().containsKey("TE1"));
    assertTrue(
        beam.diagnostics().stream().map(Warning::code).anyMatch("unresolved-mode"::equals),
        beam.warnings().toString());
  }

  /** A change of ε that is the same all across keeps a TE mode's shape, and adds ω² δε to k². */
  private static double reflection(double length, int steps, DoubleUnaryOperator change) {
    Complex field = Complex.ONE;
    Complex slope = new Complex(0, -K);
    double h = length / steps;
    for (int s = steps - 1; s >= 0; s--) {
      double k = Math.sqrt(K * K + OMEGA * OMEGA * change.applyAsDouble((s + 0.5) * h));
      Complex before =
          field.multiply(Math.cos(k * h)).subtract(slope.multiply(Math.sin(k * h) / k));
      slope = slope.multiply(Math.cos(k * h)).add(field.multiply(k * Math.sin(k * h)));
      field = before;
    }
    Complex odd = slope.multiply(new Complex(0, 1 / K));
    return field.subtract(odd).abs() / field.add(odd).abs();
  }

  @Test
  @Tag("slow")
  void aBraggFormulaReflectsWithoutBeingTold() {
    DoubleUnaryOperator ripple = z -> 0.2 * window(z / 3) * Math.cos(2 * K * z);
    Beam beam =
        of(FULL.withOrders(4, 4), everywhere(3, p -> new Complex(ripple.applyAsDouble(p.z()))))
            .solve();
    assertTrue(reflection(3, 3000, ripple) > 0.2);
    assertEquals(reflection(3, 3000, ripple), beam.reflected().get("TE0").abs(), 1e-3);
    assertEquals(List.of(), beam.warnings());
  }

  @Test
  @Tag("slow")
  void aBraggPeriodDoesSoToo() {
    double pitch = Math.PI / K;
    List<Span> period =
        DoubleStream.of(1e-3, -1e-3)
            .mapToObj(d -> everywhere(pitch / 2, Coefficient.of(d)))
            .toList();
    Beam beam = of(FULL, Span.of(100), Course.repeat(2048, period)).solve();
    double expected = reflection(2048 * pitch, 4096, z -> 1e-3 * Math.signum(Math.sin(2 * K * z)));
    assertTrue(expected > 0.5);
    assertEquals(expected, beam.reflected().get("TE0").abs(), 1e-3);
    assertEquals(List.of(), beam.warnings());
  }

  @Test
  @Tag("slow")
  void aLongFaintBraggFormulaIsPlannedInFullSoThatItsCostRefusesIt() {
    Span grating =
        everywhere(
            5000, p -> new Complex(1e-3 * window(p.z() / 5000) + 1e-5 * Math.cos(2 * K * p.z())));
    assertTrue(of(FULL.withOrders(4, 5), grating).estimatedBytes() > 1e11);
  }
}
