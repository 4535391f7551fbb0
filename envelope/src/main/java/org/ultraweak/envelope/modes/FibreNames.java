package org.ultraweak.envelope.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.modes.Pattern;
import org.ultraweak.core.outline.RingMoments;
import org.ultraweak.envelope.symmetry.Parity;

/**
 * Names modes HE, EH, TE and TM by the angular harmonic of their transverse E about a centre.
 *
 * @param radii the ends of the rings in which modes are sampled
 * @param absorber those of an absorber, whose own modes are called R-ee1, R-eo1, …; or empty
 * @param parity the class, on the positive side of whose mirror planes the modes are given
 * @param order about the highest angular order of a guided mode
 */
public record FibreNames(
    Point centre, List<Double> radii, List<Double> absorber, Parity parity, int order)
    implements Pattern.Finder {
  @Override
  public List<Pattern> patterns(Waves part) {
    Waves modes = parity.copies() == 2 ? parity.unfolded(part) : part;
    int most = order + 4 + (int) (4 * Math.sqrt(modes.count()));
    RingMoments rings = rings(modes, radii, most);
    Optional<RingMoments> outside =
        absorber.isEmpty() ? Optional.empty() : Optional.of(rings(modes, absorber, most));
    List<Pattern> patterns = new ArrayList<>();
    List<Matrix> absorbed = new ArrayList<>();
    for (int k = 0; k < 2 * most; k++) {
      int m = k / 2;
      boolean sine = k % 2 == 1;
      if (onQuarter() && !parity.holds(m, sine)) {
        continue;
      }
      String twin = m == 0 ? "" : sine ? "b" : "a";
      for (String kind : m > 0 ? List.of("HE", "EH") : List.of(sine ? "TE" : "TM")) {
        int l = kind.equals("HE") ? 1 - m : 1 + m;
        // On a quarter a mode's twin is in another class, so the letter is part of the label.
        String letter = onQuarter() ? twin : "";
        Pattern.Label label = (any, rank) -> Pattern.name(kind, m, rank) + letter;
        patterns.add(new Pattern(rings.of(l, sine), false, label, onQuarter() ? "" : twin));
        outside.ifPresent(moments -> absorbed.add(moments.of(l, sine)));
      }
    }
    if (!absorbed.isEmpty()) {
      String letters = letter(parity.onY()) + letter(parity.onX());
      patterns.add(
          Pattern.family(Matrices.stacked(absorbed), (any, rank) -> "R-" + letters + rank));
    }
    return patterns;
  }

  /** HE_mn is in LP_(m−1)n, and EH_mn, TE_0n and TM_0n are in LP_(m+1)n. Others are in none. */
  public static Optional<String> group(String name) {
    if (!name.matches("(HE|EH|TE|TM)\\d+_?\\d+[ab]?")) {
      return Optional.empty();
    }
    String digits = name.replaceAll("[^0-9_]", "");
    int cut = digits.indexOf('_');
    int m = Integer.parseInt(digits.substring(0, cut < 0 ? 1 : cut));
    int n = Integer.parseInt(digits.substring(cut < 0 ? 1 : cut + 1));
    return Optional.of(Pattern.name("LP", name.startsWith("HE") ? m - 1 : m + 1, n));
  }

  private boolean onQuarter() {
    return parity.copies() == 4;
  }

  /** Even or odd; nothing without a mirror. */
  private static String letter(Parity.Wall wall) {
    return wall == Parity.Wall.NONE ? "" : wall == Parity.Wall.MAGNETIC ? "e" : "o";
  }

  private RingMoments rings(Waves modes, List<Double> ends, int most) {
    double arc = onQuarter() ? Math.PI / 2 : 2 * Math.PI;
    return new RingMoments(
        modes, 2, centre, ends.stream().mapToDouble(r -> r).toArray(), arc, most + 1);
  }
}
