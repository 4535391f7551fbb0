package org.ultraweak.waveguide.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.guide.Run;

/**
 * The segments of a guide as a tree: one segment, or so many copies of a row of parts.
 *
 * @param <T> what is known of a segment
 * @param path names this node in messages
 */
public record Cascade<T>(@Nullable T leaf, List<Cascade<T>> parts, long count, PartPath path) {
  /**
   * Where a segment stands along z.
   *
   * @param start of its first copy
   * @param end of its last copy
   * @param pitch the length of the shortest period that it is part of, or infinity
   * @param copies how often it occurs
   * @param starts lists the starts of all copies, which may be too many to keep
   */
  public record Position(
      double start, double end, double pitch, double copies, Supplier<DoubleStream> starts) {}

  public static <T> Cascade<T> of(T segment) {
    return new Cascade<>(segment, List.of(), 1, PartPath.root());
  }

  /** So many copies of the parts in a row. */
  public static <T> Cascade<T> repeat(long count, List<Cascade<T>> parts) {
    if (parts.isEmpty() || count < 1) {
      throw new BadInputException("repeat at least one segment at least once");
    }
    return new Cascade<>(null, List.copyOf(parts), count, PartPath.root());
  }

  /** The same tree with its parts named as the entries of a list, and theirs as "parts". */
  public Cascade<T> named(PartPath own, String list) {
    List<Cascade<T>> named = new ArrayList<>();
    parts.forEach(part -> named.add(part.named(own.child(list).entry(named.size()), "parts")));
    return new Cascade<>(leaf, named, count, own);
  }

  /** The same tree with each segment replaced, in their order. */
  public <U> Cascade<U> map(BiFunction<T, PartPath, U> change) {
    return new Cascade<>(
        leaf == null ? null : change.apply(leaf, path),
        parts.stream().map(part -> part.map(change)).toList(),
        count,
        path);
  }

  /** The same tree with each segment replaced in turn, given where it stands. */
  public <U> Cascade<U> placed(
      double start, ToDoubleFunction<T> length, BiFunction<T, Position, U> change) {
    return placed(
        new Position(start, start, Double.POSITIVE_INFINITY, 1, () -> DoubleStream.of(start)),
        length,
        change);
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
    return leaf != null ? quantity.applyAsDouble(leaf) : (double) count * period(quantity);
  }

  /** What is read from the segment a distance into the tree, and the share of it that is passed. */
  public <R> R at(double distance, ToDoubleFunction<T> length, BiFunction<T, Double, R> reader) {
    if (leaf != null) {
      return reader.apply(leaf, Math.max(0, Math.min(1, distance / length.applyAsDouble(leaf))));
    }
    double pitch = period(length);
    double rest =
        distance - pitch * Math.max(0, Math.min(count - 1.0, Math.floor(distance / pitch)));
    int k = 0;
    for (; k < parts.size() - 1 && rest > parts.get(k).total(length); k++) {
      rest -= parts.get(k).total(length);
    }
    return parts.get(k).at(rest, length, reader);
  }

  /** Builds another tree from each segment, and from each repeat and what its parts gave. */
  public <R> R fold(Function<T, R> single, BiFunction<Cascade<T>, List<R>, R> repeated) {
    return leaf != null
        ? single.apply(leaf)
        : repeated.apply(this, parts.stream().map(part -> part.fold(single, repeated)).toList());
  }

  /** The same arrangement of each segment's layers. */
  public Run run(Function<T, Run> layers) {
    return fold(
        layers,
        (node, runs) -> {
          Run period = new Run.Sequence(runs);
          PartPath blamed = node.path.steps().isEmpty() ? node.path : node.path.child("repeat");
          return node.count == 1 ? period : blamed.blame(() -> period.repeated(node.count));
        });
  }

  private double period(ToDoubleFunction<T> quantity) {
    return parts.stream().mapToDouble(part -> part.total(quantity)).sum();
  }

  /** The end of the given position is still the start of this node's last copy. */
  private <U> Cascade<U> placed(
      Position own, ToDoubleFunction<T> length, BiFunction<T, Position, U> change) {
    if (leaf != null) {
      double end = own.end + length.applyAsDouble(leaf);
      U placed =
          change.apply(leaf, new Position(own.start, end, own.pitch, own.copies, own.starts));
      return new Cascade<>(placed, List.of(), 1, path);
    }
    double period = period(length);
    List<Cascade<U>> placed = new ArrayList<>();
    double before = 0;
    for (Cascade<T> part : parts) {
      double offset = before;
      DoubleFunction<DoubleStream> copies =
          z -> LongStream.range(0, count).mapToDouble(k -> z + (double) k * period + offset);
      Position inner =
          new Position(
              own.start + offset,
              own.end + (double) (count - 1) * period + offset,
              count > 1 ? period : own.pitch,
              own.copies * (double) count,
              () -> own.starts.get().flatMap(copies));
      placed.add(part.placed(inner, length, change));
      before += part.total(length);
    }
    return new Cascade<>(null, placed, count, path);
  }
}
