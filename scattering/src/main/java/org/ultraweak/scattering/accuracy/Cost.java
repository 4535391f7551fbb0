package org.ultraweak.scattering.accuracy;

/** The rough size of a solve, known before it starts. Only this library implements it. */
public interface Cost {
  double unknowns();

  /** The peak memory. */
  double bytes();
}
