package org.ultraweak.io.plot;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.IntBinaryOperator;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Encodes a colour ramp's picture as an indexed PNG (ISO/IEC 15948), one byte a pixel. */
final class Png {
  /** The index of a transparent pixel. */
  static final int CLEAR = 0;

  private Png() {}

  /** The index, 1 to 255, of a fraction of the ramp. */
  static int index(double fraction) {
    return 1 + (int) Math.round(254 * Math.max(0, Math.min(1, fraction)));
  }

  /** The picture whose pixel (column, row from the top) has the given index. */
  static byte[] encode(int width, int height, int[] ramp, IntBinaryOperator index) {
    byte[] palette = new byte[3 * 256];
    for (int i = 0; i < palette.length; i++) {
      palette[i] = (byte) (Colours.at(ramp, (i / 3 - 1) / 254.0) >> (16 - 8 * (i % 3)));
    }
    var rows = ByteBuffer.allocate((width + 1) * height);
    for (int row = 0; row < height; row++) {
      rows.put((byte) 1); // The filter that stores differences: small for a smooth field.
      int before = 0;
      for (int column = 0; column < width; column++) {
        int value = index.applyAsInt(column, row);
        rows.put((byte) (value - before));
        before = value;
      }
    }
    var header = ByteBuffer.allocate(13).putInt(width).putInt(height).put((byte) 8).put((byte) 3);
    var out = new ByteArrayOutputStream();
    out.writeBytes(new byte[] {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'});
    chunk(out, "IHDR", header.array());
    chunk(out, "PLTE", palette);
    chunk(out, "tRNS", new byte[1]);
    chunk(out, "IDAT", deflate(rows.array()));
    chunk(out, "IEND", new byte[0]);
    return out.toByteArray();
  }

  private static byte[] deflate(byte[] data) {
    var packed = new ByteArrayOutputStream();
    try (var out = new DeflaterOutputStream(packed)) {
      out.write(data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream out, String type, byte[] data) {
    var chunk = ByteBuffer.allocate(data.length + 12).putInt(data.length);
    chunk.put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    var crc = new CRC32();
    crc.update(chunk.array(), 4, data.length + 4);
    out.writeBytes(chunk.putInt((int) crc.getValue()).array());
  }
}
