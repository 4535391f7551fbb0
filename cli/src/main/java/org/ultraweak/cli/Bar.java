package org.ultraweak.cli;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Optional;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.Progress;

/** A progress bar with an estimate, shown on a terminal once a run has lasted a second. */
final class Bar implements Progress, AutoCloseable {
  private static final int WIDTH = 79;

  private final PrintStream err;
  private final boolean terminal;
  private final long start = System.nanoTime();
  private long taskStart = start;
  private long doneAtStart;
  private String task = "";
  private @Nullable ProgressBar bar;

  Bar(PrintStream err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  @Override
  public void report(String name, long done, long total) {
    if (terminal) {
      show(name, done, total);
    }
  }

  private synchronized void show(String name, long done, long total) {
    long now = System.nanoTime();
    if (!name.equals(task)) {
      close();
      task = name;
      taskStart = now;
      doneAtStart = done;
    }
    if (bar == null && now - start > 1e9 && now - taskStart > 2e8) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(name)
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(250)
              .continuousUpdate()
              .setConsumer(new ConsoleProgressBarConsumer(err, WIDTH))
              .startsFrom(doneAtStart, Duration.ZERO)
              .clearDisplayOnFinish()
              .setEtaFunction(state -> remaining(state.getCurrent(), state.getMax()))
              .build();
    }
    if (bar != null) {
      bar.maxHint(total).stepTo(done);
    }
  }

  private Optional<Duration> remaining(long done, long total) {
    double perStep = (double) (System.nanoTime() - taskStart) / (double) (done - doneAtStart);
    return done > doneAtStart
        ? Optional.of(Duration.ofNanos((long) (perStep * (double) Math.max(0, total - done))))
        : Optional.empty();
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }
}
