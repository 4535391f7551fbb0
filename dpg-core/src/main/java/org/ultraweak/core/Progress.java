package org.ultraweak.core;

/** Receives reports of how far a long computation has come. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
  /** Ignores all reports. */
  Progress SILENT = (task, done, total) -> {};

  /** Reports that {@code done} of an estimated {@code total} steps of a task are finished. */
  void report(String task, long done, long total);
}
