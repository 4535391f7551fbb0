package org.ultraweak.io.mesh;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.zip.Deflater;
import org.ultraweak.io.text.Markup;

/** One DataArray of a VTU file. Entries are asked for block by block, so none need be stored. */
record VtuArray(String name, Type type, int components, int tuples, IntToDoubleFunction entry) {
  private static final int BLOCK_ENTRIES = 1 << 16;

  /** The number types in use. */
  enum Type {
    UINT8("UInt8", 1),
    INT32("Int32", 4),
    FLOAT64("Float64", 8);

    private final String label;
    private final int bytes;

    Type(String label, int bytes) {
      this.label = label;
      this.bytes = bytes;
    }
  }

  /**
   * Writes a whole file. meshio reads no version above 1.0, for which VTK expects hexahedra in the
   * node order of VTK 8.
   *
   * @param cells connectivity, offsets and types
   * @param degrees the cells' orders by axis, or nothing
   */
  static void writeFile(
      OutputStream out,
      VtuArray points,
      List<VtuArray> cells,
      List<VtuArray> pointData,
      List<VtuArray> degrees)
      throws IOException {
    print(
        out,
        "<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"1.0\""
            + " byte_order=\"LittleEndian\" header_type=\"UInt32\""
            + " compressor=\"vtkZLibDataCompressor\">\n<UnstructuredGrid>\n"
            + ("<Piece NumberOfPoints=\"" + points.tuples)
            + ("\" NumberOfCells=\"" + cells.get(2).tuples + "\">\n"));
    group(out, "Points", "", List.of(points));
    group(out, "Cells", "", cells);
    group(out, "PointData", "Scalars", pointData);
    group(out, "CellData", "HigherOrderDegrees", degrees);
    print(out, "</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
  }

  /** The group's first array takes the role. */
  private static void group(OutputStream out, String tag, String role, List<VtuArray> arrays)
      throws IOException {
    boolean plain = role.isEmpty() || arrays.isEmpty();
    String attribute = plain ? "" : " " + role + "=\"" + Markup.escape(arrays.get(0).name) + "\"";
    print(out, "<" + tag + attribute + ">\n");
    for (VtuArray array : arrays) {
      array.write(out);
    }
    print(out, "</" + tag + ">\n");
  }

  /** A header (blocks, full size, last size, each packed size), then the blocks; both in base64. */
  private void write(OutputStream out) throws IOException {
    int entries = Math.multiplyExact(components, tuples);
    int blocks = (entries + BLOCK_ENTRIES - 1) / BLOCK_ENTRIES;
    var header = ByteBuffer.allocate(4 * (3 + blocks)).order(ByteOrder.LITTLE_ENDIAN);
    header.putInt(blocks).putInt(BLOCK_ENTRIES * type.bytes);
    header.putInt(entries % BLOCK_ENTRIES * type.bytes);
    var block = ByteBuffer.allocate(BLOCK_ENTRIES * type.bytes).order(ByteOrder.LITTLE_ENDIAN);
    var packed = new ByteArrayOutputStream();
    for (int start = 0; start < entries; start += BLOCK_ENTRIES) {
      block.clear();
      for (int i = start; i < Math.min(entries, start + BLOCK_ENTRIES); i++) {
        switch (type) {
          case UINT8 -> block.put((byte) entry.applyAsDouble(i));
          case INT32 -> block.putInt((int) entry.applyAsDouble(i));
          case FLOAT64 -> block.putDouble(entry.applyAsDouble(i));
        }
      }
      header.putInt(deflate(block.flip(), packed));
    }
    print(
        out,
        ("<DataArray type=\"" + type.label + "\" Name=\"" + Markup.escape(name))
            + ("\" NumberOfComponents=\"" + components + "\" format=\"binary\">\n"));
    out.write(Base64.getEncoder().encode(header.array()));
    out.write(Base64.getEncoder().encode(packed.toByteArray()));
    print(out, "\n</DataArray>\n");
  }

  private static int deflate(ByteBuffer block, ByteArrayOutputStream packed) {
    int before = packed.size();
    var deflater = new Deflater(Deflater.BEST_SPEED);
    deflater.setInput(block);
    deflater.finish();
    byte[] piece = new byte[1 << 16];
    while (!deflater.finished()) {
      packed.write(piece, 0, deflater.deflate(piece));
    }
    deflater.end();
    return packed.size() - before;
  }

  private static void print(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
