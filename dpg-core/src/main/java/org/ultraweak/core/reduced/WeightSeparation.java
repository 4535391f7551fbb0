package org.ultraweak.core.reduced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Point;

/**
 * Finds a {@link SeparatedWeight} from samples, by the empirical interpolation method of Barrault,
 * Maday, Nguyen and Patera (C. R. Math. 339, 2004).
 */
public final class WeightSeparation {
  private static final int MOST_TERMS = 96;

  /** The stations that are compared at all points. The others are compared at a few each. */
  private static final int TRAINING = 48;

  private static final int POINTS_IN_A_CHECK = 6;

  private final List<Point> points;
  private final double tolerance;
  private final double[] scales;
  private final List<SeparatedWeight.Term> terms = new ArrayList<>();

  /** Each Q_r at the points, divided by the scales. */
  private final List<double[]> fields = new ArrayList<>();

  private double error;

  /**
   * Starts without terms.
   *
   * @param typical the station that sets the size of each entry
   * @param points spread over the section
   * @param tolerance on each entry, relative to the diagonal of W
   */
  public WeightSeparation(Station typical, List<Point> points, double tolerance) {
    this.points = points;
    this.tolerance = tolerance;
    double[] first = typical.at(points.get(0));
    int m = (int) Math.round(Math.sqrt(first.length / 2.0));
    IntToDoubleFunction diagonal =
        i -> Math.hypot(first[2 * i * (m + 1)], first[2 * i * (m + 1) + 1]);
    scales = new double[first.length];
    Arrays.setAll(
        scales,
        k -> Math.sqrt(diagonal.applyAsDouble(k / 2 / m) * diagonal.applyAsDouble(k / 2 % m)));
  }

  /**
   * Adds terms until these stations are matched too. The first ones are searched more closely.
   *
   * @throws BadInputException if the material is singular or not finite at one of them
   */
  public SeparatedWeight including(List<Station> stations) {
    train(stations.subList(0, Math.min(TRAINING, stations.size())));
    for (int s = TRAINING; s < stations.size(); s++) {
      if (miss(stations.get(s), s) > 4 * Math.max(tolerance, error)) {
        train(stations.subList(s, s + 1));
      }
    }
    return new SeparatedWeight(List.copyOf(terms), scales, error);
  }

  private double[] factors(Station station) {
    return new SeparatedWeight(terms, scales, error).factors(station);
  }

  /** Adds terms from the station with the worst miss, until all are matched. */
  private void train(List<Station> stations) {
    List<double[]> misses = stations.stream().map(this::misses).toList();
    while (true) {
      int[] places = misses.stream().mapToInt(WeightSeparation::largest).toArray();
      int worst =
          largest(
              IntStream.range(0, places.length)
                  .mapToDouble(s -> misses.get(s)[places[s]])
                  .toArray());
      int place = places[worst];
      double pivot = misses.get(worst)[place];
      if (!Double.isFinite(pivot)) {
        throw new BadInputException(
            "the material is singular or not finite at z = " + stations.get(worst).z());
      }
      if (Math.abs(pivot) <= tolerance || terms.size() == MOST_TERMS) {
        error = Math.abs(pivot) <= tolerance ? error : Math.max(error, Math.abs(pivot));
        return;
      }
      double[] own = Arrays.copyOf(factors(stations.get(worst)), terms.size() + 1);
      own[terms.size()] = pivot;
      double[] earlier = fields.stream().mapToDouble(field -> field[place]).toArray();
      terms.add(
          new SeparatedWeight.Term(
              stations.get(worst),
              points.get(place / scales.length),
              place % scales.length,
              earlier,
              own));
      double[] field = Arrays.stream(misses.get(worst)).map(value -> value / pivot).toArray();
      fields.add(field);
      misses.forEach(miss -> subtract(miss, miss[place], field));
    }
  }

  /** The error of the present terms in each entry at each point. */
  private double[] misses(Station station) {
    double[] miss = new double[points.size() * scales.length];
    for (int q = 0; q < points.size(); q++) {
      double[] weight = station.at(points.get(q));
      for (int k = 0; k < weight.length; k++) {
        miss[q * weight.length + k] = weight[k] / scales[k];
      }
    }
    double[] theta = factors(station);
    IntStream.range(0, theta.length).forEach(r -> subtract(miss, theta[r], fields.get(r)));
    return miss;
  }

  /** The largest error at a few points, which differ from one station to the next. */
  private double miss(Station station, int number) {
    double[] theta = factors(station);
    double worst = 0;
    for (int c = 0; c < POINTS_IN_A_CHECK; c++) {
      // Another irrational step than that of the stations, so that a point is not tied to a z.
      int q = (int) ((c + number * Math.sqrt(2) % 1) / POINTS_IN_A_CHECK * points.size());
      double[] weight = station.at(points.get(q));
      for (int k = 0; k < weight.length; k++) {
        double miss = weight[k] / scales[k];
        for (int r = 0; r < theta.length; r++) {
          miss -= theta[r] * fields.get(r)[q * weight.length + k];
        }
        worst = Math.max(worst, Math.abs(miss));
      }
    }
    return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
  }

  private static void subtract(double[] from, double factor, double[] field) {
    for (int k = 0; k < from.length; k++) {
      from[k] -= factor * field[k];
    }
  }

  /** The place of the entry of largest size, or of one that is no number. */
  private static int largest(double[] values) {
    int place = 0;
    for (int k = 1; k < values.length && !Double.isNaN(values[place]); k++) {
      place = Math.abs(values[k]) <= Math.abs(values[place]) ? place : k;
    }
    return place;
  }
}
