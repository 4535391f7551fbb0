package org.ultraweak.cluster;

import java.io.File;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.io.FileUtils;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.Progress;
import org.ultraweak.core.solve.Executors;

/** A running Spark application. */
final class SparkExecutors implements Executors {
  private final JavaSparkContext context;
  private final Master master;
  private final Broadcast<Solvers> solvers;

  SparkExecutors(JavaSparkContext context, Master master, Progress progress) {
    this.context = context;
    this.master = master;
    solvers = explained(() -> context.broadcast(new Solvers()));
    context.sc().addSparkListener(new StageProgress(progress));
  }

  @Override
  public int slots() {
    // Cores count once their executor has registered, so wait for the first.
    spread(1, 0, (index, zero, solver) -> 0).ask(List.of(0), (k, zero, s) -> 0, (zero, k) -> {});
    var settings = context.getConf();
    int cores = Math.max(context.defaultParallelism(), settings.getInt("spark.cores.max", 1));
    return Math.max(1, (int) (cores / settings.getDouble("spark.task.cpus", 1)));
  }

  @Override
  public <A extends Serializable, T> Spread<T> spread(int count, A common, Work<A, T> make) {
    Broadcast<A> input = explained(() -> context.broadcast(common));
    JavaRDD<Integer> places = context.parallelize(Collections.nCopies(count, 0), count);
    return new Partitions<>(this, places)
        .map((index, _, solver) -> make.apply(index, input.value(), solver));
  }

  @Override
  public void close() {
    String application = context.sc().applicationId();
    context.close();
    if (master.isProcesses()) {
      // Each executor has left a copy of the jar there.
      FileUtils.deleteQuietly(new File(System.getenv("SPARK_HOME"), "work/" + application));
    }
  }

  Broadcast<Solvers> solvers() {
    return solvers;
  }

  /** Calls Spark, which throws checked exceptions that it does not declare. */
  <T> T explained(Supplier<T> call) {
    try {
      return call.get();
    } catch (Exception e) {
      throw explain(e);
    }
  }

  /** What the work threw, as it would on one machine, or else what went wrong with the cluster. */
  RuntimeException explain(Throwable thrown) {
    Throwable last = thrown;
    for (Throwable t = thrown; t != null; t = t.getCause()) {
      if (t instanceof BadInputException || t instanceof NumericalException) {
        return (RuntimeException) t;
      }
      if (t instanceof NotSerializableException) {
        return new BadInputException(
            "the work cannot travel to the executors, because a function in it captures a "
                + Spark.firstLine(t)
                + ". Make that Serializable, or capture only the values that are needed.");
      }
      last = t;
    }
    if (last instanceof RuntimeException fault && !(thrown instanceof IllegalStateException)) {
      return fault;
    }
    String cure =
        last instanceof OutOfMemoryError || last instanceof SparkException
            ? " If memory ran out, raise spark.executor.memory."
            : "";
    String text = master.says("the cluster gave up: " + Spark.firstLine(thrown) + cure);
    return new UncheckedIOException(text, new IOException(thrown));
  }
}
