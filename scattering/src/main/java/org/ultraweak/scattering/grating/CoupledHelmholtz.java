package org.ultraweak.scattering.grating;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.galerkin.Galerkin;
import org.ultraweak.core.galerkin.GalerkinFunctions;
import org.ultraweak.core.galerkin.SparseMatrix;
import org.ultraweak.core.galerkin.Unknown;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.scattering.discrete.SolveCost;
import org.ultraweak.scattering.meshing.ExteriorDomain;

/**
 * The Galerkin method for the total u = E_z and v = H_z: the form (3.15) of Hu, Zhang and Zhu,
 * times κ² and for our time factor. With Rw = (∂y w, −∂x w) and test functions φ, ψ it is
 *
 * <pre>
 * (ω∇u + γRv, ∇φ) + (ω∇v − γRu, ∇ψ) − ωκ² ((u, φ) + (v, ψ)) + iκ² (⟨u/Z, φ⟩ + ⟨Zv, ψ⟩)
 * </pre>
 *
 * plus, on the top, the matrix i [ωβ_n, −γα_n; γα_n, ωβ_n] on the Fourier coefficients of (u, v).
 */
final class CoupledHelmholtz implements GratingSolver.GratingMethod {
  /** The rows of u and v in a jet; the derivatives in x and y follow each. */
  private static final int U = 0, V = Unknown.JET;

  private final UnitCell cell;
  private final RayleighExpansion rayleigh;
  private final ConicalWave wave;
  private final Complex impedance;

  CoupledHelmholtz(UnitCell cell) {
    this.cell = cell;
    rayleigh = cell.rayleigh();
    wave = rayleigh.wave();
    impedance = rayleigh.grating().impedance();
  }

  @Override
  public SolveCost cost() {
    return cell.cost(2);
  }

  @Override
  public Diffraction solve(Solver solver) {
    Algebra algebra = solver.algebra();
    boolean metal = impedance.abs() == 0;
    Set<String> zeroOn = metal ? Set.of(ExteriorDomain.OBSTACLE) : Set.of();
    Galerkin space =
        new Galerkin(
            cell.mesh(),
            List.of(Unknown.scalar(zeroOn), Unknown.scalar(Set.of())),
            List.of(cell.period()),
            algebra);
    Matrix surfaceWeight = new Matrix(2 * V, 2 * V);
    surfaceWeight.add(U, U, metal ? Complex.ZERO : impedance.reciprocal());
    surfaceWeight.add(V, V, impedance);
    SparseMatrix surface =
        space.boundaryMatrix(ExteriorDomain.OBSTACLE, (point, nx, ny) -> surfaceWeight);
    Matrix volumeWeight = volumeWeight();
    Matrix fourier =
        space.boundaryLoad(ExteriorDomain.OPEN, cell.extraPoints(), (p, nx, ny) -> orders(p));
    SparseMatrix system =
        space
            .matrix(point -> volumeWeight)
            .plus(new Complex(0, wave.kappa() * wave.kappa()), surface)
            .plus(space.outer(algebra.multiply(fourier, symbol()), fourier));
    Axial incident = wave.at(0, rayleigh.top());
    Axial drive = incident.times(new Complex(0, 2 * wave.omega() * wave.beta()));
    Matrix load = new Matrix(fourier.columns(), 1);
    load.add(column(0), 0, drive.ez());
    load.add(column(0) + 1, 0, drive.hz());
    Matrix solution = system.solve(algebra.multiply(fourier, load), algebra);

    Matrix coefficients = algebra.multiplyAdjoint(fourier, solution);
    List<Axial> amplitudes = new ArrayList<>();
    for (int n : rayleigh.orders()) {
      Axial total =
          new Axial(coefficients.get(column(n), 0), coefficients.get(column(n) + 1, 0))
              .times(new Complex(1 / rayleigh.grating().period()));
      amplitudes.add(n == 0 ? total.minus(incident) : total);
    }
    double loss = solution.column(0).dot(surface.times(solution).column(0)).getReal();
    GalerkinFunctions field = space.functions(solution);
    return new Diffraction(
        rayleigh,
        amplitudes,
        loss,
        space.size(),
        cell.repeated(place -> {
          Matrix jet = field.at(place);
          return new Axial(jet.get(U, 0), jet.get(V, 0));
        }));
  }

  private Matrix volumeWeight() {
    Matrix weight = new Matrix(2 * V, 2 * V);
    for (int field : new int[] {U, V}) {
      double coupling = field == U ? wave.gamma() : -wave.gamma();
      weight.add(field, field, -wave.omega() * wave.kappa() * wave.kappa(), 0);
      weight.add(field + 1, field + 1, wave.omega(), 0);
      weight.add(field + 2, field + 2, wave.omega(), 0);
      weight.add(field + 1, V - field + 2, coupling, 0);
      weight.add(field + 2, V - field + 1, -coupling, 0);
    }
    return weight;
  }

  /** Two waves for each order: one in u, and then one in v. */
  private Matrix orders(Point point) {
    Matrix orders = new Matrix(2 * V, 2 * rayleigh.orders().size());
    for (int n : rayleigh.orders()) {
      Complex value = rayleigh.at(n, point.x(), rayleigh.top());
      orders.add(U, column(n), value);
      orders.add(V, column(n) + 1, value);
    }
    return orders;
  }

  private Matrix symbol() {
    int size = 2 * rayleigh.orders().size();
    Complex scale = new Complex(0, 1 / rayleigh.grating().period());
    Matrix symbol = new Matrix(size, size);
    for (int n : rayleigh.orders()) {
      int k = column(n);
      symbol.add(k, k, scale.multiply(rayleigh.beta(n)).multiply(wave.omega()));
      symbol.add(k + 1, k + 1, symbol.get(k, k));
      symbol.add(k + 1, k, scale.multiply(wave.gamma() * rayleigh.alpha(n)));
      symbol.add(k, k + 1, symbol.get(k + 1, k).negate());
    }
    return symbol;
  }

  private int column(int n) {
    return 2 * (n - rayleigh.lowest());
  }
}
