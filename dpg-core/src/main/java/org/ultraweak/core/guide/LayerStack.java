package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.elimination.Piece;
import org.ultraweak.core.elimination.PieceCache;
import org.ultraweak.core.elimination.PlacedPiece;

/**
 * Consecutive layers reduced to rows on their two end planes. A stack does not know where it
 * stands, so one object serves all equal stretches, and a tree of n layers can have O(log n) nodes.
 *
 * @param <S> the solution in one layer
 * @param keys of the piece's kept unknowns, sorted
 * @param conservative whether nothing in it absorbs or supplies power
 * @param children the stacks that were joined, unless they have been forgotten
 * @param layer the single layer, if this is one and has not been forgotten
 */
record LayerStack<S>(
    Piece piece,
    long[] keys,
    Extent extent,
    boolean conservative,
    List<Child<S>> children,
    LayerModel.@Nullable Interior<S> layer)
    implements Serializable {
  /** The size of a stack, or the place where one starts. */
  record Extent(long layers, double length, double phase, long unknowns) implements Serializable {
    static final Extent ZERO = new Extent(0, 0, 0, 0);

    Extent plus(Extent other) {
      return new Extent(
          layers + other.layers,
          length + other.length,
          phase + other.phase,
          unknowns + other.unknowns);
    }
  }

  /** The embedding gives the stack's kept unknowns through all of its parent's. */
  record Child<S>(LayerStack<S> stack, Embedding embedding) implements Serializable {}

  /** Joins the next stack along z by eliminating the plane between them. Associative. */
  LayerStack<S> then(LayerStack<S> next, PieceCache pieces) {
    // The common plane gets negative keys, so that it sorts first.
    long[] mine =
        relabelled(
            key -> UnknownKeys.kind(key) == UnknownKeys.END ? key - 2 * UnknownKeys.END : key);
    long[] theirs =
        next.relabelled(
            key -> UnknownKeys.kind(key) == UnknownKeys.START ? key - UnknownKeys.END : key);
    return join(List.of(this, next), List.of(mine, theirs), 0, pieces);
  }

  /** Eliminates all that is not given: what remains of a whole guide is its residual. */
  LayerStack<S> closed(PieceCache pieces) {
    return join(List.of(this), List.of(keys), UnknownKeys.ENTERING, pieces);
  }

  /** The layer that lies at each join in the child with the larger residual. */
  long loudestLayer(Vector kept) {
    if (children.isEmpty()) {
      return 0;
    }
    Vector all = piece.recover(kept);
    ToDoubleFunction<Child<S>> residual =
        c -> c.stack.piece.rows().times(c.embedding.gather(all)).normSquared();
    Child<S> first = children.get(0);
    Child<S> last = children.get(children.size() - 1);
    return residual.applyAsDouble(last) > residual.applyAsDouble(first)
        ? first.stack.extent.layers + last.stack.loudestLayer(last.embedding.gather(all))
        : first.stack.loudestLayer(first.embedding.gather(all));
  }

  /** Whether the other stack can stand in for this one. */
  boolean matches(LayerStack<S> other) {
    return piece.identity().equals(other.piece.identity()) && Arrays.equals(keys, other.keys);
  }

  /** The same rows without the means to recover anything inside. */
  LayerStack<S> forgetful() {
    return new LayerStack<>(piece.forgetful(), keys, extent, conservative, List.of(), null);
  }

  private long[] relabelled(LongUnaryOperator label) {
    return Arrays.stream(keys).map(label).toArray();
  }

  private static <S> LayerStack<S> join(
      List<LayerStack<S>> stacks, List<long[]> labels, long firstKept, PieceCache pieces) {
    long[] all = labels.stream().flatMapToLong(LongStream::of).sorted().distinct().toArray();
    long[] kept = Arrays.stream(all).filter(key -> key >= firstKept).toArray();
    int inner = all.length - kept.length;
    Extent extent = new Extent(0, 0, 0, inner);
    List<Child<S>> children = new ArrayList<>();
    for (int s = 0; s < stacks.size(); s++) {
      int[] places =
          Arrays.stream(labels.get(s)).mapToInt(key -> Arrays.binarySearch(all, key)).toArray();
      children.add(new Child<>(stacks.get(s), Embedding.onto(places)));
      extent = extent.plus(stacks.get(s).extent);
    }
    List<PlacedPiece> parts =
        children.stream().map(c -> new PlacedPiece(c.stack.piece, c.embedding)).toList();
    return new LayerStack<>(
        pieces.join(parts, inner, kept.length),
        kept,
        extent,
        stacks.stream().allMatch(LayerStack::conservative),
        children,
        null);
  }
}
