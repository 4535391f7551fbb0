package org.ultraweak.scattering;

import static org.junit.jupiter.api.Assertions.assertTrue;

/** What is promised of every estimate of an error. */
public final class Estimates {
  private Estimates() {}

  /** The estimate is at least half the true error, and at most 30 times it. */
  public static void assertFits(double error, double estimate, String what) {
    assertTrue(
        estimate >= error / 2 && estimate <= 30 * error,
        what + ": the error is " + error + ", and its estimate " + estimate);
  }
}
