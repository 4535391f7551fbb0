package org.ultraweak.envelope.route;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.envelope.symmetry.Symmetry;

/** The pieces of one fibre between splices, in their places. z counts from the guide's inlet. */
public final class Route {
  private static final int SAMPLES = 16;

  private final Stretch whole;
  private final double start;
  private final double length;
  private final List<Placed> pieces = new ArrayList<>();

  public Route(List<Stretch> stretches, double start) {
    if (stretches.isEmpty()) {
      throw new BadInputException(
          "each fibre needs at least one span, before and after a splice too");
    }
    whole = new Stretch.Copies(List.copyOf(stretches), 1);
    this.start = start;
    length = whole.length();
    place(whole, start, 0, Double.POSITIVE_INFINITY, 1);
  }

  public List<Placed> pieces() {
    return pieces;
  }

  public double start() {
    return start;
  }

  public double end() {
    return start + length();
  }

  public double length() {
    return length;
  }

  /** What the pieces keep of the symmetry of a round section. */
  public Symmetry symmetry(Mesh section) {
    return pieces.stream().map(p -> p.symmetry(section)).reduce(Symmetry.QUARTER, Symmetry::and);
  }

  public boolean isPlain() {
    return pieces.stream().allMatch(p -> p.piece().isPlain());
  }

  /** The largest factor by which tapers stretch the section. */
  public double widest() {
    return pieces.stream()
        .flatMapToDouble(
            p ->
                IntStream.rangeClosed(0, SAMPLES).mapToDouble(k -> p.scaleAt((double) k / SAMPLES)))
        .max()
        .orElseThrow();
  }

  /** That factor at the end. */
  public double lastScale() {
    return pieces.isEmpty() ? 1 : pieces.get(pieces.size() - 1).scaleAt(1);
  }

  public double scaleAt(double z) {
    return z >= end() ? lastScale() : Placed.snapped(whole.ratio(z - start));
  }

  /** The same arrangement of what stands for each of the {@link #pieces}. */
  public Run arranged(List<Run> runs) {
    return arranged(whole, runs.iterator());
  }

  private static Run arranged(Stretch stretch, Iterator<Run> runs) {
    if (!(stretch instanceof Stretch.Copies copies)) {
      return runs.next();
    }
    List<Run> parts = new ArrayList<>();
    copies.period().forEach(part -> parts.add(arranged(part, runs)));
    Run period = new Run.Sequence(parts);
    return copies.count() == 1 ? period : period.repeated(copies.count());
  }

  /** Adds the pieces of a stretch whose first copy starts at z, and its last one a way later. */
  private void place(Stretch stretch, double z, double later, double pitch, double count) {
    if (stretch instanceof Stretch.Piece piece) {

      pieces.add(new Placed(piece, z, z + later + piece.length(), lastScale(), pitch, count));
    } else if (stretch instanceof Stretch.Copies copies) {
      double at = z;
      double own = copies.pitch();
      for (Stretch part : copies.period()) {
        place(
            part,
            at,
            later + own * (double) (copies.count() - 1),
            copies.count() > 1 ? own : pitch,
            count * (double) copies.count());
        at += part.length();
      }
    }
  }
}
