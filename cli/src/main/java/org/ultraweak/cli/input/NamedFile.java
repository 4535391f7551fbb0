package org.ultraweak.cli.input;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.ultraweak.io.formula.Spelling;

/** Finds a file that a case names. */
final class NamedFile {
  private NamedFile() {}

  static Path locate(Value name, CaseFile source) {
    String copy = source.copies().get(name.text());
    if (copy != null) {
      return Path.of(copy);
    }
    String text = name.text().replace('\\', '/');
    Path file;
    try {
      file =
          text.startsWith("~/")
              ? Path.of(System.getProperty("user.home"), text.substring(2))
              : Path.of(source.directory()).resolve(text);
    } catch (InvalidPathException e) {
      throw name.error("this is no file name here (" + e.getReason() + "). Rename the file.");
    }
    if (Files.isRegularFile(file)) {
      return file;
    }
    File folder = file.toAbsolutePath().toFile().getParentFile();
    String[] neighbours = folder == null ? null : folder.list();
    String guess =
        neighbours == null || Files.exists(file)
            ? ""
            : Spelling.nearest(file.toFile().getName(), List.of(neighbours))
                .map(n -> "Did you mean " + n + "? ")
                .orElse("");
    throw name.error(
        "there is no file " + file + ". " + guess + "Name it relative to the case file.");
  }
}
