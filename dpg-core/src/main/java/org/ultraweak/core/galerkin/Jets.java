package org.ultraweak.core.galerkin;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.basis.Basis;
import org.ultraweak.core.basis.QuadratureRule;
import org.ultraweak.core.basis.ShapeFamily;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;

/** The jets of the basis functions of each element, carried from the reference cell. */
final class Jets implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int NONE = -1;

  /** A space of forms, and the rows that take its scalar and its two vector components. */
  record Part(int form, Set<String> zeroOn, int scalar, int x, int y) implements Serializable {}

  private record Key(Shape shape, Order order, int form) {}

  private final Mesh mesh;
  private final int components;
  private final List<Part> parts = new ArrayList<>();
  private transient volatile @Nullable Map<Key, List<ShapeFamily>> families;

  Jets(Mesh mesh, List<Unknown> unknowns) {
    this.mesh = mesh;
    components = Unknown.JET * unknowns.size();
    for (int f = 0; f < unknowns.size(); f++) {
      Set<String> zeroOn = unknowns.get(f).zeroOn();
      int row = Unknown.JET * f;
      if (!unknowns.get(f).isVector()) {
        parts.add(new Part(0, zeroOn, row, row + 1, row + 2));
      } else if (mesh.dimension() == 2) {
        parts.add(new Part(1, zeroOn, row + 2, row, row + 1));
      } else {
        parts.add(new Part(1, zeroOn, NONE, row, NONE));
        parts.add(new Part(0, zeroOn, row + 1, row + 2, NONE));
      }
    }
  }

  Mesh mesh() {
    return mesh;
  }

  int components() {
    return components;
  }

  List<Part> parts() {
    return parts;
  }

  /** The values on the reference cell, as [part][mask][function][point]. */
  double[][][][] reference(Element element, QuadratureRule rule) {
    double[][][][] table = new double[parts.size()][][][];
    for (int s = 0; s < parts.size(); s++) {
      List<ShapeFamily> basis = basis(element, parts.get(s).form);
      table[s] = new double[4][basis.stream().mapToInt(ShapeFamily::size).sum()][rule.size()];
      for (int k = 0; k < rule.size(); k++) {
        int first = 0;
        for (ShapeFamily family : basis) {
          double[][] values = family.at(rule.u()[k], rule.v()[k]);
          for (int mask = 0; mask < 4; mask++) {
            for (int j = 0; j < values[mask].length; j++) {
              table[s][mask][first + j][k] = values[mask][j];
            }
          }
          first += family.size();
        }
      }
    }
    return table;
  }

  /** A column for each function, with component c at point k in row c · points + k. */
  Matrix mapped(Element element, QuadratureRule rule, double[][][][] reference) {
    int n = rule.size();
    double[][] inverse = new double[n][];
    Arrays.setAll(inverse, k -> inverseJacobian(element, rule.u()[k], rule.v()[k]));
    Matrix jets =
        new Matrix(components * n, Arrays.stream(reference).mapToInt(t -> t[0].length).sum());
    for (int s = 0, column = 0; s < parts.size(); s++) {
      Part part = parts.get(s);
      double[][][] table = reference[s];
      for (int j = 0; j < table[0].length; j++) {
        double[] out = jets.re(column++, jets.rows());
        for (int k = 0; k < n; k++) {
          double[] m = inverse[k];
          out[part.x * n + k] = m[0] * table[1][j][k] + m[1] * table[2][j][k];
          if (part.y != NONE) {
            out[part.y * n + k] = m[2] * table[1][j][k] + m[3] * table[2][j][k];
          }
          if (part.scalar != NONE) {
            out[part.scalar * n + k] = part.form == 0 ? table[0][j][k] : m[4] * table[3][j][k];
          }
        }
      }
    }
    return jets;
  }

  /** The jets of all functions at one point, a column for each. */
  Matrix at(Element element, double u, double v) {
    double[] m = inverseJacobian(element, u, v);
    List<double[]> columns = new ArrayList<>();
    for (Part part : parts) {
      for (ShapeFamily family : basis(element, part.form)) {
        double[][] table = family.at(u, v);
        for (int j = 0; j < family.size(); j++) {
          double[] out = new double[components];
          out[part.x] = m[0] * entry(table[1], j) + m[1] * entry(table[2], j);
          if (part.y != NONE) {
            out[part.y] = m[2] * entry(table[1], j) + m[3] * entry(table[2], j);
          }
          if (part.scalar != NONE) {
            out[part.scalar] = part.form == 0 ? table[0][j] : m[4] * entry(table[3], j);
          }
          columns.add(out);
        }
      }
    }
    Matrix jets = new Matrix(components, columns.size());
    for (int j = 0; j < columns.size(); j++) {
      jets.setColumn(j, columns.get(j), jets.im(j));
    }
    return jets;
  }

  private static double entry(double[] row, int j) {
    return row.length == 0 ? 0 : row[j];
  }

  /** J⁻ᵀ by rows, then 1 / det J. */
  private double[] inverseJacobian(Element element, double u, double v) {
    double[] m = new double[6];
    mesh.topology().section().evaluate(element.cell(), u, v, m);
    double d = 1 / (m[2] * m[5] - m[3] * m[4]);
    return new double[] {m[5] * d, -m[4] * d, -m[3] * d, m[2] * d, d};
  }

  private List<ShapeFamily> basis(Element element, int form) {
    Map<Key, List<ShapeFamily>> known = families;
    if (known == null) {
      known = new ConcurrentHashMap<>();
      families = known;
    }
    return known.computeIfAbsent(
        new Key(mesh.shape(element), element.order(), form),
        key -> Basis.conforming(key.shape, form, key.order.u(), key.order.v()));
  }
}
