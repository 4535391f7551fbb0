package org.ultraweak.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.io.Gmsh;

/** Curved elements from a Gmsh file keep the optimal rate, which straight ones lose. */
class IsoparametricTest {
  /** The nodes of Gmsh's cubic triangle and quadrilateral, in thirds, in the manual's order. */
  private static final String TRIANGLE = "00 30 03 10 20 21 12 02 01 11";

  private static final String QUADRILATERAL = "00 30 33 03 10 20 31 32 23 13 02 01 11 21 22 12";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void cubicElementsConvergeAtThirdOrder(boolean triangles) throws IOException {
    double curved = error(4, triangles, true) / error(8, triangles, true);
    double straight = error(4, triangles, false) / error(8, triangles, false);
    assertEquals(3, Math.log(curved) / Math.log(2), 0.25);
    assertEquals(2, Math.log(straight) / Math.log(2), 0.25);
  }

  /** u vanishes on the true boundary of a quarter ring, so an error in the geometry shows. */
  private double error(int cells, boolean triangles, boolean curved) throws IOException {
    Coefficient exact = p -> new Complex(p.x() * p.y() * (square(p) - 1) * (square(p) - 4));
    var system = FirstOrderSystem.inDimension(2);
    var u = system.scalar("u");
    var flux = system.vector("flux");
    system.equation(div(flux), p -> new Complex(p.x() * p.y() * (32 * square(p) - 60)));
    system.equation(flux.minus(grad(u)));
    Path file = Files.writeString(folder.resolve("ring.msh"), ring(cells, triangles, curved));
    Boundaries walls = Boundaries.everywhere(BoundaryCondition.zero(u));
    return Problem.of(system, Mesh.of(Gmsh.read(file), 3), walls).solve().relativeError(u, exact);
  }

  private static double square(Point p) {
    return p.x() * p.x() + p.y() * p.y();
  }

  /** Between the radii 1 and 2, in format 2.2. */
  private static String ring(int cells, boolean triangles, boolean curved) {
    int n = 3 * cells + 1;
    var text = new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n" + n * n + "\n");
    for (int k = 0; k < n * n; k++) {
      double radius = 1 + k % n / (n - 1.0);
      double angle = Math.PI / 2 * (k / n) / (n - 1);
      text.append(k + 1 + " " + radius * Math.cos(angle) + " " + radius * Math.sin(angle) + " 0\n");
    }
    int parts = triangles ? 2 : 1;
    int type = triangles ? (curved ? 21 : 2) : (curved ? 36 : 3);
    String[] nodes = (triangles ? TRIANGLE : QUADRILATERAL).split(" ");
    text.append("$EndNodes\n$Elements\n" + parts * cells * cells + "\n");
    for (int e = 0; e < parts * cells * cells; e++) {
      int origin = 3 * (e / parts % cells) + 3 * n * (e / parts / cells);
      text.append(e + 1 + " " + type + " 0");
      for (String node : Arrays.copyOf(nodes, curved ? nodes.length : 5 - parts)) {
        int step = node.charAt(0) - '0' + n * (node.charAt(1) - '0');
        text.append(" " + (1 + origin + (e % parts == 0 ? step : 3 + 3 * n - step)));
      }
      text.append("\n");
    }
    return text.append("$EndElements\n").toString();
  }
}
