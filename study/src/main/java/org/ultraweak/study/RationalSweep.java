package org.ultraweak.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.study.Rational.RationalSample;
import org.ultraweak.study.json.Json;
import org.ultraweak.study.json.JsonValues;

/**
 * A frequency sweep that solves few points and interpolates the S-parameters at the rest. Each
 * round solves two: where the last two fits differ most, and in the widest gap. A fit is accepted
 * when two rounds in a row were predicted to the tolerance. The points depend on nothing but the
 * results, so a resumed sweep takes the same ones.
 */
final class RationalSweep {
  private static final int LEAST_POINTS = 16;
  private static final int MOST_SOLVED = 120;
  private static final double TOLERANCE = 1e-6;
  private static final String ESTIMATE = "error_estimate";

  /** The error can grow as the square of the slope, which this keeps within a factor of two. */
  private static final double STEEPER = 1.4;

  /** The step of a difference quotient, as a share of that between points. */
  private static final double NEARBY = 1e-3;

  private final double[] x;
  private final Function<List<Integer>, List<Row>> solver;
  private final TreeMap<Integer, Row> solved = new TreeMap<>();

  /** The channels of the first row, in its order. */
  private List<String> channels = List.of();

  private RationalSweep(double[] x, Function<List<Integer>, List<Row>> solver) {
    this.x = x;
    this.solver = solver;
  }

  /**
   * The interpolated rows by their index, or none if every point must be solved.
   *
   * @param x the rising frequencies
   * @param solver gives the rows at some indices
   * @param accuracy gives the scatter of the solver's results, which no fit can undercut
   */
  static Map<Integer, Row> interpolate(
      double[] x, Function<List<Integer>, List<Row>> solver, ToDoubleFunction<Row> accuracy) {
    boolean distinct = IntStream.range(1, x.length).allMatch(k -> x[k] > x[k - 1]);
    return x.length < LEAST_POINTS || !distinct
        ? Map.of()
        : new RationalSweep(x, solver).run(accuracy);
  }

  private Map<Integer, Row> run(ToDoubleFunction<Row> accuracy) {
    // Chebyshev points, both ends among them.
    if (!solve(
        IntStream.range(0, 6)
            .mapToObj(k -> (int) Math.round((x.length - 1) * (1 - Math.cos(k * Math.PI / 5)) / 2))
            .toList())) {
      return Map.of();
    }
    double tolerance = Math.max(TOLERANCE, accuracy.applyAsDouble(solved.firstEntry().getValue()));
    Rational former = Rational.fit(samples().subList(1, solved.size()), tolerance / 10);
    double formerError = Double.POSITIVE_INFINITY;
    while (solved.size() + 2 < Math.min(x.length, MOST_SOLVED)) {
      Rational fit = Rational.fit(samples(), tolerance / 10);
      List<Integer> next = next(fit, former);
      if (!solve(next)) {
        break;
      }
      double error =
          next.stream()
              .mapToDouble(k -> Rational.distance(fit.at(x[k]), sample(k).f()))
              .max()
              .orElseThrow();
      if (Math.max(error, formerError) <= tolerance) {
        return solve(resonances(fit)) ? rows(fit, Math.max(error, formerError)) : Map.of();
      }
      formerError = error;
      former = fit;
    }
    return Map.of();
  }

  /** Solves, and says whether all rows have S-parameters between the same modes. */
  private boolean solve(List<Integer> indices) {
    List<Row> rows = solver.apply(indices);
    IntStream.range(0, rows.size()).forEach(k -> solved.put(indices.get(k), rows.get(k)));
    Row first = solved.firstEntry().getValue();
    channels = first.scattering().map(ScatteringMatrix::channels).orElse(List.of());
    return !channels.isEmpty()
        && rows.stream().allMatch(row -> row.entryNames().equals(first.entryNames()));
  }

