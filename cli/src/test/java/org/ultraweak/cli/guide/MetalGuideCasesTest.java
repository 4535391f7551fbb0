package org.ultraweak.cli.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ultraweak.cli.Cli;

/** The keys for symmetry, several openings, thin irises and lossy walls. */
class MetalGuideCasesTest {
  private static final String WR90 =
      """
      physics = 'maxwell'
      unit = 'mm'
      frequency = '10 GHz'
      section = { shape = 'rectangle', size = [22.86, 10.16], conductivity = 5.8e7 }
      """;
  private static final String DUCT =
      """
      physics = 'acoustic'
      omega = 2
      section = { shape = 'interval', size = 1 }
      segment = [{length = 1}, {length = 0, opening = [{x = [0, 0.3]}, {x = [0.7, 1]}]}, {length = 1}]
      """;

  @TempDir Path folder;

  private Cli run(String command, String text, Object... more) throws IOException {
    Path file = Files.writeString(folder.resolve("case.toml"), text);
    return Cli.run(Stream.concat(Stream.of(command, file, "--json"), Stream.of(more)).toArray());
  }

  /** Pozar's closed form gives 0.1084 dB/m. */
  @Test
  void modesGivesTheLossOfCopper() throws IOException {
    JsonObject first = run("modes", WR90).json().getAsJsonArray("modes").get(0).getAsJsonObject();
    assertEquals(0.1084, first.get("loss_db_per_m").getAsDouble(), 1e-4);
  }

  @Test
  void symmetryChangesNoResult() throws IOException {
    Path out = folder.resolve("out");
    JsonObject half = run("solve", DUCT, "--out", out).json();
    JsonObject whole = run("solve", DUCT, "--set", "method.symmetry=false").json();
    assertEquals("mirror_x", half.get("symmetry").getAsString());
    assertFalse(whole.has("symmetry"));
    assertEquals(
        whole.getAsJsonObject("power").get("reflected").getAsDouble(),
        half.getAsJsonObject("power").get("reflected").getAsDouble(),
        1e-4);
    for (String file : List.of("field.vtu", "field-xz.svg", "layers.svg", "power.csv")) {
      assertTrue(Files.size(out.resolve(file)) > 100, file);
    }
  }

  @Test
  void lossyIrisOfNoThicknessGetsAWarning() throws IOException {
    String iris = "segment = [{length = 9}, {length = 0, opening = {x = [0, 15]}}, {length = 9}]";
    assertTrue(run("solve", WR90 + iris).json().toString().contains("lossy-knife-edge"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          length = 1, opening = [] | the list is empty
          length = 1, opening = [{x = [0, 5]}, {}] | needs a place
          length = 1, opening = [{x = [0, 5]}, {x = [9, 30]}] | reaches outside
          length = 1, opening = [[0, 5], [9, 12]] | expected one table
          length = 1, opening = {region = []} | list of regions is empty
          length = 1, opening = {region = ['a', 'b']} | no named regions
          length = 0 | length
          length = -1, opening = {x = [0, 5]} | length
          length = 0, opening = {x = [0, 5]}, eps = 2 | only an opening
          """)
  void badOpeningsAreRefused(String keys, String words) throws IOException {
    run("solve", WR90 + "segment = [{length = 9}, {" + keys + "}, {length = 9}]")
        .assertRefused("case.toml, line 5", words);
  }
}
