package org.ultraweak.io.text;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.ultraweak.core.BadInputException;

/** Writes a file whole or not at all: a crash or a full disk leaves the former file as it was. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes text as UTF-8. */
  public static void write(Path file, String text) {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /**
   * Writes to a temporary file beside the target and renames it. Missing folders are made.
   *
   * @throws BadInputException if the place cannot hold a file
   * @throws UncheckedIOException if writing fails, as on a full disk
   */
  public static void write(Path file, Content content) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": this is a folder; choose another name for the file");
    }
    // Files.createTempFile would make the result unreadable for the user's group.
    Path temporary = file.toAbsolutePath().resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      Path folder = temporary.getParent();
      for (Path above = folder; above != null; above = above.getParent()) {
        if (Files.isRegularFile(above)) {
          throw new BadInputException(above + ": this is a file; choose a folder for the output");
        }
      }
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try {
        try (var out =
            new BufferedOutputStream(
                Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW), 1 << 16)) {
          content.writeTo(out);
        }
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (AccessDeniedException e) {
      throw new BadInputException(
          file + ": no permission to write; close the file or choose another folder");
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file + ": " + e.getMessage(), e);
    }
  }
}
