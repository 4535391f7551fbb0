package org.ultraweak.io.formula;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The closest of the names, if one is close. */
  public static Optional<String> nearest(String typed, Collection<String> names) {
    String best = null;
    int least = Math.min(5, typed.length() / 3 + 2);
    for (String name : names) {
      if (Math.abs(name.length() - typed.length()) < least) {
        int distance = distance(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
        if (distance < least && distance < Math.max(typed.length(), name.length())) {
          least = distance;
          best = name;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** A sentence that suggests the nearest name or, failing that, lists them. */
  public static String suggestion(String typed, Collection<String> names) {
    return nearest(typed, names)
        .map(name -> "Did you mean " + name + "?")
        .orElse("Choose from " + String.join(", ", names) + ".");
  }

  /** Edit distance, in which swapping two neighbours is one edit. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
