package org.ultraweak.core.reduced;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;

/**
 * One of the {@link LocalWaves} at a station, with the light that it carries.
 *
 * @param rank its number among those waves
 * @param state its u = (e, f), of length 1
 * @param dual the vector whose product with any state gives this wave's amplitude
 * @param shares its {@link AxialEquations#flux} in each excitation
 */
record LitWave(
    PlaneLight light, int rank, Complex exponent, Vector state, Vector dual, double[] shares) {
  /** The waves that have more than a least share of some excitation. */
  static List<LitWave> of(
      AxialEquations equations, List<PlaneLight> lights, double least, Algebra algebra) {
    List<LitWave> all = new ArrayList<>();
    for (PlaneLight light : lights) {
      LocalWaves waves = LocalWaves.of(equations.at(light.factors(), algebra), algebra);
      Matrix amplitudes = Matrices.product(waves.duals(), light.padded(equations.size())).adjoint();
      Matrix duals = waves.duals().adjoint();
      for (int i = 0; i < waves.count(); i++) {
        Vector own = amplitudes.column(i);
        double flux = AxialEquations.flux(waves.vectors().column(i));
        double[] shares =
            IntStream.range(0, own.size())
                .mapToDouble(j -> flux * Math.pow(own.get(j).abs(), 2))
                .toArray();
        if (DoubleStream.of(shares).anyMatch(share -> share > least)) {
          Complex phase = realPhase(waves.vectors().column(i));
          all.add(
              new LitWave(
                  light,
                  i,
                  waves.exponents().get(i),
                  waves.vectors().column(i).times(phase),
                  duals.column(i).times(phase),
                  shares));
        }
      }
    }
    return all;
  }

  /** The same wave with so many times its light. */
  LitWave times(double factor) {
    return new LitWave(
        light,
        rank,
        exponent,
        state,
        dual,
        DoubleStream.of(shares).map(share -> factor * share).toArray());
  }

  /** The length over which the wave gathers the error of its exponent. */
  double path(SectionSpace space) {
    // Over less than a beat with the other modes, the error of the profile counts instead.
    double beat = space.beatLength();
    return Math.min(Math.max(beat, light.length()), 1 / Math.abs(exponent.getReal()));
  }

  /** What an error of the exponent does to the amplitudes of each excitation. */
  double[] errors(double exponentError, SectionSpace space) {
    double phase = Math.min(1, path(space) * exponentError);
    return DoubleStream.of(shares).map(share -> share * phase).toArray();
  }

  /** The phase that makes e as real as it can be, so that the wave's correction is real too. */
  private static Complex realPhase(Vector state) {
    Complex square = Complex.ZERO;
    for (int j = 0; j < state.size() / 2; j++) {
      square = square.add(state.get(j).multiply(state.get(j)));
    }
    return new Complex(0, -square.getArgument() / 2).exp();
  }
}
