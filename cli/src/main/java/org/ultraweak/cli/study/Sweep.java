package org.ultraweak.cli.study;

import com.google.gson.JsonObject;
import java.util.ArrayList;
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
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.study.json.Json;
import org.ultraweak.study.json.JsonValues;

/**
 * A frequency sweep that solves few points and interpolates the S-parameters at the rest. Each
 * round solves two: where the last two fits differ most, and in the widest gap. A fit is accepted
 * when two rounds in a row were predicted to the tolerance. The points depend on nothing but the
 * results, so a resumed sweep takes the same ones.
 */
final class Sweep {
  private static final int LEAST_POINTS = 16;
  private static final int MOST_SOLVED = 120;
  private static final double TOLERANCE = 1e-6;

  private final double[] x;
  private final Function<List<Integer>, List<JsonObject>> solver;
  private final TreeMap<Integer, JsonObject> solved = new TreeMap<>();
  private List<String> entries = List.of();

  private Sweep(double[] x, Function<List<Integer>, List<JsonObject>> solver) {
    this.x = x;
    this.solver = solver;
  }

  /**
   * The interpolated rows by their index, or none if every point must be solved.
   *
   * @param x the rising frequencies
   * @param solver gives the rows at some indices
   */
  static Map<Integer, JsonObject> interpolate(
      double[] x, Function<List<Integer>, List<JsonObject>> solver) {
    boolean distinct = IntStream.range(1, x.length).allMatch(k -> x[k] > x[k - 1]);
    return x.length < LEAST_POINTS || !distinct ? Map.of() : new Sweep(x, solver).run();
  }

  private Map<Integer, JsonObject> run() {
    // Chebyshev points, both ends among them.
    if (!solve(
        IntStream.range(0, 6)
            .mapToObj(k -> (int) Math.round((x.length - 1) * (1 - Math.cos(k * Math.PI / 5)) / 2))
            .toList())) {
      return Map.of();
    }
    double tolerance = tolerance();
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
        return rows(fit, Math.max(error, formerError));
      }
      formerError = error;
      former = fit;
    }
    return Map.of();
  }

  /** Adaptive solutions scatter within the case's own tolerance, and no fit can be closer. */
  private double tolerance() {
    return solved.firstEntry().getValue().get("case") instanceof JsonObject input
            && input.get("method") instanceof JsonObject method
            && method.has("tolerance")
            && JsonValues.isNumber(method.get("tolerance"))
        ? Math.max(TOLERANCE, method.get("tolerance").getAsDouble() / 2)
        : TOLERANCE;
  }

  /** Solves, and says whether all rows have S-parameters between the same modes. */
  private boolean solve(List<Integer> indices) {
    List<JsonObject> rows = solver.apply(indices);
    for (int k = 0; k < rows.size(); k++) {
      if (!(rows.get(k).get("s") instanceof JsonObject s) || s.isEmpty()) {
        return false;
      }
      entries = solved.isEmpty() ? List.copyOf(s.keySet()) : entries;
      if (!s.keySet().equals(Set.copyOf(entries))) {
        return false;
      }
      solved.put(indices.get(k), rows.get(k));
    }
    return true;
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
    open.remove((Integer) doubtful);
    int lonely =
        open.stream()
            .max(Comparator.comparingInt(k -> Math.min(gap(k), Math.abs(k - doubtful))))
            .orElseThrow();
    return List.of(doubtful, lonely);
  }

  private int gap(int k) {
    return Math.min(k - solved.floorKey(k), solved.ceilingKey(k) - k);
  }

  private List<Rational.Sample> samples() {
    return solved.keySet().stream().map(this::sample).toList();
  }

  private Rational.Sample sample(int k) {
    JsonObject s = Objects.requireNonNull(solved.get(k)).getAsJsonObject("s");
    return new Rational.Sample(
        x[k],
        entries.stream().map(entry -> JsonValues.complex(s.get(entry))).toArray(Complex[]::new));
  }

  private Map<Integer, JsonObject> rows(Rational fit, double error) {
    Optional<Power> power = Power.explaining(solved.values());
    Map<Integer, JsonObject> rows = new HashMap<>();
    for (int k = 0; k < x.length; k++) {
      if (!solved.containsKey(k)) {
        Complex[] values = fit.at(x[k]);
        JsonObject s = new JsonObject();
        IntStream.range(0, values.length)
            .forEach(e -> s.add(entries.get(e), Json.of("s", values[e])));
        JsonObject row = Json.object("interpolated", true, "interpolation_error", error, "s", s);
        power.ifPresent(p -> row.add("power", p.of(s)));
        // What makes its neighbours doubtful makes this row doubtful.
        Set<Warning> warnings =
            new LinkedHashSet<>(JsonValues.diagnostics(solved.floorEntry(k).getValue()));
        warnings.addAll(JsonValues.diagnostics(solved.ceilingEntry(k).getValue()));
        rows.put(k, JsonValues.withWarnings(row, warnings));
      }
    }
    return rows;
  }
}
