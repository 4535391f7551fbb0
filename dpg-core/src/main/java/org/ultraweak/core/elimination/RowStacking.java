package org.ultraweak.core.elimination;

import java.util.Arrays;
import java.util.List;
import org.ultraweak.core.algebra.Matrix;

/** Stacks the rows of several parts, sorted by their first column, into a staircase. */
final class RowStacking {
  private RowStacking() {}

  static Matrix stack(List<PlacedPiece> parts, int columns) {
    int[][] places = new int[parts.size()][];
    int[] before = new int[columns + 2];
    for (int p = 0; p < places.length; p++) {
      places[p] = leadingColumns(parts.get(p), columns);
      for (int lead : places[p]) {
        before[lead + 1]++;
      }
    }
    for (int c = 0; c <= columns; c++) {
      before[c + 1] += before[c];
    }
    for (int[] place : places) {
      for (int i = 0; i < place.length; i++) {
        place[i] = before[place[i]]++;
      }
    }
    Matrix stacked = new Matrix(before[columns], columns);
    for (int p = 0; p < places.length; p++) {
      Matrix rows = parts.get(p).piece().rows();
      Embedding e = parts.get(p).embedding();
      for (int j = 0; j < e.size(); j++) {
        for (int k = e.start()[j]; k < e.start()[j + 1]; k++) {
          int c = e.target()[k];
          spread(e.re()[k], rows.re(j), places[p], stacked, c, false);
          spread(e.im()[k], rows.re(j), places[p], stacked, c, true);
          spread(-e.im()[k], rows.im(j), places[p], stacked, c, false);
          spread(e.re()[k], rows.im(j), places[p], stacked, c, true);
        }
      }
    }
    return stacked;
  }

  /** For each row of a part, the first outer column that it can reach; this never falls. */
  private static int[] leadingColumns(PlacedPiece part, int columns) {
    Matrix rows = part.piece().rows();
    Embedding e = part.embedding();
    int[] lead = new int[rows.rows()];
    Arrays.fill(lead, columns);
    for (int j = 0; j < e.size(); j++) {
      int lowest = rows.height(j) - 1;
      for (int k = e.start()[j]; k < e.start()[j + 1] && lowest >= 0; k++) {
        lead[lowest] = Math.min(lead[lowest], e.target()[k]);
      }
    }
    for (int i = lead.length - 2; i >= 0; i--) {
      lead[i] = Math.min(lead[i], lead[i + 1]);
    }
    return lead;
  }

  /** Adds a multiple of the values to a column, in rising places, as far as both go. */
  static void spread(
      double factor, double[] values, int[] places, Matrix into, int column, boolean imaginary) {
    int count = Math.min(values.length, places.length);
    if (factor == 0 || count == 0) {
      return;
    }
    int height = places[count - 1] + 1;
    double[] sum = imaginary ? into.im(column, height) : into.re(column, height);
    for (int i = 0; i < count; i++) {
      sum[places[i]] += factor * values[i];
    }
  }
}
