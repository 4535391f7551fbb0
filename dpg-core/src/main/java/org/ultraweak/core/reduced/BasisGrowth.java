package org.ultraweak.core.reduced;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;

/**
 * A basis that grows towards the local modes that carry light, as in Davidson's method. At each of
 * some stations, each such wave of the reduced equations leaves a residual r in the finite
 * elements. Then t = K(σ)⁻¹r is its correction, and rᴴt gives the error of its wavenumber. The
 * leading singular vectors of the corrections, weighted by the phase that they would mend, join the
 * basis. The same residuals in finer elements show the error of the mesh.
 */
public final class BasisGrowth {
  /** The singular vectors that one step takes at most. Each may bring a gradient with it. */
  private static final int STEP = 4;

  /** The corrections that one step draws them from. */
  private static final int CANDIDATES = 32;

  /** The residuals that one step computes at most. */
  private static final int MOST_WAVES = 128;

  /** A wave whose share of the light is below this part of the goal is left out. */
  private static final double FAINT = 1.0 / 30;

  private final SectionSpace space;
  private SectionBasis basis;
  private ProjectedSection projected;
  private double error;
  private double worstPlace;

  public BasisGrowth(SectionBasis start) {
    space = start.space();
    basis = start;
    projected = ProjectedSection.of(space, start.sampled(), start.size());
  }

  public SectionBasis basis() {
    return basis;
  }

  public AxialEquations equations() {
    return projected.equations();
  }

  /** The error of the amplitudes that the corrections foresaw for the present basis. */
  public double error() {
    return error;
  }

  /** The z of the correction with the largest share of that error. */
  public double worstPlace() {
    return worstPlace;
  }

  /**
   * Grows until the foreseen error is below a goal, or the size has reached a bound.
   *
   * @param lights asked again after each step
   * @param sidebands the responses to gratings that the basis must hold as well
   */
  public void grow(
      Supplier<List<PlaneLight>> lights, List<Sideband> sidebands, double goal, int bound) {
    while (true) {
      List<Correction> all = corrections(brightest(lights.get(), FAINT * goal));
      sidebands.forEach(sideband -> all.add(sideband.correction(projected)));
      all.sort(Comparator.comparingDouble(correction -> -correction.largest()));
      error = Correction.total(all.stream().map(Correction::errors).toList());
      worstPlace = all.isEmpty() ? 0 : all.get(0).z();
      int room = bound - basis.size();
      if (error <= goal || room <= 0) {
        return;
      }
      List<Vector> functions = all.stream().limit(CANDIDATES).map(Correction::function).toList();
      // Many small errors may add up to more than the goal, so the largest always counts.
      double least = Math.min(Math.max(goal / 4, error / 300), all.get(0).largest() / 4);
      SectionBasis larger =
          basis.extended(
              Matrices.of(space.galerkin.size(), functions),
              (j, share) -> all.get(j).largest(),
              least,
              Math.min(STEP, (room + 1) / 2));
      if (larger.size() == basis.size()) {
        return;
      }
      adopt(larger);
    }
  }

  /** Goes on from a basis that has added fields to the present one. */
  public void adopt(SectionBasis larger) {
    if (larger.size() > basis.size()) {
      basis = larger;
      projected = ProjectedSection.of(space, larger.sampled(), larger.size());
    }
  }

  /**
   * How far the amplitudes would move on finer elements over the same cells, both by their further
   * functions and by their finer quadrature.
   *
   * @param modes those that drive the sidebands, on the finer elements
   * @param goal errors far below this are not looked for
   */
  public double meshError(
      List<PlaneLight> lights,
      List<Sideband> sidebands,
      Supplier<SampledModes> modes,
      SectionSpace finer,
      double goal) {
    List<LitWave> waves = brightest(lights, FAINT * goal);
    ProjectedSection other = ProjectedSection.of(finer, basis.sampledIn(finer), basis.size());
    List<ProjectedSection.Residual> here = projected.residuals(waves);
    List<ProjectedSection.Residual> there = other.residuals(waves);
    List<double[]> errors = new ArrayList<>();
    for (int j = 0; j < waves.size(); j++) {
      double functions = there.get(j).beyond(here.get(j));
      double quadrature =
          other.exponent(waves.get(j)).subtract(projected.exponent(waves.get(j))).abs();
      errors.add(waves.get(j).errors(functions + quadrature, space));
    }
    if (!sidebands.isEmpty()) {
      SampledModes driving = modes.get();
      sidebands.forEach(
          sideband -> errors.add(new double[] {sideband.meshError(projected, other, driving)}));
    }
    return Correction.total(errors);
  }

  /** The light at some places, if each of some states kept to its own local wave between them. */
  public List<PlaneLight> adiabatic(List<PlaneLight> places, Matrix states) {
    List<PlaneLight> lights = new ArrayList<>();
    Matrix last = places.get(0).with(states).padded(basis.size());
    for (PlaneLight place : places) {
      if (last.columns() > 0) {
        LocalWaves waves =
            LocalWaves.of(equations().at(place.factors(), space.algebra), space.algebra);
        last =
            Matrices.columns(
                waves.vectors(), LocalWaves.matched(Matrices.product(waves.duals(), last)));
      }
      Matrix own = last;
      lights.add(
          place.with(
              Matrices.of(
                  own.rows(),
                  own.columns(),
                  j ->
                      own.column(j)
                          .times(new Complex(1 / Math.sqrt(AxialEquations.flux(own.column(j))))))));
    }
    return lights;
  }

  /** How many of the leading local waves it takes to include all with more than a share. */
  public int followed(List<PlaneLight> lights, double least) {
    return LitWave.of(equations(), lights, least, space.algebra).stream()
        .mapToInt(wave -> wave.rank() / 2 * 2 + 2)
        .max()
        .orElse(2);
  }

  private List<Correction> corrections(List<LitWave> waves) {
    List<ProjectedSection.Residual> residuals = projected.residuals(waves);
    List<Correction> all = new ArrayList<>();
    for (int j = 0; j < waves.size(); j++) {
      LitWave wave = waves.get(j);
      all.add(
          new Correction(
              residuals.get(j).correction(),
              wave.errors(residuals.get(j).size(), space),
              wave.light().z()));
    }
    return all;
  }

  /**
   * The waves that carry light. Of too many, the brighter half is kept, and each of an even sample
   * of the others stands for several.
   */
  private List<LitWave> brightest(List<PlaneLight> lights, double least) {
    List<LitWave> all = LitWave.of(equations(), lights, least, space.algebra);
    if (all.size() <= MOST_WAVES) {
      return all;
    }
    all.sort(
        Comparator.comparingDouble(
            wave -> -wave.path(space) * DoubleStream.of(wave.shares()).sum()));
    int half = MOST_WAVES / 2;
    double stride = (all.size() - half) / (double) half;
    List<LitWave> kept = new ArrayList<>(all.subList(0, half));
    for (int k = 0; k < half; k++) {
      kept.add(
          all.get(half + (int) ((k + Legendre.scattered(k + basis.size())) * stride))
              .times(stride));
    }
    return kept;
  }
}
