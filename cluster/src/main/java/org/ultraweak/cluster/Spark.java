package org.ultraweak.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Progress;
import org.ultraweak.core.solve.Executors;

/**
 * Executors on Apache Spark. System properties named {@code spark.*} configure them.
 *
 * <pre>{@code
 * Acoustics air = new Acoustics(2, 2);
 * End port = End.port(air.admittance(Coefficient.ONE), DuctModes.of(1, 2));
 * Mesh section = Mesh.of(Sections.interval(0, 1), 5);
 * Run run = Segment.of(air.system(Coefficient.ONE), 100, 100);
 * Guide guide = Guide.of(section, Boundaries.everywhere(air.hard()), run, port, port, 1e-6);
 * try (Executors executors = Spark.connect("local[2]")) {
 *   guide.solve(Solver.standard().withExecutors(executors));
 * }
 * }</pre>
 */
public final class Spark {
  private static final String LOG_SETTINGS = "log4j2.configurationFile";

  /** Spark itself would try a silent master for a minute. */
  private static final long PATIENCE_SECONDS = 20;

  private Spark() {}

  /**
   * Starts an application, which ends when the executors are closed.
   *
   * @param url a master, such as local[2] or spark://HOST:PORT
   * @throws BadInputException if the URL names no master
   * @throws UncheckedIOException if the master cannot be reached
   */
  public static Executors connect(String url) {
    return connect(url, Progress.SILENT);
  }

  /** The same, with a listener that hears of finished tasks. */
  public static Executors connect(String url, Progress progress) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    Master master = new Master(url.strip());
    master.check();
    if (System.getProperty(LOG_SETTINGS) == null) {
      System.setProperty(LOG_SETTINGS, "classpath:org/ultraweak/cluster/log4j2.properties");
    }
    return new SparkExecutors(start(master, Settings.of(master), deadline), master, progress);
  }

  private static JavaSparkContext start(Master master, SparkConf settings, long deadline) {
    FutureTask<JavaSparkContext> start = new FutureTask<>(() -> new JavaSparkContext(settings));
    Thread thread = new Thread(start, "ultraweak-connect");
    thread.setDaemon(true);
    thread.start();
    try {
      // Other kinds of master may rightly keep a job in their queue.
      return master.isStandalone()
          ? start.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)
          : start.get();
    } catch (TimeoutException e) {
      throw master.unreachable("no answer in " + PATIENCE_SECONDS + " s");
    } catch (ExecutionException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      String why = master.says("Spark does not start: " + firstLine(cause));
      throw cause instanceof IllegalArgumentException
          ? new BadInputException(why)
          : new UncheckedIOException(why, new IOException(cause));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw master.unreachable("interrupted");
    } finally {
      start.cancel(true);
    }
  }

  /** Spark's messages go on with stack traces. */
  static String firstLine(Throwable thrown) {
    return String.valueOf(thrown.getMessage()).lines().findFirst().orElse(thrown.toString());
  }
}
