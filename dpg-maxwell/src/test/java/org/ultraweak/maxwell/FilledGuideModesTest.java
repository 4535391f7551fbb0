package org.ultraweak.maxwell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.maxwell.ModeChecks.assertSolvesMaxwell;
import static org.ultraweak.maxwell.ModeChecks.assertUnitPowers;
import static org.ultraweak.maxwell.ModeChecks.index;
import static org.ultraweak.maxwell.ModeChecks.names;

import java.util.List;
import java.util.Set;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;

class FilledGuideModesTest {
  private static final ModeSearch SEARCH = ModeSearch.standard();
  private static final Mesh RECTANGLE = Mesh.of(Sections.rectangle(1, 0.45, 1, 1), 1);
  private static final Point INSIDE = new Point(0.31, 0.17, 0);
  private static final Tensor ONE = Tensor.isotropic(3, Coefficient.ONE);

  private static Tensor tensor(Complex factor, double... entries) {
    return Tensor.of(3, 3, (i, j) -> Coefficient.of(factor.multiply(entries[3 * i + j])));
  }

  private static Material slab(double eps) {
    return Material.dielectric(Coefficient.transverse(p -> new Complex(p.x() < 0.4 ? eps : 1)));
  }

  /** The transverse resonance of a mode with E along a slab of ε = 4 from x = 0 to 0.4. */
  private static double slabIndex() {
    return new BrentSolver(1e-13)
        .solve(
            100,
            n -> {
              double inside = 6 * Math.sqrt(4 - n * n);
              double outside = 6 * Math.sqrt(n * n - 1);
              return inside / Math.tan(0.4 * inside) + outside / Math.tanh(0.6 * outside);
            },
            1.55,
            1.85);
  }

  @Test
  void aSlabLoadedGuideMeetsItsTransverseResonance() {
    Mesh mesh = Mesh.of(Sections.rectangle(new double[] {0, 0.4, 1}, new double[] {0, 0.45}), 1);
    Spectrum spectrum = MaxwellModes.of(mesh, 6, slab(4), Set.of(), SEARCH);
    assertEquals(slabIndex(), index(spectrum.modes(), "TE10", 6).getReal(), 1e-6);
    assertUnitPowers(spectrum);
    assertSolvesMaxwell(spectrum.modes(), 6, slab(4), 6, INSIDE);
  }

  @Test
  void aConfinedFundamentalModeIsStillTe10() {
    Mesh mesh = Mesh.of(Sections.rectangle(new double[] {0, 0.4, 1}, new double[] {0, 0.1}), 1);
    Modes modes = MaxwellModes.of(mesh, 2, slab(100), Set.of(), SEARCH.withMore(0)).modes();
    assertEquals(List.of("TE10", "TE20"), names(modes, 2));
  }

  /** The lossy layer's own mode lies far from the real axis, but has the highest Re k². */
  @Test
  void aVeryLossyModeIsNotMissed() {
    Mesh mesh = Mesh.of(Sections.rectangle(new double[] {0, 0.4, 1}, new double[] {0, 0.45}), 1);
    Complex eps = new Complex(4, -20);
    Material lossy =
        Material.dielectric(Coefficient.transverse(p -> p.x() < 0.4 ? eps : Complex.ONE));
    Complex n = index(MaxwellModes.of(mesh, 5, lossy, Set.of(), SEARCH).modes(), "TE10", 5);
    Complex inside = eps.subtract(n.multiply(n)).sqrt();
    Complex outside = Complex.ONE.subtract(n.multiply(n)).sqrt();
    assertEquals(
        0,
        inside
            .divide(inside.multiply(2).tan())
            .add(outside.divide(outside.multiply(3).tan()))
            .abs(),
        1e-3);
    assertTrue(n.multiply(n).getImaginary() < -15);
  }

  @Test
  void anInterfaceInsideCellsIsResolvedOrWarnedOf() {
    Spectrum spectrum =
        MaxwellModes.of(Mesh.of(Sections.interval(0, 1), 1), 6, slab(4), Set.of(), SEARCH);
    double error = Math.abs(slabIndex() - index(spectrum.modes(), "TE1", 6).getReal());
    assertTrue(error < 1e-6 || !spectrum.warnings().isEmpty(), "error " + error);
  }

  @Test
  void namesStayWithModesThatCross() {
    Material uniaxial = Material.anisotropic(tensor(Complex.ONE, 2, 0, 0, 0, 1, 0, 0, 0, 1), ONE);
    double crossing = Math.PI * Math.sqrt(1 / (0.45 * 0.45) - 1);
    for (double omega : new double[] {0.95 * crossing, crossing, 1.05 * crossing}) {
      Modes modes = MaxwellModes.of(RECTANGLE, omega, uniaxial, Set.of(), SEARCH).modes();
      assertEquals(
          Math.sqrt(1 - Math.pow(Math.PI / omega, 2)), index(modes, "TE10", omega).getReal(), 1e-6);
      assertEquals(
          Math.sqrt(2 - Math.pow(Math.PI / 0.45 / omega, 2)),
          index(modes, "TE01", omega).getReal(),
          1e-6);
    }
  }

