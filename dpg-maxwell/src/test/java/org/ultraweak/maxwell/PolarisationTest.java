package org.ultraweak.maxwell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.End;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.guide.SmoothMap;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;

/** The two TE11 modes of a circular guide of radius 1 turn into each other. */
class PolarisationTest {
  private static final double OMEGA = 2.2;

  /** The first zero of J₁′. */
  private static final double CUT_OFF = 1.8411837813406593;

  private static final Mesh DISC = Mesh.of(Sections.rings(4, 0, 1), 4);
  private static final End PORT =
      Rectangle.port(
          MaxwellModes.of(
                  DISC, OMEGA, Material.VACUUM, Set.of(), ModeSearch.standard().withTolerance(1e-4))
              .modes());

  private static ScatteringMatrix through(Segment middle) {
    Segment lead = Segment.of(Maxwell.system(OMEGA, Material.VACUUM), 1, 1);
    return Rectangle.guide(DISC, PORT, PORT, lead, middle, lead).solve().scattering();
  }

  /** From x towards y. */
  private static double angle(ScatteringMatrix s) {
    return Math.atan(s.get("2:TE11b", "1:TE11a").divide(s.get("2:TE11a", "1:TE11a")).getReal());
  }

  @Test
  void twistingARoundGuideTurnsOnlyTheFrame() {
    ScatteringMatrix s =
        through(
            Segment.of(Maxwell.system(OMEGA, Material.VACUUM), 3, 3)
                .withShape(SmoothMap.twist(0, 0, 0.2)));
    Complex phase = new Complex(0, -5 * Math.sqrt(OMEGA * OMEGA - CUT_OFF * CUT_OFF)).exp();
    Rectangle.assertClose(phase.multiply(Math.cos(0.6)), s.get("2:TE11a", "1:TE11a"), 3e-3);
    Rectangle.assertClose(phase.multiply(-Math.sin(0.6)), s.get("2:TE11b", "1:TE11a"), 3e-3);
    Rectangle.assertUnitaryAndSymmetric(s, 3e-3);
  }

  @Test
  void aChiralFillingRotatesAtHalfTheSplitOfItsWavenumbers() {
    double chirality = 0.05;
    Tensor one = Tensor.isotropic(3, Coefficient.ONE);
    Tensor zeta = one.times(new Complex(0, chirality));
    FirstOrderSystem chiral = Maxwell.system(OMEGA, new Material(one, one, zeta.adjoint(), zeta));
    double rate = (wavenumber(chirality, 1) - wavenumber(chirality, -1)) / 2;
    assertTrue(Math.abs(rate) > 0.05);
    // The difference of two lengths is free of what the interfaces add.
    double turned =
        angle(through(Segment.of(chiral, 7, 7))) - angle(through(Segment.of(chiral, 3, 3)));
    assertEquals(rate, turned / 4, 2e-3 * Math.abs(rate));
  }

  /**
   * The field is a sum of two Beltrami fields, curl Q = λQ with λ = ω(κ ± 1). Both E_z and E_φ can
   * vanish on the wall only if the two have the same Q_φ/Q_z there.
   */
  private static double wavenumber(double chirality, int turns) {
    return new BrentSolver(1e-12)
        .solve(
            100,
            k ->
                ratio(OMEGA * (chirality + 1), k, turns) - ratio(OMEGA * (chirality - 1), k, turns),
            0.9,
            1.5);
  }

  private static double ratio(double lambda, double k, int turns) {
    double gamma = Math.sqrt(lambda * lambda - k * k);
    double slope = gamma * BesselJ.value(0, gamma) / BesselJ.value(1, gamma) - 1;
    return (k * turns - lambda * slope) / (gamma * gamma);
  }
}
