package org.ultraweak.io.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;

/** Reads a user's text file, however the editor or spreadsheet encoded it. */
public final class TextFiles {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private TextFiles() {}

  /**
   * The file's text, with no byte order mark and every line ending in "\n". The file may be UTF-8,
   * UTF-16 with or without a mark, or Windows-1252.
   *
   * @throws BadInputException if the file is missing, unreadable, too large or not text
   */
  public static String read(Path file, int maxMegabytes) {
    String text = decode(bytes(file, maxMegabytes));
    if (text.startsWith("PK\3\4")) {
      throw new BadInputException(
          file + ": this is a workbook or a zip archive; save it as plain text (a table as CSV)");
    }
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(file + ": this is not a text file; save it as UTF-8 text");
    }
    return text;
  }

  /** The bytes of a file, with the same refusals. */
  public static byte[] bytes(Path file, int maxMegabytes) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": this is a folder; name a file in it");
    }
    int limit = (int) Math.min(maxMegabytes * 1_000_000L, Integer.MAX_VALUE - 16);
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) <= limit) {
        // A pipe has no size, so the read is bounded too.
        byte[] bytes = in.readNBytes(limit + 1);
        if (bytes.length <= limit) {
          return bytes;
        }
      }
      throw new BadInputException(
          file + ": the file is larger than the limit of " + maxMegabytes + " MB");
    } catch (NoSuchFileException e) {
      String where = file.isAbsolute() ? "" : " (looked for " + file.toAbsolutePath() + ")";
      throw new BadInputException(file + ": no such file" + where + "; check the name and folder");
    } catch (AccessDeniedException e) {
      throw new BadInputException(file + ": no permission to read the file");
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot read the file: " + e.getMessage());
    }
  }

  /** Text in any of these encodings, as {@link #read} gives it. */
  public static String decode(byte[] bytes) {
    Charset wide = utf16(bytes);
    String text = wide != null ? new String(bytes, wide) : narrow(bytes);
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    return text.substring(start).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** UTF-8 if the bytes are valid as such, which text in a code page almost never is. */
  public static String narrow(byte[] bytes) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      int mark = bytes.length >= 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB ? 3 : 0;
      return new String(bytes, mark, bytes.length - mark, WINDOWS);
    }
  }

  /** Without a mark, UTF-16 shows in the zero high bytes of its digits, spaces and line ends. */
  public static @Nullable Charset utf16(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    if (mark == 0xFFFE || mark == 0xFEFF) {
      return mark == 0xFFFE ? UTF_16LE : UTF_16BE;
    }
    int n = Math.min(bytes.length, 4096);
    int[] zeros = new int[2];
    for (int i = 0; i < n; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (zeros[1] > n / 16 && zeros[1] > 8 * zeros[0]) {
      return UTF_16LE;
    }
    return zeros[0] > n / 16 && zeros[0] > 8 * zeros[1] ? UTF_16BE : null;
  }
}
