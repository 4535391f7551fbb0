package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.elimination.Part;
import org.ultraweak.core.elimination.Piece;
import org.ultraweak.core.elimination.Pieces;

/**
 * Consecutive layers reduced to rows on their two end planes. A slab does not know where it stands,
 * so one object serves all equal stretches, and a tree of n layers can have O(log n) nodes.
 *
 * @param keys of the piece's kept unknowns, sorted
 * @param conservative whether nothing in it absorbs or supplies power
 * @param children the slabs that were joined, unless they have been forgotten
 * @param layer the single layer, if this is one and has not been forgotten
 */
record Slab(
    Piece piece,
    long[] keys,
    Extent extent,
    boolean conservative,
    List<Child> children,
    @Nullable Layer layer)
    implements Serializable {
  /** The size of a slab, or the place where one starts. */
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

  /** The embedding gives the slab's kept unknowns through all of its parent's. */
  record Child(Slab slab, Embedding embedding) implements Serializable {}

  /** Joins the next slab along z by eliminating the plane between them. Associative. */
  Slab then(Slab next, Pieces pieces) {
    // The common plane gets negative keys, so that it sorts first.
    long[] mine = relabelled(key -> Keys.kind(key) == Keys.END ? key - 2 * Keys.END : key);
    long[] theirs = next.relabelled(key -> Keys.kind(key) == Keys.START ? key - Keys.END : key);
    return join(List.of(this, next), List.of(mine, theirs), 0, pieces);
  }

  /** Eliminates all that is not given: what remains of a whole guide is its residual. */
  Slab closed(Pieces pieces) {
    return join(List.of(this), List.of(keys), Keys.ENTERING, pieces);
  }

  /** The layer that lies at each join in the child with the larger residual. */
  long loudestLayer(Vector kept) {
    if (children.isEmpty()) {
      return 0;
    }
    Vector all = piece.recover(kept);
    ToDoubleFunction<Child> residual =
        c -> c.slab.piece.rows().times(c.embedding.gather(all)).normSquared();
    Child first = children.get(0);
    Child last = children.get(children.size() - 1);
    return residual.applyAsDouble(last) > residual.applyAsDouble(first)
        ? first.slab.extent.layers + last.slab.loudestLayer(last.embedding.gather(all))
        : first.slab.loudestLayer(first.embedding.gather(all));
  }

  /** Whether the other slab can stand in for this one. */
  boolean matches(Slab other) {
    return piece.identity().equals(other.piece.identity()) && Arrays.equals(keys, other.keys);
  }

  /** The same rows without the means to recover anything inside. */
  Slab forgetful() {
    return new Slab(piece.forgetful(), keys, extent, conservative, List.of(), null);
  }

  private long[] relabelled(LongUnaryOperator label) {
    return Arrays.stream(keys).map(label).toArray();
  }

  private static Slab join(List<Slab> slabs, List<long[]> labels, long firstKept, Pieces pieces) {
    long[] all = labels.stream().flatMapToLong(LongStream::of).sorted().distinct().toArray();
    long[] kept = Arrays.stream(all).filter(key -> key >= firstKept).toArray();
    int inner = all.length - kept.length;
    Extent extent = new Extent(0, 0, 0, inner);
    Child[] children = new Child[slabs.size()];
    for (int s = 0; s < children.length; s++) {
      int[] places =
          Arrays.stream(labels.get(s)).mapToInt(key -> Arrays.binarySearch(all, key)).toArray();
      children[s] = new Child(slabs.get(s), Embedding.onto(places));
      extent = extent.plus(slabs.get(s).extent);
    }
    List<Part> parts =
        Arrays.stream(children).map(c -> new Part(c.slab.piece, c.embedding)).toList();
    return new Slab(
        pieces.join(parts, inner, kept.length),
        kept,
        extent,
        slabs.stream().allMatch(Slab::conservative),
        List.of(children),
        null);
  }
}
