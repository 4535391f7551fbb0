package org.ultraweak.core.guide;

import java.util.Optional;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.geometry.Point;

/**
 * The conditions that one segment has in place of its guide's. They wrap the opening so that {@link
 * Segment}, a released record, can carry them.
 */
record OwnWalls(Segment.Opening opening, Boundaries walls) implements Segment.Opening {
  static Optional<OwnWalls> of(Segment.Opening opening) {
    return VaryingCarrier.plain(opening) instanceof OwnWalls own
        ? Optional.of(own)
        : Optional.empty();
  }

  /** The conditions on a segment's sides. */
  static Boundaries of(Guide guide, Segment segment) {
    return of(segment.opening()).map(OwnWalls::walls).orElse(guide.walls());
  }

  /** The same conditions around another opening, unless that has its own. */
  Segment.Opening around(Segment.Opening other) {
    return other instanceof OwnWalls ? other : new OwnWalls(other, walls);
  }

  @Override
  public boolean test(Point centre) {
    return opening.test(centre);
  }
}
