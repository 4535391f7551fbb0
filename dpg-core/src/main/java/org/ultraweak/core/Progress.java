package org.ultraweak.core;

/** Hears how far a long computation has come. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = (task, done, total) -> {};

  /** Reports that {@code done} of an estimated {@code total} steps of a task are finished. */
  void report(String task, long done, long total);
}
