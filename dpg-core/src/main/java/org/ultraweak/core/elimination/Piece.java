package org.ultraweak.core.elimination;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;

/**
 * A substructure: the least-squares rows of an element, a layer or a whole guide, with its inner
 * unknowns eliminated. Loads are columns like any other, of unknowns whose values are given.
 *
 * <pre>
 *     Qᴴ [A₁ A₂] = [R₁₁ R₁₂]  recovery, on the inner unknowns and then the kept ones
 *                  [ 0  R₂₂]  rows: ‖R₂₂x‖ is the residual for kept values x
 * </pre>
 *
 * A piece does not know where it stands, so equal parts of a mesh share one.
 *
 * @param identity tells pieces apart in the keys of their joins
 */
public record Piece(Fingerprint identity, TrapezoidalFactor recovery, Matrix rows)
    implements Serializable {
  /** A pivot below this share of its column means that the column adds nothing new. */
  private static final double DEPENDENT = 1e-13;

  private static final double DAMPING = 1e-9;

  /** From rows that are triangular in the first {@code inner} columns, which it eliminates. */
  public static Piece of(Fingerprint identity, Matrix triangular, int inner, Algebra algebra) {
    Matrix r = sound(triangular, inner, algebra);
    return new Piece(
        identity, new TrapezoidalFactor(r, inner), r.block(inner, r.rows(), inner, r.columns()));
  }

  /**
   * From sets of rows that share only the kept unknowns.
   *
   * @param triangular each on its own inner unknowns, in which it is triangular, and then the kept
   * @param inner for each set, the rising numbers of its inner unknowns
   */
  public static Piece of(
      Fingerprint identity, List<Matrix> triangular, List<int[]> inner, Algebra algebra) {
    int count = inner.stream().mapToInt(own -> own.length).sum();
    int kept = triangular.get(0).columns() - inner.get(0).length;
    Embedding same = Embedding.onto(IntStream.range(0, kept).toArray());
    Matrix recovery = new Matrix(count, count + kept);
    List<PlacedPiece> parts = new ArrayList<>();
    for (int set = 0; set < inner.size(); set++) {
      int[] own = inner.get(set);
      Matrix r = sound(triangular.get(set), own.length, algebra);
      for (int j = 0; j < r.columns() && own.length > 0; j++) {
        int column = j < own.length ? own[j] : count + j - own.length;
        RowStacking.spread(1, r.re(j), own, recovery, column, false);
        RowStacking.spread(1, r.im(j), own, recovery, column, true);
      }
      Matrix rest = r.block(own.length, r.rows(), own.length, r.columns());
      parts.add(new PlacedPiece(bare(identity, rest), same));
    }
    return new Piece(
        identity,
        new TrapezoidalFactor(recovery, count),
        algebra.triangularise(RowStacking.stack(parts, kept), 0));
  }

  /** Rows that stand alone: nothing is eliminated, and only their own bits identify them. */
  public static Piece of(Matrix rows) {
    Fingerprint.Hasher identity = new Fingerprint.Hasher();
    for (int j = 0; j < rows.columns(); j++) {
      identity.add(j).addExactly(rows.re(j)).add(j).addExactly(rows.im(j));
    }
    return bare(identity.build(), rows);
  }

  public int inner() {
    return recovery.rows();
  }

  /** The inner unknowns that minimise the residual, followed by the kept ones. */
  public Vector recover(Vector kept) {
    return recovery.backward(new Vector(inner()), kept);
  }

  /** The same rows without the means to recover the inner unknowns. */
  public Piece forgetful() {
    return bare(identity, rows);
  }

  private static Piece bare(Fingerprint identity, Matrix rows) {
    return new Piece(identity, new TrapezoidalFactor(rows, 0), rows);
  }

  private static Matrix sound(Matrix r, int inner, Algebra algebra) {
    return isDeficient(r, inner) ? algebra.triangularise(damped(r, inner), inner) : r;
  }

  private static boolean isDeficient(Matrix r, int inner) {
    for (int j = 0; j < inner; j++) {
      if (r.get(j, j).abs() <= DEPENDENT * r.columnNorm(j)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Adds faint rows that pull undetermined unknowns to zero. Traces can be so while the fields are
   * unique: pure advection does not see a trace on an edge along the flow.
   */
  private static Matrix damped(Matrix r, int inner) {
    Matrix damped = r.block(0, r.rows() + inner, 0, r.columns());
    for (int j = 0; j < inner; j++) {
      double norm = r.columnNorm(j);
      damped.add(r.rows() + j, j, norm > 0 ? DAMPING * norm : 1, 0);
    }
    return damped;
  }
}
