package org.ultraweak.io.mesh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.ultraweak.core.BadInputException;
import org.ultraweak.io.text.TextFiles;

/** The words and numbers of a Gmsh file, whose sections may be text or binary. */
final class MshScanner {
  private static final int MAX_MEGABYTES = 250;
  private static final int MAX_WORD = 400;
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d*,\\d+([eE][+-]?\\d+)?");

  final Path file;
  private final ByteBuffer bytes;
  private boolean binary;
  private int sizeBytes = 8;
  private String section = "";

  static MshScanner of(Path file) {
    return new MshScanner(file, TextFiles.bytes(file, MAX_MEGABYTES));
  }

  MshScanner(Path file, byte[] content) {
    this.file = file;
    if (content.length == 0) {
      throw new BadInputException(file + ": the file is empty; save the mesh again");
    }
    boolean wide = content.length > 1 && content[1] != 'M' && TextFiles.utf16(content) != null;
    bytes = ByteBuffer.wrap(wide ? TextFiles.decode(content).getBytes(UTF_8) : content);
    while (bytes.remaining() >= 4 && bytes.getInt(bytes.position()) >>> 8 == 0xEFBBBF) {
      bytes.position(bytes.position() + 3);
    }
  }

  /** Switches to binary, in the byte order of the integer 1 that follows the format line. */
  void startBinary(long sizeBytes) {
    restOfLine();
    binary = true;
    int one = need(4).getInt();
    if ((one != 1 && one != 1 << 24) || (sizeBytes != 4 && sizeBytes != 8)) {
      throw damaged("the binary header is not valid");
    }
    bytes.order(one == 1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    this.sizeBytes = (int) sizeBytes;
  }

  boolean binary() {
    return binary;
  }

  /** Moves past the next line that starts a section and returns its name; "" at the file's end. */
  String nextSection() {
    while (bytes.hasRemaining()) {
      String line = restOfLine();
      if (line.startsWith("$") && line.length() > 1) {
        section = shown(line.substring(1));
        return section;
      }
    }
    return "";
  }

  void endSection() {
    String word = word();
    if (!word.equals("$End" + section)) {
      throw unexpected("$End" + section, word);
    }
  }

  void skipSection() {
    String end = "$End" + section;
    while (!restOfLine().endsWith(end)) {
      if (!bytes.hasRemaining()) {
        throw truncated();
      }
    }
  }

  /** The rest of the line, stripped; moves to the start of the next. */
  String restOfLine() {
    int start = bytes.position();
    while (bytes.hasRemaining() && peek() != '\n' && peek() != '\r') {
      bytes.get();
    }
    int end = Math.min(bytes.position(), start + MAX_WORD);
    if (bytes.hasRemaining() && bytes.get() == '\r' && bytes.hasRemaining() && peek() == '\n') {
      bytes.get();
    }
    return TextFiles.narrow(Arrays.copyOfRange(bytes.array(), start, end)).strip();
  }

  /** Checks that a text line holds no more, so that a wrong count is blamed on its own line. */
  void endLine() {
    while (!binary && bytes.hasRemaining() && peek() != '\n' && peek() != '\r') {
      if (!isSpace(bytes.get())) {
        throw damaged("this line or the one before has too many or too few numbers");
      }
    }
  }

  String word() {
    while (isSpace(need(1).get(bytes.position()))) {
      bytes.get();
    }
    int start = bytes.position();
    while (bytes.hasRemaining() && !isSpace(peek()) && bytes.position() - start < MAX_WORD) {
      bytes.get();
    }
    return new String(bytes.array(), start, bytes.position() - start, ISO_8859_1);
  }

  /** A whole number that is text even in a binary file. */
  long textInteger() {
    String word = word();
    try {
      return Long.parseLong(word);
    } catch (NumberFormatException e) {
      throw unexpected("a whole number", word);
    }
  }

  /** The format's int. */
  int integer() {
    long value = binary ? need(4).getInt() : textInteger();
    if (value != (int) value) {
      throw damaged("the number " + value + " is too large");
    }
    return (int) value;
  }

  /** The format's size_t. */
  long size() {
    if (!binary) {
      return textInteger();
    }
    return sizeBytes == 8 ? need(8).getLong() : Integer.toUnsignedLong(need(4).getInt());
  }

  double real() {
    if (binary) {
      return need(8).getDouble();
    }
    String word = word();
    try {
      return Double.parseDouble(word);
    } catch (NumberFormatException e) {
      if (DECIMAL_COMMA.matcher(word).matches()) {
        throw error("'" + shown(word) + "' has a decimal comma; write decimal points");
      }
      throw unexpected("a number", word);
    }
  }

  /** A count of things to come, refused before any allocation if the file cannot hold them. */
  int count(long count) {
    if (count < 0) {
      throw damaged("the count " + count + " is negative");
    }
    if (count > bytes.remaining()) {
      throw error(
          count + " entries are announced, but the file is truncated or damaged; save it again");
    }
    return (int) count;
  }

  BadInputException damaged(String cause) {
    return error(cause + "; the file is damaged, so save it again from Gmsh");
  }

  BadInputException error(String message) {
    int line = 1;
    for (int i = 0; i < bytes.position() - 1; i++) {
      byte b = bytes.get(i);
      line += b == '\n' || (b == '\r' && bytes.get(i + 1) != '\n') ? 1 : 0;
    }
    String place = binary ? "byte " + bytes.position() : "line " + line;
    return new BadInputException(file + ", " + place + ": " + message);
  }

  private BadInputException unexpected(String expected, String word) {
    return bytes.hasRemaining()
        ? damaged("expected " + expected + " but found '" + shown(word) + "'")
        : truncated();
  }

  private BadInputException truncated() {
    return error("the file is truncated: it ends inside $" + section + "; copy or save it again");
  }

  private ByteBuffer need(int count) {
    if (bytes.remaining() < count) {
      throw truncated();
    }
    return bytes;
  }

  private byte peek() {
    return bytes.get(bytes.position());
  }

  private static boolean isSpace(byte b) {
    return b == ' ' || (b >= '\t' && b <= '\r');
  }

  private static String shown(String word) {
    return word.substring(0, Math.min(word.length(), 40)).replaceAll("[^ -~]", "?");
  }
}
