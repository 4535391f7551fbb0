package org.ultraweak.core.assembly;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.elimination.EliminationTree;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.elimination.Piece;
import org.ultraweak.core.elimination.PlacedPiece;

/**
 * The rows that tie the amplitudes of a transparent boundary to the traces on it, one for each
 * outgoing mode. The exact solution satisfies them, so as heavy least-squares rows they act as
 * constraints.
 */
final class ModalRows {
  /** How much heavier they are than the elements' rows on the same unknowns. */
  private static final double WEIGHT = 100;

  private static final double ALIASED = 1e-4;

  /** One face's share, on its element's unknowns. */
  record FaceMoments(String boundary, Matrix moments, double[] norms, Embedding embedding) {}

  private final Matrix rows;
  private final int[] unknowns;

  ModalRows(List<FaceMoments> shares, int[] outgoing, int unknownCount, Algebra algebra) {
    int count = outgoing.length;
    Matrix sum = new Matrix(count, unknownCount);
    double[] norms = new double[count];
    for (FaceMoments share : shares) {
      Arrays.setAll(norms, k -> norms[k] + share.norms[k]);
      Embedding e = share.embedding;
      for (int j = 0; j < e.size(); j++) {
        for (int k = e.start()[j]; k < e.start()[j + 1]; k++) {
          sum.add(
              0,
              e.target()[k],
              new Complex(e.re()[k], e.im()[k]),
              share.moments.block(0, count, j, j + 1));
        }
      }
    }
    unknowns =
        IntStream.range(0, unknownCount)
            .filter(u -> sum.height(u) > 0 || Arrays.binarySearch(outgoing, u) >= 0)
            .toArray();
    Matrix normalised = new Matrix(count, unknowns.length);
    for (int j = 0; j < unknowns.length; j++) {
      for (int k = 0; k < count; k++) {
        double scale = norms[k] > 0 ? 1 / Math.sqrt(norms[k]) : 0;
        normalised.add(
            k, j, scale * sum.real(k, unknowns[j]), scale * sum.imaginary(k, unknowns[j]));
      }
    }
    rows = withoutAliases(normalised, outgoing, algebra);
  }

  /**
   * A mode that the quadrature cannot tell from earlier ones repeats their rows, and would leave an
   * amplitude free. Its row becomes "this amplitude is zero".
   */
  private Matrix withoutAliases(Matrix moments, int[] outgoing, Algebra algebra) {
    Matrix columns = moments.adjoint();
    Matrix r = algebra.triangularise(columns, outgoing.length);
    for (int k = 0; k < outgoing.length; k++) {
      if (r.get(k, k).abs() <= ALIASED * r.columnNorm(k)) {
        columns.setColumn(k, new double[0], new double[0]);
        columns.add(Arrays.binarySearch(unknowns, outgoing[k]), k, r.columnNorm(0), 0);
      }
    }
    return columns.adjoint();
  }

  int[] unknowns() {
    return unknowns;
  }

  /** The rows, weighted against those of the elements, which keep all of these unknowns. */
  PlacedPiece weightedAgainst(EliminationTree elements, int traceCount) {
    int[] kept = elements.kept();
    double own = 0;
    double theirs = 0;
    for (int c = 0; c < kept.length; c++) {
      int j = Arrays.binarySearch(unknowns, kept[c]);
      if (j >= 0 && kept[c] < traceCount) {
        own += rows.columnNorm(j);
        theirs += elements.piece().rows().columnNorm(c);
      }
    }
    Matrix heavy = new Matrix(rows.rows(), rows.columns());
    heavy.add(0, 0, new Complex(own > 0 ? WEIGHT * theirs / own : 1), rows);
    return new PlacedPiece(Piece.of(heavy), Embedding.onto(unknowns));
  }
}
