package org.ultraweak.core.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Derivatives;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.TensorAlgebra;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.modes.Modes;

/** A reduced cross-section for a physics that has only computed ports. */
class ReducedPlateTest {
  private static final Boundaries FREE = Plate.free(new Plate(1).system());

  private static double bump(double z, double length) {
    return Math.pow(Math.sin(Math.PI * z / length), 2);
  }

  /** The density is that of a higher frequency, so the local k are roots of Rayleigh–Lamb. */
  @Test
  @Tag("slow")
  void aLongPlateGivesEachWaveThePhaseOfItsLocalMode() {
    Plate plate = new Plate(1);
    double length = 1e5;
    Modes modes = plate.port().modes();
    Segment run =
        Segment.of(
            plate.system(2, Coefficient.real(p -> 1 + 0.4 * bump(p.z(), length))), length, 1);
    ReducedSolution solution = ReducedGuide.of(Plate.section(5), FREE, run, modes, modes).solve();
    for (int m = 0; m < 2; m++) {
      Complex k = modes.list().get(m).wavenumber();
      double phase = 0;
      for (int step = 0; step < 32; step++) {
        k = new Plate(Math.sqrt(1 + 0.4 * bump(step, 32))).root(k, m == 1);
        phase += k.getReal() * length / 32;
      }
      Complex found = solution.scattering().get("2:M" + (m + 1), "1:M" + (m + 1));
      assertEquals(0, found.subtract(new Complex(0, -phase).exp()).abs(), ReducedGuide.TOLERANCE);
    }
    assertEquals(List.of(), solution.warnings());
  }

  /** The change is on one side, so it converts between all five modes, the backward wave too. */
  @Test
  @Tag("slow")
  void aShortPlateScattersAsInFullLayers() {
    Plate plate = new Plate(2.88);
    ComputedPort port = plate.port();
    Segment plain = Segment.of(plate.system(), 4, 8);
    var heavy = plate.system(2, Coefficient.real(p -> 1 + 0.2 * (1 + p.x()) * bump(p.z() - 4, 6)));
    Run run = Run.of(plain, Segment.of(heavy, 6, 12), plain);
    var launch = Map.of("1:M2", Complex.ONE);
    var full =
        Guide.of(Plate.section(7), FREE, run, port.inlet(), port.outlet(), 1e-8)
            .solve()
            .launching(launch);
    var reduced =
        ReducedGuide.of(Plate.section(5), FREE, run, port.modes(), port.modes())
            .solve()
            .launching(launch);
    Matrix difference =
        Matrices.sum(full.scattering().matrix(), new Complex(-1), reduced.scattering().matrix());
    double error =
        IntStream.range(0, 100)
            .mapToDouble(k -> difference.get(k / 10, k % 10).abs())
            .max()
            .orElseThrow();
    assertEquals(0, error, ReducedGuide.TOLERANCE);
    assertTrue(full.scattering().get("2:M1", "1:M2").abs() > 0.1);
    Point point = new Point(0.3, 0, 7.2);
    for (var variable : heavy.variables()) {
      Vector gap = full.at(point).vector(variable);
      gap.add(new Complex(-1), reduced.at(point).vector(variable));
      assertEquals(0, Math.sqrt(gap.normSquared()), 3e-3);
    }
    assertEquals(List.of(), reduced.warnings());
  }

  @Test
  void aBentPlateAndAFlowAreLeftToFullLayers() {
    Segment bent = Segment.of(new Plate(1).system(), 1, 1).withShape(SmoothMap.bend(2, 0, 0, 10));
    assertTrue(ReducedGuide.obstacle(Plate.section(2), FREE, bent).orElseThrow().contains("bent"));
    MovingAir air = new MovingAir(2, 1, 0.3);
    Segment flow = Segment.of(air.system(), 1, 1);
    assertTrue(
        ReducedGuide.obstacle(Plate.section(2), air.hard(), flow)
            .orElseThrow()
            .contains("not a wave equation"));
  }

  @Test
  void soIsAPlateWhoseUnknownIsTheDisplacement() {
    var system = FirstOrderSystem.inDimension(2);
    var u = system.vector("v");
    var sigma = system.symmetricTensor("sigma");
    system.equation(u.plus(Derivatives.div(sigma)));
    system.equation(TensorAlgebra.sym(Derivatives.grad(u)).minus(sigma));
    assertTrue(
        ReducedGuide.obstacle(Plate.section(2), FREE, Segment.of(system, 1, 1))
            .orElseThrow()
            .contains("displacement"));
  }
}
