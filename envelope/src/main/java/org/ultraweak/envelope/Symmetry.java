package org.ultraweak.envelope;

/** The mirror planes that a guide keeps, and so the share of its section that is solved on. */
public enum Symmetry {
  /** Both x → −x and y → −y. */
  QUARTER,
  /** y → −y alone, as in a bend. */
  HALF,
  NONE;

  /** What two things keep together. */
  Symmetry and(Symmetry other) {
    return compareTo(other) < 0 ? other : this;
  }
}
