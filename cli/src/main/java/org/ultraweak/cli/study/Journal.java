package org.ultraweak.cli.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.run.Checksum;
import org.ultraweak.cli.run.OutputFolder;
import org.ultraweak.cli.run.Report;
import org.ultraweak.core.BadInputException;
import org.ultraweak.io.toml.CaseFile;
import org.ultraweak.study.json.Json;
import org.ultraweak.study.json.JsonValues;

/**
 * The rows of a study on disk, one JSON object a line after a line that holds the case. A row
 * counts once its line is whole, so a study that is cut off at any byte goes on from there.
 */
final class Journal implements AutoCloseable {
  static final String NAME = OutputFolder.JOURNAL;

  private final Path path;
  private final CaseFile source;
  private final Set<String> keys = new HashSet<>();
  private final FileChannel channel;
  private final Map<String, JsonObject> rows = new HashMap<>();
  private final Map<String, String> digests = new HashMap<>();
  private final Set<String> versions = new TreeSet<>();
  private long lastSync = System.nanoTime();

  private Journal(Path path, Task base) throws IOException {
    base.kinds().forEach(k -> k.keys().forEach(key -> keys.addAll(List.of(key.split("\\.")))));
    this.path = path;
    this.source = base.file();
    this.channel = FileChannel.open(path, CREATE, READ, WRITE);
  }

  /**
   * Opens the journal in a directory; a restart first moves the earlier study to a folder in it.
   *
   * @param earlier for a restart, the results to move with the journal
   */
  static Journal open(Path directory, Task base, @Nullable List<Path> earlier) {
    Path path = directory.resolve(NAME);
    try {
      Journal journal = new Journal(path, base);
      try {
        journal.lock();
        journal.load(earlier);
      } catch (IOException | RuntimeException e) {
        journal.close();
        throw e;
      }
      return journal;
    } catch (IOException e) {
      throw cannotWrite(path, e);
    }
  }

  private void lock() throws IOException {
    boolean locked;
    try {
      locked = channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      locked = false;
    }
    if (!locked) {
      throw new BadInputException(
          path + ": another study is writing here. Wait for it, or choose another --out.");
    }
  }

  private void load(@Nullable List<Path> earlier) throws IOException {
    byte[] bytes = Channels.newInputStream(channel).readAllBytes();
    int whole = bytes.length;
    while (whole > 0 && bytes[whole - 1] != '\n') {
      whole--;
    }
    if (earlier != null && whole > 0) {
      setAside(bytes, earlier);
      whole = 0;
    }
    List<String> lines = new String(bytes, 0, whole, UTF_8).lines().toList();
    JsonObject stated = Case.stated(source);
    if (!lines.isEmpty()) {
      checkHead(JsonValues.parse(lines.get(0)), stated);
      lines.stream().skip(1).map(JsonValues::parse).forEach(this::recall);
    }
    channel.truncate(whole).position(whole);
    if (lines.isEmpty()) {
      append(Json.object("format", Report.FORMAT, "version", Report.VERSION, "case", stated));
    }
  }

  private void checkHead(JsonObject head, JsonObject stated) {
    if (!(head.get("case") instanceof JsonObject before)
        || !head.has("format")
        || !JsonValues.isInteger(head.get("format"))) {
      throw refusal("its first line is damaged");
    }
    if (head.get("format").getAsLong() > Report.FORMAT) {
      throw refusal("a later version of ultraweak wrote it");
    }
    Set<String> changed = new TreeSet<>(before.keySet());
    changed.addAll(stated.keySet());
    changed.removeIf(
        key ->
            before.has(key)
                && before.get(key).equals(stated.get(key))
                && (key.equals("parameters")
                    || names(before.get(key)).equals(names(stated.get(key)))));
    if (!changed.isEmpty()) {
      throw refusal(
          "the case has changed since these rows were computed (in "
              + String.join(", ", changed)
              + ")");
    }
  }

  /**
   * The entries that the user has named, such as modes, in their order. That order can change a
   * result, since the first mode launched sets the guide's wavelength. The order of keys cannot.
   */
  private List<String> names(JsonElement value) {
    List<String> names = new ArrayList<>();
    if (value instanceof JsonObject table) {
      table.keySet().stream().filter(name -> !keys.contains(name)).forEach(names::add);
      new TreeMap<>(table.asMap()).values().forEach(inner -> names.addAll(names(inner)));
    } else if (value instanceof JsonArray list) {
      list.forEach(inner -> names.addAll(names(inner)));
    }
    return names;
  }

  /** A failed or damaged row is not recalled, so that its point is tried again. */
  private void recall(JsonObject line) {
    if (line.has("key")
        && line.has("version")
        && line.get("row") instanceof JsonObject row
        && row.get("digests") instanceof JsonObject files) {
      for (Map.Entry<String, JsonElement> file : files.entrySet()) {
        String now =
            digests.computeIfAbsent(
                file.getKey(), name -> Checksum.of(Path.of(source.directory()).resolve(name)));
        if (!now.equals(file.getValue().getAsString())) {
          throw refusal(
              "the case's file " + file.getKey() + " has changed since these rows were computed");
        }
      }
      rows.put(line.get("key").getAsString(), row);
      versions.add(line.get("version").getAsString());
    }
  }

  private void setAside(byte[] journal, List<Path> results) throws IOException {
    int number = 1;
    while (Files.exists(path.resolveSibling("earlier-" + number))) {
      number++;
    }
    Path folder = Files.createDirectory(path.resolveSibling("earlier-" + number));
    Files.write(folder.resolve(NAME), journal);
    for (Path result : results) {
      Files.move(result, folder.resolve(result.getFileName()));
    }
  }

  synchronized Optional<JsonObject> find(Task task) {
    return Optional.ofNullable(rows.get(task.key()));
  }

  synchronized void add(Task task, JsonObject row) {
    try {
      append(Json.object("key", task.key(), "version", Report.VERSION, "row", row));
    } catch (IOException e) {
      throw cannotWrite(path, e);
    }
    rows.put(task.key(), row);
  }

  /** The other versions of the program that computed some of the rows. */
  List<String> otherVersions() {
    return versions.stream().filter(version -> !version.equals(Report.VERSION)).toList();
  }

  private void append(JsonObject line) throws IOException {
    long start = channel.position();
    ByteBuffer bytes = UTF_8.encode(JsonValues.line(line) + "\n");
    try {
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
    } catch (IOException e) {
      channel.truncate(start);
      throw e;
    }
    // A kill loses nothing that was written; this bounds what a power cut can lose.
    if (System.nanoTime() - lastSync > 1e9) {
      channel.force(false);
      lastSync = System.nanoTime();
    }
  }

  private BadInputException refusal(String cause) {
    return new BadInputException(
        path
            + ": "
            + cause
            + ". Add --restart to set the earlier study aside, or choose another --out.");
  }

  private static UncheckedIOException cannotWrite(Path path, IOException e) {
    return new UncheckedIOException(
        "cannot write "
            + path
            + ": "
            + e.getMessage()
            + ". The finished rows are kept: make room and give the same command again.",
        e);
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw cannotWrite(path, e);
    }
  }
}
