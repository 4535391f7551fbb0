package org.ultraweak.cli.job;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.Progress;
import org.ultraweak.core.solve.Executors;
import org.ultraweak.core.solve.Solver;

/**
 * How a job is to run.
 *
 * @param report whether figures and files will be asked for, so that fields are worth keeping
 * @param executors those of {@code --cluster}
 * @param directory that of {@code --out}, where a long run may keep its checkpoints
 */
public record RunOptions(
    int threads,
    Progress progress,
    boolean report,
    @Nullable Executors executors,
    @Nullable Path directory) {
  /** On this machine alone. */
  public RunOptions(int threads, Progress progress, boolean report) {
    this(threads, progress, report, null, null);
  }

  /** A new solver with these means. */
  public Solver solver() {
    Solver local = Solver.standard().withThreads(threads).withProgress(progress);
    return executors == null ? local : local.withExecutors(executors);
  }
}
