package org.ultraweak.benchmarks;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one benchmark at one choice of its parameters, and gives the median of its iterations. */
record Jmh(Effort effort) {
  /** For short work, called over and over after a warm-up. Only a full run forks for it. */
  double repeated(Class<? extends Timed> type, Map<String, ?> parameters) {
    TimeValue time = TimeValue.milliseconds(effort.pick(1, 60, 300));
    return run(
            type,
            parameters,
            new OptionsBuilder()
                .mode(Mode.AverageTime)
                .forks(effort.pick(0, 0, 1))
                .warmupIterations(effort.pick(0, 1, 3))
                .warmupTime(time)
                .measurementIterations(effort.pick(1, 3, 5))
                .measurementTime(time))
        .seconds();
  }

  /** For long work, in single shots and in a JVM of its own, whose peak memory counts. */
  Measured alone(Class<? extends Timed> type, Map<String, ?> parameters) {
    return run(
        type,
        parameters,
        new OptionsBuilder()
            .mode(Mode.SingleShotTime)
            .forks(effort.pick(0, 1, 1))
            .warmupIterations(0)
            .measurementIterations(effort.pick(1, 1, 3)));
  }

  private static Measured run(
      Class<? extends Timed> type, Map<String, ?> parameters, ChainedOptionsBuilder options) {
    options
        .include(Pattern.quote(type.getName() + ".run"))
        .timeUnit(TimeUnit.SECONDS)
        .timeout(TimeValue.hours(1))
        .addProfiler(PeakMemory.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    parameters.forEach((name, value) -> options.param(name, value.toString()));
    try {
      RunResult result = new Runner(options.build()).runSingle();
      return new Measured(
          result.getPrimaryResult().getStatistics().getPercentile(50),
          Objects.requireNonNull(result.getSecondaryResults().get(PeakMemory.LABEL)).getScore());
    } catch (RunnerException e) {
      throw new IllegalStateException(type.getSimpleName() + " failed at " + parameters, e);
    }
  }
}
