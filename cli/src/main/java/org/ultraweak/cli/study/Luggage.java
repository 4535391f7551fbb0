package org.ultraweak.cli.study;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ultraweak.cli.input.Case;
import org.ultraweak.io.toml.Setting;
import org.ultraweak.study.json.JsonValues;

/**
 * The files that a point names, packed for a machine that does not have them.
 *
 * @param contents by the name that the case uses
 * @param digests of the originals, as JSON
 */
record Luggage(Map<String, byte[]> contents, String digests) implements Serializable {
  /**
   * The settings that may name a file: one that exists, a path, or TOML with a string in it. Points
   * that agree in these read the same files, so only one of them has to be read to find those.
   */
  static List<String> key(Task task) {
    return task.file().settings().stream()
        .filter(s -> s.value().matches("(?s).*[\"'/\\\\].*") || exists(task, s))
        .map(s -> s.key() + "=" + s.value())
        .toList();
  }

  /** Null if the point cannot be read. */
  static @Nullable Luggage of(Task task) {
    try {
      Case input = task.prepare().input();
      Map<String, byte[]> contents = new HashMap<>();
      for (Map.Entry<String, Path> file : input.files().entrySet()) {
        contents.put(file.getKey(), Files.readAllBytes(file.getValue()));
      }
      return new Luggage(contents, JsonValues.line(Digests.of(input, task.file())));
    } catch (IOException | RuntimeException e) {
      return null;
    }
  }

  /** The point's row, computed from temporary copies of the files. */
  String evaluate(Task task, int threads) {
    Map<String, String> copies = new HashMap<>();
    try {
      for (Map.Entry<String, byte[]> file : contents.entrySet()) {
        // A reader may go by the extension.
        Path copy =
            Files.createTempFile("ultraweak-", "-" + file.getKey().replaceAll(".*[/\\\\]", ""));
        copies.put(file.getKey(), copy.toString());
        Files.write(copy, file.getValue());
      }
      Task here = new Task(task.file().withCopies(copies), task.command(), task.kinds());
      JsonObject row = JsonParser.parseString(here.evaluate(threads)).getAsJsonObject();
      if (row.has("digests")) {
        row.add("digests", JsonParser.parseString(digests));
      }
      return JsonValues.line(row);
    } catch (IOException e) {
      throw new UncheckedIOException("an executor cannot write a temporary file: " + e, e);
    } finally {
      copies.values().forEach(copy -> new File(copy).delete());
    }
  }

  private static boolean exists(Task task, Setting setting) {
    return new File(new File(task.file().directory()).getAbsoluteFile(), setting.value()).isFile();
  }
}
