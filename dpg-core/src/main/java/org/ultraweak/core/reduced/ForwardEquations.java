package org.ultraweak.core.reduced;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.outline.Outline;

/**
 * The half of the {@link AxialEquations} that travels towards +z, for a vector field in a guide
 * that changes too slowly to reflect. It is an initial value problem,
 *
 * <pre>
 *     b′ = (G(z) − ik₀) b,
 * </pre>
 *
 * where k₀ is the wavenumber of the inlet's leading mode. The amplitudes are b = Ue, with UᴴU the
 * form that gives the power of forward waves from their transverse field e. So the power is ‖b‖²,
 * and G is skew-Hermitian in a guide without loss. The basis is found once, and serves any number
 * of solves with a slightly different material.
 */
public final class ForwardEquations {
  private static final PrimalForm FORM = PrimalForm.curl();

  /** On each entry of the weight, relative to its diagonal. */
  private static final double SEPARATION = 1e-13;

  private static final int SEPARATION_POINTS = 400;

  /** The most fields by which the basis grows beyond the modes. */
  private static final int MOST_ADDED = 48;

  /** A straight guide at an end, and its propagating modes. */
  public record Lead(Station station, Modes modes) {}

  /**
   * The equations at one station.
   *
   * @param generator G
   * @param lift takes b to the coefficients of the transverse and then of the axial basis fields
   * @param factor U
   */
  public record Local(Matrix generator, Matrix lift, Matrix factor) {}

  private final Algebra algebra;
  private final AxialEquations equations;
  private final BasisFunctions basis;
  private final double wavenumber;
  private final double error;
  private final Matrix atInlet;
  private final Matrix atOutlet;

  /**
   * Starts from the modes of both ends, and grows the basis towards the local modes at some
   * stations. All walls are those on which the tangential field vanishes.
   *
   * @param fits the stations for that, in an order in which each resembles the one before
   * @param others further stations of the guide, spread over all that varies along z
   * @param importance for each mode of the inlet, the largest amplitude that counts for it, up to 1
   * @param goal on the squared error of the local modes' profiles
   */
  public ForwardEquations(
      Mesh mesh,
      List<Lead> ends,
      List<Station> fits,
      List<Station> others,
      double[] importance,
      double goal,
      Algebra algebra) {
    this.algebra = algebra;
    Lead inlet = ends.get(0);
    wavenumber = inlet.modes.list().get(0).wavenumber().getReal();
    List<Station> all = new ArrayList<>(ends.stream().map(Lead::station).toList());
    all.addAll(fits);
    all.addAll(others);
    List<Point> points = new ArrayList<>();
    int perAxis = (int) Math.sqrt((double) SEPARATION_POINTS / mesh.elements().size());
    Outline.integrate(mesh, Math.max(2, perAxis), (point, weight) -> points.add(point));
    SectionSpace space =
        new SectionSpace(
            FORM,
            mesh,
            mesh.boundaries(),
            new WeightSeparation(inlet.station, points, SEPARATION).including(all),
            inlet.station,
            wavenumber,
            algebra);
    SectionBasis start = SectionBasis.empty(space);
    List<SampledModes> sampled = new ArrayList<>();
    for (Lead end : ends) {
      sampled.add(SampledModes.of(space, end.station, end.modes.forward()));
      start =
          sampled
              .get(sampled.size() - 1)
              .addedTo(start, end.modes.list().stream().map(Mode::wavenumber).toList());
    }
    BasisGrowth growth = new BasisGrowth(start);
    List<PlaneLight> places =
        fits.stream().map(s -> PlaneLight.unknown(s.z(), space.separated.factors(s), 0)).toList();
    Matrix weights = new Matrix(importance.length, importance.length);
    IntStream.range(0, importance.length).forEach(j -> weights.add(j, j, importance[j], 0));
    Supplier<List<PlaneLight>> lights =
        () ->
            growth.adiabatic(places, sampled.get(0).states(growth.basis())).stream()
                .map(light -> light.with(Matrices.product(light.states(), weights)))
                .toList();
    growth.grow(lights, List.of(), goal, start.size() + MOST_ADDED);
    error = growth.error();
    SectionBasis small =
        DivergenceBasis.of(
            growth.basis(),
            inlet.station,
            Matrices.sideBySide(
                sampled.stream().map(modes -> modes.states(growth.basis())).toList()),
            Matrices.sideBySide(lights.get().stream().map(PlaneLight::states).toList()),
            Math.sqrt(goal) / 4);
    equations = ProjectedSection.of(space, small.sampled(), small.size()).equations();
    basis = small.functions();
    atInlet = named(inlet, sampled.get(0).states(small));
    int last = ends.size() - 1;
    atOutlet = named(ends.get(last), sampled.get(last).states(small));
  }

