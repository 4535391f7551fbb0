package org.ultraweak.core.galerkin;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.geometry.Point;

/**
 * The functions of a {@link Galerkin} space at all P quadrature points of its mesh, kept for many
 * products. Sampled jets are columns, with component c at point q in row c · P + q.
 */
public final class SampledSpace {
  private final int size;
  private final List<Quadrature> cells;
  private final List<int[]> unknowns;
  private final List<int[]> rows = new ArrayList<>();
  private final List<Point> points;
  private final int components;
  private final Algebra algebra;

  SampledSpace(int size, List<Quadrature> cells, List<int[]> unknowns, Algebra algebra) {
    this.size = size;
    this.cells = cells;
    this.unknowns = unknowns;
    this.algebra = algebra;
    points = cells.stream().flatMap(cell -> cell.points().stream()).toList();
    components = cells.get(0).values().rows() / cells.get(0).points().size();
    int first = 0;
    for (Quadrature cell : cells) {
      int start = first;
      int n = cell.points().size();
      rows.add(
          IntStream.range(0, components * n)
              .map(r -> r / n * points.size() + start + r % n)
              .toArray());
      first += n;
    }
  }

  public List<Point> points() {
    return points;
  }

  /** The quadrature weights, in physical area or length. */
  public double[] weights() {
    return cells.stream().flatMapToDouble(cell -> DoubleStream.of(cell.weights())).toArray();
  }

  /** The jets of the functions whose coefficients are the columns. */
  public Matrix jets(Matrix coefficients) {
    Matrix jets = new Matrix(components * points.size(), coefficients.columns());
    for (int e = 0; e < cells.size(); e++) {
      Matrix own = Matrices.rows(coefficients, unknowns.get(e));
      Matrices.addRows(jets, rows.get(e), 1, algebra.multiply(cells.get(e).values(), own));
    }
    return jets;
  }

  /** The jets of other functions on the same cells. */
  public Matrix jets(GalerkinFunctions functions) {
    Matrix jets = new Matrix(components * points.size(), functions.count());
    for (int q = 0; q < points.size(); q++) {
      int point = q;
      int[] own = IntStream.range(0, components).map(c -> c * points.size() + point).toArray();
      Matrices.addRows(jets, own, 1, functions.at(points.get(q)));
    }
    return jets;
  }

  /** The adjoint of {@link #jets(Matrix)}: the loads Σ jet(v)ᴴ f, for f that hold the weights. */
  public Matrix loads(Matrix fields) {
    Matrix loads = new Matrix(size, fields.columns());
    for (int e = 0; e < cells.size(); e++) {
      Matrix own = Matrices.rows(fields, rows.get(e));
      Matrices.addRows(
          loads, unknowns.get(e), 1, algebra.multiplyAdjoint(cells.get(e).values(), own));
    }
    return loads;
  }
}
