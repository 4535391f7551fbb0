package org.ultraweak.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ultraweak.study.json.JsonValues;

class SweepMeshTest {
  private static final String DUCT =
      "physics = 'acoustic'\nomega = 1\nsection = { shape = 'interval', size = 0.5 }\n";

  /** Its reflection is known from Airy's formula, and has narrow resonances. */
  private static final String LAYER =
      "segment = [{ length = 3 }, { length = 1, density = 3000 }, { length = 3 }]";

  private static final String STEP =
      """
      segment = [{ length = 0.5, opening = { x = [0, 0.1] } }, { length = 0.5 }]
      method.tolerance = 5e-7
      """;

  @TempDir Path folder;

  @Test
  void aBandHasOneMeshAndEveryRowItsError() throws IOException {
    List<JsonObject> rows = rows(study(LAYER, "omega=2:5:61"));
    List<JsonObject> solved = rows.stream().filter(row -> !row.has("interpolated")).toList();
    assertTrue(solved.size() < 30, solved.size() + " were solved");
    assertEquals(1, solved.stream().map(row -> row.get("unknowns")).distinct().count());
    rows.forEach(
        row -> assertEquals(0, error(row), Math.min(1e-3, 2 * estimate(row)), row::toString));
  }

  @Test
  void aToleranceTakesTheWholeBandToAFinerLevelAndResumesThere() throws IOException {
    Cli first = study(STEP, "omega=1:1.2:41");
    assertTrue(first.err().contains("solved again at level"), first.err());
    assertAccurate(first);
    long stored = Files.size(folder.resolve("out/rows.jsonl"));
    assertEquals(rows(first), rows(study(STEP, "omega=1:1.2:41")));
    assertEquals(stored, Files.size(folder.resolve("out/rows.jsonl")));
  }

  @Test
  void aFewPointsAreRefinedOneByOne() throws IOException {
    Cli run = study(STEP, "omega=1,1.2");
    assertTrue(run.err().contains("one by one"), run.err());
    assertAccurate(run);
  }

  /** An interpolated row adds up to 1e-6 to the tolerance. */
  private static void assertAccurate(Cli run) {
    for (JsonObject row : rows(run)) {
      double most = row.has("interpolated") ? 1.5e-6 : 5e-7;
      assertTrue(estimate(row) <= most && row.getAsJsonArray("warnings").isEmpty(), row::toString);
    }
  }

  private Cli study(String text, String range) throws IOException {
    Path file = Files.writeString(folder.resolve("duct.toml"), DUCT + text);
    return Cli.run("study", file, "--json", "--out", folder.resolve("out"), "--vary", range);
  }

  private static List<JsonObject> rows(Cli run) {
    return run.json().getAsJsonArray("runs").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static double estimate(JsonObject row) {
    return row.get("error_estimate").getAsDouble();
  }

  private static double error(JsonObject row) {
    double omega = row.getAsJsonObject("point").get("omega").getAsDouble();
    double r = 2999.0 / 3001;
    Complex trip = new Complex(0, -2 * omega).exp();
    Complex exact =
        Complex.ONE
            .subtract(trip)
            .multiply(r)
            .divide(Complex.ONE.subtract(trip.multiply(r * r)))
            .multiply(new Complex(0, -6 * omega).exp());
    return JsonValues.complex(row.getAsJsonObject("s").get("1:P0,1:P0")).subtract(exact).abs();
  }
}
