package org.ultraweak.waveguide;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * Part of a cross-section, made of ranges of x, y and the radius, and of named regions. It says
 * where a fill lies, or what an iris leaves open. Built-in meshes follow its edges.
 *
 * <pre>{@code
 * Patch window = Patch.x(6, 16).and(Patch.y(2, 8));
 * Patch besideStrip = Patch.x(0, 10).or(Patch.x(12, 22));
 * }</pre>
 */
public final class Patch implements Serializable {
  static final Patch WHOLE = new Patch(List.of(PatchPiece.WHOLE));

  /** For a patch that cuts a cell. */
  static final String CURE =
      "Draw that edge in the mesh file, or name a region of the mesh instead.";

  private static final long serialVersionUID = 1;

  /** It is their union. */
  final List<PatchPiece> pieces;

  private Patch(List<PatchPiece> pieces) {
    this.pieces = pieces;
  }

  /** The points whose x lies in a range. */
  public static Patch x(double from, double to) {
    return new Patch(List.of(PatchPiece.along(0, from, to)));
  }

  /** The points whose y lies in a range. */
  public static Patch y(double from, double to) {
    return new Patch(List.of(PatchPiece.along(1, from, to)));
  }

  /** The points whose distance from the origin lies in a range. */
  public static Patch r(double from, double to) {
    return new Patch(List.of(PatchPiece.along(2, from, to)));
  }

  /** A named region of a meshed section. */
  public static Patch region(String name) {
    return regions(List.of(name));
  }

  /**
   * Several named regions of a meshed section together.
   *
   * @throws BadInputException if the list is empty
   */
  public static Patch regions(List<String> names) {
    if (names.isEmpty()) {
      throw new BadInputException("the list of regions is empty. Name one or more.");
    }
    return new Patch(List.of(new PatchPiece(PatchPiece.WHOLE.ranges(), Set.copyOf(names))));
  }

  /**
   * The points that lie in both patches.
   *
   * @throws BadInputException if they name different regions
   */
  public Patch and(Patch other) {
    List<PatchPiece> all =
        pieces.stream()
            .flatMap(a -> other.pieces.stream().flatMap(b -> a.and(b).stream()))
            .toList();
    if (all.isEmpty()) {
      throw new BadInputException("no point lies in two regions. Name one.");
    }
    // Pieces that miss each other add nothing. If all do, a device refuses the patch as empty.
    List<PatchPiece> filled = all.stream().filter(piece -> !piece.isEmpty()).toList();
    return new Patch(filled.isEmpty() ? all : filled);
  }

  /** The points that lie in either patch, such as two windows of one iris. */
  public Patch or(Patch other) {
    return new Patch(Stream.concat(pieces.stream(), other.pieces.stream()).toList());
  }

  /** Whether a point lies in it. */
  public boolean contains(Point p) {
    for (PatchPiece piece : pieces) {
      if (piece.contains(p)) {
        return true;
      }
    }
    return false;
  }

  /**
   * This patch in a section, as a new object: patches are equal only to themselves, since the fills
   * that they bound differ.
   *
   * @param what names it in messages
   */
  Patch in(Domain outline, PartPath path, String what) {
    return new Patch(
        IntStream.range(0, pieces.size())
            .mapToObj(k -> pieces.get(k).in(outline, path(path, k), what))
            .toList());
  }

  /** That of one of its pieces, which are numbered if there are several. */
  PartPath path(PartPath own, int piece) {
    return pieces.size() == 1 ? own : own.entry(piece);
  }

  /** The first of the keys x, y, r and region that states it. */
  String firstKey() {
    return pieces.getFirst().firstKey();
  }

  /** Whether it was written alike, but for the order of its pieces. */
  boolean coincides(Patch other) {
    return Set.copyOf(pieces).equals(Set.copyOf(other.pieces));
  }

  /** The finite ends of the ranges of x (0), y (1) or r (2). */
  DoubleStream edges(int axis) {
    return pieces.stream().flatMapToDouble(piece -> piece.edges(axis));
  }

  /** The least (0) or the greatest (1) coordinate along an axis; infinite where none is given. */
  double end(int axis, int side) {
    DoubleStream ends = pieces.stream().mapToDouble(piece -> piece.end(axis, side));
    return (side == 0 ? ends.min() : ends.max()).orElseThrow();
  }
}
