package org.ultraweak.core.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.guide.Duct.EMPTY;
import static org.ultraweak.core.guide.Duct.OMEGA;
import static org.ultraweak.core.guide.Duct.assertClose;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Coefficient;

/** A carrier changes the cost of a solution, and nothing that is reported of it. */
class CarrierTest {
  private static final double LONG = 10_000;
  private static final Segment THICK =
      Segment.of(EMPTY, LONG, 10).withCarrier(Duct.wavenumber(1).getReal() + 1e-4);

  @Test
  void aPortReflectsNothing() {
    for (Run run : List.of(THICK, Run.of(THICK, THICK), THICK.repeated(3), THICK.withLayers(1))) {
      ScatteringMatrix s = Duct.between(run).solve().scattering();
      assertClose(Complex.ZERO, s.get("1:P1", "1:P1"), 1e-5);
      assertClose(Duct.phase(1, run.length()), s.get("2:P1", "1:P1"), 1e-4);
    }
  }

  @Test
  void aPhaseBeyondDoublePrecisionIsRefused() {
    Segment endless = Segment.of(EMPTY, 1e300, 2);
    var refusal = assertThrows(BadInputException.class, () -> endless.withCarrier(-OMEGA));
    assertTrue(refusal.getMessage().contains("1e14 wavelengths"));
  }

  @Test
  void aPrescribedInletKeepsItsAmplitude() {
    for (End outlet : List.of(Duct.matched(1), Duct.PORT)) {
      GuideSolution solution = Duct.guide(THICK, Duct.prescribed(1), outlet).solve();
      assertEquals(0, solution.relativeError(Duct.P, Duct.wave(1)), 1e-4);
      assertEquals(List.of(), solution.diagnosis().warnings());
    }
  }

  @Test
  void aSourceInStepWithTheCarrierBuildsAWave() {
    Coefficient source = p -> Duct.phase(0, p.z());
    Run run = Segment.of(Duct.system(Coefficient.ONE, source, source), LONG, 5).withCarrier(OMEGA);
    GuideSolution solution = Duct.between(run).solve();
    assertEquals(
        0, solution.relativeError(Duct.P, p -> Vector.of(source.at(p).multiply(p.z()))), 1e-6);
    assertEquals(List.of(), solution.diagnosis().warnings());
  }

  @Test
  void aConstantSourceIsNotConstantUnderACarrier() {
    Segment run =
        Segment.of(Duct.system(Coefficient.ONE, Coefficient.ONE, Coefficient.ZERO), 3, 12);
    GuideSolution.Exact exact =
        p ->
            Vector.of(
                Duct.phase(0, p.z())
                    .add(Duct.phase(0, 3 - p.z()))
                    .subtract(2)
                    .divide(new Complex(0, -2 * OMEGA)));
    assertEquals(0, Duct.between(run.withCarrier(1.3)).solve().relativeError(Duct.P, exact), 1e-5);
  }

  @Test
  void carriersMayDifferBySegment() {
    Segment piece = Segment.of(EMPTY, 1.1, 4);
    Run run =
        Run.of(
            piece.withCarrier(2),
            Run.of(piece, piece.withCarrier(3.5)).repeated(6),
            piece.withCarrier(1));
    GuideSolution solution = Duct.between(run).solve();
    assertClose(Duct.phase(1, run.length()), solution.scattering().get("2:P1", "1:P1"), 1e-5);
    assertClose(Duct.phase(1, run.length()), solution.scattering().get("1:P1", "2:P1"), 1e-4);
    Vector halfway = solution.launching(Map.of("2:P0", Complex.I)).amplitudes(Duct.modes(2), 7);
    assertClose(Duct.phase(0, run.length() - 7).multiply(Complex.I), halfway.get(2), 1e-3);
    assertEquals(
        0,
        Duct.guide(run, Duct.prescribed(1), Duct.PORT).solve().relativeError(Duct.P, Duct.wave(1)),
        1e-4);
  }
}
