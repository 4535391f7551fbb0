package org.ultraweak.core.reduced;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.geometry.Point;

/**
 * The weight of a guide as a short sum W(x, y, z) ≈ Σ θ_r(z) Q_r(x, y), found from samples by the
 * empirical interpolation method (Barrault, Maday, Nguyen and Patera, 2004). Each Q_r is W at a
 * chosen station less its interpolant by the earlier terms, and the θ_r follow from one entry of W
 * for each term. So a new z costs a few values of the material, not an integral over the section.
 */
public final class SeparatedWeight implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_TERMS = 96;

  /** The stations that are compared at all points. The others are compared at a few each. */
  private static final int TRAINING = 48;

  private static final int POINTS_IN_A_CHECK = 6;

  /**
   * One term.
   *
   * @param point where, and {@code entry} in which number of W, it is matched
   * @param earlier the value there of each earlier Q
   * @param own the θ of the earlier terms at its station, and then its own
   */
  private record Term(Station station, Point point, int entry, double[] earlier, double[] own)
      implements Serializable {}

  private final List<Term> terms = new ArrayList<>();

  /** The usual size of each number in W. */
  private final double[] scales;

  private double error;

  /**
   * Separates the weight until it is matched at all the stations.
   *
   * @param stations the first ones should be typical, since they are searched more closely
   * @param points spread over the section
   * @param tolerance on each entry, relative to the diagonal of W
   */
  public SeparatedWeight(List<Station> stations, List<Point> points, double tolerance) {
    double[] first = stations.get(0).at(points.get(0));
    int m = (int) Math.round(Math.sqrt(first.length / 2.0));
    IntToDoubleFunction diagonal =
        i -> Math.hypot(first[2 * i * (m + 1)], first[2 * i * (m + 1) + 1]);
    scales = new double[first.length];
    Arrays.setAll(
        scales,
        k -> Math.sqrt(diagonal.applyAsDouble(k / 2 / m) * diagonal.applyAsDouble(k / 2 % m)));
    List<double[]> fields = new ArrayList<>();
    train(stations.subList(0, Math.min(TRAINING, stations.size())), points, fields, tolerance);
    for (int s = TRAINING; s < stations.size(); s++) {
      if (miss(stations.get(s), s, points, fields) > 4 * Math.max(tolerance, error)) {
        train(stations.subList(s, s + 1), points, fields, tolerance);
      }
    }
  }

  /** The stations that the terms were taken from. They hold the extremes of the guide. */
  public List<Station> stations() {
    return terms.stream().map(Term::station).toList();
  }

  /** The largest relative error of an entry that the limit on the terms has left; mostly 0. */
  public double error() {
    return error;
  }

  /** The θ_r at a station. A change of 1 in any of them changes W by about its own size. */
  public double[] factors(Station station) {
    double[] theta = new double[terms.size()];
    double[] weight = {};
    for (int r = 0; r < theta.length; r++) {
      Term term = terms.get(r);
      if (r == 0 || !term.point.equals(terms.get(r - 1).point)) {
        weight = station.at(term.point);
      }
      theta[r] = weight[term.entry] / scales[term.entry];
      for (int s = 0; s < r; s++) {
        theta[r] -= term.earlier[s] * theta[s];
      }
    }
    return theta;
  }

  /** Each Q_r times the quadrature weights: a row for each point, a column for each entry. */
  List<Matrix> sampled(List<Point> points, double[] weights) {
    List<Matrix> all = new ArrayList<>();
    for (Term term : terms) {
      Matrix field = new Matrix(points.size(), scales.length / 2);
      for (int q = 0; q < points.size(); q++) {
        double[] weight = term.station.at(points.get(q));
        for (int k = 0; k < field.columns(); k++) {
          field.add(q, k, weights[q] * weight[2 * k], weights[q] * weight[2 * k + 1]);
        }
      }
      for (int s = 0; s < all.size(); s++) {
        field.add(0, 0, new Complex(-term.own[s]), all.get(s));
      }
      all.add(Matrices.scaled(new Complex(1 / term.own[all.size()]), field));
    }
    return all;
  }

  /** Adds terms from the station with the worst miss, until all are matched. */
  private void train(
      List<Station> stations, List<Point> points, List<double[]> fields, double tolerance) {
    List<double[]> misses = new ArrayList<>();
    for (Station station : stations) {
      double[] miss = new double[points.size() * scales.length];
      for (int q = 0; q < points.size(); q++) {
        double[] weight = station.at(points.get(q));
        for (int k = 0; k < weight.length; k++) {
          miss[q * weight.length + k] = weight[k] / scales[k];
        }
      }
      double[] theta = factors(station);
      IntStream.range(0, theta.length).forEach(r -> subtract(miss, theta[r], fields.get(r)));
      misses.add(miss);
    }
    while (true) {
      int[] places = misses.stream().mapToInt(SeparatedWeight::largest).toArray();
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
          new Term(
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

  /** The largest error at a few points, which differ from one station to the next. */
  private double miss(Station station, int number, List<Point> points, List<double[]> fields) {
    double[] theta = factors(station);
    double worst = 0;
    for (int c = 0; c < POINTS_IN_A_CHECK; c++) {
      int q = (int) ((c + Legendre.scattered(number)) / POINTS_IN_A_CHECK * points.size());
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
