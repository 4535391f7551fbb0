package org.ultraweak.cli.input;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ultraweak.io.TextFiles;

/**
 * The text of a case and the changes that the command line makes to it.
 *
 * @param name what messages call the file
 * @param directory where the files that the case names are looked for
 */
public record CaseFile(String name, String directory, String text, List<Setting> settings)
    implements Serializable {
  private static final int MAX_MEGABYTES = 1;

  /** A case given as text, whose files lie in the working directory. */
  public static CaseFile of(String text) {
    return new CaseFile("case.toml", "", text, List.of());
  }

  /** Reads a case, however its editor encoded it. */
  public static CaseFile read(Path file) {
    String text = TextFiles.read(file, MAX_MEGABYTES);
    Path directory = file.toAbsolutePath().getParent();
    return new CaseFile(
        file.toString(), directory == null ? "" : directory.toString(), text, List.of());
  }

  /** This case after one more change. */
  public CaseFile with(Setting setting) {
    List<Setting> all = new ArrayList<>(settings);
    all.add(setting);
    return new CaseFile(name, directory, text, List.copyOf(all));
  }
}
