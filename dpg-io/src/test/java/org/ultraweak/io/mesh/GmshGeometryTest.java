package org.ultraweak.io.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.io.Refusals.assertRefused;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ultraweak.io.Peers;

/** Reads what Gmsh itself writes. */
class GmshGeometryTest {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(11, 0, 1);
  private static final List<String> KINDS = List.of("00", "01", "10", "11");

  /** Saves [quadrilaterals][incomplete]-[order].msh. */
  private static final String EVERY_TYPE =
      """
      For quads In {0:1}
        Mesh.RecombineAll = quads;
        For incomplete In {0:1}
          Mesh.SecondOrderIncomplete = incomplete;
          For p In {1:10}
            Delete Meshes; Mesh 2; SetOrder p;
            Save Sprintf("%g%g-%g.msh", quads, incomplete, p);
          EndFor
        EndFor
      EndFor
      """;

  @TempDir Path folder;

  static double area(LagrangeMap map) {
    double[] out = new double[6];
    return RULE.integrate(eta -> {
      double width = map.triangle() ? 1 - eta : 1;
      return RULE.integrate(xi -> {
        map.evaluate(xi * width, eta, out);
        return width * (out[2] * out[5] - out[3] * out[4]);
      });
    });
  }

  private void gmsh(String script) throws Exception {
    Path geo = Files.writeString(folder.resolve("model.geo"), script);
    Peers.run(folder, List.of(Peers.find("gmsh"), geo.toString(), "-parse_and_exit"));
  }

  private MshMesh read(String name) throws Exception {
    return MshMesh.read(folder.resolve(name), 100_000, List.of());
  }

  /** One node out of order would bend the cell. */
  @Test
  void straightCellsOfEveryTypeAreSeenToBeStraight() throws Exception {
    gmsh(
        """
        SetFactory("OpenCASCADE"); Rectangle(1) = {3, 1, 0, 2, 1}; Mesh.MeshSizeMin = 0.7;
        Mesh.SecondOrderLinear = 1;
        """
            + EVERY_TYPE);
    for (String kind : KINDS) {
      for (int p = 1; p <= 10; p++) {
        MshMesh mesh = read(kind + "-" + p + ".msh");
        assertEquals("{=2.0} {}", GmshTest.summary(mesh));
        assertTrue(mesh.cells.stream().allMatch(cell -> cell.map().p() == 1), kind + "-" + p);
        assertEquals(kind.startsWith("0"), mesh.cells.get(0).map().triangle());
      }
    }
  }

  @Test
  void aClockwiseRingsAreaConvergesWithTheOrder() throws Exception {
    gmsh(
        """
        SetFactory("OpenCASCADE"); Disk(1) = {0, 0, 0, 2}; Disk(2) = {0, 0, 0, 1};
        BooleanDifference(3) = {Surface{1}; Delete;}{Surface{2}; Delete;};
        Mesh.MeshSizeMin = 0.6; Mesh.MeshSizeMax = 0.6; ReverseMesh Surface{3};
        """
            + EVERY_TYPE);
    for (String kind : KINDS) {
      for (int p = 2; p <= 10; p += 2) {
        MshMesh mesh = read(kind + "-" + p + ".msh");
        double area = mesh.cells.stream().mapToDouble(cell -> area(cell.map())).sum();
        assertEquals(3 * Math.PI, area, Math.pow(0.05, p) + 1e-11, kind + "-" + p);
        for (MshMesh.MshCell cell : mesh.cells) {
          assertTrue(cell.flipped());
          double[] out = new double[6];
          cell.map().evaluate(1, 0, out);
          assertEquals(mesh.vertices.get(cell.corners()[1])[0], out[0], 1e-12);
        }
      }
    }
  }

  @Test
  void parametricAndPartitionedFilesReadAndVolumesDoNot() throws Exception {
    gmsh(
        """
        SetFactory("OpenCASCADE"); Rectangle(1) = {0, 0, 0, 2, 1};
        Physical Surface("air") = {1}; Physical Curve("wall") = {1:4}; Mesh 2;
        Mesh.SaveParametric = 1; Save "a.msh2"; Save "a.msh4";
        Mesh.Binary = 1; Save "b.msh2"; Save "b.msh4";
        Mesh.SaveParametric = 0; PartitionMesh 3; Save "c.msh2"; Save "c.msh4";
        Delete All; SetFactory("OpenCASCADE"); Box(1) = {0, 0, 0, 1, 1, 1};
        Mesh.MeshSizeMin = 1; Mesh 3; Save "d.msh2"; Save "d.msh4";
        """);
    for (String version : List.of(".msh2", ".msh4")) {
      for (String name : List.of("a", "b", "c")) {
        assertEquals(
            "{air=2.0} {wall=6.0}", GmshTest.summary(read(name + version)), name + version);
      }
      assertRefused(() -> read("d" + version), "volume mesh");
    }
  }

  @Test
  void surfacesMayTouchAlongACurveButNotOverlap() throws Exception {
    gmsh(
        """
        SetFactory("OpenCASCADE"); Disk(1) = {0, 0, 0, 2}; Disk(2) = {0, 0, 0, 1};
        BooleanDifference(3) = {Surface{1}; Delete;}{Surface{2}; Delete;}; Disk(4) = {0, 0, 0, 1};
        Transfinite Curve{Boundary{Surface{3};}} = 9; Transfinite Curve{Boundary{Surface{4};}} = 24;
        Mesh 2; Save "touch-1.msh"; SetOrder 3; Save "touch-3.msh";
        Delete Meshes; Translate{0.4, 0, 0}{Surface{4};}
        Mesh 2; Save "cross-1.msh"; SetOrder 3; Save "cross-3.msh";
        """);
    assertEquals(
        4 * Math.PI,
        read("touch-3.msh").cells.stream().mapToDouble(c -> area(c.map())).sum(),
        0.01);
    assertEquals(
        4 * Math.PI, read("touch-1.msh").cells.stream().mapToDouble(c -> area(c.map())).sum(), 1.1);
    assertRefused(() -> read("cross-1.msh"), "overlap", "BooleanFragments");
    assertRefused(() -> read("cross-3.msh"), "overlap", "BooleanFragments");
  }

  @Test
  void anIncompleteCellReproducesAQuadraticMap() {
    for (int corners = 3; corners <= 4; corners++) {
      var type = new MshType(2, corners, 6, false);
      double[][] nodes =
          (corners == 3 ? Lattice.triangle(6) : Lattice.gmshQuadrilateral(6))
              .stream()
                  .limit(type.nodes())
                  .map(n ->
                      new double[] {
                        n[0] / 6.0 + n[1] * n[1] / 360.0, n[1] / 6.0 + n[0] * n[1] / 180.0
                      })
                  .toArray(double[][]::new);
      double[] out = new double[6];
      LagrangeMap.through(type, nodes).evaluate(0.2, 0.3, out);
      assertArrayEquals(new double[] {0.209, 0.312, 1, 0.06, 0.06, 1.04}, out, 1e-13);
    }
  }
}
