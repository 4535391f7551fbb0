package org.ultraweak.io.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.io.Refusals.assertRefused;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ultraweak.core.Warning;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.geometry.SolidShape;
import org.ultraweak.core.geometry.Volume;
import org.ultraweak.io.Gmsh;
import org.ultraweak.io.Peers;

/** Reads the solids that Gmsh itself writes, and small ones that are wrong. */
class GmshVolumeTest {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(6, 0, 1);

  /** Three squares, to be extruded into tetrahedra, prisms and hexahedra. */
  private static final String SQUARES =
      """
      For k In {0:2}
        Point(10*k+1) = {2, 2*k, 0}; Point(10*k+2) = {3, 2*k, 0};
        Point(10*k+3) = {3, 2*k+1, 0}; Point(10*k+4) = {2, 2*k+1, 0};
        For c In {1:4}
          Line(10*k+c) = {10*k+c, 10*k+1+c%4};
        EndFor
        Curve Loop(k+1) = {10*k+1:10*k+4}; Plane Surface(k+1) = {k+1};
      EndFor
      Transfinite Curve{:} = 2; Transfinite Surface{:}; Recombine Surface{3};
      """;

  private static final String TWO_BOXES =
      """
      SetFactory("OpenCASCADE"); Box(1) = {0, 0, 0, 1, 1, 1}; Box(2) = {%s, 0, 0, 1, 1, 1};
      Mesh.MeshSizeMin = 1;
      """;

  private static final String CORNERS =
      "1 0 0 0|2 1 0 0|3 0 1 0|4 0 0 1|5 1 1 0|6 0.2 0.2 0.5|7 0 0 -1";

  @TempDir Path folder;

  private void gmsh(String script) throws Exception {
    Path geo = Files.writeString(folder.resolve("model.geo"), script);
    Peers.run(folder, List.of(Peers.find("gmsh"), geo.toString(), "-parse_and_exit"));
  }

  /** Saves [incomplete]-[order].msh. */
  private void everyType(String motion, int highest) throws Exception {
    gmsh(
        SQUARES
            + """
            Extrude %1$s { Surface{1}; Layers{1}; }
            Extrude %1$s { Surface{2, 3}; Layers{1}; Recombine; }
            For incomplete In {0:1}
              Mesh.SecondOrderIncomplete = incomplete;
              For p In {1:%2$d}
                Delete Meshes; Mesh 3; SetOrder p;
                Save Sprintf("%%g-%%g.msh", incomplete, p);
              EndFor
            EndFor
            """
                .formatted(motion, highest));
  }

  private Volume legacy(String nodes, String elements) throws Exception {
    String text =
        "$MeshFormat|2.2 0 8|$EndMeshFormat|$Nodes|%d|%s|$EndNodes|$Elements|%d|%s|$EndElements"
            .formatted(nodes.split("\\|").length, nodes, elements.split("\\|").length, elements);
    return Gmsh.volume(Files.writeString(folder.resolve("a.msh"), text.replace('|', '\n')));
  }

  private static double content(Volume volume) {
    return volume.cells().stream().mapToDouble(GmshVolumeTest::content).sum();
  }

  private static double content(Volume.Cell cell) {
    return RULE.integrate(w -> {
      double depth = cell.shape() == SolidShape.TETRAHEDRON ? 1 - w : 1;
      return RULE.integrate(v -> {
        double width = depth * (cell.shape().base() == Shape.TRIANGLE ? 1 - v : 1);
        return depth * width * RULE.integrate(u -> jacobian(cell, u * width, v * depth, w));
      });
    });
  }

  private static double jacobian(Volume.Cell cell, double u, double v, double w) {
    double[] m = new double[12];
    cell.map().evaluate(u, v, w, m);
    return m[3] * (m[7] * m[11] - m[8] * m[10])
        - m[4] * (m[6] * m[11] - m[8] * m[9])
        + m[5] * (m[6] * m[10] - m[7] * m[9]);
  }

  /** One node out of order would bend the cell. */
  @Tag("slow")
  @Test
  void straightCellsOfEveryTypeAreSeenToBeStraight() throws Exception {
    everyType("{0.2, 0.1, 1}", 9);
    Set<MshType> types = new HashSet<>();
    for (int n = 0; n < 18; n++) {
      var file =
          new MshFile(MshScanner.of(folder.resolve(n / 9 + "-" + (n % 9 + 1) + ".msh")), 3, 99);
      for (MshFile.MshElement element : file.elements) {
        if (element.type().dimension() == 3 && types.add(element.type())) {
          assertTrue(
              new LagrangeSolid(element.type()).curved(file.positions(element)).isEmpty(),
              element.type().toString());
        }
      }
    }
    assertEquals(3 * 9 + 7 + 2 * 8, types.size());
  }

