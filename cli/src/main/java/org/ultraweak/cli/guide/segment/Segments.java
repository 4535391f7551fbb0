package org.ultraweak.cli.guide.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.guide.Run;

/**
 * The [[segment]] tables as a tree: one segment, or parts that are repeated.
 *
 * @param <T> what is read of a segment
 */
public record Segments<T>(Table table, @Nullable T leaf, List<Segments<T>> parts, long count) {
  private static final int MOST_SEGMENTS = 10_000;

  /**
   * Reads them in their order. A taper takes so many factors: one for each axis, or one for all.
   */
  public static Segments<SegmentTable> read(Table root, int factors) {
    List<Table> tables = root.tables("segment");
    if (tables.isEmpty() || tables.size() > MOST_SEGMENTS) {
      throw root.error(
          "a guide needs 1 to "
              + MOST_SEGMENTS
              + " segments. Add [[segment]] with a length, or use repeat.");
    }
    List<Segments<SegmentTable>> parts = new ArrayList<>();
    for (Table table : tables) {
      // A splice starts a new fibre, which no taper has stretched.
      boolean fresh = parts.isEmpty() || table.has("splice");
      double[] scale = fresh ? new double[] {1, 1} : parts.get(parts.size() - 1).last().after();
      parts.add(read(table, "segment " + (parts.size() + 1), scale, factors));
    }
    return new Segments<>(root, null, parts, 1);
  }

  /** The same tree with each segment read further, in their order. */
  public <U> Segments<U> map(Function<T, U> reader) {
    return new Segments<>(
        table,
        leaf == null ? null : reader.apply(leaf),
        parts.stream().map(part -> part.map(reader)).toList(),
        count);
  }

  /** The segments in their order; those of a period once. */
  public List<T> list() {
    return leaf != null
        ? List.of(leaf)
        : parts.stream().flatMap(part -> part.list().stream()).toList();
  }

  public T first() {
    return leaf != null ? leaf : parts.get(0).first();
  }

  public T last() {
    return leaf != null ? leaf : parts.get(parts.size() - 1).last();
  }

  /** The sum of a quantity over all segments and their copies. */
  public double total(ToDoubleFunction<T> quantity) {
    return leaf != null
        ? quantity.applyAsDouble(leaf)
        : count * parts.stream().mapToDouble(part -> part.total(quantity)).sum();
  }

  /** Gives each segment the starts of all its copies along z, to be listed only if needed. */
  public void place(ToDoubleFunction<T> length, BiConsumer<T, Supplier<DoubleStream>> action) {
    place(length, action, () -> DoubleStream.of(0));
  }

  private void place(
      ToDoubleFunction<T> length,
      BiConsumer<T, Supplier<DoubleStream>> action,
      Supplier<DoubleStream> starts) {
    if (leaf != null) {
      action.accept(leaf, starts);
    }
    double period = total(length) / (double) count;
    double before = 0;
    for (Segments<T> part : parts) {
      double offset = before;
      DoubleFunction<DoubleStream> copies =
          z -> LongStream.range(0, count).mapToDouble(k -> z + (double) k * period + offset);
      part.place(length, action, () -> starts.get().flatMap(copies));
      before += part.total(length);
    }
  }

  /** Builds from each segment, and from each count and its period. */
  public <R> R build(Function<T, R> single, BiFunction<Long, List<R>, R> repeated) {
    if (leaf != null) {
      return single.apply(leaf);
    }
    List<R> period = parts.stream().map(part -> part.build(single, repeated)).toList();
    return count == 1
        ? repeated.apply(count, period)
        : table.get("repeat").blame(() -> repeated.apply(count, period));
  }

  private static Segments<SegmentTable> read(
      Table table, String name, double[] start, int factors) {
    if (!table.has("repeat") && !table.has("parts")) {
      return new Segments<>(table, SegmentTable.read(table, name, start, factors), List.of(), 1);
    }
    Value period = table.get("parts");
    List<Segments<SegmentTable>> parts = new ArrayList<>();
    double[] scale = start;
    for (Table part : period.tables()) {
      parts.add(read(part, name + ", part " + (parts.size() + 1), scale, factors));
      scale = parts.get(parts.size() - 1).last().after();
    }
    if (parts.isEmpty()) {
      throw period.error("a period needs a part. Give parts = [{ length = ... }].");
    }
    if (!Arrays.equals(start, scale)) {
      throw period.error("a period must end at the size at which it starts. Add a taper back.");
    }
    return new Segments<>(table, null, parts, table.get("repeat").count(1, Run.MOST_LAYERS));
  }
}
