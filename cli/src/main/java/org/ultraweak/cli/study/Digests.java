package org.ultraweak.cli.study;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** Checksums of the files that a case names, by which a study notices that a mesh has changed. */
final class Digests {
  private Digests() {}

  /** The checksum of each file, under its name relative to the case's directory. */
  static JsonObject of(List<Path> files, String directory) {
    JsonObject digests = new JsonObject();
    Path base = Path.of(directory).toAbsolutePath();
    for (Path file : files) {
      Path whole = file.toAbsolutePath();
      digests.addProperty(
          (whole.startsWith(base) ? base.relativize(whole) : whole).toString(), of(file));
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
