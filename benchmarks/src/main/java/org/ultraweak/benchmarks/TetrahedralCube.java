package org.ultraweak.benchmarks;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.geometry.SolidShape;
import org.ultraweak.core.geometry.Volume;
import org.ultraweak.core.geometry.Volumes;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.Maxwell;

/**
 * Maxwell's equations at order 3 on the unit cube in 6n³ tetrahedra, with the solution that MFEM's
 * DPG miniapps use: E = (φ, 0, 0) and H = (0, φ, −φ) for φ = e^{−iω(x + y + z)} and ω = 2π. The
 * vertices are moved at random within the cube's faces, so no two elements are equal.
 *
 * @param n the cells along an edge
 */
public record TetrahedralCube(int n) {
  static final int ORDER = 3;

  /** How far a vertex moves along each axis, as a share of a cell. */
  private static final double JITTER = 0.12;

  /** Prints the JSON of {@link #solve} for a given n. */
  public static void main(String[] args) {
    System.out.println(new TetrahedralCube(Integer.parseInt(args[0])).solve());
  }

  /** The unknowns, and the L² error of E and H together, on one thread. */
  JsonObject solve() {
    double omega = 2 * Math.PI;
    Coefficient wave = p -> new Complex(0, -omega * (p.x() + p.y() + p.z())).exp();
    Coefficient[] e = {wave, Coefficient.ZERO, Coefficient.ZERO};
    Coefficient[] h = {Coefficient.ZERO, wave, wave.times(new Complex(-1))};
    Coefficient across = wave.times(new Complex(0, -omega));
    Coefficient[] current = {wave.times(new Complex(0, omega)), across, across};
    Solution solution =
        Problem.of(
                Maxwell.system(omega, Material.VACUUM, current, new Coefficient[0]),
                Mesh.of(volume(), ORDER),
                Boundaries.everywhere(BoundaryCondition.essential(Maxwell.E, e)))
            .withNorm(TestNorm.graph(1))
            .solve(Solver.standard().withThreads(1));
    JsonObject json = new JsonObject();
    json.addProperty("unknowns", solution.unknowns());
    json.addProperty(
        "error", Math.hypot(solution.error(Maxwell.E, e), solution.error(Maxwell.H, h)));
    return json;
  }

  int elements() {
    return 6 * n * n * n;
  }

  /** The same tetrahedra in MFEM's mesh format 1.0, in which it finds the boundary itself. */
  String mfemMesh() {
    StringBuilder text =
        new StringBuilder("MFEM mesh v1.0\ndimension\n3\nelements\n" + elements() + "\n");
    for (Volume.Cell cell : volume().cells()) {
      int[] c = cell.corners();
      text.append("1 4 " + c[0] + " " + c[1] + " " + c[2] + " " + c[3] + "\n");
    }
    List<double[]> vertices = vertices();
    text.append("boundary\n0\nvertices\n" + vertices.size() + "\n3\n");
    vertices.forEach(p -> text.append(p[0] + " " + p[1] + " " + p[2] + "\n"));
    return text.toString();
  }

  private Volume volume() {
    Volume.Builder builder = Volume.builder();
    vertices().forEach(p -> builder.vertex(p[0], p[1], p[2]));
    grid().cells().forEach(cell -> builder.cell("", cell.corners()));
    return builder.build();
  }

  private List<double[]> vertices() {
    double[][] vertices = new double[(n + 1) * (n + 1) * (n + 1)][];
    for (Volume.Cell cell : grid().cells()) {
      for (int k = 0; k < 4; k++) {
        SolidShape shape = cell.shape();
        Point p =
            cell.point(shape.coordinate(k, 0), shape.coordinate(k, 1), shape.coordinate(k, 2));
        vertices[cell.corners()[k]] = new double[] {p.x(), p.y(), p.z()};
      }
    }
    Random random = new Random(n);
    for (double[] p : vertices) {
      Arrays.setAll(
          p, i -> (p[i] + (p[i] > 0 && p[i] < n ? random.nextDouble(-JITTER, JITTER) : 0)) / n);
    }
    return List.of(vertices);
  }

  /** With whole numbers as coordinates. */
  private Volume grid() {
    double[] planes = Sections.steps(0, n, n);
    return Volumes.box(SolidShape.TETRAHEDRON, planes, planes, planes);
  }
}