  /** The cross-section at z of a guide with this system and shape. */
  public static Station station(FirstOrderSystem system, Tensor jacobian, double z) {
    return new Station(new FormWeight(FORM, system, jacobian), z);
  }

  /** The number of amplitudes, which is that of the transverse basis fields. */
  public int size() {
    return basis.size();
  }

  /** k₀. */
  public double wavenumber() {
    return wavenumber;
  }

  /** The squared error of the local modes' profiles that the basis is foreseen to leave. */
  public double error() {
    return error;
  }

  /** A column b of power 1 for each mode of the inlet, or else of the outlet. */
  public Matrix modes(boolean inlet) {
    return inlet ? atInlet : atOutlet;
  }

  /**
   * The three real components of each basis field at a point, in the coordinates of the straight
   * guide: first the transverse fields, and then the axial ones. Zero outside the section.
   */
  public Matrix values(Point point) {
    Matrix jets = basis.functions().at(point.atZ(0));
    Matrix across = jets.block(0, jets.rows(), 0, size());
    Matrix along = jets.block(0, jets.rows(), size(), jets.columns());
    return Matrices.sideBySide(
            List.of(
                Matrices.product(FORM.acrossWithGradient(), across),
                Matrices.product(FORM.across(), along)))
        .block(0, 3, 0, jets.columns());
  }

  /** The equations at a station. */
  public Local at(Station station) {
    int n = size();
    LocalWaves all = LocalWaves.of(equations.at(station, algebra), algebra);
    int[] forward = all.towards(true);
    Matrix waves = Matrices.columns(all.vectors(), forward);
    Matrix e = waves.block(0, n, 0, n);
    Matrix half =
        Matrices.scaled(
            new Complex(0, 0.25), algebra.multiplyAdjoint(e, waves.block(n, 2 * n, 0, n)));
    boolean[] travels = new boolean[n];
    Matrix rates = new Matrix(n, n);
    for (int j = 0; j < n; j++) {
      Complex exponent = all.exponents().get(forward[j]);
      travels[j] = -exponent.getImaginary() > Math.abs(exponent.getReal()) && half.real(j, j) > 0;
      // An evanescent wave only corrects the profiles of others, so any far wavenumber will do.
      rates.add(
          j, j, travels[j] ? exponent.add(new Complex(0, wavenumber)) : new Complex(0, wavenumber));
    }
    Matrix power = new Matrix(n, n);
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < n; i++) {
        if (travels[i] && travels[j]) {
          power.add(i, j, half.get(i, j).add(half.get(j, i).conjugate()));
        }
      }
      power.add(j, j, travels[j] ? 0 : Math.pow(e.columnNorm(j), 2), 0);
    }
    Matrix duals = algebra.solve(e, Matrix.identity(n));
    Matrix factor =
        algebra
            .cholesky(algebra.multiplyAdjoint(duals, algebra.multiply(power, duals)))
            .orElseThrow(() ->
                new NumericalException(
                    "the guide absorbs too strongly at z = "
                        + (float) station.z()
                        + " for its forward waves to be told from the backward ones"));
    Matrix amplitudes = algebra.multiply(factor, e);
    Matrix inverse = algebra.solve(amplitudes, Matrix.identity(n));
    Matrix lifted = equations.lifted(equations.separated().factors(station), waves, algebra);
    return new Local(
        algebra.multiply(Matrices.product(amplitudes, rates), inverse),
        algebra.multiply(lifted.block(0, lifted.rows() - n, 0, n), inverse),
        factor);
  }

  private Matrix named(Lead end, Matrix states) {
    int n = size();
    // The backward twin of a mode has the same e and the opposite f.
    Matrix mirrored = states.block(0, 2 * n, 0, states.columns());
    mirrored.add(n, 0, new Complex(-2), states.block(n, 2 * n, 0, states.columns()));
    Matrix waves =
        ReducedPort.of(equations, end.station, List.of(states, mirrored), 1, false, algebra)
            .forward();
    return Matrices.product(at(end.station).factor, waves.block(0, n, 0, states.columns()));
  }
}
