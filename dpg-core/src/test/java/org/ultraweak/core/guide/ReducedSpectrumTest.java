package org.ultraweak.core.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.form.Derivatives.curl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;

/** Maxwell's equations in a metal guide of 1 by 0.5, whose lower half has ε up to 10. */
class ReducedSpectrumTest {
  private static final double OMEGA = 4.5;

  private static FirstOrderSystem maxwell(Coefficient eps) {
    var system = FirstOrderSystem.inDimension(3);
    var e = system.vector("E");
    var h = system.vector("H");
    Coefficient[] none = {Coefficient.ZERO, Coefficient.ZERO, Coefficient.ZERO};
    system.equation(
        e.times(eps).times(new Complex(0, OMEGA)).plus(curl(h).times(new Complex(-1))), none);
    system.equation(h.times(new Complex(0, OMEGA)).plus(curl(e)), none);
    return system;
  }

  private static Waves te10(double k) {
    return new Waves(
        1,
        p -> {
          Matrix field = new Matrix(6, 1);
          field.add(1, 0, Math.sin(Math.PI * p.x()), 0);
          field.add(3, 0, -k / OMEGA * Math.sin(Math.PI * p.x()), 0);
          field.add(5, 0, 0, Math.PI / OMEGA * Math.cos(Math.PI * p.x()));
          return field;
        });
  }

  @Test
  void noWaveOfAGrownBasisIsSpurious() {
    FirstOrderSystem system =
        maxwell(p -> new Complex(p.y() < 0.25 ? 1 + 9 * ReducedDucts.bump(p.z() / 20) : 1));
    double k = Math.sqrt(OMEGA * OMEGA - Math.PI * Math.PI);
    Modes modes = new Modes(List.of(new Mode("TE10", new Complex(k), true)), te10(k), te10(-k));
    Mesh mesh = Mesh.of(Sections.rectangle(1, 0.5, 1, 2), 8);
    Boundaries metal = Boundaries.everywhere(BoundaryCondition.zero(system.variables().get(0)));
    ReducedGuide guide = ReducedGuide.of(mesh, metal, Segment.of(system, 20, 1), modes, modes);
    ReducedWeights material = new ReducedWeights(guide);
    Algebra algebra = Algebra.standard();
    ReducedSection section =
        new ReducedSection(
            guide, material.stations, new ReducedMeshes(guide, material, algebra).space(0));
    for (double goal : new double[] {1e-2, 1e-4, 1e-6}) {
      section.fitToLocalModes(material.places(0, section.space.beatLength()), List.of(), goal);
      for (double z : new double[] {2, 5, 10}) {
        List<Double> exact = wavenumbers(1 + 9 * ReducedDucts.bump(z / 20));
        List<Double> found =
            algebra
                .eigensystem(section.growth.equations().at(material.stations.at(z), algebra))
                .values()
                .stream()
                .filter(exponent ->
                    exponent.getImaginary() > 1e-6 && Math.abs(exponent.getReal()) < 1e-6)
                .map(Complex::getImaginary)
                .sorted(Comparator.reverseOrder())
                .toList();

        assertTrue(found.size() <= exact.size(), found + " are more than " + exact);
        for (int j = 0; j < found.size(); j++) {
          assertTrue(found.get(j) < 1.01 * exact.get(j), found + " outrun " + exact);
        }
        assertEquals(exact.get(0), found.get(0), Math.max(goal, 1e-4));
      }
    }
  }

  /** Of the propagating modes with one half period along x, by transverse resonance. */
  private static List<Double> wavenumbers(double eps) {
    List<Double> all = new ArrayList<>();
    for (boolean electric : new boolean[] {true, false}) {
      DoubleUnaryOperator determinant =
          k -> {
            Complex a =
                new Complex(OMEGA * OMEGA * eps - Math.PI * Math.PI - k * k).sqrt().divide(4);
            Complex b = new Complex(OMEGA * OMEGA - Math.PI * Math.PI - k * k).sqrt().divide(4);
            Complex lower = electric ? a.sin().divide(a) : a.sin().multiply(a).divide(eps);
            Complex upper = electric ? b.sin().divide(b) : b.sin().multiply(b);
            return lower.multiply(b.cos()).add(upper.multiply(a.cos())).getReal();
          };
      for (int step = 0; step < 1500; step++) {
        double from = 0.01 * step;
        if (determinant.applyAsDouble(from) * determinant.applyAsDouble(from + 0.01) < 0) {
          all.add(new BrentSolver(1e-12).solve(100, determinant::applyAsDouble, from, from + 0.01));
        }
      }
    }
    all.sort(Comparator.reverseOrder());
    return all;
  }
}
