package org.ultraweak.core.guide;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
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
    return of(segment.opening()).map(own -> own.over(guide.walls())).orElse(guide.walls());
  }

  private Boundaries over(Boundaries common) {
    Map<String, BoundaryCondition> named = new HashMap<>(common.named());
    named.putAll(walls.named());
    return new Boundaries(named, walls.rest(), common.periods());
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
