package org.ultraweak.core.reduced;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.element.DifferentialOperator;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;

/**
 * The weight W(x, y, z) of a {@link PrimalForm}, in the coordinates of the straight guide:
 *
 * <pre>
 *     W = i det F · Pᵀ [C₁₁ − C₁₂RC₂₁   −C₁₂R] P,   R = C₂₂⁻¹
 *                      [RC₂₁              R  ]
 * </pre>
 *
 * F is the derivative of the guide's shape, and P holds the Piola maps of v and Bv. For Maxwell's
 * equations in a straight guide W = diag(−ωε, 1/ωμ). It is Hermitian where nothing absorbs.
 */
public final class FormWeight implements Serializable {
  private static final long serialVersionUID = 1;

  private final PrimalForm form;
  private final Entries zeroth;
  private final Entries jacobian;

  /** A square tensor whose constant entries are evaluated once. */
  private record Entries(Tensor tensor, double[] constant, int[] varying) implements Serializable {
    static Entries of(Tensor tensor) {
      List<Coefficient> all = tensor.entries();
      double[] constant = new double[2 * all.size()];
      IntPredicate fixed = k -> all.get(k).dependence() == Coefficient.Dependence.CONSTANT;
      IntStream.range(0, all.size())
          .filter(fixed)
          .forEach(k -> put(constant, k, all.get(k).at(new Point(0, 0, 0))));
      return new Entries(
          tensor, constant, IntStream.range(0, all.size()).filter(fixed.negate()).toArray());
    }

    double[] at(Point point) {
      double[] values = constant.clone();
      for (int k : varying) {
        put(values, k, tensor.entries().get(k).at(point));
      }
      return values;
    }

    private static void put(double[] values, int k, Complex value) {
      values[2 * k] = value.getReal();
      values[2 * k + 1] = value.getImaginary();
    }
  }

  /** Of a system of this form, under a shape whose derivative is given. */
  public FormWeight(PrimalForm form, FirstOrderSystem system, Tensor jacobian) {
    this.form = form;
    this.jacobian = Entries.of(jacobian);
    zeroth =
        Entries.of(
            DifferentialOperator.of(system.equations(), form.size(), form.dimension()).zeroth());
  }

  public boolean variesAlongZ() {
    return zeroth.tensor.dependence().and(jacobian.tensor.dependence())
        == Coefficient.Dependence.GENERAL;
  }

  /** W by rows, with the real and the imaginary part of each entry side by side. */
  double[] at(Point point) {
    int m = form.size();
    double[] inner = eliminated(point);
    double[] piola = new double[m * m];
    double volume = piola(point, piola);
    double[] weight = new double[inner.length];
    for (int k = 0; k < m * m; k++) {
      if (inner[2 * k] == 0 && inner[2 * k + 1] == 0) {
        continue;
      }
      for (int i = 0; i < m; i++) {
        double left = volume * piola[k / m * m + i];
        for (int j = 0; j < m && left != 0; j++) {
          double factor = left * piola[k % m * m + j];
          weight[2 * (i * m + j)] -= factor * inner[2 * k + 1];
          weight[2 * (i * m + j) + 1] += factor * inner[2 * k];
        }
      }
    }
    return weight;
  }

  /** The matrix that takes (v, Bv) in the straight guide to the physical components (v, w). */
  Matrix toPhysical(Point point) {
    int m = form.size();
    double[] inner = eliminated(point);
    double[] piola = new double[m * m];
    piola(point, piola);
    Matrix dual = new Matrix(m, m);
    Matrix map = new Matrix(m, m);
    for (int k = 0; k < m * m; k++) {
      map.add(k / m, k % m, piola[k], 0);
      if (k / m >= form.primary()) {
        dual.add(k / m, k % m, -inner[2 * k], -inner[2 * k + 1]);
      } else if (k / m == k % m) {
        dual.add(k / m, k % m, 1, 0);
      }
    }
    return Matrices.product(dual, map);
  }

  /** The inverse of {@link #toPhysical}, which is block triangular. */
  Matrix fromPhysical(Point point) {
    int m = form.size();
    Matrix forward = toPhysical(point);
    double[] entries = new double[2 * m * m];
    for (int k = 0; k < m * m; k++) {
      entries[2 * k] = forward.real(k / m, k % m);
      entries[2 * k + 1] = forward.imaginary(k / m, k % m);
    }
    sweep(entries, m, 0);
    Matrix inverse = new Matrix(m, m);
    for (int k = 0; k < m * m; k++) {
      inverse.add(k / m, k % m, entries[2 * k], entries[2 * k + 1]);
    }
    return inverse;
  }

  /** The matrix between Pᵀ and P. */
  private double[] eliminated(Point point) {
    double[] entries = zeroth.at(point);
    sweep(entries, form.size(), form.primary());
    return entries;
  }

  /** Fills P by rows, and returns det F. */
  private double piola(Point point, double[] piola) {
    int n = form.dimension();
    int m = form.size();
    int first = form.primary();
    if (form.kind() == PrimalForm.Kind.OTHER) {
      // Such a guide is straight.
      IntStream.range(0, m).forEach(i -> piola[i * (m + 1)] = 1);
      return 1;
    }
    double[] f = jacobian.at(point);
    double[] inverse = f.clone();
    double volume = sweep(inverse, n, 0);
    if (!(volume > 0)) {
      throw new BadInputException(
          "the guide's shape folds over at z = " + point.z() + ": bend it less sharply");
    }
    piola[0] = 1;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double covariant = inverse[2 * (j * n + i)];
        if (form.isVector()) {
          piola[i * m + j] = covariant;
        }
        piola[(first + i) * m + first + j] =
            form.isVector() ? f[2 * (i * n + j)] / volume : covariant;
      }
    }
    return volume;
  }

  /**
   * Gauss–Jordan steps in place, on the pivots from {@code first} on. From 0 they invert the
   * matrix. Returns the product of the pivots' real parts.
   */
  private static double sweep(double[] a, int n, int first) {
    double product = 1;
    for (int k = first; k < n; k++) {
      int pivot = 2 * (k * n + k);
      double size = a[pivot] * a[pivot] + a[pivot + 1] * a[pivot + 1];
      double re = a[pivot] / size;
      double im = -a[pivot + 1] / size;
      product *= a[pivot];
      a[pivot] = 1;
      a[pivot + 1] = 0;
      for (int j = 2 * k * n; j < 2 * (k + 1) * n; j += 2) {
        double x = a[j];
        a[j] = re * x - im * a[j + 1];
        a[j + 1] = re * a[j + 1] + im * x;
      }
      for (int i = 0; i < n; i++) {
        double x = a[2 * (i * n + k)];
        double y = a[2 * (i * n + k) + 1];
        if (i == k || (x == 0 && y == 0)) {
          continue;
        }
        a[2 * (i * n + k)] = 0;
        a[2 * (i * n + k) + 1] = 0;
        for (int j = 0; j < n; j++) {
          a[2 * (i * n + j)] -= x * a[2 * (k * n + j)] - y * a[2 * (k * n + j) + 1];
          a[2 * (i * n + j) + 1] -= x * a[2 * (k * n + j) + 1] + y * a[2 * (k * n + j)];
        }
      }
    }
    return product;
  }
}
