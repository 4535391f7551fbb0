package org.ultraweak.io.mesh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.io.Refusals.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.io.Gmsh;

class GmshTest {
  private static final List<String> FORMS =
      List.of("text.msh2", "text.msh4", "binary.msh2", "binary.msh4");
  private static final String HALVES = "{all=1.0, cœur=1.0} {9=1.0, left side=1.0, wall=4.0}";
  private static final String SQUARE = "10 0 0 0|20 1 0 0|30 1 1 0|45 0 1 0|7 9 9 9";

  private static byte[] halves(String form) throws IOException {
    try (var in = GmshTest.class.getResourceAsStream("halves-" + form)) {
      return in.readAllBytes();
    }
  }

  private static MshMesh read(byte[] content) {
    return new MshMesh(new MshFile(new MshScanner(Path.of("a.msh"), content), 2, 1000), List.of());
  }

  private static MshMesh read(String text) {
    return read(text.replace('|', '\n').getBytes(UTF_8));
  }

  private static MshMesh legacy(String nodes, String elements) {
    return read(
        "$MeshFormat|2.2 0 8|$EndMeshFormat|$Nodes|%d|%s|$EndNodes|$Elements|%d|%s|$EndElements"
            .formatted(nodes.split("\\|").length, nodes, elements.split("\\|").length, elements));
  }

  /** The regions' areas and the boundaries' lengths. */
  static String summary(MshMesh mesh) {
    Map<String, Double> areas = new TreeMap<>();
    Map<String, Double> lengths = new TreeMap<>();
    mesh.cells.forEach(c -> areas.merge(c.region(), GmshGeometryTest.area(c.map()), Double::sum));
    for (MshMesh.NamedEdge edge : mesh.edges) {
      double[] a = mesh.vertices.get(edge.from());
      double[] b = mesh.vertices.get(edge.to());
      lengths.merge(edge.name(), Math.hypot(a[0] - b[0], a[1] - b[1]), Double::sum);
    }
    areas.replaceAll((name, area) -> Math.rint(area * 1e9) / 1e9);
    lengths.replaceAll((name, length) -> Math.rint(length * 1e9) / 1e9);
    return areas + " " + lengths;
  }

  @ParameterizedTest
  @FieldSource("FORMS")
  void everyFormatGivesTheSameMesh(String form) throws IOException {
    MshMesh mesh = read(halves(form));
    assertEquals(HALVES, summary(mesh));
    assertEquals(List.of(6, 3), List.of(mesh.vertices.size(), mesh.cells.size()));
  }

  @Test
  void aFileBecomesASection(@TempDir Path folder) throws IOException {
    Section section = Gmsh.read(Files.write(folder.resolve("a b.msh"), halves("binary.msh4")));
    assertEquals(3, section.cells().size());
    assertEquals(Set.of("all", "cœur"), section.regions());
    assertEquals(Set.of("cœur"), section.restricted(centre -> centre.x() > 1).regions());
    assertRefused(() -> Gmsh.read(folder.resolve("b.msh")), "b.msh", "no such file");
  }

