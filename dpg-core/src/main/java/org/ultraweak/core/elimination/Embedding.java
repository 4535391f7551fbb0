package org.ultraweak.core.elimination;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.ultraweak.core.algebra.Vector;

/**
 * A sparse matrix that gives local unknowns in terms of outer ones, in compressed rows: local
 * unknown j is Σ (re[k] + i im[k]) x[target[k]] over start[j] ≤ k &lt; start[j + 1]. It carries
 * orientations, hanging nodes, periodic phases and zero boundary values alike.
 */
public record Embedding(int[] start, int[] target, double[] re, double[] im)
    implements Serializable {
  /** Local unknown j is outer unknown {@code targets[j]}. */
  public static Embedding onto(int... targets) {
    RowBuilder builder = new RowBuilder();
    for (int target : targets) {
      builder.add(target, 1, 0).endRow();
    }
    return builder.build();
  }

  /** The number of local unknowns. */
  public int size() {
    return start.length - 1;
  }

  public Embedding renumbered(IntUnaryOperator number) {
    int[] numbers = new int[target.length];
    Arrays.setAll(numbers, k -> number.applyAsInt(target[k]));
    return new Embedding(start, numbers, re, im);
  }

  /** The local unknowns' values. */
  public Vector gather(Vector outer) {
    Vector local = new Vector(size());
    for (int j = 0; j < size(); j++) {
      for (int k = start[j]; k < start[j + 1]; k++) {
        local.re()[j] += re[k] * outer.re()[target[k]] - im[k] * outer.im()[target[k]];
        local.im()[j] += re[k] * outer.im()[target[k]] + im[k] * outer.re()[target[k]];
      }
    }
    return local;
  }

  /** Adds the adjoint's image of a local vector to an outer one. */
  public void scatter(Vector local, Vector outer) {
    for (int j = 0; j < size(); j++) {
      for (int k = start[j]; k < start[j + 1]; k++) {
        outer.re()[target[k]] += re[k] * local.re()[j] + im[k] * local.im()[j];
        outer.im()[target[k]] += re[k] * local.im()[j] - im[k] * local.re()[j];
      }
    }
  }

  /** Collects rows in turn. */
  public static final class RowBuilder {
    private int[] start = new int[8];
    private int[] target = new int[8];
    private double[] re = new double[8];
    private double[] im = new double[8];
    private int rows;
    private int entries;

    /** Adds a term to the current row. */
    public RowBuilder add(int unknown, double real, double imaginary) {
      int k = start[rows];
      while (k < entries && target[k] != unknown) {
        k++;
      }
      if (k == target.length) {
        target = Arrays.copyOf(target, 2 * k);
        re = Arrays.copyOf(re, 2 * k);
        im = Arrays.copyOf(im, 2 * k);
      }
      entries = Math.max(entries, k + 1);
      target[k] = unknown;
      re[k] += real;
      im[k] += imaginary;
      return this;
    }

    /** Adds (a + ib) times a row of another embedding, its unknowns shifted, to the current row. */
    public RowBuilder add(Embedding other, int row, int shift, double a, double b) {
      for (int k = other.start[row]; k < other.start[row + 1]; k++) {
        add(
            other.target[k] + shift,
            a * other.re[k] - b * other.im[k],
            a * other.im[k] + b * other.re[k]);
      }
      return this;
    }

    public void endRow() {
      if (++rows == start.length) {
        start = Arrays.copyOf(start, 2 * rows);
      }
      start[rows] = entries;
    }

    public Embedding build() {
      return new Embedding(
          Arrays.copyOf(start, rows + 1),
          Arrays.copyOf(target, entries),
          Arrays.copyOf(re, entries),
          Arrays.copyOf(im, entries));
    }
  }
}
