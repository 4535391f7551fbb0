package org.ultraweak.core.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ultraweak.core.algebra.Vector;

/**
 * The triangular factor R of a whole least-squares problem, as its pieces and joins store it.
 *
 * <p>It acts on one vector that holds the outer unknowns by their numbers, and then the inner
 * unknowns of each part in turn. Outer unknowns that the tree does not eliminate are given.
 */
public final class GlobalFactor {
  private final List<PlacedPiece> parts;

  /** The joins, each after those below it. */
  private final List<EliminationTree> joins = new ArrayList<>();

  private final int[] firstInner;
  private final BitSet given = new BitSet();

  /** The factor of the parts that a tree joins, where the outer unknowns number so many. */
  public GlobalFactor(List<PlacedPiece> parts, EliminationTree tree, int outer) {
    this.parts = parts;
    firstInner = new int[parts.size() + 1];
    firstInner[0] = outer;
    for (int p = 0; p < parts.size(); p++) {
      firstInner[p + 1] = Math.addExact(firstInner[p], parts.get(p).piece().inner());
    }
    given.set(0, outer);
    collect(tree);
  }

  /** The length of the vector. */
  public int size() {
    return firstInner[parts.size()];
  }

  /** The place of a part's first inner unknown. */
  public int firstInner(int part) {
    return firstInner[part];
  }

  /** Applies R⁻ᴴ in place. The given unknowns are left with what a further join would receive. */
  public void forward(Vector x) {
    for (int p = 0; p < parts.size(); p++) {
      PlacedPiece part = parts.get(p);
      int n = part.piece().inner();
      if (n > 0) {
        Vector image = part.piece().recovery().forward(x.slice(firstInner[p], firstInner[p + 1]));
        x.put(firstInner[p], image.slice(0, n));
        part.embedding().scatter(image.slice(n, image.size()), x);
      }
    }
    for (EliminationTree join : joins) {
      int[] numbers = join.unknowns();
      if (join.piece().inner() > 0) {
        place(join.piece().recovery().forward(pick(x, numbers, 0)), numbers, x);
      }
    }
  }

  /** Applies R⁻¹ in place, for the values that the given unknowns have. */
  public void backward(Vector x) {
    for (int k = joins.size() - 1; k >= 0; k--) {
      Piece piece = joins.get(k).piece();
      int[] numbers = joins.get(k).unknowns();
      if (piece.inner() > 0) {
        place(
            piece.recovery().backward(pick(x, numbers, 0), pick(x, numbers, piece.inner())),
            numbers,
            x);
      }
    }
    for (int p = 0; p < parts.size(); p++) {
      PlacedPiece part = parts.get(p);
      int n = part.piece().inner();
      if (n > 0) {
        Vector own = x.slice(firstInner[p], firstInner[p + 1]);
        x.put(
            firstInner[p],
            part.piece().recovery().backward(own, part.embedding().gather(x)).slice(0, n));
      }
    }
  }

  /** Sets the given unknowns to zero. */
  public void clearGiven(Vector x) {
    for (int k = given.nextSetBit(0); k >= 0; k = given.nextSetBit(k + 1)) {
      x.re()[k] = 0;
      x.im()[k] = 0;
    }
  }

  /** Copies the given unknowns from one vector to another. */
  public void copyGiven(Vector from, Vector to) {
    given.stream()
        .forEach(k -> {
          to.re()[k] = from.re()[k];
          to.im()[k] = from.im()[k];
        });
  }

  private void collect(EliminationTree node) {
    node.children().forEach(this::collect);
    joins.add(node);
    Arrays.stream(node.unknowns(), 0, node.piece().inner()).forEach(given::clear);
  }

  private static Vector pick(Vector x, int[] numbers, int from) {
    Vector picked = new Vector(numbers.length - from);
    for (int k = from; k < numbers.length; k++) {
      picked.re()[k - from] = x.re()[numbers[k]];
      picked.im()[k - from] = x.im()[numbers[k]];
    }
    return picked;
  }

  private static void place(Vector values, int[] numbers, Vector x) {
    for (int k = 0; k < numbers.length; k++) {
      x.re()[numbers[k]] = values.re()[k];
      x.im()[numbers[k]] = values.im()[k];
    }
  }
}
