package org.ultraweak.core.assembly;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.elimination.Elimination;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.elimination.Fingerprint;
import org.ultraweak.core.elimination.Part;
import org.ultraweak.core.elimination.Piece;

/**
 * The rows that tie the amplitudes of a transparent boundary to the traces on it, one for each
 * outgoing mode. The exact solution satisfies them, so as heavy least-squares rows they act as
 * constraints.
 */
final class ModalRows {
  /** How much heavier they are than the elements' rows on the same unknowns. */
  private static final double WEIGHT = 100;

  /** One face's share, on its element's unknowns. */
  record Share(String boundary, Matrix moments, double[] norms, Embedding embedding) {}

  private final Matrix rows;
  private final int[] unknowns;

  ModalRows(List<Share> shares, int unknownCount) {
    int count = shares.get(0).norms.length;
    Matrix sum = new Matrix(count, unknownCount);
    double[] norms = new double[count];
    for (Share share : shares) {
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
    unknowns = IntStream.range(0, unknownCount).filter(u -> sum.height(u) > 0).toArray();
    rows = new Matrix(count, unknowns.length);
    for (int j = 0; j < unknowns.length; j++) {
      for (int k = 0; k < count; k++) {
        double scale = norms[k] > 0 ? 1 / Math.sqrt(norms[k]) : 0;
        rows.add(k, j, scale * sum.real(k, unknowns[j]), scale * sum.imaginary(k, unknowns[j]));
      }
    }
  }

  int[] unknowns() {
    return unknowns;
  }

  /** The rows, weighted against those of the elements, which keep all of these unknowns. */
  Part weightedAgainst(Elimination elements, int traceCount) {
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
    Fingerprint.Builder identity = new Fingerprint.Builder();
    for (int j = 0; j < heavy.columns(); j++) {
      identity.add(j).addExactly(heavy.re(j)).add(j).addExactly(heavy.im(j));
    }
    return new Part(
        new Piece(identity.build(), new Matrix(0, heavy.columns()), heavy),
        Embedding.onto(unknowns));
  }
}
