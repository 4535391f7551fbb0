package org.ultraweak.core.basis;

import org.ultraweak.core.algebra.Matrix;

/**
 * Polynomial differential forms on a reference cell that share their degree, their entity and their
 * non-zero components.
 *
 * <p>A component is named by the bit mask of its differentials: 0 for a function, 1 for du, 2 for
 * dv, 3 for du∧dv, and on the tetrahedron 4 for dw. Masks with {@code form} bits hold the value,
 * and those with one more hold the exterior derivative.
 *
 * @param form 0 for H¹, 1 for H(curl) or H(div), and the cell's dimension for L²
 * @param entity the local number of the vertex, edge or interior that the functions belong to
 * @param labels one for each function, the same at every order; on an interval, the degree
 */
public record ShapeFamily(int form, int entity, int[] labels, Tabulator evaluator) {
  /** Gives [mask][function] at a point, with an empty row for a component that is zero. */
  @FunctionalInterface
  public interface Tabulator {
    double[][] at(double u, double v, double w);
  }

  public int size() {
    return labels.length;
  }

  /** The values on a point, an interval or a plane cell. */
  public double[][] at(double u, double v) {
    return evaluator.at(u, v, 0);
  }

  /**
   * For each mask, a row for each point and a column for each function; none where all are zero.
   */
  public Matrix[] tabulate(QuadratureRule rule) {
    Matrix[] tables = new Matrix[rule.isSolid() ? 8 : 4];
    for (int q = 0; q < rule.size(); q++) {
      double[][] values = evaluator.at(rule.u()[q], rule.v()[q], rule.isSolid() ? rule.w()[q] : 0);
      for (int mask = 0; mask < tables.length; mask++) {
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

  /** Room for the values of n functions in the given components. */
  static double[][] table(int n, int... masks) {
    double[][] table = new double[4][0];
    for (int mask : masks) {
      table[mask] = new double[n];
    }
    return table;
  }
}
