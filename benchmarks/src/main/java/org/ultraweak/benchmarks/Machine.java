package org.ultraweak.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;

/** What the figures were measured on. */
public final class Machine {
  private Machine() {}

  /** Only loads OpenBLAS, which names its kernel to a listening parent and to nobody else. */
  public static void main(String[] args) {
    Loader.load(openblas.class);
  }

  static String describe() {
    return String.format(
        Locale.ROOT,
        "%s %s, %d cores, Java %s. OpenBLAS kernel: %s (OPENBLAS_CORETYPE %s, OPENBLAS_L2_SIZE %s).",
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("java.version"),
        kernel(),
        variable("OPENBLAS_CORETYPE"),
        variable("OPENBLAS_L2_SIZE"));
  }

  /** The command that runs a class of this class path in a new JVM. */
  static List<String> java(Class<?> main) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-cp",
        System.getProperty("java.class.path"),
        main.getName());
  }

  /** The same with the options of this JVM, so that its memory is what a user would see. */
  static List<String> javaLikeThis(Class<?> main) {
    List<String> command = new ArrayList<>(java(main));
    command.addAll(1, ManagementFactory.getRuntimeMXBean().getInputArguments());
    return command;
  }

  private static String variable(String name) {
    String value = System.getenv(name);
    return value == null ? "unset" : "= " + value;
  }

  private static String kernel() {
    var builder = new ProcessBuilder(java(Machine.class)).redirectErrorStream(true);
    builder.environment().put("OPENBLAS_VERBOSE", "2");
    try (var output = builder.start().getInputStream()) {
      var core =
          Pattern.compile("Core: (\\S+)")
              .matcher(new String(output.readAllBytes(), StandardCharsets.UTF_8));
      return core.find() ? core.group(1) : "unknown";
    } catch (IOException e) {
      return "unknown";
    }
  }
}
