package org.ultraweak.helmholtz;

import java.util.List;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.eigenmodes.ModeEquations;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.galerkin.Unknown;
import org.ultraweak.core.geometry.Point;

/** ∫ ∇q̄·a∇p + (k² − ω²) q̄p = 0, with u_t = (i/ω) a∇p and uz = kp/ω. */
record AcousticEquations(double omega, Tensor a, Set<String> soft) implements ModeEquations {
  @Override
  public List<Unknown> unknowns() {
    return List.of(Unknown.scalar(soft));
  }

  @Override
  public List<Tensor> coefficients() {
    return List.of(a);
  }

  @Override
  public Components components() {
    int z = a.rows() + 1;
    Matrix mirror = Matrix.identity(z + 1);
    mirror.add(z, z, -2, 0);
    Matrix power = new Matrix(z + 1, z + 1);
    power.add(0, z, 0.25, 0);
    power.add(z, 0, 0.25, 0);
    return new Components(1, mirror, power, List.of());
  }

  @Override
  public Local at(Point point) {
    int n = a.rows();
    Matrix here = new Matrix(n, n);
    for (int k = 0; k < n * n; k++) {
      here.add(k / n, k % n, a.entries().get(k).at(point));
    }
    double across = n == 1 ? 0 : Math.abs(here.real(0, 1) + here.real(1, 0)) / 2;
    double mean = (here.real(0, 0) + here.real(n - 1, n - 1)) / 2;
    double least = mean - Math.hypot(here.real(0, 0) - mean, across);
    if (!(least > 0 && Double.isFinite(here.columnNorm(0) + here.columnNorm(n - 1)))) {
      throw new BadInputException(
          "a must be finite with a positive real part, and is not at x = "
              + point.x()
              + ", y = "
              + point.y());
    }
    Matrix stiffness = new Matrix(Unknown.JET, Unknown.JET);
    stiffness.add(0, 0, -omega * omega, 0);
    stiffness.add(1, 1, Complex.ONE, here);
    Matrix mass = new Matrix(Unknown.JET, Unknown.JET);
    mass.add(0, 0, 1, 0);
    Matrix plain = new Matrix(n + 2, Unknown.JET);
    plain.add(0, 0, 1, 0);
    plain.add(1, 1, new Complex(0, 1 / omega), here);
    Matrix axial = new Matrix(n + 2, Unknown.JET);
    axial.add(n + 1, 0, 1 / omega, 0);
    List<Matrix> profile = List.of(new Matrix(n + 2, Unknown.JET), plain, axial);
    return new Local(List.of(stiffness, mass), profile, Complex.ONE, least, least == mean);
  }
}
