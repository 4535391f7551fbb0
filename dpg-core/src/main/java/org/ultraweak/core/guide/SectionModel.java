package org.ultraweak.core.guide;

/** How a planner represents the field across a guide. */
public enum SectionModel {
  /**
   * Reduced wherever that is the cheaper way to the accuracy. Full if any order, layer count,
   * carrier or test norm is given, since those describe full elements.
   */
  AUTO,
  /** By finite elements in every layer, as in a {@link Guide}. */
  FULL,
  /** By a few transverse fields that the program finds, as in a {@link ReducedGuide}. */
  REDUCED
}