  @Test
  void inAnyShapeModesThatCrossKeepTheNamesOfTheirSymmetry() {
    Mesh ellipse = Mesh.of(Sections.rings(4, 0, 1).scaled(1, 0.6), 1);
    Material uniaxial = Material.anisotropic(tensor(Complex.ONE, 1.5, 0, 0, 0, 1, 0, 0, 0, 1), ONE);
    for (double omega : new double[] {2.6, 4}) {
      Modes modes =
          MaxwellModes.of(ellipse, omega, uniaxial, Set.of(), SEARCH.withTolerance(1e-3)).modes();
      assertEquals(omega < 3 ? List.of("M-eo1") : List.of("M-oe1"), names(modes, 1));
      Matrix centre = modes.forward().at(new Point(0, 0, 0));
      assertTrue(
          centre.real(0, modes.indexOf("M-oe1")) > 0.3
              && centre.real(1, modes.indexOf("M-eo1")) > 0.3);
    }
  }

  /** Vacuum in the coordinates (x, y, z + 0.4x + 0.3y) has the empty guide's wavenumbers. */
  @Test
  void aShearedVacuumHasTheEmptyGuidesModes() {
    Tensor metric = tensor(Complex.ONE, 1, 0, 0.4, 0, 1, 0.3, 0.4, 0.3, 1.25);
    Material sheared = Material.anisotropic(metric, metric);
    for (double omega : new double[] {8, 2 * Math.PI}) {
      Spectrum spectrum = MaxwellModes.of(RECTANGLE, omega, sheared, Set.of(), SEARCH);
      Modes exact = RectangleModes.of(1, 0.45, omega);
      assertEquals(exact.propagating().length, spectrum.modes().propagating().length);
      for (int m = 0; m < 5; m++) {
        Complex k = spectrum.modes().list().get(m).wavenumber();
        assertEquals(
            0, k.subtract(exact.list().get(m).wavenumber()).abs(), k.abs() < 1e-2 ? 1e-3 : 1e-5);
      }
      assertUnitPowers(spectrum);
      assertSolvesMaxwell(spectrum.modes(), 5, sheared, omega, INSIDE);
    }
  }

  /** With D = E + v ẑ × H and B = H − v ẑ × E, every k is that of the empty guide minus ωv. */
  @Test
  void aNonReciprocalFillingShiftsEveryWavenumber() {
    Tensor cross = tensor(new Complex(0.2), 0, -1, 0, 1, 0, 0, 0, 0, 0);
    Material moving = new Material(ONE, ONE, cross, cross.adjoint());
    Spectrum spectrum = MaxwellModes.of(RECTANGLE, 5, moving, Set.of(), SEARCH);
    Modes exact = RectangleModes.of(1, 0.45, 5);
    for (String name : List.of("TE10", "TE20", "TE01")) {
      assertEquals(
          0, index(spectrum.modes(), name, 5).subtract(index(exact, name, 5)).add(0.2).abs(), 1e-6);
    }
    assertEquals(1, spectrum.modes().propagating().length);
    assertUnitPowers(spectrum);
  }

  @Test
  void chiralAndGyrotropicFillingsSolveMaxwellsEquations() {
    Tensor chiral = Tensor.isotropic(3, Coefficient.of(new Complex(0, 0.15)));
    Tensor ferrite = ONE.plus(tensor(new Complex(0, 0.3), 0, 1, 0, -1, 0, 0, 0, 0, 0));
    for (Material material :
        List.of(
            new Material(ONE, ONE, chiral, chiral.adjoint()), Material.anisotropic(ONE, ferrite))) {
      Spectrum spectrum =
          MaxwellModes.of(
              Mesh.of(Sections.rings(4, 0, 1), 1), 2.7, material, Set.of(), SEARCH.withMore(2));
      assertTrue(spectrum.modes().propagating().length >= 3);
      assertUnitPowers(spectrum);
      assertSolvesMaxwell(spectrum.modes(), 4, material, 2.7, INSIDE);
    }
  }

  @Test
  void aDielectricCornerConvergesToTheTolerance() {
    Mesh mesh =
        Mesh.of(Sections.rectangle(new double[] {0, 0.4, 1}, new double[] {0, 0.3, 0.6}), 1);
    Material block =
        Material.dielectric(
            Coefficient.transverse(p -> new Complex(p.x() < 0.4 && p.y() < 0.3 ? 10 : 1)));
    double[] found = new double[2];
    for (int k = 0; k < 2; k++) {
      Spectrum spectrum =
          MaxwellModes.of(
              mesh, 3, block, Set.of(), SEARCH.withMore(0).withTolerance(k == 0 ? 1e-4 : 1e-6));
      assertEquals(List.of(), spectrum.warnings());
      found[k] = index(spectrum.modes(), "#1", 3).getReal();
    }
    assertEquals(found[1], found[0], 1e-4);
  }
}
