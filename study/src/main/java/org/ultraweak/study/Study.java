package org.ultraweak.study;

import com.google.gson.JsonObject;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.Progress;
import org.ultraweak.core.Warning;
import org.ultraweak.core.Workers;
import org.ultraweak.core.solve.Executors;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.study.journal.Journal;
import org.ultraweak.study.json.Json;
import org.ultraweak.study.json.JsonValues;

/**
 * Runs a function at every combination of some parameters' values.
 *
 * <pre>{@code
 * Acoustics air = new Acoustics(2, 2);
 * var walls = Boundaries.everywhere(BoundaryCondition.essential(air.pressure(), Coefficient.ONE));
 * StudyResult result =
 *     Study.over(Axis.of("order", 2, 3), Axis.of("cells", 2, 4, 8))
 *         .run((point, solver) -> {
 *           int n = point.integer("cells");
 *           Mesh mesh = Mesh.of(Sections.rectangle(1, 1, n, n), point.integer("order"));
 *           Solution u = Problem.of(air.system(Coefficient.ONE), mesh, walls).solve(solver);
 *           return Row.of("residual", u.residual()).with("unknowns", u.unknowns());
 *         });
 * System.out.println(result);
 * result.plot("residual", "cells").write(Path.of("residual.svg"));
 * }</pre>
 *
 * <p>By default the points run side by side on all cores, and nothing is stored. The methods that
 * change this alter the study and return it. {@link Sweep#of} is the short way to a frequency
 * sweep.
 */
public final class Study {
  /** What a study computes. On a cluster it may capture only what is {@link Serializable}. */
  @FunctionalInterface
  public interface PointFunction extends Serializable {
    /**
     * The results at a point. Several threads may call this at once.
     *
     * @param solver has this point's share of the threads, so pass it to whatever is solved
     */
    Row at(GridPoint point, Solver solver);
  }

  /** Opens the store, and closes it once the work is done. */
  private interface Storage {
    StudyResult open(Function<RowStore, StudyResult> work);
  }

  private final Grid grid;
  private int threads = Runtime.getRuntime().availableProcessors();
  private @Nullable Executors executors;
  private Progress progress = Progress.SILENT;
  private Storage storage = work -> work.apply(new JournalStore(null));
  private @Nullable Axis interpolated;
  private ToDoubleFunction<Row> tolerance = row -> 0;

  private Study(Grid grid) {
    this.grid = grid;
  }

  /**
   * A study over the grid of some axes, of which the last changes fastest.
   *
   * @throws BadInputException if two axes have one name, or there are over 100,000 points
   */
  public static Study over(Axis... axes) {
    return new Study(new Grid(List.of(axes)));
  }

  /**
   * Shares so many threads among the points. Take 1 to study time.
   *
   * @throws BadInputException if the count is less than 1
   */
  public Study threads(int count) {
    threads = new Workers(count).threads();
    return this;
  }

  /** Makes each point a task on a cluster. The caller closes the executors. */
  public Study executors(Executors cluster) {
    executors = cluster;
    return this;
  }

  /** Tells a listener of each finished point. */
  public Study progress(Progress listener) {
    progress = listener;
    return this;
  }

  /**
   * Appends each row to a file as it finishes, and takes from that file the rows that it has. So a
   * study that was stopped goes on, and one with more values computes only the new points.
   *
   * @param model names the function and all that it depends on beside the axes. The study cannot
   *     see that the function has changed, but it refuses a file with another model.
   */
  public Study journal(Path file, String model) {
    storage =
        work -> {
          try (Journal journal = new Journal(file, "Move the file", "file")) {
            JsonObject stated = Json.object("model", model);
            if (!journal.read(stated).equals(stated)) {
              throw journal.refusal("these rows belong to another model");
            }
            return work.apply(new JournalStore(journal));
          }
        };
    return this;
  }

  /** Keeps the rows in a store of the caller's own, in place of a journal. */
  public Study store(RowStore store) {
    storage = work -> work.apply(store);
    return this;
  }

  /**
   * Computes only some points along an axis, and interpolates the S-matrices of the rest by
   * rational functions, to 1e-6. {@link Sweep#of} gives the method and its limits.
   *
   * @throws BadInputException if no axis of numbers has the name
   */
  public Study interpolate(String axis) {
    return interpolate(axis, row -> 0);
  }

  /**
   * The same for a function whose S-matrices scatter by more than 1e-6, as adaptive solutions do.
   *
   * @param tolerance gives the error to accept in a sweep, from the sweep's first row
   */
  public Study interpolate(String axis, ToDoubleFunction<Row> tolerance) {
    this.interpolated = grid.numericAxis(axis);
    this.tolerance = tolerance;
    return this;
  }

