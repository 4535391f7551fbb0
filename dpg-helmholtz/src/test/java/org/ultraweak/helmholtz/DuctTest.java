package org.ultraweak.helmholtz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.End;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Box;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;

/** Ducts against closed forms and mode matching. */
class DuctTest {
  private static final double OMEGA = 4;
  private static final Acoustics PLANE = new Acoustics(2, OMEGA);

  private static Guide guide(Acoustics physics, Mesh section, End inlet, End outlet, Run... parts) {
    return Guide.of(
        section, Boundaries.everywhere(physics.hard()), Run.of(parts), inlet, outlet, 1e-4);
  }

  private static End port(Acoustics physics, double width, int count) {
    return End.port(
        physics.admittance(Coefficient.ONE),
        DuctModes.of(new Box(0, 0, width, 0), physics.omega(), Complex.ONE, count, 0));
  }

  private static Complex phase(double angle) {
    return new Complex(Math.cos(angle), -Math.sin(angle));
  }

  /** Of the mode with the given transverse profile and eigenvalue of −div(a ∇·). */
  private static double error(
      Acoustics physics,
      Mesh section,
      long layers,
      Coefficient a,
      Coefficient profile,
      double eigenvalue) {
    double k = Math.sqrt(OMEGA * OMEGA - eigenvalue);
    End inlet = End.of(BoundaryCondition.essential(physics.pressure(), profile));
    End outlet = End.of(physics.admittance(Coefficient.of(k / OMEGA)));
    return guide(physics, section, inlet, outlet, Segment.of(physics.system(a), 1, layers))
        .solve()
        .relativeError(
            physics.pressure(), p -> Vector.of(profile.at(p).multiply(phase(k * p.z()))));
  }

