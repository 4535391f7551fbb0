package org.ultraweak.envelope.modes;

import java.util.List;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.modes.Pattern;
import org.ultraweak.core.outline.GridMoments;
import org.ultraweak.core.outline.Outline;

/** Names a slab's modes: Ey gives TE and Ex gives TM, each counted by its nodes. */
public record SlabNames(Outline outline) implements Pattern.Finder {
  private static final int SAMPLES = 2000;

  @Override
  public List<Pattern> patterns(Waves modes) {
    GridMoments grid = new GridMoments(modes, 2, outline, SAMPLES, 0);
    return List.of(
        Pattern.family(grid.points(1), (any, rank) -> "TE" + (rank - 1)),
        Pattern.family(grid.points(0), (any, rank) -> "TM" + (rank - 1)));
  }
}
