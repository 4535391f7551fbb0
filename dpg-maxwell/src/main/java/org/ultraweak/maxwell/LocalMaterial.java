package org.ultraweak.maxwell;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;

/** The entries of ε, μ, ξ and ζ at one point, each by rows. */
record LocalMaterial(List<Complex> entries) {
  static final int EPS = 0;
  static final int MU = 1;
  static final int XI = 2;
  static final int ZETA = 3;

  static LocalMaterial of(Material material, Point point) {
    List<Complex> entries = new ArrayList<>(36);
    for (Tensor tensor : List.of(material.eps(), material.mu(), material.xi(), material.zeta())) {
      for (Coefficient entry : tensor.entries()) {
        entries.add(entry.at(point));
      }
    }
    return new LocalMaterial(entries);
  }

  Matrix tensor(int which) {
    Matrix tensor = new Matrix(3, 3);
    for (int k = 0; k < 9; k++) {
      tensor.add(k / 3, k % 3, entries.get(9 * which + k));
    }
    return tensor;
  }

  /** By cofactors; not finite for a singular μ. */
  Matrix inverseMu() {
    Matrix adjugate = new Matrix(3, 3);
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        adjugate.add(
            j,
            i,
            mu(i + 1, j + 1)
                .multiply(mu(i + 2, j + 2))
                .subtract(mu(i + 1, j + 2).multiply(mu(i + 2, j + 1))));
      }
    }
    Complex determinant = Matrices.product(tensor(MU), adjugate).get(0, 0);
    if (determinant.abs() == 0) {
      throw new BadInputException("modes need a mu that can be inverted");
    }
    return Matrices.scaled(determinant.reciprocal(), adjugate);
  }

  /** Whether nothing couples z to x or y, or E to H. */
  boolean isMirrored() {
    return IntStream.range(0, 36)
        .allMatch(k -> isZero(k) || (k < 18 && (k % 9 / 3 == 2) == (k % 3 == 2)));
  }

  boolean isIsotropic() {
    return IntStream.range(0, 36)
        .allMatch(k ->
            (k < 18 && k % 9 % 4 == 0) ? entries.get(k).equals(entries.get(k - k % 9)) : isZero(k));
  }

  /** Whether the entries agree to rounding. */
  boolean resembles(LocalMaterial other) {
    return IntStream.range(0, 36)
        .allMatch(k -> entries.get(k).subtract(other.entries.get(k)).abs() < 1e-9);
  }

  /** Whether the mirrors x → −x and y → −y leave it as it is. */
  boolean isDiagonal() {
    return IntStream.range(0, 36).allMatch(k -> (k < 18 && k % 9 % 4 == 0) || isZero(k));
  }

  /** Bounds on Re (kz/ω)² and |Im (kz/ω)²| for plane waves. */
  Complex indexSquared() {
    Complex along = alongZ();
    return isMirrored() ? along : new Complex(anyDirection(), along.getImaginary());
  }

  /** From the eigenvalues of ε_t times μ_t turned by a right angle. */
  private Complex alongZ() {
    Matrix turned = new Matrix(2, 2);
    for (int k = 0; k < 4; k++) {
      turned.add(k / 2, k % 2, mu(1 - k / 2, 1 - k % 2).multiply(k % 3 == 0 ? 1 : -1));
    }
    Matrix m = Matrices.product(tensor(EPS).block(0, 2, 0, 2), turned);
    Complex half = m.get(0, 0).subtract(m.get(1, 1)).divide(2);
    Complex root = half.multiply(half).add(m.get(0, 1).multiply(m.get(1, 0))).sqrt();
    Complex mean = m.get(0, 0).subtract(half);
    return new Complex(
        mean.getReal() + root.getReal(),
        Math.abs(mean.getImaginary()) + Math.abs(root.getImaginary()));
  }

  /** From Gershgorin's discs. */
  private double anyDirection() {
    double product = 0;
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        Complex eps = entries.get(4 * i);
        double centre = eps.multiply(mu(j, j)).getReal();
        double reach =
            radius(EPS, i) * mu(j, j).abs() + (eps.abs() + radius(EPS, i)) * radius(MU, j);
        product = Math.max(product, centre + reach);
      }
    }
    double coupling = 0;
    for (int k = 0; k < 6; k++) {
      coupling =
          Math.max(
              coupling,
              radius(XI + k / 3, k % 3) + entries.get(9 * (XI + k / 3) + 4 * (k % 3)).abs());
    }
    return Math.pow(Math.sqrt(product) + coupling, 2);
  }

  private double radius(int which, int row) {
    return entries.get(9 * which + 3 * row + (row + 1) % 3).abs()
        + entries.get(9 * which + 3 * row + (row + 2) % 3).abs();
  }

  private Complex mu(int row, int column) {
    return entries.get(9 * MU + 3 * (row % 3) + column % 3);
  }

  private boolean isZero(int entry) {
    return entries.get(entry).abs() == 0;
  }
}
