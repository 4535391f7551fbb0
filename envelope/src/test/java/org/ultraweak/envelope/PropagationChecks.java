package org.ultraweak.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.SectionModel;
import org.ultraweak.core.guide.SmoothMap;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.outline.Outline;

/** What holds for light in any open guide: a core of index 1.4512 in a cladding of 1.45. */
abstract class PropagationChecks {
  static final double OMEGA = 2 * Math.PI / 1.064;
  static final double CORE = 1.4512;
  static final double CLADDING = 1.45;

  abstract OpenSection section();

  abstract String coreRegion();

  /** The fundamental mode, and a higher one of the same symmetry. */
  abstract List<String> modes();

  /** n_eff from the dispersion relation. */
  abstract double index(String mode, double core, double omega);

  double wavenumber(String mode) {
    return OMEGA * index(mode, CORE, OMEGA);
  }

  Coefficient epsWith(Coefficient inCore) {
    Coefficient n = section().index();
    return n.times(n).plus(Coefficient.byRegion(Map.of(coreRegion(), inCore), Coefficient.ZERO));
  }

  Beam solve(Light light, Course... courses) {
    return solve(Discretisation.AUTOMATIC.withSection(model()), light, courses);
  }

  SectionModel model() {
    return SectionModel.AUTO;
  }

  Beam solve(Discretisation method, Light light, Course... courses) {
    return Propagation.of(section(), OMEGA, light, List.of(courses), method).solve();
  }

  Light both() {
    return Light.modes(Map.of(modes().get(0), Complex.ONE, modes().get(1), new Complex(0.5)));
  }

  static Complex turn(double phase) {
    return new Complex(Math.cos(phase), -Math.sin(phase));
  }

  static void assertNear(Complex expected, Complex actual, double tolerance) {
    assertEquals(0, expected.subtract(actual).abs(), tolerance, expected + " against " + actual);
  }

  @Test
  void aShortGuideHasTheSameFieldWithAndWithoutTheEnvelope() {
    Discretisation fine = Discretisation.AUTOMATIC.withOrders(6, 3);
    Beam with = solve(fine, both(), Span.of(50));
    Beam without = solve(fine.withCarrier(0), both(), Span.of(50));
    assertTrue(
        without.parts().get(0).solution().layers() > 100 * with.parts().get(0).solution().layers());
    for (Point point :
        List.of(new Point(1, 2, 0.3), new Point(-3, 1, 21.7), new Point(2, -2, 50))) {
      Vector difference = with.at(point).components();
      double size = difference.normSquared();
      difference.add(new Complex(-1), without.at(point).components());
      assertTrue(size > 1e-3);
      assertEquals(0, Math.sqrt(difference.normSquared() / size), 2e-3);
    }
    assertEquals(Map.of(), with.reflected());
    assertEquals(0, without.reflected().get(modes().get(0)).abs(), 1e-3);
  }

  @Test
  void twoModesBeatOverTwoPiByTheirDifferenceInK() {
    double beat = 2 * Math.PI / (wavenumber(modes().get(0)) - wavenumber(modes().get(1)));
    Beam beam = solve(both(), Span.of(100.6 * beat));
    DoubleUnaryOperator onAxis = z -> beam.irradiance(new Point(0.1, 0.1, z));
    double mean = (onAxis.applyAsDouble(0.1 * beat) + onAxis.applyAsDouble(0.6 * beat)) / 2;
    DoubleUnaryOperator crossing =
        from ->
            new BrentSolver(1e-4)
                .solve(50, z -> onAxis.applyAsDouble(z) - mean, from * beat, (from + 0.5) * beat);
    assertTrue(Math.abs(onAxis.applyAsDouble(beat) / mean - 1) > 0.3);
    assertEquals(beat, crossing.applyAsDouble(1) - crossing.applyAsDouble(0), 1e-3 * beat);
    assertEquals(100 * beat, crossing.applyAsDouble(100) - crossing.applyAsDouble(0), 2e-3 * beat);
    assertEquals(List.of(), beam.warnings());
  }

  @Test
  void gainInTheCoreAmplifiesByTheModesOverlap() {
    String mode = modes().get(0);
    double gain = 1e-6;
    Span span = Span.of(1e5).withEps(epsWith(Coefficient.of(new Complex(0, 2 * CORE * gain))));
    Beam beam = solve(Light.mode(mode), span);
    double rate = 2 * OMEGA * gain * overlap(mode);
    assertEquals(rate * 1e5, Math.log(Math.pow(beam.transmitted().get(mode).abs(), 2)), 1e-3);
    assertEquals(rate * 4e4, Math.log(beam.across(4e4).power(mode)), 1e-3);
    assertEquals(List.of(), beam.warnings());
  }