  /** By Pappus, each square sweeps 2.5 times the angle. */
  @Test
  void curvedCellsConvergeToTheSolid() throws Exception {
    everyType("{{0, 1, 0}, {0, 0, 0}, 0.3}", 4);
    // An incomplete cell has no nodes on its faces, so it gains less from its order.
    double[] bounds = {0.05, 1e-4, 1e-4, 1e-6, 0.05, 1e-4, 1e-4, 1e-5};
    for (int n = 0; n < 8; n++) {
      String name = n / 4 + "-" + (n % 4 + 1) + ".msh";
      assertEquals(2.25, content(Gmsh.volume(folder.resolve(name))), bounds[n], name);
    }
  }

  @Test
  void everyFormatGivesTheSameNames() throws Exception {
    gmsh(
        TWO_BOXES.formatted(1)
            + """
            Coherence;
            Physical Volume("all") = {1, 2}; Physical Volume("cœur") = {2};
            Physical Surface("left side") = {1}; Physical Surface("between") = {2};
            Physical Surface(9) = {3};
            Mesh 3;
            For b In {0:1}
              Mesh.Binary = b; Save Sprintf("%g.msh2", b); Save Sprintf("%g.msh4", b);
            EndFor
            """);
    for (String name : List.of("0.msh2", "1.msh2", "0.msh4", "1.msh4")) {
      Path file = folder.resolve(name);
      assertTrue(Gmsh.isVolume(file));
      MshVolume mesh = MshVolume.read(file, 999, List.of());
      assertEquals(2, content(mesh.volume()), 1e-12);
      assertEquals(1, content(mesh.volume().restricted(p -> p.region().equals("all"))), 1e-12);
      assertEquals(Set.of("all", "cœur"), mesh.volume().regions());
      assertEquals(Set.of("9", "left side", "wall"), mesh.volume().boundaries());
      assertEquals(List.of(), mesh.diagnostics());
      List<Warning> asked =
          MshVolume.read(file, 999, List.of(Set.of("between"), Set.of("all"))).diagnostics();
      assertEquals(
          List.of("shared-group", "inner-surface"), asked.stream().map(Warning::code).toList());
      assertRefused(() -> MshVolume.read(file, 10, List.of()), name, "limit of 10 cells");
    }
  }

  @Test
  void volumesThatWereNotJoinedAreRefused() throws Exception {
    Path file = folder.resolve("a.msh");
    gmsh(TWO_BOXES.formatted(1) + "Mesh 2; Save \"skin.msh\"; Mesh 3; Save \"a.msh\";\n");
    assertRefused(
        () -> Gmsh.volume(file), "a.msh", "touch at (x, y, z) = (1.0", "BooleanFragments");
    assertTrue(Gmsh.isVolume(folder.resolve("skin.msh")));
    assertRefused(() -> Gmsh.volume(folder.resolve("skin.msh")), "gmsh -3", "Physical Volume");
    gmsh(TWO_BOXES.formatted(0.6) + "Mesh 3; Save \"a.msh\";\n");
    assertRefused(() -> Gmsh.volume(file), "a.msh", "BooleanFragments");
  }

  @Test
  void elementsThatCannotServeNameThePlaceAndTheCure() throws Exception {
    assertEquals(1.0 / 3, content(legacy(CORNERS, "1 4 0 1 2 3 4|2 4 0 1 2 3 7")), 1e-12);
    assertRefused(() -> legacy(CORNERS, "8 7 0 1 2 5 3 4"), "8 near (0.0,", "pyramid", "Recombine");
    assertRefused(() -> legacy(CORNERS, "8 4 0 1 2 3 5"), "a.msh", "(0.5", "flat");
    assertRefused(() -> legacy(CORNERS, "8 4 0 1 2 3 3"), "element 8", "twice");
    assertRefused(() -> legacy(CORNERS, "8 4 0 1 2 3 9"), "element 8 uses node 9");
    assertRefused(() -> legacy(CORNERS, "1 4 0 1 2 3 4|2 4 0 2 1 3 6"), "a.msh", "inverted");
    String curved =
        CORNERS + "|11 0.5 %s 0|12 0.5 0.5 0|13 0 0.5 0|14 0 0 0.5|15 0 0.5 0.5|16 0.5 0 0.5";
    String element = "1 11 0 1 2 3 4 11 12 13 14 15 16";
    assertRefused(() -> legacy(curved.formatted(0.4), element), "inverted", "HighOrderOptimize");
    assertRefused(() -> legacy(curved.formatted(0.1), element + "|2 4 0 1 2 3 7"), "not the edge");
    assertRefused(() -> legacy(CORNERS, "1 2 0 1 2 3"), "no tetrahedra");
    assertFalse(Gmsh.isVolume(folder.resolve("a.msh")));
  }
}
