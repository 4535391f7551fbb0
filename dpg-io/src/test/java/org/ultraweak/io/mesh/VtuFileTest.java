package org.ultraweak.io.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ultraweak.io.mesh.VtuFile.CellType.HEXAHEDRON;
import static org.ultraweak.io.mesh.VtuFile.CellType.QUADRILATERAL;
import static org.ultraweak.io.mesh.VtuFile.CellType.TETRAHEDRON;
import static org.ultraweak.io.mesh.VtuFile.CellType.TRIANGLE;
import static org.ultraweak.io.mesh.VtuFile.CellType.WEDGE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ultraweak.io.Peers;

class VtuFileTest {
  private static final String IMPORTS =
      "from vtkmodules import vtkIOXML, vtkCommonCore, vtkCommonDataModel";
  private static final String READ =
      """
      def read(name):
          reader = vtkIOXML.vtkXMLUnstructuredGridReader()
          reader.SetFileName(name)
          reader.Update()
          return reader.GetOutput()
      def inside(grid, c, names):
          cell = grid.GetCell(c)
          x, w = [0.0] * 3, [0.0] * cell.GetNumberOfPoints()
          cell.EvaluateLocation(vtkCommonCore.reference(0), [0.23, 0.41, 0.67], x, w)
          for name in names:
              a = grid.GetPointData().GetArray(name)
              for k in range(a.GetNumberOfComponents()):
                  x.append(sum(w[n] * a.GetComponent(cell.GetPointId(n), k) for n in range(len(w))))
          print(*x)
      """;

  @TempDir Path folder;

  private record Case(VtuFile.CellType shape, int... orders) {
    /** A polynomial of the cell's full degree, with no symmetry. */
    double field(double[] r) {
      if (shape == TETRAHEDRON) {
        return Math.pow(0.3 + 0.5 * r[0] + 0.3 * r[1] - 0.2 * r[2], orders[0]);
      }
      double z = r.length == 3 ? Math.pow(0.4 + 0.7 * r[2], orders[2]) : 1;
      return shape == TRIANGLE || shape == WEDGE
          ? z * Math.pow(0.3 + r[0] + 0.6 * r[1], orders[0])
          : z * Math.pow(0.3 + r[0], orders[0]) * Math.pow(1.2 - 0.5 * r[1], orders[1]);
    }

    double[] position(double[] r) {
      return new double[] {2 * r[0] + 0.1 * field(r), r[1] - 4, r.length == 3 ? r[2] : 0};
    }
  }

  @Test
  void vtkInterpolatesEveryShapeAndOrderExactly() throws Exception {
    List<Case> cases = new ArrayList<>();
    for (int p = 1; p <= 10; p++) {
      cases.add(new Case(TRIANGLE, p, p));
      cases.add(new Case(TETRAHEDRON, p, p, p));
      for (int q = 1; q <= 7; q++) {
        cases.add(new Case(QUADRILATERAL, p, q));
        cases.add(new Case(WEDGE, p, p, q));
        cases.add(new Case(HEXAHEDRON, p, q, 1 + (p + 2 * q) % 5));
      }
    }
    var vtu =
        new VtuFile(List.of(VtuFile.PointArray.scalar("p<&\"é"), VtuFile.PointArray.vector("E")));
    for (Case c : cases) {
      vtu.cell(
          c.shape,
          c.orders,
          (r, position, values) -> {
            System.arraycopy(c.position(r), 0, position, 0, 3);
            values[0] = new Complex(c.field(r), r[0]);
            values[1] = new Complex(3, 0);
            values[3] = new Complex(0, -4);
          });
    }
    Path file = folder.resolve("cells.vtu");
    vtu.write(file);
    String script =
        """
        grid = read(sys.argv[1])
        p = 'p<&"\\u00e9'
        for c in range(grid.GetNumberOfCells()):
            inside(grid, c, [p + '_re', p + '_im', 'E_re', 'E_im', 'E_abs'])
        """;
    List<String> lines = Peers.python(IMPORTS, READ + script, file);
    assertEquals(cases.size(), lines.size());
    for (int i = 0; i < lines.size(); i++) {
      Case c = cases.get(i);
      double[] r = Arrays.copyOf(new double[] {0.23, 0.41, 0.67}, Math.max(2, c.orders.length));
      double[] x = c.position(r);
      double[] expected = {x[0], x[1], x[2], c.field(r), r[0], 3, 0, 0, 0, 0, -4, 5};
      String name = c.shape + Arrays.toString(c.orders);
      assertArrayEquals(expected, Peers.numbers(lines.get(i)), 1e-10, name);
    }
  }

  @Test
  void vtkFindsAGridsValuesWhereTheyBelong() throws Exception {
    // 32 × 32 × 64 values fill a compressed block exactly.
    Path box = grid("box.vtu", 32, 32, 64);
    Path plane = grid("plane.vtu", 5, 1, 4);
    String script =
        """
        for name in sys.argv[1:]:
            grid = read(name)
            print(grid.GetNumberOfCells(), *grid.GetBounds())
            inside(grid, grid.GetNumberOfCells() - 2, ['indicator'])
        """;
    List<String> lines = Peers.python(IMPORTS, READ + script, box, plane);
    assertArrayEquals(
        new double[] {31 * 31 * 63, -1, 14.5, 0, 31, 2, 128}, Peers.numbers(lines.get(0)));
    assertArrayEquals(new double[] {12, -1, 1, 0, 0, 2, 8}, Peers.numbers(lines.get(2)));
    for (String line : List.of(lines.get(1), lines.get(3))) {
      double[] v = Peers.numbers(line);
      assertEquals(v[0] * v[2] + 10 * v[1], v[3], 1e-9);
    }
  }

  @Test
  void meshioReadsCellsOfMixedOrdersAndGrids() throws Exception {
    var vtu = new VtuFile(List.of(VtuFile.PointArray.scalar("p")));
    for (Case c :
        List.of(
            new Case(HEXAHEDRON, 2, 1, 3),
            new Case(HEXAHEDRON, 1, 1, 1),
            new Case(WEDGE, 2, 2, 1))) {
      vtu.cell(c.shape, c.orders, (r, position, values) -> values[0] = new Complex(3, 4));
    }
    Path file = folder.resolve("cells.vtu");
    vtu.write(file);
    String script =
        """
        for name, array in zip(sys.argv[1:], ['p_abs', 'indicator']):
            mesh = meshio.read(name)
            print(sum(len(block) for block in mesh.cells), len(mesh.points), mesh.point_data[array].max())
        """;
    assertEquals(
        List.of("3 44 5.0", "6 24 10.0"),
        Peers.python("import meshio", script, file, grid("box.vtu", 3, 2, 4)));
  }

  private Path grid(String name, int nx, int ny, int nz) {
    double[] values = new double[nx * ny * nz];
    Arrays.setAll(
        values, n -> (-1 + 0.5 * (n % nx)) * (2 + 2 * (n / nx / ny)) + 10 * (n / nx % ny));
    Path file = folder.resolve(name);
    double[] origin = {-1, 0, 2};
    VtuGrid.write(
        file, "indicator", origin, new double[] {0.5, 1, 2}, new int[] {nx, ny, nz}, values);
    return file;
  }
}
