package org.ultraweak.core.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.ultraweak.core.topology.ProductEntity;
import org.ultraweak.core.topology.ReferenceCell;

/**
 * The exact sequence on the tetrahedron. Its k-forms of order p are P_{p−1}Λᵏ + κ P_{p−1}Λᵏ⁺¹,
 * where κ contracts with the position (Arnold, Falk and Winther, Acta Numerica 15, 2006). These are
 * the spaces of Lagrange, Nédélec, and Raviart and Thomas.
 */
final class TetrahedronBasis {
  private static final ReferenceCell CELL = ReferenceCell.TETRAHEDRON;

  /** A form depends on earlier ones if less than this share of it is left without them. */
  private static final double DEPENDENT = 1e-8;

  private TetrahedronBasis() {}

  /** The hierarchical functions of the vertices, edges and faces, which span the traces. */
  static List<TensorProduct> traces(int form, int p) {
    return CELL.skeleton().stream()
        .filter(entity -> CELL.corners(entity).length > form)
        .map(e ->
            whole(SimplexBasis.of(new Barycentric(3, CELL.corners(e)), e.across(), form, p), e))
        .filter(product -> product.size() > 0)
        .toList();
  }

  /**
   * An orthonormal basis: each polynomial of degree below p in each component, by rising degree,
   * and then combinations of those of degree p.
   */
  static TensorProduct orthonormal(int form, int p) {
    int[] masks = masks(form);
    int low = count(p - 1);
    List<double[]> mixes = form == 3 ? List.of() : highest(form, p);
    int n = low * masks.length + mixes.size();
    ShapeFamily.Tabulator values =
        (u, v, w) -> {
          DualNumber[] all = polynomials(form == 3 ? p - 1 : p, u, v, w);
          double[][] table = new Barycentric(3).table(form, n);
          for (int k = 0; k < low * masks.length; k++) {
            all[k / masks.length].addTimes(1, masks[k % masks.length], table, k);
          }
          int top = all.length - low;
          for (int k = 0; k < mixes.size(); k++) {
            double[] mix = mixes.get(k);
            for (int c = 0; c < mix.length; c++) {
              all[low + c % top].addTimes(mix[c], masks[c / top], table, low * masks.length + k);
            }
          }
          return table;
        };
    return whole(
        new ShapeFamily(form, CELL.interior().across(), IntervalBasis.degrees(0, n - 1), values),
        CELL.interior());
  }

  /** The number of polynomials in three variables up to a degree. */
  static int count(int degree) {
    return (degree + 1) * (degree + 2) * (degree + 3) / 6;
  }

  /**
   * The forms that are orthogonal to all of lower degree, by their coefficients on the orthonormal
   * polynomials of degree p in each component in turn.
   */
  private static List<double[]> highest(int form, int p) {
    int[] masks = masks(form);
    int top = count(p) - count(p - 1);
    double[][][] moments = moments(p);
    List<double[]> mixes = new ArrayList<>();
    for (int wedge : masks(form + 1)) {
      for (int q = 0; q < moments[0].length; q++) {
        double[] mix = new double[masks.length * top];
        for (int c = 0; c < masks.length; c++) {
          int bit = wedge ^ masks[c];
          if (Integer.bitCount(bit) == 1) {
            double[] moment = moments[Integer.numberOfTrailingZeros(bit)][q];
            System.arraycopy(
                MathArrays.scale(DualNumber.sign(bit, masks[c]), moment), 0, mix, c * top, top);
          }
        }
        mixes.add(mix);
      }
    }
    return orthonormalised(mixes);
  }

  /** ∫ x_i q φ for each axis i, each q of degree p − 1 and each φ of degree p. */
  private static double[][][] moments(int p) {
    int lower = count(p - 2);
    int low = count(p - 1);
    double[][][] moments = new double[3][low - lower][count(p) - low];
    QuadratureRule rule = QuadratureRule.onTetrahedron(p + 1);
    for (int s = 0; s < rule.size(); s++) {
      double[] x = {rule.u()[s], rule.v()[s], rule.w()[s]};
      DualNumber[] all = polynomials(p, x[0], x[1], x[2]);
      for (int i = 0; i < 3; i++) {
        for (int q = lower; q < low; q++) {
          double factor = rule.weights()[s] * x[i] * all[q].value();
          for (int k = low; k < all.length; k++) {
            moments[i][q - lower][k - low] += factor * all[k].value();
          }
        }
      }
    }
    return moments;
  }

  /** Gram and Schmidt, always going on with the vector of which most is left. */
  private static List<double[]> orthonormalised(List<double[]> vectors) {
    List<double[]> left = new ArrayList<>(vectors);
    List<double[]> basis = new ArrayList<>();
    double least =
        DEPENDENT * vectors.stream().mapToDouble(MathArrays::safeNorm).max().orElseThrow();
    while (true) {
      double[] largest = Collections.max(left, Comparator.comparingDouble(MathArrays::safeNorm));
      if (MathArrays.safeNorm(largest) < least) {
        return basis;
      }
      double[] unit = MathArrays.scale(1 / MathArrays.safeNorm(largest), largest);
      basis.add(unit);
      left.replaceAll(x ->
          MathArrays.ebeSubtract(x, MathArrays.scale(MathArrays.linearCombination(unit, x), unit)));
    }
  }

  /**
   * Pᵢ(λ₀, λ₁) Pⱼ^(2i+1,0)(λ₀ + λ₁, λ₂) Pₖ^(2i+2j+2,0)(1 − λ₃, λ₃) in homogeneous Jacobi
   * polynomials, normalised and sorted by total degree.
   */
  private static DualNumber[] polynomials(int degree, double u, double v, double w) {
    DualNumber[] lambda = DualNumber.barycentric(u, v, w);
    DualNumber edge = lambda[0].plus(1, lambda[1]);
    DualNumber base = edge.plus(1, lambda[2]);
    DualNumber[] all = new DualNumber[count(degree)];
    DualNumber[] first = DualNumber.legendre(degree, lambda[0], lambda[1]);
    DualNumber[][] third = new DualNumber[degree + 1][];
    Arrays.setAll(third, n -> DualNumber.jacobi(degree - n, 2 * n + 2, base, lambda[3]));
    for (int i = 0; i <= degree; i++) {
      DualNumber[] second = DualNumber.jacobi(degree - i, 2 * i + 1, edge, lambda[2]);
      for (int j = 0; i + j <= degree; j++) {
        DualNumber plane = first[i].times(second[j]);
        for (int k = 0; i + j + k <= degree; k++) {
          double square = (2.0 * i + 1) * (2 * (i + j) + 2) * (2 * (i + j + k) + 3);
          all[count(i + j + k - 1) + Dubiner.count(i + j - 1) + i] =
              plane.times(third[i + j][k]).times(Math.sqrt(square));
        }
      }
    }
    return all;
  }

  private static int[] masks(int form) {
    return IntStream.range(0, 8).filter(mask -> Integer.bitCount(mask) == form).toArray();
  }

  /** A tetrahedron is no product, so its functions are taken times the constant 1. */
  private static TensorProduct whole(ShapeFamily family, ProductEntity entity) {
    return new TensorProduct(family, Basis.constant(entity.along()));
  }
}
