package org.ultraweak.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a mesh cannot follow, and gain, are named by their keys in every problem and command. */
class FormulaChecksTest {
  private static final Map<String, String> HEADS =
      Map.of(
          "metal",
          "physics = 'maxwell'; omega = 4; section.shape = 'rectangle'; section.size = [1, 0.4]",
          "duct",
          "physics = 'acoustic'; omega = 2; section.shape = 'interval'; section.size = 1",
          "file",
          "physics = 'acoustic'; omega = 2; section.mesh = 'two.msh'",
          "slab",
          "wavelength = 1; section.shape = 'slab'; section.edges = [-8, -1, 1, 8]",
          "rod",
          "problem = 'cylinder'; omega = 2; method.order = 3; obstacle.shape = 'disc';"
              + "obstacle.radius = 0.3; obstacle.centre = [2, 0]; incident.Ez = 1",
          "medium",
          "problem = 'medium'; omega = 1; method.grid = 16; medium.radius = 1;"
              + "incident = {direction = [0, 0, 1], polarisation = [1, 0, 0]}");

  @TempDir Path folder;

  /** The rectangle [0, 1] × [0, 0.4] in two cells that meet at x = 0.5. */
  @BeforeEach
  void writeMesh() throws IOException {
    Files.writeString(
        folder.resolve("two.msh"),
        "$MeshFormat;2.2 0 8;$EndMeshFormat;$Nodes;6;1 0 0 0;2 0.5 0 0;3 1 0 0;4 0 0.4 0;"
                .replace(';', '\n')
            + "5 0.5 0.4 0;6 1 0.4 0;$EndNodes;$Elements;2;1 3 2 0 1 1 2 5 4;2 3 2 0 1 2 3 6 5;"
                .replace(';', '\n')
            + "$EndElements\n");
  }

  private Cli run(String command, String head, String keys) throws IOException {
    String text = (HEADS.get(head) + ";" + keys).replace(';', '\n');
    return Cli.run(command, Files.writeString(folder.resolve("case.toml"), text), "--json");
  }

  private static List<String> warnings(JsonObject result, String words) {
    return result.getAsJsonArray("warnings").asList().stream()
        .map(JsonElement::getAsString)
        .filter(text -> text.contains(words))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          solve | metal | segment = [{length = 1, eps = '2 + 0.01i*z'}] | eps | means gain
          solve | metal | segment = [{length = 1}, {length = 0.1, mu = '1 + 0.1i*(z - 1.09)'}] | mu | means gain
          modes | metal | section.eps = [[2, 0.1, 0], [-0.1, 2, 0], [0, 0, 2]] | eps | means gain
          solve | metal | segment = [{length = 0.1}, {length = 0.1, xi = '0.1i', zeta = '0.1i'}, {length = 0.1}] | zeta | means gain
          solve | duct | segment = [{length = 1, a = '1 - 0.1i'}] | a | means gain
          stability | duct | segment = [{length = 1, a = '1 - 0.1i*z'}] | a | means gain
          solve | duct | segment = [{repeat = 5, parts = [{length = 1, a = '1 + 0.1i*(4.5 - z)'}]}] | a | means gain
          modes | slab | section.indices = [1.45, '1.46 + 1e-5i', 1.45] | indices | means gain
          solve | slab | section.indices = [1.45, 1.46, 1.45]; segment = [{length = 9, indices = [1.45, '1.46 + 1e-7i*z', 1.45]}] | indices | means gain
          solve | rod | obstacle.eps = '2 + 0.1i*(x - 2.2)' | eps | means gain
          solve | medium | medium.shape = [{kind = 'ball', radius = 0.9, eps = '2 + 0.1i*(x - 0.88)'}] | eps | means gain
          modes | metal | section.eps = 'if(hypot(x - 0.4, y - 0.1) < 0.005, 9, 1)' | eps | not resolve
          stability | duct | segment = [{length = 1, a = 'if(abs(z - 0.4) < 1e-3, 9, 1)'}] | a | not resolve
          solve | duct | segment = [{length = 1}]; source.f = 'exp(-1e5*((x - 0.4)^2 + (z - 0.4)^2))' | f | not resolve
          solve | duct | segment = [{length = 1}]; inlet = {kind = 'prescribed', p = 'if(abs(x - 0.4) < 1e-3, 1, 0)'} | p | not resolve
          modes | slab | section.indices = [1.45, 'if(abs(x - 0.4) < 1e-3, 2, 1.46)', 1.45] | indices | not resolve
          solve | slab | section.indices = [1.45, 1.46, 1.45]; segment = [{length = 9}, {length = 9, splice = {offset = 0.1}, indices = [1.45, 'if(abs(x - 0.4) < 1e-3, 1.5, 1.46)', 1.45]}] | indices | not resolve
          solve | rod | obstacle.eps = 'if(hypot(x - 2.1, y - 0.1) < 0.005, 9, 2)' | eps | not resolve
          solve | medium | medium.eps = 'if(x^2 + y^2 + z^2 < 0.8, if(abs(x - 0.1) < 0.01, 9, 2), 1)' | eps | not resolve
          modes | file | section.fill = [{x = [0, 0.4], a = 2}]; method.tolerance = 1e-2 | x | runs through a cell
          modes | file | section.fill = [{x = [0.3, 0.301], a = 2}] | x | runs through a cell
          """)
  void theKeyIsNamedOnce(String command, String head, String keys, String key, String words)
      throws IOException {
    List<String> found = warnings(run(command, head, keys).json(), words);
    assertEquals(1, found.size(), found.toString());
    assertTrue(found.get(0).matches(".*line \\d+: \\S*\\." + key + "\\b.*"), found.get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          solve | metal | segment = [{length = 1}, {length = 0.5, eps = '1 + 0.1i*(1 - z)'}]
          modes | metal | section.fill = [{x = [0.5, 1], eps = '2 + 0.1i*(0.5 - x)'}]
          modes | metal | section.eps = [[2, '0.1i', 0], ['-0.1i', 2, 0], [0, 0, 2]]
          modes | duct | section.a = '1 + 0.5*exp(-100*(x - 0.4)^2)'
          solve | duct | segment = [{length = 4, a = '1 + 0.1i + 0.3*x*sin(3*z)^2'}]; inlet.kind = 'pml'; source.f = 'exp(-9*(z - 2)^2)'
          solve | duct | segment = [{length = 2, layers = 2, a = 'if(z < 1, 1, 2)'}]
          solve | slab | section.indices = [1.45, '1.46 - 0.01*x^2', 1.45]; segment = [{length = 90, indices = [1.45, '1.46 - 1e-7i*z', 1.45]}]
          solve | rod | obstacle.eps = 'if(hypot(x - 2, y) < 0.3, 2 + sin(5*x), 1 + i)'
          solve | medium | medium.eps = 'if(x^2 + y^2 + z^2 < 0.8, 2 + x, 1)'
          modes | file | section.fill = [{x = [0, 0.5], a = 2}]
          """)
  void whatIsResolvedAndPassiveWhereItAppliesGetsNoWarning(String command, String head, String keys)
      throws IOException {
    assertEquals(List.of(), warnings(run(command, head, keys).json(), ", line "));
  }

