package org.ultraweak.core.elimination;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * A short stand-in for all the data that a piece is computed from. Structure goes into a 128-bit
 * hash. Sampled numbers differ by rounding between congruent elements, so each table of them is
 * projected on two fixed random directions, and the projections are compared with a tolerance.
 */
public final class Fingerprint implements Serializable {
  private static final long serialVersionUID = 1;
  private static final double TOLERANCE = 2e-13;

  private final long high;
  private final long low;

  /** For each table its norm and its two projections. */
  private final double[] sketch;

  private Fingerprint(long high, long low, double[] sketch) {
    this.high = high;
    this.low = low;
    this.sketch = sketch;
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof Fingerprint that)
        || high != that.high
        || low != that.low
        || sketch.length != that.sketch.length) {
      return false;
    }
    for (int k = 0; k < sketch.length; k++) {
      if (!(Math.abs(sketch[k] - that.sketch[k]) <= TOLERANCE * sketch[k - k % 3])) {
        return false;
      }
    }
    return true;
  }

  /** Coarse, so that equal fingerprints hardly ever straddle a step; that would only lose reuse. */
  @Override
  public int hashCode() {
    double sum = 0;
    for (int k = 0; k < sketch.length; k += 3) {
      sum += sketch[k] > 0 ? sketch[k + 1] / sketch[k] + Math.log(sketch[k]) : 0;
    }
    return Long.hashCode(low + Math.round(sum * 1e6));
  }

  /** The finaliser of the SplitMix64 generator. */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** Takes in data in a fixed order. */
  public static final class Hasher {
    private long high = 1;
    private long low = 2;
    private final List<double[]> tables = new ArrayList<>();

    public Hasher add(long value) {
      high = mix(high + value) + 0x9e3779b97f4a7c15L;
      low = mix(low ^ high) + value;
      return this;
    }

    /** Takes in the numbers bit for bit. */
    public Hasher addExactly(double... values) {
      for (double value : values) {
        add(Double.doubleToLongBits(value + 0.0));
      }
      return this;
    }

    public Hasher add(Fingerprint other) {
      return add(other.high).add(other.low).addExactly(other.sketch);
    }

    public Hasher add(Embedding embedding) {
      for (int[] numbers : new int[][] {embedding.start(), embedding.target()}) {
        for (int number : numbers) {
          add(number);
        }
      }
      return addExactly(embedding.re()).addExactly(embedding.im());
    }

    /** Takes in a table to within rounding of its norm. An empty row counts as zero. */
    public Hasher addNearly(double[][] table) {
      double[] sums = new double[3];
      for (int row = 0; row < table.length; row++) {
        double[] values = table[row];
        for (int k = 0; k < values.length; k++) {
          long random = mix(((row + 1L) << 40) + ((long) values.length << 20) + k);
          sums[0] += values[k] * values[k];
          sums[1] += values[k] * 0x1p-31 * (int) random;
          sums[2] += values[k] * 0x1p-31 * (int) (random >> 32);
        }
      }
      sums[0] = Math.sqrt(sums[0]);
      tables.add(sums);
      return add(table.length);
    }

    public Fingerprint build() {
      double[] sketch = new double[3 * tables.size()];
      for (int t = 0; t < tables.size(); t++) {
        System.arraycopy(tables.get(t), 0, sketch, 3 * t, 3);
      }
      return new Fingerprint(high, low, sketch);
    }
  }
}
