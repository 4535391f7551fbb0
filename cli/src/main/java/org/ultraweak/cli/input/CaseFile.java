package org.ultraweak.cli.input;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
}
