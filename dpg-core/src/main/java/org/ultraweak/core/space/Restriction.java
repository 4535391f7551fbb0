package org.ultraweak.core.space;

import java.util.ArrayList;
import java.util.List;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.basis.Basis;
import org.ultraweak.core.basis.QuadratureRule;
import org.ultraweak.core.basis.ShapeFamily;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.topology.AffineMap;

/** The restriction of the conforming forms of order (p, q) on a master to an entity inside it. */
record Restriction(Shape part, Shape master, AffineMap place, int form, int p, int q) {
  /** Entries below this are rounding errors of the fit. */
  private static final double NEGLIGIBLE = 1e-12;

  /** A function of the master: its entity and label, and its share in a function of the part. */
  record MasterTerm(int entity, int label, double factor) {}

  /** The coefficient of the part's interior function with this label is the sum of the shares. */
  record Constraint(int label, List<MasterTerm> shares) {}

  /** Fits at Gauss points, which is exact because the restrictions lie in the part's space. */
  List<Constraint> rows(Algebra algebra) {
    int order = Math.max(p, q);
    List<ShapeFamily> own = Basis.conforming(part, form, order, order);
    List<ShapeFamily> given = Basis.conforming(master, form, p, q);
    QuadratureRule rule = QuadratureRule.gauss(part, order + 1, order + 1);
    int n = own.stream().mapToInt(ShapeFamily::size).sum();
    if (n == 0) {
      return List.of();
    }
    Matrix both = new Matrix(2 * rule.size(), n + given.stream().mapToInt(ShapeFamily::size).sum());
    sample(own, AffineMap.IDENTITY, rule, both, 0);
    sample(given, place, rule, both, n);
    Matrix r = algebra.triangularise(both, n);
    Matrix fit = algebra.solveUpper(r.block(0, n, 0, n), r.block(0, n, n, r.columns()));
    List<Constraint> rows = new ArrayList<>();
    int i = 0;
    for (ShapeFamily family : own) {
      for (int label : family.labels()) {
        if (family.entity() == part.interior()) {
          rows.add(new Constraint(label, shares(given, fit, i)));
        }
        i++;
      }
    }
    return rows;
  }

  private static List<MasterTerm> shares(List<ShapeFamily> given, Matrix fit, int row) {
    List<MasterTerm> shares = new ArrayList<>();
    int j = 0;
    for (ShapeFamily family : given) {
      for (int label : family.labels()) {
        double factor = fit.real(row, j++);
        if (Math.abs(factor) > NEGLIGIBLE) {
          shares.add(new MasterTerm(family.entity(), label, factor));
        }
      }
    }
    return shares;
  }

  /** Writes the pull-backs of the functions as columns, with two rows for each point. */
  private void sample(
      List<ShapeFamily> families, AffineMap map, QuadratureRule rule, Matrix into, int column) {
    double[][] pullback =
        switch (form) {
          case 0 -> new double[][] {{1, 0, 0, 0}};
          case 1 -> new double[][] {{0, map.us(), map.vs(), 0}, {0, map.ut(), map.vt(), 0}};
          default -> new double[][] {{0, 0, 0, map.us() * map.vt() - map.ut() * map.vs()}};
        };
    QuadratureRule points = rule.mapped(map);
    int first = column;
    for (ShapeFamily family : families) {
      for (int k = 0; k < rule.size(); k++) {
        double[][] table = family.at(points.u()[k], points.v()[k]);
        for (int c = 0; c < 4 * pullback.length; c++) {
          for (int j = 0; j < table[c % 4].length; j++) {
            into.add(2 * k + c / 4, first + j, pullback[c / 4][c % 4] * table[c % 4][j], 0);
          }
        }
      }
      first += family.size();
    }
  }
}
