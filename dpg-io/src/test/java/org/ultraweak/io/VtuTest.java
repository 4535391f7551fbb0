package org.ultraweak.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.geometry.SolidShape;
import org.ultraweak.core.geometry.Volume;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Values;
import org.ultraweak.io.guide.FieldLayer;
import org.ultraweak.io.guide.GuideField;
import org.ultraweak.io.guide.GuideVtu;
import org.ultraweak.io.guide.Labels;

class VtuTest {
  private static final String IMPORTS = "from vtkmodules import vtkIOXML, vtkCommonCore";
  private static final String INSIDE_THE_LAST_CELL =
      """
      for name in sys.argv[1:]:
          reader = vtkIOXML.vtkXMLUnstructuredGridReader()
          reader.SetFileName(name)
          reader.Update()
          grid = reader.GetOutput()
          cell = grid.GetCell(grid.GetNumberOfCells() - 1)
          x, w = [0.0] * 3, [0.0] * cell.GetNumberOfPoints()
          cell.EvaluateLocation(vtkCommonCore.reference(0), [0.23, 0.41, 0.67], x, w)
          for a in map(grid.GetPointData().GetArray, ['u_re', 'sigma_re']):
              for k in range(a.GetNumberOfComponents()):
                  x.append(sum(w[n] * a.GetComponent(cell.GetPointId(n), k) for n in range(len(w))))
          print(*x)
      """;

  @TempDir Path folder;

  /**
   * The harmonic u = x + 2y + 3z + xy lies in every space, so VTK must find it and its gradient.
   */
  @Test
  void vtkFindsASolutionOnEveryKindOfElement() throws Exception {
    Section.Builder triangle = Section.builder();
    triangle.cell(
        "", new int[] {triangle.vertex(0, 0), triangle.vertex(2, 0.5), triangle.vertex(0.3, 1)});
    Mesh triangles = Mesh.of(triangle.build(), 3);
    Mesh squares = Mesh.of(Sections.rectangle(2, 1, 2, 1), new Order(2, 3, 4));
    Mesh strip = Mesh.of(Sections.interval(0, 1, 3), new Order(2, 2, 3)).extruded(0, 1);
    List<Mesh> meshes =
        List.of(
            triangles,
            squares,
            strip,
            triangles.extruded(1, 2),
            squares.extruded(1, 2),
            solid(SolidShape.TETRAHEDRON),
            solid(SolidShape.PRISM),
            solid(SolidShape.HEXAHEDRON));
    List<String> lines =
        Peers.python(
            IMPORTS, INSIDE_THE_LAST_CELL, meshes.stream().map(this::written).toArray(Path[]::new));
    assertEquals(meshes.size(), lines.size());
    for (int k = 0; k < meshes.size(); k++) {
      double[] found = Peers.numbers(lines.get(k));
      double x = found[0];
      double y = found[1];
      double[] exact = {
        x + 2 * y + 3 * found[2] + x * y,
        1 + y,
        meshes.get(k) == strip ? 0 : 2 + x,
        meshes.get(k).isLayered() || meshes.get(k).isVolume() ? 3 : 0
      };
      assertArrayEquals(exact, Arrays.copyOfRange(found, 3, 7), 1e-8, "mesh " + k);
    }
  }

  /**
   * The axes of a strip are x and z, so the gradient's entries stand in the corners of the nine.
   */
  @Test
  void aTensorHasNineEntriesRowByRow() throws Exception {
    var system = FirstOrderSystem.inDimension(2);
    var u = system.vector("u");
    var sigma = system.tensor("sigma");
    system.equation(div(sigma));
    system.equation(sigma.minus(grad(u)));
    var linear =
        BoundaryCondition.essential(
            u,
            Coefficient.real(p -> p.x() + 2 * p.z()),
            Coefficient.real(p -> 3 * p.x() + 4 * p.z()));
    Mesh strip = Mesh.of(Sections.interval(0, 1), 2).extruded(0, 1);
    Path file = folder.resolve("tensor.vtu");
    Vtu.write(file, Problem.of(system, strip, Boundaries.everywhere(linear)).solve(), u, sigma);
    double[] found = Peers.numbers(Peers.python(IMPORTS, INSIDE_THE_LAST_CELL, file).get(0));
    assertArrayEquals(
        new double[] {1, 0, 2, 0, 0, 0, 3, 0, 4}, Arrays.copyOfRange(found, 6, 15), 1e-8);
  }

  @Test
  void aFieldGivenPlaneByPlaneIsWrittenOnTheCellsOfItsSection() throws Exception {
    var system = FirstOrderSystem.inDimension(3);
    var u = system.scalar("u");
    var sigma = system.vector("sigma");
    system.equation(div(sigma));
    system.equation(sigma.minus(grad(u)));
    List<Double> asked = new ArrayList<>();
    GuideField field =
        GuideField.ofPlanes(z -> {
          asked.add(z);
          return p ->
              Optional.of(
                  new Values(
                      p.atZ(z), new Vector(new double[] {p.x() * z, p.y(), 2, z}, new double[4])));
        });
    Mesh section = Mesh.of(Sections.rectangle(2, 1, 2, 1), 2);
    Path file = folder.resolve("planes.vtu");
    GuideVtu.write(
        file,
        List.of(FieldLayer.of(field, section, 1, 3)),
        Segment.of(system, 4, 1),
        1,
        new Labels("", List.of(u, sigma), 0));
    double[] found = Peers.numbers(Peers.python(IMPORTS, INSIDE_THE_LAST_CELL, file).get(0));
    assertArrayEquals(new double[] {1.23, 0.41, 2.67, 1.23 * 2.67, 0.41, 2, 2.67}, found, 1e-8);
    assertEquals(9, asked.size(), "two cells of order 4 along z, and each plane once");
  }

  /** One sheared cell. */
  private static Mesh solid(SolidShape shape) {
    Volume.Builder builder = Volume.builder();
    int[] corners = new int[shape.corners()];
    Arrays.setAll(
        corners,
        c ->
            builder.vertex(
                2 * shape.coordinate(c, 0),
                shape.coordinate(c, 1),
                shape.coordinate(c, 2) + 0.3 * shape.coordinate(c, 0)));
    return Mesh.of(builder.cell("", corners).build(), 3);
  }

  private Path written(Mesh mesh) {
    var laplace = FirstOrderSystem.inDimension(mesh.dimension());
    var u = laplace.scalar("u");
    var sigma = laplace.vector("sigma");
    laplace.equation(div(sigma));
    laplace.equation(sigma.minus(grad(u)));
    Coefficient exact = p -> new Complex(p.x() + 2 * p.y() + 3 * p.z() + p.x() * p.y());
    var boundaries = Boundaries.everywhere(BoundaryCondition.essential(u, exact));
    Path file = folder.resolve(folder.toFile().list().length + ".vtu");
    Vtu.write(file, Problem.of(laplace, mesh, boundaries).solve(), u, sigma);
    return file;
  }
}
