package org.ultraweak.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No run writes over a user's file, and a folder's results belong to one run. */
class OutputFolderTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeTheCase() throws IOException {
    file = Files.writeString(folder.resolve("line.toml"), Line.CASE);
  }

  private Cli run(String command, String... flags) {
    return Line.run(
        Stream.concat(Stream.of(command, file, "--json", "--out", folder), Stream.of(flags))
            .toArray());
  }

  private Cli sweep(String... flags) {
    return run(
        "study",
        Stream.concat(Stream.of("--vary=frequency=8GHz,9GHz"), Stream.of(flags))
            .toArray(String[]::new));
  }

  private Map<String, String> contents() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.collect(
          Collectors.toMap(
              path -> path.getFileName().toString(),
              path -> Files.isDirectory(path) ? "a folder" : Page.text(path)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"result.json", "report.html", "study.csv", "rows.jsonl"})
  void aUsersFileOfAKnownNameIsRefusedBeforeTheWork(String name) throws IOException {
    Files.writeString(folder.resolve(name), "{\"mine\": 1}");
    Map<String, String> before = contents();
    sweep("--restart").assertRefused(name, "not written over");
    assertEquals(before, contents());
  }

  @Test
  void aUsersFileOfAnotherNameStaysAndTheResultsGoAside() throws IOException {
    Files.writeString(folder.resolve("wave.csv"), "mine");
    run("solve").assertRefused("wave.csv", "not written over", "new-1");
    assertEquals(Set.of("line.toml", "wave.csv", "new-1"), contents().keySet());
    assertEquals("mine", contents().get("wave.csv"));
    assertTrue(Files.exists(folder.resolve("new-1/report.html")));
  }

  @Test
  void aResultThatWasEditedIsTheUsers() throws IOException {
    run("solve").json();
    Files.writeString(folder.resolve("wave.csv"), "measured");
    run("solve").assertRefused("wave.csv", "changed");
    run("modes").json();
    assertEquals("measured", contents().get("wave.csv"));
  }

  @Test
  void aResultThatARunReadsIsNeitherReplacedNorRemoved() throws IOException {
    run("solve").json();
    String wave = contents().get("wave.csv");
    run("solve", "--set=test.table=wave.csv", "--set=N=3").assertRefused("this run reads");
    sweep("--vary=test.table=line.toml,wave.csv,./line.toml").json();
    assertEquals(wave, contents().get("wave.csv"));
    run("solve", "--set=N=3").json();
    assertNotEquals(wave, contents().get("wave.csv"));
    sweep("--set=test.table=wave.csv", "--restart").json();
    assertTrue(contents().containsKey("wave.csv") && contents().containsKey("earlier-1"));
  }

  @Test
  void aSecondRunLeavesNothingOfTheFirst() throws IOException {
    Files.writeString(folder.resolve("notes.svg"), "mine");
    sweep().json();
    assertTrue(contents().containsKey("sweep.s2p"));
    sweep("--set=test.second_mode=1").json();
    assertTrue(contents().containsKey("sweep.s3p") && !contents().containsKey("sweep.s2p"));
    run("modes").json();
    assertEquals(
        Set.of("line.toml", "notes.svg", "rows.jsonl", "result.json", "report.html"),
        contents().keySet());
  }

  @Test
  void aFailedWriteLeavesTheEarlierRunWhole() throws IOException {
    run("solve").json();
    Map<String, String> expected = new HashMap<>(contents());
    expected.put("new-1", "a folder");
    Cli failed = run("solve", "--set=test.label=disk full", "--set=N=3");
    assertEquals(1, failed.status());
    assertTrue(failed.err().contains("No space") && failed.err().contains("new-1"), failed.err());
    assertEquals(expected, contents());
    assertEquals(
        "[\"report.html\",\"wave.svg\"]",
        StoredFilesTest.read(folder.resolve("new-1/result.json")).get("files").toString());
  }

  @Test
  void theFilesThatTheFirstReleaseListedAreOurs() throws IOException {
    Path stored = ManualTest.ROOT.resolve("cli/src/test/resources/stored/0.1.0/study/result.json");
    Files.copy(stored, folder.resolve("result.json"));
    for (JsonElement name : StoredFilesTest.read(stored).getAsJsonArray("files")) {
      Files.writeString(folder.resolve(name.getAsString()), "old");
    }
    run("modes").json();
    assertEquals(Set.of("line.toml", "result.json", "report.html"), contents().keySet());
  }

  @Test
  void resultsRowsAndDryRunsGiveTheirWarningsTyped() {
    String gain = "--set=segment.2.eps=2+i";
    JsonObject study = sweep(gain).json();
    for (JsonObject values :
        List.of(
            run("solve", gain).json(),
            run("solve", gain, "--dry-run").json(),
            study,
            study.getAsJsonArray("runs").get(1).getAsJsonObject())) {
      JsonObject typed = values.getAsJsonArray("diagnostics").get(0).getAsJsonObject();
      assertEquals(Set.of("code", "message", "cure"), typed.keySet());
      String text = values.get("warnings").getAsString();
      assertTrue(text.contains("gain") && text.startsWith(typed.get("message").getAsString()));
    }
    assertTrue(study.get("diagnostics").toString().contains("points-doubtful"));
  }
}
