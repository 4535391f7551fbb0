package org.ultraweak.study;

import java.util.List;
import java.util.Optional;
import org.ultraweak.core.Warning;

/**
 * Where a {@link Study} keeps its rows, so that it can resume. {@link Study#journal} keeps them in
 * a file; implement this to keep them elsewhere, as {@link Row#toJson} gives them. The study makes
 * one call at a time, from any thread of its own process.
 *
 * <pre>{@code
 * Map<String, String> database = new HashMap<>();
 * RowStore store =
 *     new RowStore() {
 *       public Optional<Row> find(GridPoint point) {
 *         return Optional.ofNullable(database.get(point.toString())).map(Row::fromJson);
 *       }
 *
 *       public void add(GridPoint point, Row row) {
 *         database.put(point.toString(), row.toJson());
 *       }
 *     };
 * Study.over(Axis.of("x", 1, 2)).store(store).run((p, solver) -> Row.of("y", p.number("x")));
 * }</pre>
 */
public interface RowStore {
  /** The row of a point that need not be computed again. */
  Optional<Row> find(GridPoint point);

  /** Keeps a row that has just been computed, or has failed. If it throws, the study stops. */
  void add(GridPoint point, Row row);

  /** Reasons to doubt the stored rows, which the result of the study reports. */
  default List<Warning> diagnostics() {
    return List.of();
  }
}
