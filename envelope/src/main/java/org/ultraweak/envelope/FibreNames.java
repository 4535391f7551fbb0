package org.ultraweak.envelope;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.modes.Pattern;
import org.ultraweak.core.outline.RingMoments;

/**
 * Names modes HE, EH, TE and TM by the angular harmonic of their transverse E about a centre.
 *
 * @param radii the ends of the rings in which modes are sampled
 * @param absorber those of an absorber, whose own modes are called R-ee1, R-eo1, …; or empty
 * @param mirror the class on a quarter, or nothing on a whole section
 * @param order about the highest angular order of a guided mode
 */
record FibreNames(
    Point centre, List<Double> radii, List<Double> absorber, Optional<Mirror> mirror, int order)
    implements Pattern.Finder {
  @Override
  public List<Pattern> patterns(Waves modes) {
    int most = order + 4 + (int) (4 * Math.sqrt(modes.count()));
    RingMoments rings = rings(modes, radii, most);
    Optional<RingMoments> outside =
        absorber.isEmpty() ? Optional.empty() : Optional.of(rings(modes, absorber, most));
    List<Pattern> patterns = new ArrayList<>();
    List<Matrix> absorbed = new ArrayList<>();
    for (int k = 0; k < 2 * most; k++) {
      int m = k / 2;
      boolean sine = k % 2 == 1;
      if (mirror.isPresent() && !mirror.get().holds(m, sine)) {
        continue;
      }
      String twin = m == 0 ? "" : sine ? "b" : "a";
      for (String kind : m > 0 ? List.of("HE", "EH") : List.of(sine ? "TE" : "TM")) {
        int l = kind.equals("HE") ? 1 - m : 1 + m;
        // On a quarter a mode's twin is in another class, so the letter is part of the label.
        String letter = mirror.isPresent() ? twin : "";
        Pattern.Label label = (any, rank) -> Pattern.name(kind, m, rank) + letter;
        patterns.add(new Pattern(rings.of(l, sine), false, label, mirror.isPresent() ? "" : twin));
        outside.ifPresent(moments -> absorbed.add(moments.of(l, sine)));
      }
    }
    if (!absorbed.isEmpty()) {
      String letters = mirror.map(FibreNames::letters).orElse("");
      patterns.add(
          Pattern.family(Matrices.stacked(absorbed), (any, rank) -> "R-" + letters + rank));
    }
    return patterns;
  }

  private static String letters(Mirror mirror) {
    return Stream.of("end", "start")
        .map(wall -> mirror.magnetic().contains(wall) ? "e" : "o")
        .collect(Collectors.joining());
  }

  private RingMoments rings(Waves modes, List<Double> ends, int most) {
    double arc = mirror.isPresent() ? Math.PI / 2 : 2 * Math.PI;
    return new RingMoments(
        modes, 2, centre, ends.stream().mapToDouble(r -> r).toArray(), arc, most + 1);
  }
}
