package org.ultraweak.benchmarks;

/** Wall time, and peak resident memory or NaN where that was not measured. */
record Measured(double seconds, double megabytes) {
  Measured {
    megabytes = megabytes > 0 ? megabytes : Double.NaN;
  }
}
