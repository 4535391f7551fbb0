package org.ultraweak.core.reduced;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;

/**
 * A basis at the quadrature points of a space, which may be finer than its own, and the equations
 * along z that this quadrature gives.
 *
 * @param fields the sampled columns (v, Bv) that belong to the amplitudes (e, ψ, e′)
 */
record ProjectedSection(SectionSpace space, Matrix fields, AxialEquations equations) {
  /** The residuals that are formed at once. Each takes as much memory as a sampled field. */
  private static final int BATCH = 32;

  /**
   * A wave's correction t = K(σ)⁻¹r for its residual r.
   *
   * @param total rᴴt over the wave's flux: the change that t would make to its exponent
   * @param curl the part of that which is due to the z component of the curl of t
   */
  record Residual(Vector correction, Complex total, double curl) {
    /** The two parts can cancel by chance, and then the total is no guide to the error. */
    double size() {
      return Math.abs(curl) + total.subtract(curl).abs();
    }

    /** The size of what this has beyond another residual of the same wave. */
    double beyond(Residual other) {
      return new Residual(correction, total.subtract(other.total), curl - other.curl).size();
    }
  }

  /** Projects each term of the separated weight on a basis of so many transverse fields. */
  static ProjectedSection of(SectionSpace space, Matrix fields, int size) {
    List<Matrix> terms =
        space.terms.stream()
            .map(term -> space.algebra.multiplyAdjoint(fields, PointFields.weighted(term, fields)))
            .toList();
    return new ProjectedSection(space, fields, new AxialEquations(space.separated, size, terms));
  }

  /** What each of some waves leaves in the finite elements. */
  List<Residual> residuals(List<LitWave> waves) {
    List<Residual> all = new ArrayList<>();
    for (int first = 0; first < waves.size(); first += BATCH) {
      List<LitWave> batch = waves.subList(first, Math.min(waves.size(), first + BATCH));
      Matrix loads = loads(batch);
      Matrix corrections = space.solve(loads);
      double[] curls = space.curlEnergies(corrections);
      for (int j = 0; j < batch.size(); j++) {
        Vector correction = corrections.column(j);
        double flux = AxialEquations.flux(batch.get(j).state());
        all.add(
            new Residual(
                correction, loads.column(j).dot(correction).divide(flux), curls[j] / flux));
      }
    }
    return all;
  }

  /** The exponent that these equations give a wave, to first order. */
  Complex exponent(LitWave wave) {
    return wave.dual().dot(equations.at(wave.light().factors(), space.algebra).times(wave.state()));
  }

  private Matrix loads(List<LitWave> waves) {
    List<Vector> lifted =
        waves.stream()
            .map(wave -> equations.lifted(wave.light().factors(), wave.state(), space.algebra))
            .toList();
    Matrix sampled = space.algebra.multiply(fields, Matrices.of(fields.columns(), lifted));
    IdentityHashMap<PlaneLight, Matrix> weights = new IdentityHashMap<>();
    List<Matrix> tested = new ArrayList<>();
    for (int j = 0; j < waves.size(); j++) {
      Matrix weight =
          weights.computeIfAbsent(waves.get(j).light(), light -> space.weight(light.factors()));
      tested.add(
          space.tested(
              PointFields.weighted(weight, Matrices.columns(sampled, j)), waves.get(j).exponent()));
    }
    return space.sampled.loads(Matrices.sideBySide(tested));
  }
}
