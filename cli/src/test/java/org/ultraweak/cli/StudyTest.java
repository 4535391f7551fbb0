package org.ultraweak.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeTheCase() throws IOException {
    file = Files.writeString(folder.resolve("line.toml"), Line.CASE);
  }

  private Cli study(String out, String... flags) {
    return Line.run(
        Stream.concat(
                Stream.of("study", file, "--json", "--out", folder.resolve(out)), Stream.of(flags))
            .toArray());
  }

  /** The runs without their times. */
  private static List<JsonObject> runs(Cli study) {
    List<JsonObject> runs =
        study.json().getAsJsonArray("runs").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .toList();
    runs.forEach(run -> run.remove("seconds"));
    return runs;
  }

  private List<String> values(String vary) {
    String key = vary.substring(0, vary.indexOf('='));
    return runs(study("values", "--vary", vary)).stream()
        .map(run -> run.getAsJsonObject("point").get(key).getAsString())
        .toList();
  }

  @Test
  void listsAndRangesGiveTheirValues() {
    assertEquals(List.of("0.1", "0.2", "0.3", "0.4"), values("N=0.1:0.4:4"));
    assertEquals(List.of("1", "32", "1024", "32768", "1048576"), values("N=1:2^20:5:log"));
    assertEquals(List.of("0.5 GHz", "1 GHz", "1.5 GHz"), values("frequency=500MHz:1.5GHz:3"));
    assertEquals(List.of("2", "max(i^2, N)"), values("segment.2.eps=2,max(i^2, N)"));
  }

  @Test
  void theLastAxisChangesFastestAndEachLineGetsItsSlope() {
    Cli study = study("out", "--vary", "method.order=2,3", "--vary", "method.cells=1:16:5:log");
    assertEquals(
        "{\"method.order\":2,\"method.cells\":2}", runs(study).get(1).get("point").toString());
    var slopes = study.json().getAsJsonArray("slopes");
    assertEquals(-2, slopes.get(0).getAsJsonObject().get("slope").getAsDouble(), 1e-12);
    assertEquals(-3, slopes.get(1).getAsJsonObject().get("slope").getAsDouble(), 1e-12);
    assertTrue(Files.exists(folder.resolve("out/relative_error.svg")));
  }

  @Test
  void aFailedPointIsARowAndTheOthersRun() throws IOException {
    Cli study =
        study("out", "--vary", "N=-1,1", "--vary", "test.scale=0,1", "--set", "test.label==1+1");
    List<JsonObject> runs = runs(study);
    assertTrue(runs.get(1).get("error").getAsString().contains("not positive"));
    assertTrue(runs.get(2).get("error").getAsString().contains("not finite"));
    assertTrue(runs.get(3).has("s"));
    assertTrue(study.json().get("warnings").getAsString().startsWith("3 of 4 points failed"));
    List<String> csv = Files.readAllLines(folder.resolve("out/study.csv"));
    assertEquals(5, csv.size());
    assertTrue(csv.get(1).contains("not positive") && csv.get(4).contains("'=1+1"), csv.toString());
    assertEquals(1, study("none", "--vary", "N=1,2", "--set", "test.scale=0").status());
  }

  @Test
  void aMistakeOfAllPointsIsRefusedBeforeAnyIsRun() {
    study("out", "--vary", "method.ordr=1:1000:1000").assertRefused("Did you mean order?");
    study("out", "--vary", "M=1,2").assertRefused("no parameter M");
    study("out", "--vary", "N=1:2:1000", "--vary", "method.cells=1:2:1000").assertRefused("100000");
    study("out", "--vary", "N=1:2:0.1").assertRefused("COUNT");
    study("out", "--vary", "N=0:2:3:log").assertRefused("above 0");
    study("out", "--vary", "frequency=8:12GHz:3").assertRefused("unit");
    study("out", "--vary", "N=1", "--vary", "N=2").assertRefused("twice");
    study("out", "--vary", "N=1,2", "--vary", "parameters.N=3,4")
        .assertRefused("--vary N=1", "twice");
    study("out", "--vary", "method.order=2,3", "--vary", "method={cells=2}").assertRefused("twice");
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void anotherCommandCanBeStudied() throws IOException {
    study("out", "--command", "modes", "--vary", "omega=1,2").json();
    assertTrue(
        Files.readString(folder.resolve("out/study.csv")).startsWith("omega,modes.TEM.n_eff.re,"));
  }

  @Test
  @Timeout(120)
  void aKilledStudyResumesToTheResultOfAnUndisturbedOne() throws Exception {
    Path gate = folder.resolve("gate");
    String[] flags = {
      "--vary", "N=1:8:8", "--set", "test.wait=N>4", "--set", "test.wait_for=" + gate
    };
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Line.class.getName(),
                "study",
                file.toString(),
                "--out",
                folder.resolve("killed").toString()));
    command.addAll(List.of(flags));
    Process process = new ProcessBuilder(command).start();
    Path journal = folder.resolve("killed/rows.jsonl");
    try {
      while (!Files.exists(journal)
          || Files.readString(journal).chars().filter(c -> c == '\n').count() < 5) {
        assertTrue(process.isAlive());
        Thread.sleep(20);
      }
      study("killed", flags).assertRefused("another study");
    } finally {
      process.destroyForcibly().waitFor();
    }
    Files.createFile(gate);
    Cli resumed = study("killed", flags);
    assertTrue(resumed.err().startsWith("4 of 8 points"), resumed.err());
    assertEquals(9, Files.readAllLines(journal).size());
    assertEquals(runs(study("undisturbed", flags)), runs(resumed));
  }

  @Test
  void aJournalCutOffAnywhereResumes() throws IOException {
    List<JsonObject> whole = runs(study("out", "--vary", "N=1,2,3"));
    Path journal = folder.resolve("out/rows.jsonl");
    byte[] bytes = Files.readAllBytes(journal);
    for (int length = 0; length < bytes.length; length += 199) {
      Files.write(journal, Arrays.copyOf(bytes, length));
      assertEquals(whole, runs(study("out", "--vary", "N=1,2,3")));
      assertEquals(4, Files.readAllLines(journal).size());
    }
  }

  @Test
  void aChangedCaseIsNeverMixedWithEarlierRows() throws IOException {
    List<JsonObject> before = runs(study("out", "--vary", "N=1,2"));
    Files.writeString(file, "# A comment changes nothing.\n" + Line.CASE);
    assertTrue(study("out", "--vary", "N=1,2,3").err().startsWith("2 of 3"));
    assertEquals("", study("out", "--vary", "N=1,2", "--set", "method.order=4").err());
    Files.writeString(file, Line.CASE.replace("2.2", "3.3"));
    study("out", "--vary", "N=1,2").assertRefused("has changed", "segment", "--restart");
    assertFalse(before.equals(runs(study("out", "--vary", "N=1,2", "--restart"))));
    assertTrue(Files.readString(folder.resolve("out/earlier-1/rows.jsonl")).contains("2.2"));
    assertTrue(Files.exists(folder.resolve("out/earlier-1/report.html")));
  }

  @Test
  void rowsInFormatOneAreResumed() throws IOException {
    Files.writeString(file, "omega = 1\n[[segment]]\nlength = 2\n");
    Files.writeString(
        Files.createDirectory(folder.resolve("out")).resolve("rows.jsonl"),
        """
        {"format":1,"version":"0.0.9","case":{"omega":1,"segment":[{"length":2}]}}
        {"key":"solve [\\"omega=3\\"]","version":"0.0.9","row":{"label":"kept","warnings":[],"case":{},"digests":{}}}
        """);
    Cli study = study("out", "--vary", "omega=2,3");
    assertEquals("kept", runs(study).get(1).get("label").getAsString());
    assertTrue(study.json().get("warnings").toString().contains("ultraweak 0.0.9"));
  }

  @Test
  void aChangedFileOfTheCaseIsNoticed() throws IOException {
    Files.writeString(folder.resolve("data.txt"), "1");
    study("out", "--vary", "N=1,2", "--set", "test.table=data.txt").json();
    Files.writeString(folder.resolve("data.txt"), "2");
    study("out", "--vary", "N=1,2", "--set", "test.table=data.txt")
        .assertRefused("data.txt has changed");
  }
}
