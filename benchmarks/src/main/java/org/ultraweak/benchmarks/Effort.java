package org.ultraweak.benchmarks;

/** How large the problems are and how often each is timed. */
enum Effort {
  /** Tiny problems, only to show that every suite runs. */
  SMOKE,
  QUICK,
  FULL;

  <T> T pick(T smoke, T quick, T full) {
    return switch (this) {
      case SMOKE -> smoke;
      case QUICK -> quick;
      case FULL -> full;
    };
  }
}
