package org.ultraweak.core.reduced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;

/**
 * A group of waves whose wavenumbers stay close within one layer, and the carrier e^{∫c} that they
 * share. The layer counts as [0, 1].
 *
 * @param waves their numbers among the {@link LocalWaves} at the middle of the layer, rising
 * @param rates c at the Gauss points: a local exponent times the thickness
 */
record Carrier(int[] waves, Vector rates) {
  /** Below this change of the matrix over the layer, constant carriers do. */
  private static final double NEARLY_CONSTANT = 0.05;

  /**
   * Groups all waves of a layer.
   *
   * @param matrices thickness · M at an odd number of Gauss points
   * @param width how far apart the rates of one group may lie
   */
  static List<Carrier> all(
      List<Matrix> matrices, LocalWaves middle, double width, Algebra algebra) {
    Matrix rates = followed(matrices, middle, algebra);
    int n = middle.count();
    double[][] distance = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        for (int q = 0; q < rates.rows(); q++) {
          double re = rates.real(q, i) - rates.real(q, j);
          double im = rates.imaginary(q, i) - rates.imaginary(q, j);
          distance[i][j] = Math.max(distance[i][j], Math.sqrt(re * re + im * im));
        }
      }
    }
    int[] group = grouped(distance, width);
    List<Carrier> carriers = new ArrayList<>();
    for (int first : IntStream.of(group).distinct().toArray()) {
      int[] waves = IntStream.range(0, n).filter(j -> group[j] == first).toArray();
      int one = farthest(waves, distance[first]);
      Vector centre = rates.column(one).times(new Complex(0.5));
      centre.add(new Complex(0.5), rates.column(farthest(waves, distance[one])));
      carriers.add(new Carrier(waves, centre));
    }
    return carriers;
  }

  /** Σ weights · rates: the logarithm of the carrier, given the weights of an integral. */
  Complex integral(double[] weights) {
    return new Vector(weights, new double[weights.length]).dot(rates);
  }

  /** A column of rates for each wave, followed from the middle outwards by its vector. */
  private static Matrix followed(List<Matrix> matrices, LocalWaves middle, Algebra algebra) {
    int centre = matrices.size() / 2;
    boolean constant =
        matrices.stream().allMatch(m -> distance(m, matrices.get(centre)) < NEARLY_CONSTANT);
    Matrix rates = new Matrix(matrices.size(), middle.count());
    for (int step : new int[] {-1, 1}) {
      LocalWaves waves = middle;
      int[] numbers = IntStream.range(0, middle.count()).toArray();
      for (int q = step < 0 ? centre : centre + 1; q >= 0 && q < matrices.size(); q += step) {
        if (!constant && q != centre) {
          LocalWaves next = LocalWaves.of(matrices.get(q), algebra);
          numbers =
              LocalWaves.matched(
                  algebra.multiply(next.duals(), Matrices.columns(waves.vectors(), numbers)));
          waves = next;
        }
        for (int j = 0; j < numbers.length; j++) {
          rates.add(q, j, waves.exponents().get(numbers[j]));
        }
      }
    }
    return rates;
  }

  /** Complete linkage: merges the two nearest groups for as long as the union is narrow enough. */
  private static int[] grouped(double[][] distance, double width) {
    int n = distance.length;
    int[] group = IntStream.range(0, n).toArray();
    double[][] between = Arrays.stream(distance).map(double[]::clone).toArray(double[][]::new);
    while (true) {
      int kept = -1;
      int merged = -1;
      for (int i = 0; i < n; i++) {
        for (int j = i + 1; j < n && group[i] == i; j++) {
          if (group[j] == j && between[i][j] < (kept < 0 ? width : between[kept][merged])) {
            kept = i;
            merged = j;
          }
        }
      }
      if (kept < 0) {
        return group;
      }
      for (int j = 0; j < n; j++) {
        group[j] = group[j] == merged ? kept : group[j];
        between[kept][j] = Math.max(between[kept][j], between[merged][j]);
        between[j][kept] = between[kept][j];
      }
    }
  }

  private static int farthest(int[] waves, double[] distance) {
    return IntStream.of(waves)
        .boxed()
        .max(Comparator.comparingDouble(j -> distance[j]))
        .orElseThrow();
  }

  /** The largest difference of an entry. */
  private static double distance(Matrix a, Matrix b) {
    double largest = 0;
    for (int j = 0; j < a.columns(); j++) {
      for (int i = 0; i < a.rows(); i++) {
        largest =
            Math.max(
                largest,
                Math.abs(a.real(i, j) - b.real(i, j))
                    + Math.abs(a.imaginary(i, j) - b.imaginary(i, j)));
      }
    }
    return largest;
  }
}
