package org.ultraweak.io.mesh;

import static org.ultraweak.io.mesh.VtuArray.Type.FLOAT64;
import static org.ultraweak.io.mesh.VtuArray.Type.INT32;
import static org.ultraweak.io.mesh.VtuArray.Type.UINT8;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ultraweak.io.text.AtomicFiles;

/** A real field on a uniform grid, as a file for ParaView. */
public final class VtuGrid {
  private VtuGrid() {}

  /**
   * Writes the file, atomically. A count of 1 gives a plane or a line.
   *
   * @param values entry i + counts[0] (j + counts[1] k) belongs to origin + (i, j, k) spacing
   */
  public static void write(
      Path file, String name, double[] origin, double[] spacing, int[] counts, double[] values) {
    int n = values.length;
    if (n == 0 || (long) counts[0] * counts[1] * counts[2] != n) {
      throw new IllegalArgumentException(n + " values for the grid " + Arrays.toString(counts));
    }
    VtuFile.requireRoom(n);
    int[] stride = {1, counts[0], counts[0] * counts[1]};
    int[] boxes = Arrays.stream(counts).map(count -> Math.max(1, count - 1)).toArray();
    int m = boxes[0] * boxes[1] * boxes[2];
    int[] corners =
        IntStream.range(0, 8)
            .filter(c -> IntStream.range(0, 3).allMatch(d -> (c >> d & 1) < counts[d]))
            .map(c -> IntStream.range(0, 3).map(d -> (c >> d & 1) * stride[d]).sum())
            .toArray();
    int size = corners.length;
    // A vertex, line, quadrilateral or hexahedron; the last two go round their faces.
    int type = new int[] {1, 3, 9, 12}[Integer.numberOfTrailingZeros(size)];
    var points =
        new VtuArray(
            "Points",
            FLOAT64,
            3,
            n,
            i -> origin[i % 3] + spacing[i % 3] * (i / 3 / stride[i % 3] % counts[i % 3]));
    var topology =
        List.of(
            new VtuArray(
                "connectivity",
                INT32,
                1,
                m * size,
                i ->
                    lowestCorner(i / size, boxes, stride)
                        + corners[(i % size) ^ (((i % size) >> 1) & 1)]),
            new VtuArray("offsets", INT32, 1, m, i -> (i + 1.0) * size),
            new VtuArray("types", UINT8, 1, m, i -> type));
    var data = List.of(new VtuArray(name, FLOAT64, 1, n, i -> values[i]));
    AtomicFiles.write(file, out -> VtuArray.writeFile(out, points, topology, data, List.of()));
  }

  private static int lowestCorner(int box, int[] boxes, int[] stride) {
    int row = box / boxes[0];
    return box % boxes[0] + row % boxes[1] * stride[1] + row / boxes[1] * stride[2];
  }
}
