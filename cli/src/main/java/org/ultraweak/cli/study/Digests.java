package org.ultraweak.cli.study;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.CaseFile;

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
      digests.addProperty(name.toString().replace(File.separatorChar, '/'), of(file));
    }
    return digests;
  }

  static String of(Path file) {
    CRC32C sum = new CRC32C();
    try (InputStream in = new CheckedInputStream(Files.newInputStream(file), sum)) {
      return in.transferTo(OutputStream.nullOutputStream())
          + " bytes, CRC-32C "
          + Long.toHexString(sum.getValue());
    } catch (IOException e) {
      return "unreadable";
    }
  }
}
