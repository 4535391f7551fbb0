package org.ultraweak.core.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.basis.TensorProduct;

/**
 * A family of product functions σ_s ζ_z, tabulated on a grid. Function (s, z) has the number first
 * + z · across + s, and carries the factor i^turns[z].
 */
record ShapeTable(int first, int across, int[] turns, List<SeparableTerm> factors) {
  /**
   * One entry of the functions' jets, as a product.
   *
   * @param section a row for each section point and a column for each s
   * @param axis [z][axis point]
   */
  record SeparableTerm(int jet, Matrix section, double[][] axis) {}

  /** Tabulates d(σ ∧ ζ) = dσ ∧ ζ ± σ ∧ dζ along with the values. */
  static ShapeTable of(TensorProduct product, int first, int slot, QuadratureGrid grid) {
    Matrix[] section = product.across().tabulate(grid.across());
    Matrix[] axis = product.along().tabulate(grid.along());
    int degree = product.across().form() + product.along().form();
    List<SeparableTerm> factors = new ArrayList<>();
    for (int a = 0; a < section.length; a++) {
      for (int b = 0; b < 2; b++) {
        if (section[a].columns() > 0
            && axis[b].columns() > 0
            && Integer.bitCount(a) + b <= degree + 1) {
          double sign = b > product.along().form() && product.across().form() == 1 ? -1 : 1;
          double[][] zeta = new double[axis[b].columns()][grid.along().size()];
          for (int z = 0; z < zeta.length; z++) {
            for (int q = 0; q < zeta[z].length; q++) {
              zeta[z][q] = sign * axis[b].real(q, z);
            }
          }
          factors.add(
              new SeparableTerm(
                  CellValues.MASKS * slot + a + CellValues.ALONG_Z * b, section[a], zeta));
        }
      }
    }
    return new ShapeTable(first, product.across().size(), new int[product.along().size()], factors);
  }

  /** The function 1 in a single entry of the jet: pairing with it integrates a given function. */
  static ShapeTable unit(int number, int jet, QuadratureGrid grid) {
    double[] ones = new double[Math.max(grid.across().size(), grid.along().size())];
    Arrays.fill(ones, 1);
    Matrix section = new Matrix(grid.across().size(), 1);
    System.arraycopy(ones, 0, section.re(0, section.rows()), 0, section.rows());
    return new ShapeTable(
        number, 1, new int[1], List.of(new SeparableTerm(jet, section, new double[][] {ones})));
  }

  /** The jets of Σ x_j φ_j at the points of the grid, as one column. */
  static MatrixField combine(List<ShapeTable> blocks, Vector x, int jets, QuadratureGrid grid) {
    int n = grid.across().size();
    MatrixField sum = new MatrixField(jets, 1);
    for (ShapeTable block : blocks) {
      for (int z = 0; z < block.turns.length; z++) {
        Vector slice =
            x.slice(block.first + z * block.across, block.first + (z + 1) * block.across);
        for (SeparableTerm f :
            slice.normSquared() == 0 ? List.<SeparableTerm>of() : block.factors) {
          Vector sigma = f.section.times(slice);
          if (sum.re(f.jet, 0).length == 0) {
            sum.set(f.jet, 0, new double[grid.size()], new double[grid.size()]);
          }
          boolean turned = block.turns[z] % 2 == 1;
          spread(f.axis[z], turned ? -1 : 1, turned ? sigma.im() : sigma.re(), n, sum.re(f.jet, 0));
          spread(f.axis[z], 1, turned ? sigma.re() : sigma.im(), n, sum.im(f.jet, 0));
        }
      }
    }
    return sum;
  }

  /**
   * Adds ∫ jet(φ_j)ᴴ w to entry j, for a column w at the points. It is the adjoint of {@link
   * #combine}.
   */
  static void integrate(List<ShapeTable> blocks, MatrixField w, QuadratureGrid grid, Vector into) {
    for (ShapeTable block : blocks) {
      for (SeparableTerm f : block.factors) {
        for (int imaginary = 0; imaginary < 2; imaginary++) {
          double[] values = imaginary == 0 ? w.re(f.jet, 0) : w.im(f.jet, 0);
          for (int z = 0; z < block.turns.length && values.length > 0; z++) {
            double[] weighted = alongZ(f.axis[z], values, grid);
            int turns = (imaginary - block.turns[z]) & 3;
            double[] part = turns % 2 == 0 ? into.re() : into.im();
            for (int s = 0; s < block.across; s++) {
              part[block.first + z * block.across + s] +=
                  (turns < 2 ? 1 : -1) * dot(f.section.re(s), weighted);
            }
          }
        }
      }
    }
  }

  /** At each section point, its weight times the integral of ζ times the values along z. */
  private static double[] alongZ(double[] zeta, double[] values, QuadratureGrid grid) {
    double[] weights = grid.across().weights();
    double[] sum = new double[weights.length];
    for (int level = 0; level < grid.along().size(); level++) {
      double factor = zeta[level] * grid.along().weights()[level];
      int first = values.length > sum.length ? level * sum.length : 0;
      for (int s = 0; s < sum.length; s++) {
        sum[s] += factor * weights[s] * values[values.length == 1 ? 0 : first + s];
      }
    }
    return sum;
  }

  /**
   * The operators' images of each function as a column, times the root of the quadrature weights,
   * so that inner products of columns are integrals.
   */
  static Matrix sample(
      List<MatrixField> operators, List<ShapeTable> blocks, int count, QuadratureGrid grid) {
    int points = grid.size();
    Matrix sampled =
        new Matrix(points * operators.stream().mapToInt(MatrixField::rows).sum(), count);
    double[] roots = new double[points];
    Arrays.setAll(roots, q -> Math.sqrt(grid.weight(q)));
    Vector unit = new Vector(count);
    for (ShapeTable block : blocks) {
      for (int j = block.first; j < block.first + block.size(); j++) {
        unit.re()[j] = 1;
        MatrixField jets = combine(List.of(block), unit, operators.get(0).columns(), grid);
        unit.re()[j] = 0;
        int top = 0;
        for (MatrixField operator : operators) {
          MatrixField image = operator.times(jets);
          for (int i = 0; i < image.rows(); i++) {
            for (int q = 0; q < points; q++) {
              sampled.add(
                  top++,
                  j,
                  roots[q] * MatrixField.at(image.re(i, 0), q),
                  roots[q] * MatrixField.at(image.im(i, 0), q));
            }
          }
        }
      }
    }
    return sampled;
  }

  int size() {
    return across * turns.length;
  }

  ShapeTable movedBy(int shift) {
    return new ShapeTable(first + shift, across, turns, factors);
  }

  /** The same functions, which are in the first slot, in another. */
  ShapeTable inSlot(int slot) {
    return new ShapeTable(
        first,
        across,
        turns,
        factors.stream()
            .map(f -> new SeparableTerm(f.jet + CellValues.MASKS * slot, f.section, f.axis))
            .toList());
  }

  private static void spread(double[] zeta, double sign, double[] sigma, int n, double[] sum) {
    for (int q = 0; q * n < sum.length; q++) {
      double factor = sign * zeta[q];
      for (int s = 0; s < n; s++) {
        sum[q * n + s] += factor * sigma[s];
      }
    }
  }

  private static double dot(double[] x, double[] y) {
    double even = 0;
    double odd = x.length % 2 == 0 ? 0 : x[x.length - 1] * y[x.length - 1];
    for (int k = 0; k + 1 < x.length; k += 2) {
      even += x[k] * y[k];
      odd += x[k + 1] * y[k + 1];
    }
    return even + odd;
  }
}
