package org.ultraweak.benchmarks;

/** Wall time, and peak resident memory or NaN where that was not measured. */
record Cost(double seconds, double megabytes) {
  Cost {
    megabytes = megabytes > 0 ? megabytes : Double.NaN;
  }
}