  private List<Integer> next(Rational fit, Rational former) {
    List<Integer> open =
        new ArrayList<>(
            IntStream.range(0, x.length).filter(k -> !solved.containsKey(k)).boxed().toList());
    double[] doubt = new double[x.length];
    open.forEach(k -> doubt[k] = Rational.distance(fit.at(x[k]), former.at(x[k])));
    int doubtful =
        open.stream()
            .max(Comparator.<Integer>comparingDouble(k -> doubt[k]).thenComparingInt(this::gap))
            .orElseThrow();
    open.remove(/* element */ (Integer) doubtful);
    int lonely =
        open.stream()
            .max(Comparator.comparingInt(k -> Math.min(gap(k), Math.abs(k - doubtful))))
            .orElseThrow();
    return List.of(doubtful, lonely);
  }

  /**
   * The open points at which S changes far faster than at the solved ones on both sides. A
   * resonance magnifies the solver's error, so the estimates beside it say nothing of it.
   */
  private List<Integer> resonances(Rational fit) {
    if (solved.values().stream().anyMatch(row -> Double.isNaN(row.number(ESTIMATE)))) {
      return List.of();
    }
    double[] slopes = new double[x.length];
    Arrays.setAll(
        slopes,
        k -> {
          double step = NEARBY * (x[Math.max(1, k)] - x[Math.max(1, k) - 1]);
          return Rational.distance(fit.at(x[k] - step), fit.at(x[k] + step)) / step;
        });
    List<Integer> steepest = new ArrayList<>();
    for (int from = 0; from < x.length - 1; from = solved.higherKey(from)) {
      int to = solved.higherKey(from);
      double beside = Math.max(slopes[from], slopes[to]);
      IntStream.range(from + 1, to)
          .boxed()
          .max(Comparator.comparingDouble(k -> slopes[k]))
          .filter(k -> slopes[k] > STEEPER * beside)
          .ifPresent(steepest::add);
    }
    return steepest;
  }

  private int gap(int k) {
    return Math.min(k - solved.floorKey(k), solved.ceilingKey(k) - k);
  }

  private List<RationalSample> samples() {
    return solved.keySet().stream().map(this::sample).toList();
  }

  /** The entries of S, column by column. */
  private RationalSample sample(int k) {
    ScatteringMatrix s = Objects.requireNonNull(solved.get(k)).scattering(channels);
    return new RationalSample(x[k], Row.entries(s).values().toArray(Complex[]::new));
  }

  private ScatteringMatrix matrix(Complex[] entries) {
    int n = channels.size();
    Matrix matrix = new Matrix(n, n);
    IntStream.range(0, n * n).forEach(e -> matrix.add(e % n, e / n, entries[e]));
    return new ScatteringMatrix(channels, matrix);
  }

  private Map<Integer, Row> rows(Rational fit, double error) {
    Optional<PowerBalance> power = PowerBalance.explaining(solved.values(), channels);
    Map<Integer, Row> rows = new HashMap<>();
    for (int k = 0; k < x.length; k++) {
      if (!solved.containsKey(k)) {
        Row below = solved.floorEntry(k).getValue();
        ScatteringMatrix s = matrix(fit.at(x[k]));
        Map<String, Complex> entries = Row.entries(s);
        entries.keySet().retainAll(below.entryNames());
        var row = Json.object("interpolated", true, "interpolation_error", error, "s", entries);
        Row above = solved.ceilingEntry(k).getValue();
        double estimate = error + Math.max(below.number(ESTIMATE), above.number(ESTIMATE));
        if (Double.isFinite(estimate)) {
          row.addProperty(ESTIMATE, estimate);
        }
        power.ifPresent(balance -> row.add("power", Json.of("power", balance.of(s))));
        // What makes its neighbours doubtful makes this row doubtful.
        Set<Warning> warnings = new LinkedHashSet<>(below.diagnostics());
        warnings.addAll(above.diagnostics());
        rows.put(k, new Row(JsonValues.withWarnings(row, warnings)));
      }
    }
    return rows;
  }
}