  /** The core's share of a mode is ∂n_eff/∂n_core. */
  double overlap(String mode) {
    return (index(mode, CORE + 1e-6, OMEGA) - index(mode, CORE - 1e-6, OMEGA)) / 2e-6;
  }

  @Test
  void aWeakGratingTransfersPowerAsCoupledModesDo() {
    String from = modes().get(0);
    String to = modes().get(1);
    double pitch = 2 * Math.PI / (wavenumber(from) - wavenumber(to));
    // A stronger grating would also scatter the higher mode into the cladding.
    double depth = 5e-7;
    List<Span> period =
        DoubleStream.of(depth, -depth)
            .mapToObj(d -> Span.of(pitch / 2).withEps(epsWith(Coefficient.of(d))))
            .toList();
    Modes all = section().modes(OMEGA, OpenModes.search().withMore(0)).modes();
    double[] product = new double[1];
    Outline.integrate(
        Mesh.of(section().cells(OMEGA), 1),
        (point, weight) -> {
          if (point.region().equals(coreRegion())) {
            Matrix e = all.forward().at(point);
            product[0] +=
                weight
                    * e.column(all.indexOf(from))
                        .slice(0, 3)
                        .dot(e.column(all.indexOf(to)).slice(0, 3))
                        .getReal();
          }
        });
    // A square wave has 2/π of its depth in the harmonic that is phase-matched.
    double coupling = OMEGA / 4 * 2 / Math.PI * depth * product[0];
    long count = Long.highestOneBit((long) (1.6 / Math.abs(coupling * pitch)));
    Beam beam = solve(Light.mode(from), Course.repeat(count, period));
    for (long periods : new long[] {count / 2 + 1, count}) {
      double expected = Math.pow(Math.sin(coupling * periods * pitch), 2);
      Crossing crossing = beam.across(periods * pitch);
      assertTrue(expected > 0.1, "a transfer of " + expected);
      assertEquals(expected, crossing.power(to), 0.02 * expected);
      assertEquals(1, crossing.power(from) + crossing.power(to), 5e-3);
    }
    assertEquals(List.of(), beam.warnings());
  }

  @Test
  void aSlowTaperKeepsTheModeAndAddsUpItsLocalPhases() {
    String mode = modes().get(0);
    double length = 4000;
    SmoothMap.Profile ratio = share -> 1 - 0.1 * (1 - Math.cos(Math.PI * share));
    Beam beam = solve(Light.mode(mode), Span.of(length).tapered(ratio));
    double phase = 0;
    for (int k = 0; k < 16; k++) {
      phase += OMEGA * index(mode, CORE, OMEGA * ratio.applyAsDouble((k + 0.5) / 16)) * length / 16;
    }
    assertNear(turn(phase), beam.transmitted().get(mode), 0.01);
    assertEquals(1, beam.across(length / 3).power(mode), 5e-3);
    assertEquals(List.of(), beam.warnings());
  }

  @Test
  @Tag("slow")
  void anOffsetSplicePassesTheOverlapOfTheModes() {
    String mode = modes().get(0);
    Propagation spliced =
        Propagation.of(
            section(),
            OMEGA,
            Light.mode(mode),
            Span.of(500),
            Course.splice(section(), 3, 0),
            Span.of(700));
    Waves field = spliced.modes().forward().select(spliced.modes().indexOf(mode));
    double[] sums = new double[2];
    Outline.integrate(
        Mesh.of(section().cells(OMEGA), 1),
        10,
        (p, weight) -> {
          Vector e = field.at(p).column(0).slice(0, 2);
          sums[0] +=
              weight
                  * e.dot(field.at(new Point(p.x() + 3, p.y(), 0)).column(0).slice(0, 2)).getReal();
          sums[1] += weight * e.normSquared();
        });
    Complex expected = turn(wavenumber(mode) * 1200).multiply(sums[0] / sums[1]);
    assertTrue(expected.abs() < 0.98);
    assertNear(expected, spliced.solve().scattering().get("2:" + mode + ",1:" + mode), 3e-3);
  }

  @Test
  void aBendActsLikeATiltOfTheIndex() {
    String mode = modes().get(0);
    double radius = 1e5;
    Coefficient tilt = Coefficient.transverse(p -> new Complex(Math.pow(1 + p.x() / radius, 2)));
    Beam bent = solve(Light.mode(mode), Span.of(900).bent(radius));
    Beam tilted =
        solve(Light.mode(mode), Span.of(900).withEps(epsWith(Coefficient.ZERO).times(tilt)));
    assertTrue(bent.transmitted().get(mode).abs() < 0.999);
    tilted.transmitted().forEach((name, a) -> assertNear(a, bent.transmitted().get(name), 1e-3));
    assertTrue(
        bent.irradiance(new Point(5, 0, 900)) > 1.1 * bent.irradiance(new Point(-5, 0, 900)));
  }
}
