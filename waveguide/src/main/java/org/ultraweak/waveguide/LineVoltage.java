package org.ultraweak.waveguide;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.galerkin.Galerkin;
import org.ultraweak.core.galerkin.GalerkinFunctions;
import org.ultraweak.core.galerkin.Unknown;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.outline.Outline;

/**
 * The voltage of a TEM mode. Its transverse E is −∇φ, so φ follows from ∫ ∇φ·∇v = −∫ E·∇v without a
 * path between the conductors, and is constant on each of them.
 */
final class LineVoltage {
  /** Points whose potential is this close to an extreme, as a share of the range, lie on metal. */
  private static final double ON_METAL = 1e-2;

  private LineVoltage() {}

  /** The largest difference of φ between two conductors, up to its sign. */
  static Complex of(Mesh section, Waves mode) {
    Algebra algebra = ModeSearch.standard().algebra();
    Outline outline = Outline.of(section);
    Galerkin space = new Galerkin(section, List.of(Unknown.scalar(Set.of())), List.of(), algebra);
    Matrix weight = Matrix.identity(Unknown.JET);
    // A faint mass fixes the constant.
    weight.add(0, 0, -1, 0);
    weight.add(0, 0, 1e-8 / Math.pow(outline.diameter(), 2), 0);
    Matrix load =
        space.load(point -> {
          Matrix source = new Matrix(Unknown.JET, 1);
          source.add(1, 0, Complex.ONE, mode.at(point).block(0, 2, 0, 1));
          return source;
        });
    GalerkinFunctions potential = space.functions(space.matrix(_ -> weight).solve(load, algebra));
    List<Complex> rim = outline.rim().stream().map(point -> potential.at(point).get(0, 0)).toList();
    Complex one = furthest(rim, rim.getFirst());
    Complex other = furthest(rim, one);
    double near = ON_METAL * one.subtract(other).abs();
    return median(rim, one, near).subtract(median(rim, other, near));
  }

  private static Complex furthest(List<Complex> values, Complex from) {
    return Collections.max(values, Comparator.comparingDouble(v -> v.subtract(from).abs()));
  }

  /** The middle one of the values near an extreme, which passes over the error at sharp corners. */
  private static Complex median(List<Complex> values, Complex extreme, double near) {
    List<Complex> close =
        values.stream()
            .filter(v -> v.subtract(extreme).abs() <= near)
            .sorted(Comparator.comparingDouble(v -> v.subtract(extreme).abs()))
            .toList();
    return close.get(close.size() / 2);
  }
}
