package org.ultraweak.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.Warning;

class WarningsTest {
  private static final double OMEGA = 2 * Math.PI / 1.064;

  private static Slab slab(double wall) {
    return Slab.stepIndex(new double[] {-wall, -5, 5, wall}, new double[] {1.45, 1.4512, 1.45});
  }

  private static Beam solve(OpenSection section, Span span, Discretisation method) {
    return Propagation.of(section, OMEGA, Light.mode("#1"), List.of(span), method).solve();
  }

  @Test
  void theSpuriousWaveAtACoarseInletIsNeitherShownNorCountedAsLoss() {
    Fibre fibre = Fibre.stepIndex(new double[] {6, 40}, new double[] {1.4512, 1.45});
    Beam beam = solve(fibre, Span.of(1e4), Discretisation.AUTOMATIC.withOrders(4, 3));
    assertEquals(1, beam.transmitted().get("HE11a").abs(), 2e-3);
    assertEquals(1, beam.across(0).power(), 2e-3);
    double phase = OMEGA * new StepIndex(6, 1.4512, 1.45).index("HE11a", OMEGA) * 0.05;
    PropagationChecks.assertNear(
        PropagationChecks.turn(phase), beam.across(0.05).amplitudes().get("HE11a"), 3e-3);
    assertFalse(beam.warnings().toString().contains("balance"), beam.warnings().toString());
  }

  @Test
  void powerThatTheMeshLosesIsWarnedOf() {
    Beam beam =
        solve(slab(50), Span.of(1e4), Discretisation.AUTOMATIC.withOrders(3, 3).withBeta2(1e-4));
    double lost = 100 * (1 - Math.pow(beam.transmitted().get("TE0").abs(), 2));
    String warnings = beam.warnings().toString();
    assertTrue(lost > 2 && warnings.contains("balance"), lost + warnings);
    assertEquals(lost, Double.parseDouble(warnings.replaceAll(".*off by ([0-9.]+)%.*", "$1")), 0.3);
  }

  @Test
  void aWallThatShiftsThePhaseIsWarnedOf() {
    Span span = Span.of(1e5);
    assertTrue(
        solve(slab(20), span, Discretisation.AUTOMATIC)
            .warnings()
            .toString()
            .contains("widen the cladding"));
    assertEquals(List.of(), solve(slab(50), span, Discretisation.AUTOMATIC).warnings());
  }

  @Test
  void aStrongModeDoesNotHideTheLossOfAWeakOne() {
    Discretisation coarse = Discretisation.AUTOMATIC.withOrders(3, 3).withBeta2(1e-4);
    Slab slab = Slab.stepIndex(new double[] {-60, -10, 10, 60}, new double[] {1.45, 1.4512, 1.45});
    Light mix = Light.modes(Map.of("TE0", Complex.ONE, "TE1", new Complex(1e-3)));
    Beam beam = Propagation.of(slab, OMEGA, mix, List.of(Span.of(1e4)), coarse).solve();
    double lost = 100 * (1 - Math.pow(beam.scattering().get("2:TE1,1:TE1").abs(), 2));
    Warning own =
        beam.diagnostics().stream()
            .filter(w -> w.message().startsWith("TE1 alone"))
            .findFirst()
            .orElseThrow();
    assertEquals("power-balance", own.code());
    assertEquals(
        lost, Double.parseDouble(own.message().replaceAll(".*off by ([0-9.]+)%.*", "$1")), 0.3);
  }
}
