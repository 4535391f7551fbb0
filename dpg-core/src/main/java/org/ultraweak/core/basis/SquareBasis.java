package org.ultraweak.core.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Forms on the square as wedge products of forms in u and forms in v. */
final class SquareBasis {
  /** The entity of the square that is the product of two entities of the interval. */
  private static final int[][] ENTITY = {{0, 3, 7}, {1, 2, 5}, {4, 6, 8}};

  private SquareBasis() {}

  static List<ShapeFamily> of(int form, int p, int q, boolean conforming) {
    List<ShapeFamily> families = new ArrayList<>();
    for (int inU = Math.min(form, 1); inU >= Math.max(0, form - 1); inU--) {
      for (ShapeFamily a : IntervalBasis.of(inU, p, conforming)) {
        for (ShapeFamily b : IntervalBasis.of(form - inU, q, conforming)) {
          families.add(wedge(a, b));
        }
      }
    }
    return families;
  }

  /** That of an interior function, from its form's degree in u and its labels along u and v. */
  static int label(int formInU, int i, int j) {
    return (formInU * 64 + j) * 64 + i;
  }

  private static ShapeFamily wedge(ShapeFamily a, ShapeFamily b) {
    int entity = ENTITY[a.entity()][b.entity()];
    int[] labels = new int[a.size() * b.size()];
    Arrays.setAll(
        labels,
        k -> {
          int i = a.labels()[k % a.size()];
          int j = b.labels()[k / a.size()];
          return entity < 8 ? i + j : label(a.form(), i, j);
        });
    int value = a.form() + 2 * b.form();
    return new ShapeFamily(
        a.form() + b.form(),
        entity,
        labels,
        (u, v, w) -> {
          double[][] f = a.at(u, 0);
          double[][] g = b.at(v, 0);
          double[][] table = ShapeFamily.table(0);
          // d(f ∧ g) = df ∧ g + (−1)^deg f  f ∧ dg
          table[value] = outer(f[a.form()], g[b.form()], 1);
          if (a.form() == 0) {
            table[value | 1] = outer(f[1], g[b.form()], 1);
          }
          if (b.form() == 0) {
            table[value | 2] = outer(f[a.form()], g[1], a.form() == 0 ? 1 : -1);
          }
          return table;
        });
  }

  private static double[] outer(double[] f, double[] g, int sign) {
    double[] product = new double[f.length * g.length];
    for (int j = 0; j < g.length; j++) {
      for (int i = 0; i < f.length; i++) {
        product[j * f.length + i] = sign * f[i] * g[j];
      }
    }
    return product;
  }
}
