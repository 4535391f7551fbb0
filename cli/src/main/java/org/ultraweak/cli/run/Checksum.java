package org.ultraweak.cli.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** Tells whether a file has changed. */
public final class Checksum {
  private Checksum() {}

  /** The file's size and CRC, in the words that stored results have. */
  public static String of(Path file) {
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