  @Test
  void aMetalPostIsFoundWhereItStands() throws IOException {
    String post = "segment = [{length = 1, eps = 'if(hypot(x - 0.4, z - 0.7) < 0.02, -1e6i, 1)'}]";
    String warning =
        warnings(run("solve", "metal", post + "; method.estimate = false").json(), "not resolve")
            .get(0);
    Matcher place = Pattern.compile("x = ([\\d.]+), .* z = ([\\d.]+)").matcher(warning);
    assertTrue(place.find(), warning);
    assertEquals(0.4, Double.parseDouble(place.group(1)), 0.04);
    assertEquals(0.7, Double.parseDouble(place.group(2)), 0.04);
  }

  /** Such a step was taken for a uniform filling, since no two close samples straddled it. */
  @Test
  void aStepOnALineOfTheMeshGivesTheResultOfItsFill() throws IOException {
    String guide =
        "section.cells = [2, 1]; segment = [{length = 1}, {length = 0.3, %s}, {length = 1}]";
    JsonObject formula = run("solve", "metal", guide.formatted("eps = 'if(x < 0.5, 2, 1)'")).json();
    JsonObject fill =
        run("solve", "metal", guide.formatted("fill = [{x = [0, 0.5], eps = 2}]")).json();
    for (int part = 0; part < 2; part++) {
      assertEquals(reflection(fill, part), reflection(formula, part), 1e-3);
    }
  }

  private static double reflection(JsonObject result, int part) {
    return result.getAsJsonObject("s").getAsJsonArray("1:TE10,1:TE10").get(part).getAsDouble();
  }

  @Test
  void anOpeningMustEndOnLinesOfTheMesh() throws IOException {
    String guide = "segment = [{length = 1, opening = {x = [%s]}}]";
    run("solve", "file", guide.formatted("0, 0.45")).assertRefused("opening", "through a cell");
    run("solve", "file", guide.formatted("0.3, 0.301")).assertRefused("through a cell");
    assertEquals(
        1, warnings(run("solve", "file", guide.formatted("0, 0.499")).json(), "moved").size());
    JsonObject exact = run("solve", "file", guide.formatted("0, 0.5")).json();
    assertEquals(List.of(), warnings(exact, ""));
    JsonArray through =
        exact.getAsJsonObject("s").entrySet().stream()
            .filter(entry -> entry.getKey().matches("2:.*,1:.*"))
            .findFirst()
            .orElseThrow()
            .getValue()
            .getAsJsonArray();
    assertEquals(Math.cos(2), through.get(0).getAsDouble(), 1e-4);
    assertEquals(-Math.sin(2), through.get(1).getAsDouble(), 1e-4);
  }
}
