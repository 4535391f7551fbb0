package org.ultraweak.cli.study;

import com.google.gson.JsonObject;
import java.io.File;
import java.nio.file.Path;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.run.Checksum;
import org.ultraweak.io.toml.CaseFile;

/** Checksums of the files that a case names, by which a study notices that a mesh has changed. */
final class Digests {
  private Digests() {}

  /** The checksum of each file, under its name relative to the case's directory. */
  static JsonObject of(Case input, CaseFile source) {
    JsonObject digests = new JsonObject();
    Path base = Path.of(source.directory()).toAbsolutePath();
    for (Path file : input.files().values()) {
      Path whole = file.toAbsolutePath();
      Path name = whole.startsWith(base) ? base.relativize(whole) : whole;
      // Every system reads a slash, so a study can go on elsewhere.
      digests.addProperty(name.toString().replace(File.separatorChar, '/'), Checksum.of(file));
    }
    return digests;
  }
}
