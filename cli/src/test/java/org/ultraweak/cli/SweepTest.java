package org.ultraweak.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
import org.ultraweak.study.json.JsonValues;

class SweepTest {
  @TempDir Path folder;

  private JsonObject sweep(String out, String... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("line.toml"), Line.CASE);
    return Line.run(
            Stream.concat(
                    Stream.of("study", file, "--json", "--out", folder.resolve(out)),
                    Stream.of(flags))
                .toArray())
        .json();
  }

  @ParameterizedTest
  @CsvSource({
    "frequency=8GHz:12GHz:100, 2.2-0.66*i, 20",
    "wavelength=40:20:100, 9, 30",
    "frequency=1GHz:12GHz:300, 400, 120",
    "frequency=8GHz:12GHz:100, 2+(frequency>10.1GHz), 60"
  })
  void interpolatedRowsEqualSolvedOnes(String range, String eps, int mostSolved)
      throws IOException {
    int solved = solvedToMatchAFullSweep(range, eps);
    assertTrue(solved <= mostSolved, solved + " points were solved");
  }

  /** No rational function of low degree follows noise, so no fit may be accepted. */
  @Test
  void noiseIsSolvedAtEveryPoint() throws IOException {
    assertEquals(100, solvedToMatchAFullSweep("frequency=8GHz:12GHz:100", "2+1e-3*sin(1e6*omega)"));
  }

  private int solvedToMatchAFullSweep(String range, String eps) throws IOException {
    JsonObject fast = sweep("fast", "--vary", range, "--set", "segment.2.eps=" + eps);
    JsonObject full =
        sweep("full", "--vary", range, "--set", "segment.2.eps=" + eps, "--no-interpolation");
    int points = full.get("points").getAsInt();
    int solved = 0;
    for (int k = 0; k < points; k++) {
      JsonObject row = fast.getAsJsonArray("runs").get(k).getAsJsonObject();
      JsonObject exact = full.getAsJsonArray("runs").get(k).getAsJsonObject();
      solved += row.has("interpolated") ? 0 : 1;
      for (String entry : exact.getAsJsonObject("s").keySet()) {
        var difference =
            JsonValues.complex(row.getAsJsonObject("s").get(entry))
                .subtract(JsonValues.complex(exact.getAsJsonObject("s").get(entry)));
        assertEquals(0, difference.abs(), 2e-6);
      }
      assertEquals(
          exact.getAsJsonObject("power").get("reflected").getAsDouble(),
          row.getAsJsonObject("power").get("reflected").getAsDouble(),
          4e-6);
    }
    assertEquals(0, full.get("interpolated").getAsInt());
    assertEquals(solved + 1, Files.readAllLines(folder.resolve("fast/rows.jsonl")).size());
    return solved;
  }

  @Test
  void aNewModeStopsTheInterpolation() throws IOException {
    JsonObject result =
        sweep(
            "out",
            "--vary",
            "frequency=8GHz:12GHz:40",
            "--set",
            "test.second_mode=frequency>11GHz");
    assertEquals(0, result.get("interpolated").getAsInt());
    assertTrue(Files.exists(folder.resolve("out/sweep.s3p")));
  }

  @Test
  void aResumedSweepTakesTheSamePoints() throws IOException {
    JsonObject whole = sweep("out", "--vary", "frequency=8GHz:12GHz:50", "--threads", "1");
    Path journal = folder.resolve("out/rows.jsonl");
    Files.write(journal, Files.readAllLines(journal).subList(0, 8));
    JsonObject resumed = sweep("out", "--vary", "frequency=8GHz:12GHz:50", "--threads", "3");
    Stream.of(whole, resumed)
        .forEach(
            r -> r.getAsJsonArray("runs").forEach(run -> run.getAsJsonObject().remove("seconds")));
    assertEquals(whole.get("runs"), resumed.get("runs"));
  }

  @Test
  void touchstoneHasRisingFrequenciesInHertz() throws IOException {
    JsonObject result = sweep("out", "--vary", "wavelength=29.9792458,59.9584916");
    List<String> data =
        Files.readAllLines(folder.resolve("out/sweep.s2p")).stream()
            .filter(line -> !line.matches("[!#].*"))
            .toList();
    String plot = Files.readString(folder.resolve("out/s_magnitude.svg"));
    assertTrue(plot.contains("2:TEM,1:TEM") && !plot.contains("1:TEM,2:TEM"));
    assertEquals(5e9, Double.parseDouble(data.get(0).split(" +")[0]));
    String[] last = data.get(1).split(" +");
    assertEquals(1e10, Double.parseDouble(last[0]));
    JsonObject s = result.getAsJsonArray("runs").get(0).getAsJsonObject().getAsJsonObject("s");
    assertEquals(
        JsonValues.complex(s.get("1:TEM,1:TEM")).getReal(), Double.parseDouble(last[1]), 1e-12);
    assertEquals(
        JsonValues.complex(s.get("2:TEM,2:TEM")).getImaginary(),
        Double.parseDouble(last[8]),
        1e-12);
  }
}
