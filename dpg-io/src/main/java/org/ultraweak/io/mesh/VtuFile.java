package org.ultraweak.io.mesh;

import static org.ultraweak.io.mesh.VtuArray.Type.FLOAT64;
import static org.ultraweak.io.mesh.VtuArray.Type.INT32;
import static org.ultraweak.io.mesh.VtuArray.Type.UINT8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.io.text.AtomicFiles;

/**
 * Complex fields on high-order Lagrange cells, as a file for ParaView. Cells share no points, so
 * fields may jump between them. A field E becomes the arrays E_abs, E_re and E_im.
 */
public final class VtuFile {
  private static final int MAX_POINTS = 5_000_000;

  /**
   * A reference cell: the unit square or cube, the triangle (0,0), (1,0), (0,1), that triangle
   * times [0, 1], or the tetrahedron over it.
   */
  public enum CellType {
    TRIANGLE(69, 2),
    QUADRILATERAL(70, 2),
    TETRAHEDRON(71, 3),
    HEXAHEDRON(72, 3),
    WEDGE(73, 3);

    private final int vtkType;
    private final int dimension;

    CellType(int vtkType, int dimension) {
      this.vtkType = vtkType;
      this.dimension = dimension;
    }
  }

  /** A named field with a number of complex components. */
  public record PointArray(String name, int components) {
    /** A field with one component. */
    public static PointArray scalar(String name) {
      return new PointArray(name, 1);
    }

    /** A field with three components. */
    public static PointArray vector(String name) {
      return new PointArray(name, 3);
    }
  }

  /** A cell's geometry and fields. */
  @FunctionalInterface
  public interface NodeSource {
    /**
     * Fills in x, y, z and the components of all fields in turn; what is left alone is zero.
     *
     * @param reference the point's two or three reference coordinates
     */
    void sample(double[] reference, double[] position, Complex[] values);
  }

  private record VtuCell(CellType shape, int[] orders, int end) {}

  private final List<PointArray> fields;
  private final int components;
  private final List<VtuCell> cells = new ArrayList<>();

  /** For each point x, y, z, then the real and imaginary part of each component. */
  private final List<double[]> points = new ArrayList<>();

  /** A file with these fields and no cells yet. */
  public VtuFile(List<PointArray> fields) {
    this.fields = List.copyOf(fields);
    this.components = fields.stream().mapToInt(PointArray::components).sum();
  }

  /**
   * Samples a cell at its equispaced nodes, which represents polynomials up to its orders exactly.
   *
   * @param orders one for all axes or one for each; a wedge also takes (triangle, z). A triangle or
   *     a tetrahedron gets the largest, and 0 counts as 1.
   */
  public VtuFile cell(CellType shape, int[] orders, NodeSource sampler) {
    int[] p = ordersByAxis(shape, orders);
    List<int[]> nodes =
        switch (shape) {
          case TRIANGLE -> Lattice.triangle(p[0]);
          case QUADRILATERAL, HEXAHEDRON -> Lattice.vtkBox(p[0], p[1], p[2]);
          case TETRAHEDRON -> SolidLattice.vtkTetrahedron(p[0]);
          case WEDGE -> Lattice.vtkWedge(p[0], p[2]);
        };
    requireRoom(points.size() + nodes.size());
    Complex[] values = new Complex[components];
    for (int[] node : nodes) {
      double[] reference = new double[shape.dimension];
      Arrays.setAll(reference, d -> (double) node[d] / p[d]);
      double[] position = new double[3];
      Arrays.fill(values, Complex.ZERO);
      sampler.sample(reference, position, values);
      double[] point = Arrays.copyOf(position, 3 + 2 * components);
      for (int c = 0; c < components; c++) {
        point[3 + 2 * c] = values[c].getReal();
        point[4 + 2 * c] = values[c].getImaginary();
      }
      points.add(point);
    }
    cells.add(new VtuCell(shape, p, points.size()));
    return this;
  }

  private static int[] ordersByAxis(CellType shape, int[] orders) {
    int n = orders.length;
    if (n != 1 && n != shape.dimension && !(shape == CellType.WEDGE && n == 2)) {
      throw new IllegalArgumentException("a " + shape + " cannot take " + n + " orders");
    }
    int p = Math.max(1, orders[0]);
    int q = n == shape.dimension ? Math.max(1, orders[1]) : p;
    int r = shape.dimension == 2 ? 0 : Math.max(1, orders[n - 1]);
    if (shape == CellType.QUADRILATERAL || shape == CellType.HEXAHEDRON) {
      return new int[] {p, q, r};
    }
    p = Math.max(p, q);
    if (shape == CellType.TETRAHEDRON) {
      p = Math.max(p, r);
      return new int[] {p, p, p};
    }
    // VTK takes any wedge of 21 points for a quadratic one with bubbles.
    return new int[] {p, p, p == 1 && r == 6 ? 7 : r};
  }

  /** Writes the file, atomically. */
  public void write(Path file) {
    int n = points.size();
    int m = cells.size();
    List<VtuArray> data = new ArrayList<>();
    int offset = 3;
    for (PointArray field : fields) {
      int first = offset;
      int size = field.components();
      data.add(new VtuArray(field.name() + "_abs", FLOAT64, 1, n, i -> norm(i, first, 2 * size)));
      data.add(columns(field.name() + "_re", first, 2, size));
      data.add(columns(field.name() + "_im", first + 1, 2, size));
      offset += 2 * size;
    }
    var topology =
        List.of(
            new VtuArray("connectivity", INT32, 1, n, i -> i),
            new VtuArray("offsets", INT32, 1, m, i -> cells.get(i).end()),
            new VtuArray("types", UINT8, 1, m, i -> cells.get(i).shape().vtkType));
    var degrees =
        new VtuArray("HigherOrderDegrees", INT32, 3, m, i -> cells.get(i / 3).orders()[i % 3]);
    AtomicFiles.write(
        file,
        out ->
            VtuArray.writeFile(out, columns("Points", 0, 1, 3), topology, data, List.of(degrees)));
  }

  private VtuArray columns(String name, int first, int stride, int size) {
    return new VtuArray(
        name, FLOAT64, size, points.size(), i -> points.get(i / size)[first + stride * (i % size)]);
  }

  private double norm(int point, int first, int count) {
    double sum = 0;
    for (int c = first; c < first + count; c++) {
      sum += points.get(point)[c] * points.get(point)[c];
    }
    return Math.sqrt(sum);
  }

  static void requireRoom(int points) {
    if (points > MAX_POINTS) {
      throw new BadInputException(
          "a VTU file may hold " + MAX_POINTS + " points; choose a smaller window or grid");
    }
  }
}
