package org.ultraweak.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ultraweak.core.BadInputException;

/** Runs the command line once. */
@FunctionalInterface
interface Launcher {
  /** The cost of a whole process, and the JSON object that it printed. */
  record ProcessRun(Measured cost, JsonObject json) {}

  ProcessRun run(List<String> arguments);

  /** Starts a process for each run, and reads its peak memory every 10 ms. */
  static Launcher of(List<String> command) {
    return of(command, printed -> JsonParser.parseString(printed).getAsJsonObject());
  }

  /** The same for a program whose figures must be read from some other text. */
  static Launcher of(List<String> command, Function<String, JsonObject> reader) {
    return arguments -> {
      try {
        Path output = Files.createTempFile("ultraweak", ".json");
        Path errors = Files.createTempFile("ultraweak", ".txt");
        try {
          return launch(
              Stream.concat(command.stream(), arguments.stream()).toList(), output, errors, reader);
        } finally {
          Files.delete(output);
          Files.delete(errors);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException(e);
      }
    };
  }

  private static ProcessRun launch(
      List<String> command, Path output, Path errors, Function<String, JsonObject> reader)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start();
    double peak = 0;
    while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, PeakMemory.megabytes(process.pid()));
    }
    Measured cost = new Measured((double) (System.nanoTime() - start) / 1e9, peak);
    if (process.exitValue() != 0) {
      String message = Files.readString(errors).strip();
      throw process.exitValue() == 2
          ? new BadInputException(message)
          : new IllegalStateException(String.join(" ", command) + ": " + message);
    }
    return new ProcessRun(cost, reader.apply(Files.readString(output)));
  }
}
