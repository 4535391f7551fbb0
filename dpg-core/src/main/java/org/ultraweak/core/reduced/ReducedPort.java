package org.ultraweak.core.reduced;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;

/**
 * A uniform guide on a reduced section, and which of its waves are its named modes. Amplitudes are
 * those of the n waves of one direction: first the named modes, at equal power and with the phases
 * of their profiles, and then the others.
 *
 * @param forward the states of the waves towards +z, and {@code backward} those towards −z
 * @param duals its rows give the amplitudes of the forward waves, and then of the backward ones
 */
public record ReducedPort(Matrix forward, Matrix backward, Matrix duals) implements Serializable {
  /** Waves are nearly degenerate if they lie closer than this share of the usual distance. */
  private static final double DEGENERATE = 0.02;

  /**
   * Matches named modes to the waves at a station.
   *
   * @param states those of the modes towards +z and then towards −z, which may be approximate
   * @param power that of a mode of amplitude 1
   * @param inside whether the station lies inside the guide, where a taper may have changed the
   *     modes
   */
  public static ReducedPort of(
      AxialEquations equations,
      Station station,
      List<Matrix> states,
      double power,
      boolean inside,
      Algebra algebra) {
    LocalWaves waves = LocalWaves.of(equations.at(station, algebra), algebra);
    Matrix ahead = named(waves, true, states.get(0), power, inside);
    Matrix back = named(waves, false, states.get(1), power, inside);
    Matrix both = Matrices.sideBySide(List.of(ahead, back));
    return new ReducedPort(ahead, back, algebra.solve(both, Matrix.identity(both.rows())));
  }

  /** The amplitudes of a state's waves of one direction. */
  public Vector amplitudes(Vector state, boolean ahead) {
    int n = forward.columns();
    return duals.times(state).slice(ahead ? 0 : n, ahead ? n : 2 * n);
  }

  /**
   * Each mode keeps its parts along the waves of all named modes. A mesh may split and mix modes
   * that are degenerate or nearly so, and then no single wave is the mode. Inside a taper the
   * states only pick the waves, so only those near ones mix.
   */
  private static Matrix named(
      LocalWaves waves, boolean forward, Matrix states, double power, boolean inside) {
    int[] own = waves.towards(forward);
    Matrix vectors = Matrices.columns(waves.vectors(), own);
    Matrix amplitudes = Matrices.product(Matrices.rows(waves.duals(), own), states);
    int[] match = LocalWaves.matched(amplitudes);
    int[] others =
        IntStream.range(0, own.length)
            .filter(i -> IntStream.of(match).noneMatch(taken -> taken == i))
            .toArray();
    List<Vector> columns = new ArrayList<>();
    for (int j = 0; j < match.length; j++) {
      Vector state = new Vector(vectors.rows());
      Complex exponent = waves.exponents().get(own[match[j]]);
      IntToDoubleFunction distance = i -> waves.exponents().get(own[i]).subtract(exponent).abs();
      double usual =
          Math.max(
              IntStream.of(match).mapToDouble(distance).max().orElse(0),
              IntStream.of(others).mapToDouble(distance).min().orElse(Double.POSITIVE_INFINITY));
      for (int wave : match) {
        if (!inside || distance.applyAsDouble(wave) <= DEGENERATE * usual) {
          state.add(amplitudes.get(wave, j), vectors.column(wave));
        }
      }
      columns.add(
          state.times(new Complex(Math.sqrt(Math.abs(power / AxialEquations.power(state))))));
    }
    IntStream.of(others).forEach(i -> columns.add(vectors.column(i)));
    return Matrices.of(vectors.rows(), columns);
  }
}