  /** Every point of the grid. */
  public List<GridPoint> points() {
    return IntStream.range(0, grid.size()).mapToObj(grid::point).toList();
  }

  /**
   * Computes the rows that are not stored yet. A point at which the function throws a {@link
   * BadInputException} or a {@link NumericalException} becomes a {@linkplain Row#failed failed
   * row}, and the result warns of it. Any other exception stops the study and passes on.
   *
   * @throws BadInputException if the journal is damaged, in use, or of another model or a later
   *     format, or if the function cannot travel to the cluster
   * @throws UncheckedIOException if the journal cannot be written, or the cluster gives up
   */
  public StudyResult run(PointFunction function) {
    return runUntilFailure((point, solver) -> {
      try {
        return function.at(point, solver);
      } catch (BadInputException | NumericalException e) {
        return Row.failed(String.valueOf(e.getMessage()));
      }
    });
  }

  /**
   * The rows that are stored now, with nothing computed or interpolated. It throws for the journal
   * as {@link #run} does.
   */
  public StudyResult stored() {
    return storage.open(store -> new StudyResult(grid, recall(store), store.diagnostics()));
  }

  StudyResult runUntilFailure(PointFunction function) {
    return storage.open(store -> {
      NavigableMap<Integer, Row> rows = recall(store);
      Map<Integer, Row> fitted = new HashMap<>();
      Axis axis = interpolated;
      if (axis != null) {
        for (int[] line : grid.lines(axis)) {
          Function<List<Integer>, List<Row>> compute =
              ks -> compute(ks.stream().map(k -> line[k]).toList(), function, rows, store);
          RationalSweep.interpolate(grid.numbers(line, axis), compute, tolerance)
              .forEach((k, row) -> fitted.put(line[k], row));
        }
      }
      fitted.forEach(rows::putIfAbsent);
      compute(IntStream.range(0, grid.size()).boxed().toList(), function, rows, store);
      return new StudyResult(grid, rows, store.diagnostics());
    });
  }

  private NavigableMap<Integer, Row> recall(RowStore store) {
    NavigableMap<Integer, Row> rows = new TreeMap<>();
    IntStream.range(0, grid.size())
        .forEach(k -> store.find(grid.point(k)).ifPresent(row -> rows.put(k, row)));
    return rows;
  }

  /** The rows at some points. Those that were not known are added to the rest and to the store. */
  private List<Row> compute(
      List<Integer> points, PointFunction function, Map<Integer, Row> rows, RowStore store) {
    progress.report("study", rows.size(), grid.size());
    List<Integer> open = points.stream().filter(point -> !rows.containsKey(point)).toList();
    GridPoint[] places = open.stream().map(grid::point).toArray(GridPoint[]::new);
    ObjIntConsumer<Row> finished =
        (row, k) -> {
          synchronized (rows) {
            store.add(places[k], row);
            rows.put(open.get(k), row);
            progress.report("study", rows.size(), grid.size());
          }
        };
    if (places.length > 0 && executors != null) {
      executors
          .spread(
              places.length,
              new Shipment(function, places),
              (k, all, solver) -> all.function.at(all.points[k], solver).toJson())
          .ask(
              IntStream.range(0, places.length).boxed().toList(),
              (k, json, solver) -> json,
              (json, k) -> finished.accept(Row.fromJson(json), k));
    } else if (places.length > 0) {
      int each = Math.max(1, threads / places.length);
      Solver standard = Solver.standard();
      new Workers(threads / each)
          .forEach(
              places.length,
              k -> finished.accept(function.at(places[k], standard.withThreads(each)), k));
    }
    return points.stream().map(rows::get).toList();
  }

  /** What travels once to each executor. */
  private record Shipment(PointFunction function, GridPoint[] points) implements Serializable {}

  /** The rows of a journal, or none. A point is known by its texts, in whatever order of axes. */
  private record JournalStore(@Nullable Journal journal) implements RowStore {
    @Override
    public Optional<Row> find(GridPoint point) {
      return journal == null ? Optional.empty() : journal.find(key(point)).map(Row::new);
    }

    @Override
    public void add(GridPoint point, Row row) {
      if (journal != null) {
        journal.add(key(point), row.json);
      }
    }

    @Override
    public List<Warning> diagnostics() {
      return journal == null ? List.of() : journal.diagnostics();
    }

    private static String key(GridPoint point) {
      Map<String, String> texts = new TreeMap<>();
      point.values().keySet().forEach(name -> texts.put(name, point.text(name)));
      return JsonValues.line(Json.of("key", texts));
    }
  }
}
