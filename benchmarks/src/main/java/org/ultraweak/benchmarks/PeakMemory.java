package org.ultraweak.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/** The most memory that a process has had resident, heap and native together, as Linux tells. */
public final class PeakMemory implements InternalProfiler {
  static final String LABEL = "peak";

  /** In units of 10⁶ bytes; 0 where the system does not say or the process has ended. */
  static double megabytes(long process) {
    try {
      return Files.readAllLines(
              Path.of("/proc/" + process + "/status"), StandardCharsets.ISO_8859_1)
          .stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024e-6)
          .sum();
    } catch (IOException e) {
      return 0;
    }
  }

  @Override
  public String getDescription() {
    return "Peak resident memory";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {}

  @Override
  public List<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    return List.of(
        new ScalarResult(
            LABEL, megabytes(ProcessHandle.current().pid()), "MB", AggregationPolicy.MAX));
  }
}
