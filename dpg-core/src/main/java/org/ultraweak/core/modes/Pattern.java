package org.ultraweak.core.modes;

import java.util.List;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Waves;

/**
 * Reference fields by which computed modes get their names and phases. A mode takes its name from
 * the pattern that it resembles most. Only a caller who wants names of their own needs this type.
 *
 * @param moments the inner products of each mode (a column) with each orthonormal reference field
 *     (a row). The first large one of a mode is made real and positive.
 * @param single whether it names at most one mode
 * @param label makes the names
 * @param twin "a" or "b" if this is one of a degenerate pair of patterns, whose modes have the same
 *     names up to this suffix; otherwise ""
 */
public record Pattern(Matrix moments, boolean single, Label label, String twin) {
  /** Names the modes of a pattern. */
  @FunctionalInterface
  public interface Label {
    /**
     * The name of a mode.
     *
     * @param kind "TE" or "TM" by the weaker longitudinal field, "TEM" without either, or "" in a
     *     physics that has no such kinds
     * @param rank the mode's place, from 1, among those modes of the pattern that would get the
     *     same name at rank 1
     */
    String of(String kind, int rank);
  }

  /** Makes the patterns for the computed modes of a section, whose phases are still arbitrary. */
  @FunctionalInterface
  public interface Finder {
    /** The patterns, with their moments taken against these modes. */
    List<Pattern> patterns(Waves modes);
  }

  /** A pattern for any number of modes, without a twin. */
  public static Pattern family(Matrix moments, Label label) {
    return new Pattern(moments, false, label, "");
  }

  /**
   * One pattern made of several single ones. Its first mode gets the first member's name, its
   * second mode the second member's, and so on.
   */
  public static Pattern inTurn(List<Pattern> members) {
    return family(
        Matrices.stacked(members.stream().map(Pattern::moments).toList()),
        (kind, rank) ->
            rank <= members.size()
                ? members.get(rank - 1).label.of(kind, 1)
                : "M-" + members.get(0).label.of(kind, 1) + "-" + rank);
  }

  /**
   * A name from a prefix and two indices, such as TE10. If an index has two digits, an underscore
   * separates them, as in TE10_1.
   */
  public static String name(String prefix, int m, int n) {
    return prefix + m + (m > 9 || n > 9 ? "_" : "") + n;
  }
}
