package org.ultraweak.core.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;

/**
 * The integrals ∫ jet(φ_i)ᴴ W jet(ψ_j) by sum factorisation: first across the section, on each
 * level of z or on one if W is the same on all, and then along z.
 */
final class SumFactorisation {
  /** An integral along z below this share of its terms is zero by orthogonality. */
  private static final double ORTHOGONAL = 1e-13;

  private static final double[] ONE = {1};

  /** A Kronecker product: section[s + across · s′] times axis[z][z′]. */
  private record Kronecker(double[] section, double[][] axis) {}

  private final QuadratureGrid grid;
  private final Algebra algebra;
  private final TableIntegrals known;

  /** A table across the section, and its weight at the points. */
  private record Weighted(Matrix table, double[] weight) {}

  SumFactorisation(QuadratureGrid grid, Algebra algebra, TableIntegrals known) {
    this.grid = grid;
    this.algebra = algebra;
    this.known = known;
  }

  /** Adds the integrals for all pairs of blocks. */
  void add(List<ShapeTable> rows, MatrixField weights, List<ShapeTable> columns, Matrix into) {
    for (ShapeTable column : columns) {
      for (ShapeTable row : rows) {
        add(row, weights, column, into, into.rows());
      }
    }
  }

  /** The Gram matrix on and above its diagonal blocks. */
  Matrix gram(List<ShapeTable> blocks, MatrixField weights, int size) {
    Matrix gram = new Matrix(size, size);
    for (int c = 0; c < blocks.size(); c++) {
      ShapeTable column = blocks.get(c);
      for (ShapeTable row : blocks.subList(0, c + 1)) {
        add(row, weights, column, gram, column.first() + column.size());
      }
    }
    return gram;
  }

  private void add(
      ShapeTable row, MatrixField weights, ShapeTable column, Matrix into, int height) {
    for (int imaginary = 0; imaginary < 2; imaginary++) {
      List<Kronecker> terms = new ArrayList<>();
      for (ShapeTable.SeparableTerm a : row.factors()) {
        collect(a, weights, imaginary == 1, column, terms);
      }
      double[] sum = new double[terms.isEmpty() ? 0 : row.across() * column.across()];
      for (int y = 0; y < column.turns().length; y++) {
        for (int z = 0; z < row.turns().length; z++) {
          if (contract(terms, z, y, sum)) {
            int turns = (imaginary + column.turns()[y] - row.turns()[z]) & 3;
            int top = row.first() + z * row.across();
            for (int s = 0; s < column.across(); s++) {
              int j = column.first() + y * column.across() + s;
              double[] part = turns % 2 == 0 ? into.re(j, height) : into.im(j, height);
              axpy(turns < 2 ? 1 : -1, sum, s * row.across(), part, top, row.across());
            }
          }
        }
      }
    }
  }

  /** The terms of one entry of the rows' jets with all entries of the columns'. */
  private void collect(
      ShapeTable.SeparableTerm a,
      MatrixField weights,
      boolean imaginary,
      ShapeTable column,
      List<Kronecker> terms) {
    int levels = grid.along().size();
    // Without an axis the columns' entries are summed first, and then take one product.
    List<Weighted> together = new ArrayList<>();
    for (ShapeTable.SeparableTerm b : column.factors()) {
      double[] weight = imaginary ? weights.im(a.jet(), b.jet()) : weights.re(a.jet(), b.jet());
      if (weight.length == 1) {
        double[] section =
            known.of(
                a.section(),
                b.section(),
                () -> integrate(a, List.of(new Weighted(b.section(), ONE)), 1)[0]);
        terms.add(new Kronecker(section, along(a, b, 0, levels, weight[0])));
      } else if (weight.length > 0 && grid.across().isSolid()) {
        together.add(new Weighted(b.section(), weight));
      } else if (weight.length > 0) {
        double[][] sections =
            integrate(
                a,
                List.of(new Weighted(b.section(), weight)),
                weight.length > grid.across().size() ? levels : 1);
        for (int level = 0; level < sections.length; level++) {
          terms.add(
              new Kronecker(
                  sections[level],
                  along(a, b, level, sections.length == 1 ? levels : level + 1, 1)));
        }
      }
    }
    if (!together.isEmpty()) {
      terms.add(new Kronecker(integrate(a, together, 1)[0], a.axis()));
    }
  }

  /** The integrals across the section against a sum of weighted tables, on each of some levels. */
  private double[][] integrate(ShapeTable.SeparableTerm a, List<Weighted> parts, int levels) {
    int points = grid.across().size();
    int width = parts.get(0).table.columns();
    Matrix weighted = new Matrix(points, width * levels);
    double[] factor = new double[points];
    for (Weighted part : parts) {
      for (int level = 0; level < levels; level++) {
        for (int q = 0; q < points; q++) {
          factor[q] = grid.across().weights()[q] * MatrixField.at(part.weight, level * points + q);
        }
        for (int s = 0; s < width; s++) {
          addProduct(factor, part.table.re(s), weighted.re(level * width + s, points));
        }
      }
    }
    Matrix integrals = algebra.multiplyAdjoint(a.section(), weighted);
    int height = integrals.rows();
    double[][] sections = new double[levels][height * width];
    for (int j = 0; j < width * levels; j++) {
      double[] column = integrals.re(j);
      System.arraycopy(column, 0, sections[j / width], j % width * height, column.length);
    }
    return sections;
  }

  /** The sums along z over a range of points, times a factor. */
  private double[][] along(
      ShapeTable.SeparableTerm a, ShapeTable.SeparableTerm b, int from, int to, double factor) {
    double[][] sums = new double[a.axis().length][b.axis().length];
    for (int z = 0; z < sums.length; z++) {
      for (int y = 0; y < sums[z].length; y++) {
        double sum = 0;
        double size = 0;
        for (int q = from; q < to; q++) {
          double term = grid.along().weights()[q] * a.axis()[z][q] * b.axis()[y][q];
          sum += term;
          size += Math.abs(term);
        }
        sums[z][y] = Math.abs(sum) > ORTHOGONAL * size ? factor * sum : 0;
      }
    }
    return sums;
  }

  /** Sums the terms for one pair of functions along z, and says whether there were any. */
  private static boolean contract(List<Kronecker> terms, int z, int y, double[] sum) {
    boolean any = false;
    for (Kronecker term : terms) {
      double factor = term.axis[z][y];
      if (factor != 0) {
        if (!any) {
          Arrays.fill(sum, 0);
        }
        any = true;
        axpy(factor, term.section, sum);
      }
    }
    return any;
  }

  private static void addProduct(double[] x, double[] y, double[] sum) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += x[k] * y[k];
    }
  }

  private static void axpy(double factor, double[] x, double[] y) {
    for (int k = 0; k < y.length; k++) {
      y[k] += factor * x[k];
    }
  }

  private static void axpy(double factor, double[] x, int from, double[] y, int to, int n) {
    for (int k = 0; k < n; k++) {
      y[to + k] += factor * x[from + k];
    }
  }
}