  private static void assertRate(int order, IntToDoubleFunction errorByCells, int cells) {
    assertEquals(
        order,
        Math.log(errorByCells.applyAsDouble(cells) / errorByCells.applyAsDouble(2 * cells))
            / Math.log(2),
        0.25);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void withVaryingCoefficientTheErrorFallsAtTheOrder(int order) {
    // For a = c(1 + x)², Euler's equation gives p = (cos μt + sin(μt)/2μ)/√(1 + x), t = ln(1 + x).
    double mu = Math.PI / Math.log(2);
    Coefficient a = Coefficient.transverse(p -> new Complex(0.4 * Math.pow(1 + p.x(), 2)));
    Coefficient profile =
        Coefficient.transverse(p -> {
          double t = Math.log1p(p.x());
          return new Complex((Math.cos(mu * t) + Math.sin(mu * t) / (2 * mu)) * Math.exp(-t / 2));
        });
    assertRate(
        order,
        n ->
            error(
                PLANE,
                Mesh.of(Sections.interval(Sections.steps(0, 1, n)), order),
                n,
                a,
                profile,
                0.4 * (mu * mu + 0.25)),
        8);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void inThreeDimensionsTheErrorFallsAtTheOrder(int order) {
    Coefficient profile =
        Coefficient.transverse(
            p -> new Complex(Math.cos(Math.PI * p.x()) * Math.cos(Math.PI * p.y())));
    assertRate(
        order,
        n ->
            error(
                new Acoustics(3, OMEGA),
                Mesh.of(Sections.rectangle(1, 1, n, n), order),
                n,
                Coefficient.of(0.5),
                profile,
                Math.PI * Math.PI),
        2);
  }

  @Test
  void aModeExactlyAtItsCutOffLeavesUnchanged() {
    Acoustics critical = new Acoustics(2, Math.PI);
    Coefficient profile = Coefficient.transverse(p -> new Complex(Math.cos(Math.PI * p.x())));
    End inlet = End.of(BoundaryCondition.essential(critical.pressure(), profile));
    Guide guide =
        guide(
            critical,
            Mesh.of(Sections.interval(0, 0.5, 1), 7),
            inlet,
            port(critical, 1, 4),
            Segment.of(critical.system(Coefficient.ONE), 2, 2));
    assertEquals(
        0, guide.solve().relativeError(critical.pressure(), p -> Vector.of(profile.at(p))), 1e-5);
  }

  @Test
  void computedModesOfALayeredDuctMakeATransparentPort() {
    Coefficient a = Coefficient.transverse(p -> new Complex(p.x() < 0.5 ? 0.3 : 1));
    Mesh section = Mesh.of(Sections.interval(0, 0.25, 0.5, 1), 7);
    Modes modes = AcousticModes.of(section, OMEGA, a, Set.of(), ModeSearch.standard()).modes();
    End port = End.port(PLANE.admittance(Coefficient.ONE), modes);
    Matrix s =
        guide(PLANE, section, port, port, Segment.of(PLANE.system(a), 1, 3))
            .solve()
            .scattering()
            .matrix();
    assertEquals(4, s.rows());
    for (int m = 0; m < 2; m++) {
      assertEquals(0, s.get(m, m).abs(), 1e-6);
      assertEquals(
          0,
          s.get(2 + m, m).subtract(phase(modes.list().get(m).wavenumber().getReal())).abs(),
          1e-6);
    }
  }

  @Test
  void anExpansionChamberAgreesWithModeMatching() {
    Segment air = Segment.of(PLANE.system(Coefficient.ONE), 1, 1);
    DoubleFunction<Segment> layer = thickness -> air.part(0, thickness, 1);
    Run towards =
        Run.of(layer.apply(0.45), layer.apply(0.045), layer.apply(0.0045), layer.apply(0.0005));
    Run away =
        Run.of(layer.apply(0.0005), layer.apply(0.0045), layer.apply(0.045), layer.apply(0.45));
    Function<Segment, Run> pipe = s -> s.withOpening(centre -> centre.x() < 0.4);
    Mesh section =
        Mesh.of(Sections.interval(0, 0.35, 0.395, 0.3995, 0.4, 0.4005, 0.405, 0.45, 1), 6);
    End port = port(PLANE, 0.4, 6);
    ScatteringMatrix s =
        guide(PLANE, section, port, port, towards.map(pipe), away, towards, away.map(pipe))
            .solve()
            .scattering();
    Complex even = halfChamber(true).multiply(phase(OMEGA));
    Complex odd = halfChamber(false).multiply(phase(OMEGA));
    assertEquals(0, even.add(odd).divide(2).subtract(s.get("1:P0", "1:P0")).abs(), 3e-4);
    assertEquals(0, even.subtract(odd).divide(2).subtract(s.get("2:P0", "1:P0")).abs(), 3e-4);
  }

  /**
   * The reflection where the pipe of width 0.4 meets a chamber of width 1 with a hard or a soft end
   * at 0.5, by Galerkin's method for the velocity in the aperture.
   */
  private static Complex halfChamber(boolean hard) {
    int n = 150;
    Matrix coupling = new Matrix(5 * n, n);
    Matrix weighted = new Matrix(5 * n, n);
    for (int i = 0; i < 5 * n; i++) {
      Complex k = wavenumber(i * Math.PI);
      Complex echo = k.divide(Complex.I).exp().multiply(hard ? 1 : -1);
      Complex impedance = Complex.ONE.add(echo).divide(Complex.ONE.subtract(echo)).divide(k);
      for (int j = 0; j < n; j++) {
        double overlap =
            Math.sqrt(0.1 * (i > 0 ? 2 : 1) * (j > 0 ? 2 : 1))
                * (sinc(Math.PI * (0.4 * i - j)) + sinc(Math.PI * (0.4 * i + j)));
        coupling.add(i, j, overlap, 0);
        weighted.add(i, j, overlap * impedance.getReal(), overlap * impedance.getImaginary());
      }
    }
    Matrix system = Algebra.standard().multiplyAdjoint(coupling, weighted);
    for (int j = 0; j < n; j++) {
      Complex impedance = wavenumber(j * Math.PI / 0.4).reciprocal();
      system.add(j, j, impedance.getReal(), impedance.getImaginary());
    }
    Matrix incident = new Matrix(n, 1);
    incident.add(0, 0, 2, 0);
    return Complex.ONE.subtract(Algebra.standard().solve(system, incident).get(0, 0).divide(OMEGA));
  }

  private static Complex wavenumber(double transverse) {
    double squared = OMEGA * OMEGA - transverse * transverse;
    return squared > 0 ? new Complex(Math.sqrt(squared)) : new Complex(0, -Math.sqrt(-squared));
  }

  private static double sinc(double t) {
    return t == 0 ? 1 : Math.sin(t) / t;
  }
}
