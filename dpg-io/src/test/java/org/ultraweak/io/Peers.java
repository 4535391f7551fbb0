package org.ultraweak.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs independent programs on our files. A missing one skips the test, except under CI. */
public final class Peers {
  private static final int MISSING_MODULE = 77;

  private Peers() {}

  /** The first of the programs that is on the PATH. */
  public static String find(String... names) {
    var found =
        Arrays.stream(names)
            .flatMap(name ->
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                    .map(folder -> Path.of(folder).resolve(name)))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), names[0]);
    return found.orElseThrow().toString();
  }

  /** The lines that a script prints; it gets the files as sys.argv[1:]. */
  public static List<String> python(String imports, String script, Path... files) throws Exception {
    String guard =
        "import sys\ntry:\n  %s\nexcept ImportError:\n  sys.exit(" + MISSING_MODULE + ")\n";
    List<String> command = new ArrayList<>();
    command.addAll(List.of(find("/usr/bin/python3"), "-c", guard.formatted(imports) + script));
    Arrays.stream(files).forEach(file -> command.add(file.toString()));
    return run(files[0].getParent(), command).lines().toList();
  }

  /** The standard output of a command that must succeed. */
  public static String run(Path folder, List<String> command)
      throws IOException, InterruptedException {
    Path out = folder.resolve("stdout.txt");
    Path err = folder.resolve("stderr.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertTrue(process.waitFor(3, TimeUnit.MINUTES), "no answer from " + command.get(0));
    } finally {
      process.destroyForcibly();
    }
    require(process.exitValue() != MISSING_MODULE, "a Python module: " + command);
    assertEquals(0, process.exitValue(), Files.readString(err));
    return Files.readString(out);
  }

  public static double[] numbers(String line) {
    return Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  private static void require(boolean present, String what) {
    assumeTrue(present || "true".equals(System.getenv("CI")), "missing " + what);
    assertTrue(present, "missing " + what);
  }
}
