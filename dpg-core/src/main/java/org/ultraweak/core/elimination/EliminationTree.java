package org.ultraweak.core.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ultraweak.core.algebra.Vector;

/**
 * A tree of joins over one numbering of unknowns.
 *
 * @param unknowns the numbers of the piece's inner unknowns, then of its kept ones
 */
public record EliminationTree(Piece piece, int[] unknowns, List<EliminationTree> children) {
  /**
   * Joins the parts by nested dissection, down to the kept unknowns that some part has.
   *
   * @param partition is given the unknowns of each part
   */
  public static EliminationTree of(
      List<PlacedPiece> parts,
      Function<List<int[]>, Partition> partition,
      int[] kept,
      PieceCache pieces) {
    List<int[]> unknowns = parts.stream().map(part -> part.embedding().target()).toList();
    return along(NestedDissection.of(unknowns, partition.apply(unknowns), kept), parts, pieces);
  }

  /** Joins further parts to this result, and keeps only the given unknowns. */
  public EliminationTree joined(List<PlacedPiece> more, int[] kept, PieceCache pieces) {
    List<PlacedPiece> parts = new ArrayList<>(more);
    parts.add(part());
    int[] all =
        parts.stream()
            .flatMapToInt(p -> Arrays.stream(p.embedding().target()))
            .distinct()
            .sorted()
            .toArray();
    int[] sorted = Arrays.stream(kept).sorted().toArray();
    int[] inner = Arrays.stream(all).filter(u -> Arrays.binarySearch(sorted, u) < 0).toArray();
    int[] present = Arrays.stream(kept).filter(u -> Arrays.binarySearch(all, u) >= 0).toArray();
    return join(parts, inner, present, List.of(this), pieces);
  }

  public int[] kept() {
    return Arrays.copyOfRange(unknowns, piece.inner(), unknowns.length);
  }

  /** The number of unknowns eliminated in the whole tree. */
  public long eliminated() {
    return piece.inner() + children.stream().mapToLong(EliminationTree::eliminated).sum();
  }

  /** Fills in the eliminated unknowns of a vector that holds the kept ones. */
  public void recover(Vector x) {
    Vector local = piece.recover(Embedding.onto(kept()).gather(x));
    for (int k = 0; k < piece.inner(); k++) {
      x.re()[unknowns[k]] = local.re()[k];
      x.im()[unknowns[k]] = local.im()[k];
    }
    children.forEach(child -> child.recover(x));
  }

  private PlacedPiece part() {
    return new PlacedPiece(piece, Embedding.onto(kept()));
  }

  private static EliminationTree along(
      NestedDissection node, List<PlacedPiece> leaves, PieceCache pieces) {
    List<NestedDissection> below = node.children();
    if (below.get(0).item() >= 0) {
      List<PlacedPiece> parts = below.stream().map(leaf -> leaves.get(leaf.item())).toList();
      return join(parts, node.eliminated(), node.kept(), List.of(), pieces);
    }
    List<EliminationTree> children =
        pieces.workers().map(below.size(), c -> along(below.get(c), leaves, pieces));
    List<PlacedPiece> parts = children.stream().map(EliminationTree::part).toList();
    return join(parts, node.eliminated(), node.kept(), children, pieces);
  }

  private static EliminationTree join(
      List<PlacedPiece> parts,
      int[] inner,
      int[] kept,
      List<EliminationTree> children,
      PieceCache pieces) {
    int[] unknowns = IntStream.concat(Arrays.stream(inner), Arrays.stream(kept)).toArray();
    // Each unknown above its place, so that a search finds the place.
    long[] places = new long[unknowns.length];
    Arrays.setAll(places, k -> ((long) unknowns[k] << 32) + k + 1);
    Arrays.sort(places);
    List<PlacedPiece> local = new ArrayList<>();
    for (PlacedPiece part : parts) {
      Embedding embedding =
          part.embedding()
              .renumbered(u -> (int) places[-Arrays.binarySearch(places, (long) u << 32) - 1] - 1);
      local.add(new PlacedPiece(part.piece(), embedding));
    }
    return new EliminationTree(pieces.join(local, inner.length, kept.length), unknowns, children);
  }
}
