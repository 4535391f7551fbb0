package org.ultraweak.core.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.basis.Family;
import org.ultraweak.core.basis.Product;
import org.ultraweak.core.basis.Rule;

/**
 * A family of product functions σ_s ζ_z, tabulated on a grid. Function (s, z) has the number first
 * + z · across + s, and carries the factor i^turns[z].
 */
record Block(int first, int across, int[] turns, List<Factors> factors) {
  /**
   * One entry of the functions' jets, as a product.
   *
   * @param section a row for each section point and a column for each s
   * @param axis [z][axis point]
   */
  record Factors(int jet, Matrix section, double[][] axis) {}

  /** Tabulates d(σ ∧ ζ) = dσ ∧ ζ ± σ ∧ dζ along with the values. */
  static Block of(Product product, int first, int slot, Grid grid) {
    Matrix[] section = tabulate(product.across(), grid.across());
    Matrix[] axis = tabulate(product.along(), grid.along());
    int degree = product.across().form() + product.along().form();
    List<Factors> factors = new ArrayList<>();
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
              new Factors(Geometry.MASKS * slot + a + Geometry.ALONG_Z * b, section[a], zeta));
        }
      }
    }
    return new Block(first, product.across().size(), new int[product.along().size()], factors);
  }

  /** The function 1 in a single entry of the jet: pairing with it integrates a given function. */
  static Block unit(int number, int jet, Grid grid) {
    double[] ones = new double[Math.max(grid.across().size(), grid.along().size())];
    Arrays.fill(ones, 1);
    Matrix section = new Matrix(grid.across().size(), 1);
    System.arraycopy(ones, 0, section.re(0, section.rows()), 0, section.rows());
    return new Block(
        number, 1, new int[1], List.of(new Factors(jet, section, new double[][] {ones})));
  }

  /** The jets of Σ x_j φ_j at the points of the grid, as one column. */
  static Samples combine(List<Block> blocks, Vector x, int jets, Grid grid) {
    int n = grid.across().size();
    Samples sum = new Samples(jets, 1);
    for (Block block : blocks) {
      for (int z = 0; z < block.turns.length; z++) {
        Vector slice =
            x.slice(block.first + z * block.across, block.first + (z + 1) * block.across);
        for (Factors f : slice.normSquared() == 0 ? List.<Factors>of() : block.factors) {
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
   * The operators' images of each function as a column, times the root of the quadrature weights,
   * so that inner products of columns are integrals.
   */
  static Matrix sample(List<Samples> operators, List<Block> blocks, int count, Grid grid) {
    int points = grid.size();
    Matrix sampled = new Matrix(points * operators.stream().mapToInt(Samples::rows).sum(), count);
    double[] roots = new double[points];
    Arrays.setAll(roots, q -> Math.sqrt(grid.weight(q)));
    Vector unit = new Vector(count);
    for (Block block : blocks) {
      for (int j = block.first; j < block.first + block.size(); j++) {
        unit.re()[j] = 1;
        Samples jets = combine(List.of(block), unit, operators.get(0).columns(), grid);
        unit.re()[j] = 0;
        int top = 0;
        for (Samples operator : operators) {
          Samples image = operator.times(jets);
          for (int i = 0; i < image.rows(); i++) {
            for (int q = 0; q < points; q++) {
              sampled.add(
                  top++,
                  j,
                  roots[q] * Samples.at(image.re(i, 0), q),
                  roots[q] * Samples.at(image.im(i, 0), q));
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

  Block movedBy(int shift) {
    return new Block(first + shift, across, turns, factors);
  }

  private static void spread(double[] zeta, double sign, double[] sigma, int n, double[] sum) {
    for (int q = 0; q * n < sum.length; q++) {
      double factor = sign * zeta[q];
      for (int s = 0; s < n; s++) {
        sum[q * n + s] += factor * sigma[s];
      }
    }
  }

  private static Matrix[] tabulate(Family family, Rule rule) {
    Matrix[] tables = new Matrix[4];
    for (int q = 0; q < rule.size(); q++) {
      double[][] values = family.at(rule.u()[q], rule.v()[q]);
      for (int mask = 0; mask < 4; mask++) {
        if (q == 0) {
          tables[mask] = new Matrix(rule.size(), values[mask].length);
        }
        for (int k = 0; k < values[mask].length; k++) {
          tables[mask].re(k, rule.size())[q] = values[mask][k];
        }
      }
    }
    return tables;
  }
}