  @Test
  void everyEncodingGivesTheSameMesh() throws IOException {
    for (String form : FORMS.subList(0, 2)) {
      String text = new String(halves(form), UTF_8).replace("\n", " \r\n\r\n");
      for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
        assertEquals(HALVES, summary(read(text.getBytes(charset))), charset);
        if (charset.startsWith("UTF")) {
          assertEquals(HALVES, summary(read(("\uFEFF" + text).getBytes(charset))), charset);
        }
      }
    }
  }

  @Test
  void gapsUnusedNodesMixedOrientationsAndNoGroupsAreOrdinary() {
    MshMesh mesh = legacy(SQUARE, "1 15 0 7|5 2 0 10 20 30|9 2 2 0 1 10 45 30|3 1 1 4 7 10");
    assertEquals("{=1.0} {}", summary(mesh));
    assertEquals(4, mesh.vertices.size());
  }

  @Test
  void meshesThatCannotServeNameTheCause() {
    assertRefused(() -> legacy(SQUARE, "1 4 0 10 20 30 7"), "a.msh, line 14", "volume mesh");
    assertRefused(() -> legacy(SQUARE, "1 1 0 10 20"), "Physical Surface");
    assertRefused(() -> legacy(SQUARE, "1 2 0 10 20 7"), "xy-plane");
    assertRefused(() -> legacy(SQUARE, "8 2 0 10 20 31"), "element 8 uses node 31");
    assertRefused(() -> legacy(SQUARE, "8 3 0 10 30 20 45"), "element 8", "inverted");
    assertRefused(() -> legacy(SQUARE, "8 3 0 10 20 30 30"), "element 8", "inverted");
    assertRefused(() -> legacy(SQUARE, "1 2 0 10 20 30|2 2 0 20 10 45"), "1 and 2", "inverted");
    String curved = "1 0 0 0|2 1 0 0|3 0 1 0|4 0.5 %s 0|5 0.5 0.5 0|6 0 0.5 0|7 0 -1 0";
    assertRefused(() -> legacy(curved.formatted("0.4"), "1 9 0 1 2 3 4 5 6"), "Jacobian");
    assertRefused(
        () -> legacy(curved.formatted("0.1"), "1 9 0 1 2 3 4 5 6|2 2 0 2 1 7"), "not the edge");
  }

  @Test
  void damagedFilesNameTheLineAndTheCause() {
    assertRefused(() -> read(""), "empty");
    assertRefused(() -> legacy("1 0,5 0 0", ""), "line 6", "decimal comma");
    assertRefused(() -> legacy("1 NaN 0 0", ""), "line 6", "finite");
    assertRefused(() -> legacy(SQUARE, "1 2 0 10 20 30 45"), "line 14", "too many");
    assertRefused(() -> read("Point(1) = {0, 0, 0};|Point(2) = {1, 0, 0};"), "gmsh -2 FILE.geo");
    assertRefused(() -> read("$MeshFormat|4 0 8|$EndMeshFormat"), "format 4.0", "msh41");
    assertRefused(
        () -> read("$MeshFormat|2.2 0 8|$EndMeshFormat|$Nodes|99999999999|"), "announced");
  }

  @ParameterizedTest
  @FieldSource("FORMS")
  void aFileCutAnywhereIsCalledTruncated(String form) throws IOException {
    byte[] whole = halves(form);
    for (int length = "$MeshFormat\n4.1".length(); length < whole.length - 1; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertRefused(() -> read(cut), "a.msh", "truncated");
    }
  }

  @Property(seed = "3", tries = 4000)
  void damageEndsInAMeshOrOneClearLine(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    byte[] bytes = halves(FORMS.get(random.nextInt(FORMS.size())));
    for (int blows = 1 + random.nextInt(3); blows > 0; blows--) {
      int at = random.nextInt(bytes.length);
      int from = random.nextInt(bytes.length);
      int length = Math.min(random.nextInt(30), bytes.length - Math.max(at, from));
      switch (random.nextInt(4)) {
        case 0 -> bytes[at] = (byte) random.nextInt(256);
        case 1 -> bytes[at] = (byte) "0123456789-e. \n$".charAt(random.nextInt(16));
        case 2 -> System.arraycopy(bytes, from, bytes, at, length);
        default -> System.arraycopy(bytes, at + length, bytes, at, bytes.length - at - length);
      }
    }
    try {
      MshMesh mesh = read(bytes);
      mesh.cells.forEach(cell -> assertTrue(GmshGeometryTest.area(cell.map()) > 0));
    } catch (BadInputException e) {
      assertTrue(e.getMessage().startsWith("a.msh"), e.getMessage());
      assertFalse(e.getMessage().contains("\n") || e.getMessage().length() > 250, e.getMessage());
    }
  }
}
