package org.ultraweak.envelope.route;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.envelope.symmetry.Symmetry;
import org.ultraweak.waveguide.plan.Cascade;

/** The pieces of one fibre between splices, in their places. z counts from the guide's inlet. */
public final class Route {
  private static final int SAMPLES = 16;

  private final Cascade<PlacedSegment> whole;
  private final double start;
  private final double length;
  private final List<PlacedSegment> pieces = new ArrayList<>();

  public Route(List<Cascade<FibreSegment>> parts, double start) {
    if (parts.isEmpty()) {
      throw new BadInputException(
          "each fibre needs at least one span, before and after a splice too");
    }
    this.start = start;
    whole = Cascade.repeat(1, parts).placed(start, FibreSegment::length, this::place);
    length = whole.total(Route::length);
  }

  public List<PlacedSegment> pieces() {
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

  /** Whether some of its layers differ from each other. */
  public boolean varies() {
    return pieces.stream().anyMatch(p -> p.piece().varies());
  }

  /** Whether it has a period that is repeated. */
  public boolean repeats() {
    return whole.total(piece -> 1) > pieces.size();
  }

  public boolean isPlain() {
    return pieces.stream().allMatch(p -> p.piece().isPlain());
  }

  /** The largest factor by which tapers stretch the section. */
  public double widest() {
    return pieces.stream()
        .flatMapToDouble(p ->
            IntStream.rangeClosed(0, SAMPLES).mapToDouble(k -> p.scaleAt((double) k / SAMPLES)))
        .max()
        .orElseThrow();
  }

  /** That factor at the end. */
  public double lastScale() {
    return pieces.isEmpty() ? 1 : pieces.get(pieces.size() - 1).scaleAt(1);
  }

  public double scaleAt(double z) {
    return z >= end() ? lastScale() : whole.at(z - start, Route::length, PlacedSegment::scaleAt);
  }

  /** The same arrangement of the layers of each of the {@link #pieces}, which are made in turn. */
  public Run run(Function<PlacedSegment, Run> layers) {
    return whole.run(layers);
  }

  private static double length(PlacedSegment placed) {
    return placed.piece().length();
  }

  private PlacedSegment place(FibreSegment piece, Cascade.Position at) {
    PlacedSegment placed =
        new PlacedSegment(piece, at.start(), at.end(), lastScale(), at.pitch(), at.copies());
    pieces.add(placed);
    return placed;
  }
}
