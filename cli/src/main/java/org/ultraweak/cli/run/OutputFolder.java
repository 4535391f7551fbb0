package org.ultraweak.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.ultraweak.core.BadInputException;
import org.ultraweak.io.text.AtomicFiles;
import org.ultraweak.study.json.JsonValues;

/**
 * The folder of {@code --out}. Its results belong to one run, and nothing else in it is touched.
 *
 * <p>A file is ours if the folder's result.json lists it, with its checksum unless release 0.1.0
 * wrote the list. A run writes into a hidden folder, and its files then take the place of ours. A
 * file that the run reads is neither replaced nor removed.
 *
 * @param inputs the files that the run reads
 */
public record OutputFolder(Path directory, Collection<Path> inputs) {
  public static final String RESULT = "result.json";
  public static final String PAGE = "report.html";
  public static final String TABLE = "study.csv";
  public static final String JOURNAL = "rows.jsonl";

  /** How both result.json and a journal begin, spaces aside. */
  private static final String MARK = "{\"format\":";

  /** Makes the folder. What is known to stand in the way is refused before the work. */
  public void claim(String... names) {
    try {
      Files.createDirectories(directory);
    } catch (IOException e) {
      if (!Files.isDirectory(directory)) {
        String cause = Files.exists(directory) ? "this is a file" : "this folder cannot be made";
        throw new BadInputException(
            "--out " + directory + ": " + cause + ". Name a folder that you can write to.");
      }
    }
    if (!Files.isWritable(directory)) {
      throw new BadInputException(
          "--out " + directory + ": no permission to write. Name another folder.");
    }
    refuseObstacles(List.of(names), ours());
  }

  /** Whether a finished run has its results here. */
  public boolean hasResults() {
    return !storedResult().isEmpty();
  }

  /**
   * Puts a run's files in the place of the earlier run's. If that cannot be done whole, the folder
   * stays as it was, and what was written goes to a new folder inside it.
   *
   * @param result the content of result.json, to which the files and their checksums are added
   * @param writer writes all other files into the folder that it is given
   */
  void replace(JsonObject result, List<String> names, Consumer<Path> writer) {
    Path staged = directory.resolve("." + UUID.randomUUID() + ".tmp");
    try {
      // The values come first, so that a disk that fills up loses only pictures and fields.
      AtomicFiles.write(staged.resolve(RESULT), JsonValues.indented(result));
      try {
        writer.accept(staged);
      } finally {
        list(result, names, staged);
      }
      List<String> all = new ArrayList<>(names);
      all.add(0, RESULT);
      Set<String> ours = ours();
      refuseObstacles(all, ours);
      // In this order the result.json that is there lists every file of ours, even after a kill.
      for (String name : ours) {
        if (!name.equals(RESULT) && !isInput(name)) {
          Files.delete(directory.resolve(name));
        }
      }
      for (String name : all) {
        Files.move(staged.resolve(name), directory.resolve(name), ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write in " + directory + ": " + e + rescue(staged), e);
    } catch (RuntimeException | OutOfMemoryError e) {
      Failure failure = Failure.of(e);
      String text = failure.message() + rescue(staged);
      throw failure.status() == 2
          ? new BadInputException(text)
          : failure.expected()
              ? new UncheckedIOException(text, new IOException(e))
              : new IllegalStateException(text, e);
    } finally {
      staged.toFile().delete();
    }
  }

  /** The files that a restart of a study moves away with its journal. */
  public List<Path> results() {
    return ours().stream().filter(name -> !isInput(name)).map(directory::resolve).toList();
  }

  /** An earlier result that this run reads stays ours, so that a later run may replace it. */
  private void list(JsonObject result, List<String> names, Path staged) {
    JsonArray files = new JsonArray();
    JsonObject checksums = new JsonObject();
    ours().stream()
        .filter(this::isInput)
        .forEach(name -> checksums.addProperty(name, Checksum.of(directory.resolve(name))));
    for (String name : names) {
      if (Files.exists(staged.resolve(name))) {
        files.add(name);
        checksums.addProperty(name, Checksum.of(staged.resolve(name)));
      }
    }
    result.add("files", files);
    result.add("checksums", checksums);
    AtomicFiles.write(staged.resolve(RESULT), JsonValues.indented(result));
  }

  /** Keeps what was written, and says where. */
  private String rescue(Path staged) {
    Path folder = unused();
    return Files.exists(staged.resolve(RESULT)) && staged.toFile().renameTo(folder.toFile())
        ? " This run's results are in " + folder + " instead."
        : "";
  }

  private void refuseObstacles(List<String> names, Set<String> ours) {
    for (String name : names) {
      Path file = directory.resolve(name);
      boolean journal = name.equals(JOURNAL) && hasJournal();
      if (isInput(name)
          || (Files.exists(file, NOFOLLOW_LINKS) && !ours.contains(name) && !journal)) {
        throw new BadInputException(
            file
                + (isInput(name)
                    ? ": this run reads the file"
                    : ": this is no earlier result, or it has been changed since")
                + ", so it is not written over. Move it, or choose another --out.");
      }
    }
  }

  /** The files here that an earlier run wrote and nobody has changed. */
  private Set<String> ours() {
    JsonObject stored = storedResult();
    Map<String, String> files = new LinkedHashMap<>();
    if (stored.get("checksums") instanceof JsonObject checksums) {
      checksums.asMap().forEach((name, sum) -> files.put(name, JsonValues.show(sum, 1)));
    } else if (hasJournal()) {
      // A study that was cut off has written its table, and no list.
      files.put(TABLE, "");
    }
    if (stored.get("files") instanceof JsonArray names) {
      names.forEach(name -> files.putIfAbsent(JsonValues.show(name, 1), ""));
      files.put(RESULT, "");
    }
    files.entrySet().removeIf(file -> !isIntact(file.getKey(), file.getValue()));
    return files.keySet();
  }

  private boolean isIntact(String name, String checksum) {
    return new File(name).getName().equals(name)
        && Files.isRegularFile(directory.resolve(name), NOFOLLOW_LINKS)
        && (checksum.isEmpty() || checksum.equals(Checksum.of(directory.resolve(name))));
  }

  private JsonObject storedResult() {
    try {
      JsonObject stored =
          beginning(RESULT).equals(MARK)
              ? JsonValues.parse(Files.readString(directory.resolve(RESULT)))
              : new JsonObject();
      return stored.keySet().containsAll(List.of("version", "command", "case", "files"))
          ? stored
          : new JsonObject();
    } catch (IOException e) {
      return new JsonObject();
    }
  }

  /** A journal may have been cut off at any byte. */
  private boolean hasJournal() {
    return MARK.startsWith(beginning(JOURNAL));
  }

  private String beginning(String name) {
    try (var in = Files.newInputStream(directory.resolve(name))) {
      String text = new String(in.readNBytes(40), UTF_8).replaceAll("\\s", "");
      return text.substring(0, Math.min(text.length(), MARK.length()));
    } catch (IOException e) {
      return "none";
    }
  }

  private boolean isInput(String name) {
    try {
      Path file = directory.resolve(name);
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      return true;
    }
  }

  private Path unused() {
    int number = 1;
    while (Files.exists(directory.resolve("new-" + number), NOFOLLOW_LINKS)) {
      number++;
    }
    return directory.resolve("new-" + number);
  }
}
