package org.ultraweak.helmholtz;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.modes.Pattern;
import org.ultraweak.core.outline.GridMoments;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.core.outline.RingMoments;
import org.ultraweak.core.outline.StandingWave;

/**
 * The reference fields that orient and name a duct's modes. Since k² − ω² does not depend on ω, no
 * two cross in a sweep, and a rank is a lasting name.
 */
record AcousticPatterns(Outline outline, Set<String> soft) implements Pattern.Finder {
  @Override
  public List<Pattern> patterns(Waves modes) {
    if (outline.extent(1) == 0) {
      int ends = (int) (outline.share(0, 0, soft) + outline.share(0, 1, soft));
      Matrix points = new GridMoments(modes, 1, outline, modes.count() + 4, 0).points(0);
      return List.of(
          Pattern.family(
              points, (kind, rank) -> "P" + (ends == 1 ? 2 * rank - 1 : rank - 1 + ends / 2)));
    }
    return StandingWave.lowest(outline, soft, 3 * modes.count() + 8)
        .map(pairs -> rectangle(StandingWave.grid(modes, 1, outline, pairs), pairs))
        .or(() ->
            outline.radii().filter(r -> outline.hasWholeCircles(soft)).map(r -> round(modes, r)))
        .orElseGet(() -> anyShape(modes));
  }

  private static List<Pattern> rectangle(GridMoments grid, List<List<StandingWave>> pairs) {
    List<Pattern> patterns = new ArrayList<>();
    for (List<StandingWave> pair : pairs) {
      Matrix moments = grid.of((s, t) -> new double[] {pair.get(0).cos(s) * pair.get(1).cos(t)});
      String name = Pattern.name("P", pair.get(0).index(), pair.get(1).index());
      patterns.add(new Pattern(moments, true, (kind, rank) -> name, ""));
    }
    return patterns;
  }

  /** By nodal diameters and nodal circles. */
  private List<Pattern> round(Waves modes, double[] radii) {
    int most = radii[0] > 0 ? modes.count() / 2 + 1 : (int) (2.5 * Math.sqrt(modes.count())) + 4;
    RingMoments rings = new RingMoments(modes, 1, outline.centroid(), radii, 2 * Math.PI, most);
    List<Pattern> patterns = new ArrayList<>();
    patterns.add(
        Pattern.family(rings.of(0, false), (kind, rank) -> Pattern.name("P", 0, rank - 1)));
    for (int k = 2; k < 2 * most + 2; k++) {
      int m = k / 2;
      boolean turned = k % 2 == 1;
      patterns.add(
          new Pattern(
              rings.of(m, turned),
              false,
              (kind, rank) -> Pattern.name("P", m, rank - 1),
              turned ? "b" : "a"));
    }
    return patterns;
  }

  private List<Pattern> anyShape(Waves modes) {
    int halfWaves = 6 + (int) (2 * Math.sqrt(modes.count()));
    Matrix moments =
        new GridMoments(modes, 1, outline, halfWaves, halfWaves).cosines(index -> true);
    return List.of(
        Pattern.family(moments, (kind, rank) -> "P" + (soft.isEmpty() ? rank - 1 : rank)));
  }
}
