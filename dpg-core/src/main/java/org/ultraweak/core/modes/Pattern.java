package org.ultraweak.core.modes;

import java.util.List;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Waves;

/**
 * Reference fields that orient and name the modes that resemble them most.
 *
 * @param moments the inner products of each mode (a column) with each orthonormal reference field
 *     (a row). The first large one of a mode is made real and positive.
 * @param single whether it can name one mode only
 * @param twin "a" or "b" for one of two patterns that share a label and their ranks; otherwise ""
 */
public record Pattern(Matrix moments, boolean single, Label label, String twin) {
  /** Names the modes of a pattern. */
  @FunctionalInterface
  public interface Label {
    /**
     * The name of a mode, from 1 up by its rank among the pattern's modes for which the name of the
     * first is the same.
     *
     * @param kind "TE" or "TM" by the weaker longitudinal field, "TEM" without either, or "" in a
     *     physics that has no such kinds
     */
    String of(String kind, int rank);
  }

  /** Finds the patterns for the modes of a section, which are given in any orientation. */
  @FunctionalInterface
  public interface Finder {
    List<Pattern> patterns(Waves modes);
  }

  /** A pattern for any number of modes, without a twin. */
  public static Pattern family(Matrix moments, Label label) {
    return new Pattern(moments, false, label, "");
  }

  /** One family from single patterns, whose modes take their names in turn. */
  public static Pattern inTurn(List<Pattern> members) {
    return family(
        Matrices.stacked(members.stream().map(Pattern::moments).toList()),
        (kind, rank) ->
            rank <= members.size()
                ? members.get(rank - 1).label.of(kind, 1)
                : "M-" + members.get(0).label.of(kind, 1) + "-" + rank);
  }

  /** A prefix and two indices, as TE10; with an index of two digits, as TE10_1. */
  public static String name(String prefix, int m, int n) {
    return prefix + m + (m > 9 || n > 9 ? "_" : "") + n;
  }
}
