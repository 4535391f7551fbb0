package org.ultraweak.core.reduced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;

/**
 * A basis that grows towards the local modes that carry light. At each of some stations, each such
 * wave of the reduced equations leaves a residual r in the finite elements. Then t = K(σ)⁻¹r is its
 * correction, and rᴴt the error of its wavenumber. The leading singular vectors of the corrections,
 * weighted by the phase that they would mend, join the basis.
 */
public final class BasisGrowth {
  /** The most transverse fields. A layer costs about the fourth power of their number. */
  public static final int LIMIT = 48;

  /** The singular vectors that one step takes at most. Each may bring a gradient with it. */
  private static final int STEP = 4;

  private static final int MOST_CORRECTIONS = 48;

  /**
   * The light at a station.
   *
   * @param length of the guide that the station stands for
   * @param states a column u for each excitation, on this or an earlier basis
   */
  public record Light(Station station, double length, Matrix states) {
    /** The same place with other light. */
    public Light with(Matrix others) {
      return new Light(station, length, others);
    }
  }

  /** A local wave, and the largest square of its amplitude relative to the light's. */
  private record Wave(Light light, int rank, Complex exponent, Vector state, double share) {}

  private final SectionSpace space;
  private SectionBasis basis;
  private AxialEquations equations;

  /** What the last step foresaw. */
  private double error;

  private double worstPlace;

  public BasisGrowth(SectionBasis start) {
    space = start.space();
    basis = start;
    equations = AxialEquations.of(start);
  }

  public SectionBasis basis() {
    return basis;
  }

  public AxialEquations equations() {
    return equations;
  }

  /** The error of the amplitudes that the corrections foresaw for the present basis. */
  public double error() {
    return error;
  }

  /** The z of the station with the largest share of that error. */
  public double worstPlace() {
    return worstPlace;
  }

  /** Grows until the foreseen error is below a goal, or the size has reached a bound. */
  public void grow(Supplier<List<Light>> lights, double goal, int bound) {
    while (true) {
      List<Wave> waves =
          waves(lights.get()).stream()
              .filter(wave -> wave.share > goal / 30)
              .sorted(Comparator.comparingDouble(wave -> -wave.share))
              .limit(MOST_CORRECTIONS)
              .toList();
      Matrix loads = residuals(waves);
      Matrix corrections = space.solve(loads);
      double[] errors = new double[waves.size()];
      Arrays.setAll(
          errors, j -> foreseen(waves.get(j), loads.column(j).dot(corrections.column(j)).abs()));
      error = DoubleStream.of(errors).sum();
      IntStream.range(0, errors.length)
          .boxed()
          .max(Comparator.comparingDouble(j -> errors[j]))
          .ifPresent(j -> worstPlace = waves.get(j).light.station.z());
      int room = Math.min(bound, LIMIT) - basis.size();
      if (error <= goal || room <= 0) {
        return;
      }
      SectionBasis larger =
          basis.extended(
              corrections,
              (j, share) -> errors[j],
              Math.max(goal / 4, error / 300),
              Math.min(STEP, (room + 1) / 2));
      if (larger.size() == basis.size()) {
        return;
      }
      basis = larger;
      equations = AxialEquations.of(larger);
    }
  }

  /** The light if each of some states kept to its own local wave, from station to station. */
  public List<Light> adiabatic(List<Light> stations, Matrix states) {
    List<Light> lights = new ArrayList<>();
    Matrix last = padded(states);
    for (Light place : stations) {
      LocalWaves waves = localWaves(place.station);
      last =
          Matrices.columns(
              waves.vectors(), LocalWaves.matched(Matrices.product(waves.duals(), last)));
      lights.add(place.with(last));
    }
    return lights;
  }

