package org.ultraweak.io.toml;

import java.io.File;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ultraweak.core.BadInputException;
import org.ultraweak.io.formula.Spelling;
import org.ultraweak.io.text.TextFiles;

/**
 * The text of a case and the changes that the command line makes to it.
 *
 * @param name what messages call the file
 * @param directory where the files that the case names are looked for
 * @param copies paths that stand in for some of those files, by their names in the case
 */
public record CaseFile(
    String name, String directory, String text, List<Setting> settings, Map<String, String> copies)
    implements Serializable {
  private static final int MAX_MEGABYTES = 1;

  /** Reads a case, however its editor encoded it. */
  public static CaseFile read(Path file) {
    String text = TextFiles.read(file, MAX_MEGABYTES);
    Path directory = file.toAbsolutePath().getParent();
    return new CaseFile(
        file.toString(), directory == null ? "" : directory.toString(), text, List.of(), Map.of());
  }

  /** This case after one more change. */
  public CaseFile with(Setting setting) {
    List<Setting> all = new ArrayList<>(settings);
    all.add(setting);
    return new CaseFile(name, directory, text, List.copyOf(all), copies);
  }

  /** This case on a machine where the files that it names lie at other paths. */
  public CaseFile withCopies(Map<String, String> paths) {
    return new CaseFile(name, directory, text, settings, Map.copyOf(paths));
  }

  /** The top-level table, before the settings. Each call gives a new tree. */
  public TomlNode parse() {
    return TomlReader.read(name, text);
  }

  /** The existing file that the case names so. */
  public Path locate(String given) {
    String copy = copies.get(given);
    if (copy != null) {
      return Path.of(copy);
    }
    String path = given.replace('\\', '/');
    Path file;
    try {
      file =
          path.startsWith("~/")
              ? Path.of(System.getProperty("user.home"), path.substring(2))
              : Path.of(directory).resolve(path);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          "this is no file name here (" + e.getReason() + "). Rename the file.");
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
    throw new BadInputException(
        "there is no file " + file + ". " + guess + "Name it relative to the case file.");
  }
}
