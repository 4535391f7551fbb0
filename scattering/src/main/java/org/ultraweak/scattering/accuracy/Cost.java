package org.ultraweak.scattering.accuracy;

/** The rough size of a solve, known before it starts. Only this library implements it. */
public interface Cost {
  /** The estimated number of complex unknowns. */
  double unknowns();

  /** The estimated peak memory in bytes. */
  double bytes();
}