  /** For light that keeps to local waves, ∫ λ dz of each excitation. */
  public Vector phases(List<Light> lights) {
    Vector phases = new Vector(lights.get(0).states.columns());
    for (Light light : lights) {
      Matrix slopes = Matrices.product(equations.at(light.station, space.algebra), light.states);
      for (int j = 0; j < phases.size(); j++) {
        phases.set(
            j,
            phases.get(j).add(light.states.column(j).dot(slopes.column(j)).multiply(light.length)));
      }
    }
    return phases;
  }

  /** How many of the leading local waves it takes to include all with more than a share. */
  public int followed(List<Light> lights, double least) {
    return waves(lights).stream()
        .filter(wave -> wave.share > least)
        .mapToInt(wave -> wave.rank / 2 * 2 + 2)
        .max()
        .orElse(2);
  }

  /** The length over which a wave meets the error of its wavenumber, times that error. */
  private double foreseen(Wave wave, double product) {
    int n = basis.size();
    double flux =
        2
            * Math.sqrt(
                wave.state.slice(0, n).normSquared() * wave.state.slice(n, 2 * n).normSquared());
    // Over a shorter length the error of the profile counts, not that of the phase.
    double beat = 2 * space.shift / (space.transverse * space.transverse);
    double length =
        Math.max(beat, Math.min(wave.light.length, 1 / Math.abs(wave.exponent.getReal())));
    return wave.share * Math.min(1, length * product / flux);
  }

  private List<Wave> waves(List<Light> lights) {
    List<Wave> all = new ArrayList<>();
    for (Light light : lights) {
      LocalWaves waves = localWaves(light.station);
      Matrix states = padded(light.states);
      Matrix amplitudes = Matrices.product(waves.duals(), states);
      for (int i = 0; i < waves.count(); i++) {
        double share = 0;
        for (int j = 0; j < states.columns(); j++) {
          share = Math.max(share, Math.pow(amplitudes.get(i, j).abs(), 2));
        }
        all.add(
            new Wave(light, i, waves.exponents().get(i), real(waves.vectors().column(i)), share));
      }
    }
    return all;
  }

  private Matrix residuals(List<Wave> waves) {
    List<Vector> lifted = new ArrayList<>();
    for (Wave wave : waves) {
      lifted.add(
          equations
              .lifted(
                  wave.light.station,
                  Matrices.of(wave.state.size(), List.of(wave.state)),
                  space.algebra)
              .column(0));
    }
    Matrix sampled = basis.sampled();
    Matrix fields = space.algebra.multiply(sampled, Matrices.of(sampled.columns(), lifted));
    Map<Station, Matrix> weights = new HashMap<>();
    List<Matrix> tested =
        new ArrayList<>(List.of(new Matrix(space.form.across().columns() * space.points, 0)));
    for (int j = 0; j < waves.size(); j++) {
      Matrix weight = weights.computeIfAbsent(waves.get(j).light.station, space::weight);
      tested.add(
          space.residual(
              PointFields.weighted(weight, Matrices.columns(fields, j)), waves.get(j).exponent));
    }
    return space.sampled.loads(Matrices.sideBySide(tested));
  }

  private LocalWaves localWaves(Station station) {
    return LocalWaves.of(equations.at(station, space.algebra), space.algebra);
  }

  /** States of an earlier basis on the present one, which only adds fields to it. */
  private Matrix padded(Matrix states) {
    int n = states.rows() / 2;
    Matrix longer = new Matrix(2 * basis.size(), states.columns());
    longer.add(0, 0, Complex.ONE, states.block(0, n, 0, states.columns()));
    longer.add(basis.size(), 0, Complex.ONE, states.block(n, 2 * n, 0, states.columns()));
    return longer;
  }

  /** The state in the phase that makes e as real as it can be, so that its correction is too. */
  private static Vector real(Vector state) {
    Complex square = Complex.ZERO;
    for (int j = 0; j < state.size() / 2; j++) {
      square = square.add(state.get(j).multiply(state.get(j)));
    }
    return state.times(new Complex(0, -square.getArgument() / 2).exp());
  }
}
