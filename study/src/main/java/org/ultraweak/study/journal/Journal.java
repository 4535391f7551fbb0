package org.ultraweak.study.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.study.json.Json;
import org.ultraweak.study.json.JsonValues;

/**
 * The rows of a study on disk, one JSON object a line after a line that holds the case. A row
 * counts once its line is whole, so a study that is cut off at any byte goes on from there.
 */
public final class Journal implements AutoCloseable {
  /** The program's version. */
  public static final String VERSION = "0.1.0";

  /** The version of the layout of stored results. */
  public static final int FORMAT = 1;

  private static final String MARK = "{\"format\":";

  private final Path path;
  private final String restart;
  private final String place;
  private final FileChannel channel;
  private final Map<String, JsonObject> rows = new LinkedHashMap<>();
  private final Set<String> versions = new TreeSet<>();
  private long lastSync = System.nanoTime();

  /** Where the last whole line ends. */
  private long end;

  /**
   * Opens the file and locks it. The two texts complete the cures in messages.
   *
   * @param restart how the user starts anew, such as "Add --restart"
   * @param place what the user calls the journal's place, such as "--out"
   */
  public Journal(Path path, String restart, String place) {
    this.path = path;
    this.restart = restart;
    this.place = place;
    try {
      Path folder = path.toAbsolutePath().resolveSibling("");
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      channel = FileChannel.open(path, CREATE, READ, WRITE);
    } catch (IOException e) {
      throw cannotWrite(e);
    }
    if (!lock()) {
      close();
      throw new BadInputException(
          path + ": another study is writing here. Wait for it, or choose another " + place + ".");
    }
  }

  private boolean lock() {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      close();
      throw cannotWrite(e);
    }
  }

  /** Moves the rows and some files of results to a new folder earlier-1, earlier-2, … beside it. */
  public void setAside(List<Path> results) {
    try {
      byte[] bytes = Channels.newInputStream(channel.position(0)).readAllBytes();
      if (bytes.length == 0) {
        return;
      }
      int number = 1;
      while (Files.exists(path.resolveSibling("earlier-" + number))) {
        number++;
      }
      Path folder = Files.createDirectory(path.resolveSibling("earlier-" + number));
      Files.write(folder.resolve(path.getFileName()), bytes);
      for (Path result : results) {
        Files.move(result, folder.resolve(result.getFileName()));
      }
      channel.truncate(0);
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  /**
   * Reads the rows, and gives the case that they belong to. The caller compares that with its own.
   *
   * @param stated the case with which a new journal begins
   */
  public JsonObject read(JsonObject stated) {
    try {
      byte[] bytes = Channels.newInputStream(channel.position(0)).readAllBytes();
      end = wholeLines(bytes);
      String text = new String(bytes, UTF_8);
      // Any other file without a whole line is somebody else's.
      if (end == 0 && (text.startsWith(MARK) || MARK.startsWith(text))) {
        append(Json.object("format", FORMAT, "version", VERSION, "case", stated));
        return stated;
      }
      List<String> lines = text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
      JsonObject head = JsonValues.parse(lines.isEmpty() ? "" : lines.get(0));
      if (!(head.get("case") instanceof JsonObject before)
          || !head.has("format")
          || !JsonValues.isInteger(head.get("format"))) {
        throw refusal("its first line is damaged");
      }
      if (head.get("format").getAsLong() > FORMAT) {
        throw refusal("a later version of ultraweak wrote it");
      }
      lines.stream().skip(1).map(JsonValues::parse).forEach(this::recall);
      return before;
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  private static int wholeLines(byte[] bytes) {
    int length = bytes.length;
    while (length > 0 && bytes[length - 1] != '\n') {
      length--;
    }
    return length;
  }

  /** A failed or damaged row is not recalled, so that its point is tried again. */
  private void recall(JsonObject line) {
    if (line.get("key") instanceof JsonPrimitive key
        && line.get("version") instanceof JsonPrimitive version
        && line.get("row") instanceof JsonObject row
        && JsonValues.failure(row).isEmpty()) {
      rows.put(key.getAsString(), row);
      versions.add(version.getAsString());
    }
  }

  public Collection<JsonObject> rows() {
    return rows.values();
  }

  public Optional<JsonObject> find(String key) {
    return Optional.ofNullable(rows.get(key));
  }

  public void add(String key, JsonObject row) {
    try {
      append(Json.object("key", key, "version", VERSION, "row", row));
    } catch (IOException e) {
      throw cannotWrite(e);
    }
    rows.put(key, row);
  }

  /** A warning if other versions of the program computed some of the rows. */
  public List<Warning> diagnostics() {
    List<String> others = versions.stream().filter(version -> !version.equals(VERSION)).toList();
    String message = "Some rows come from ultraweak " + String.join(" and ", others) + ".";
    String cure = restart + " to compute all with this version.";
    return others.isEmpty()
        ? List.of()
        : List.of(new Warning("rows-of-another-version", message, cure));
  }

  private void append(JsonObject line) throws IOException {
    // This drops a line that a kill or a full disk has cut off.
    channel.truncate(end).position(end);
    ByteBuffer bytes = UTF_8.encode(JsonValues.line(line) + "\n");
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
    end = channel.position();
    // A kill loses nothing that was written; this bounds what a power cut can lose.
    if (System.nanoTime() - lastSync > 1e9) {
      channel.force(false);
      lastSync = System.nanoTime();
    }
  }

  /** Says why the rows cannot be used, and how to go on. */
  public BadInputException refusal(String cause) {
    return new BadInputException(
        "%s: %s. %s to set the earlier study aside, or choose another %s."
            .formatted(path, cause, restart, place));
  }

  private UncheckedIOException cannotWrite(IOException e) {
    return new UncheckedIOException(
        "cannot write %s: %s. The finished rows are kept: make room and run the same study again."
            .formatted(path, e.getMessage()),
        e);
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }
}
