package org.ultraweak.benchmarks;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A JMH benchmark: a subclass has the parameters, and prepares the work outside the clock. */
@State(Scope.Benchmark)
public abstract class Timed {
  private @Nullable Supplier<?> work;

  abstract Supplier<?> prepare();

  @Setup
  public void setUp() {
    work = prepare();
  }

  @Benchmark
  public Object run() {
    return Objects.requireNonNull(work).get();
  }
}
