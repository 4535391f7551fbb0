package org.ultraweak.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshFileTest {
  /** The rectangle 1 by 0.5 in two cells. */
  private static final String NODES = "1 0 0 0|2 0.5 0 0|3 1 0 0|4 0 0.5 0|5 0.5 0.5 0|6 1 0.5 0";

  private static final String CELLS = "1 3 2 1 1 1 2 5 4|2 3 2 1 1 2 3 6 5";

  @TempDir Path folder;

  private Cli modes(String section, String nodes, String elements) throws IOException {
    String mesh =
        "$MeshFormat|2.2 0 8|$EndMeshFormat|$PhysicalNames|4|2 1 \"air\"|2 2 \"core\"|1 3 \"lid\"|1 4 \"pick\"|$EndPhysicalNames|$Nodes|%d|%s|$EndNodes|$Elements|%d|%s|$EndElements|"
            .formatted(nodes.split("\\|").length, nodes, elements.split("\\|").length, elements);
    Files.writeString(folder.resolve("a.msh"), mesh.replace('|', '\n'));
    String text = "physics = 'acoustic'\nomega = 4\noutput.modes = 0\n[section]\nmesh = 'a.msh'\n";
    return Cli.run(
        "modes",
        Files.writeString(folder.resolve("a.toml"), text + section),
        "--json",
        "--threads",
        1);
  }

  private static double index(JsonObject result, int mode) {
    return result
        .getAsJsonArray("modes")
        .get(mode)
        .getAsJsonObject()
        .getAsJsonArray("n_eff")
        .get(0)
        .getAsDouble();
  }

  @Test
  void aGroupThatTheCaseDoesNotNameTakesNoCurveFromOneThatItDoes() throws IOException {
    String lines = "|3 1 2 3 1 4 5|4 1 2 3 1 5 6|5 1 2 4 1 5 6";
    JsonObject result = modes("walls.lid = 'soft'", NODES, CELLS + lines).json();
    // A quarter wave between the hard floor and the soft lid has the wavenumber pi.
    assertEquals(Math.sqrt(1 - Math.PI * Math.PI / 16), index(result, 0), 1e-5);
    assertTrue(result.get("warnings").toString().contains("share a curve"), result.toString());
    JsonObject both = modes("walls = { lid = 'soft', pick = 'soft' }", NODES, CELLS + lines).json();
    assertEquals(index(result, 0), index(both, 0), 1e-9);
    assertEquals("[]", both.get("warnings").toString());
  }

  @Test
  void aGroupOfAllCellsMeansTheRestAndWarns() throws IOException {
    JsonObject named =
        modes("fill = [{ region = 'air', a = 2 }]", NODES, CELLS + "|3 3 2 2 1 2 3 6 5").json();
    JsonObject placed = modes("fill = [{ x = [0, 0.5], a = 2 }]", NODES, CELLS).json();
    assertEquals(placed.get("modes").toString(), named.get("modes").toString());
    assertTrue(named.get("warnings").toString().contains("share a surface"), named.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 0.2, 0.1, 0.2",
    "0.98, 1.5, 0, 0.5",
    "0.2, 0.25, -3, 3",
    "0, 0.5, 0, 0.5",
    "-1, 2, -1, 2"
  })
  void aSecondSurfaceThatOverlapsIsRefused(double x0, double x1, double y0, double y1)
      throws IOException {
    String more =
        "|7 %s %s 0|8 %s %s 0|9 %s %s 0|10 %s %s 0".formatted(x0, y0, x1, y0, x1, y1, x0, y1);
    modes("", NODES + more, CELLS + "|3 3 2 2 2 7 8 9 10").assertRefused("a.msh", "overlap");
  }

  @Test
  void aMeshPastTheLimitIsRefused() throws IOException {
    List<String> elements = new ArrayList<>();
    for (int k = 1; k <= 200_001; k++) {
      elements.add(k + " 2 0 1 2 " + (k + 2));
    }
    modes("", NODES, String.join("|", elements)).assertRefused("limit of 200000 cells");
  }
}
