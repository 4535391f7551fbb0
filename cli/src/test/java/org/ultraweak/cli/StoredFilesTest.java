package org.ultraweak.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ultraweak.cli.job.Command;
import org.ultraweak.cli.run.CaseText;

/**
 * Opens what each release stored. Its folder has what was new in it, and beside a case NAME.toml
 * stands its result.json as NAME.json.
 */
class StoredFilesTest {
  private static final Path STORED = ManualTest.ROOT.resolve("cli/src/test/resources/stored");

  /** Physical results keep their values. Others, such as times and residuals, keep their form. */
  private static final Set<String> PHYSICAL =
      Set.of(
          "s",
          "power",
          "n_eff",
          "efficiency",
          "widths",
          "E",
          "cross_sections",
          "position",
          "centre",
          "alpha",
          "gamma",
          "mode_power",
          "gain_db",
          "pump",
          "heat",
          "offset_hz",
          "threshold",
          "higher_share");

  @TempDir Path folder;

  static List<Path> releasesWithAStudy() throws IOException {
    return filesIn(STORED).stream().filter(r -> Files.exists(r.resolve("study"))).toList();
  }

  static List<Path> results() throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path release : filesIn(STORED)) {
      files.addAll(filesIn(release));
    }
    return files.stream().filter(file -> file.toString().endsWith(".json")).toList();
  }

  @ParameterizedTest
  @MethodSource("results")
  void aCaseGivesItsResultAgain(Path result) throws IOException {
    JsonObject stored = read(result);
    Path file = result.resolveSibling(result.getFileName().toString().replace(".json", ".toml"));
    Cli run = Cli.run(stored.get("command").getAsString(), file, "--out", folder);
    assertEquals(0, run.status(), run.err());
    assertKept(stored, read(folder.resolve("result.json")), file.getFileName().toString(), false);
    for (JsonElement name : stored.getAsJsonArray("files")) {
      assertTrue(Files.exists(folder.resolve(name.getAsString())), name.toString());
    }
  }

  /** A report shows the resolved case as TOML, which users keep and run again. */
  @ParameterizedTest
  @MethodSource("results")
  void aResolvedCaseCanBeRunAgain(Path result) throws IOException {
    JsonObject stored = read(result);
    for (Path named : filesIn(result.getParent())) {
      Files.copy(named, folder.resolve(named.getFileName()));
    }
    Path file =
        Files.writeString(
            folder.resolve("resolved.toml"), CaseText.of(stored.getAsJsonObject("case")));
    JsonObject plan =
        Cli.run(stored.get("command").getAsString(), file, "--dry-run", "--json").json();
    assertKept(stored.get("case"), plan.get("case"), "case", true);
  }

  @Test
  void everyKindOfProblemAndEveryCommandIsStored() throws IOException {
    Set<String> stored = new HashSet<>();
    for (Path result : results()) {
      stored.add(read(result).getAsJsonObject("case").get("problem").getAsString());
      stored.add(read(result).get("command").getAsString());
    }
    Problems.all().forEach(problem -> assertTrue(stored.contains(problem.name()), problem.name()));
    Stream.of(Command.values())
        .forEach(command -> assertTrue(stored.contains(command.word()), command.word()));
  }

  /** The study has two finished rows, and was cut off in the middle of its third. */
  @ParameterizedTest
  @MethodSource("releasesWithAStudy")
  void aStudyGoesOnFromItsRows(Path release) throws IOException {
    Path journal = Files.copy(release.resolve("study/rows.jsonl"), folder.resolve("rows.jsonl"));
    List<String> lines = Files.readAllLines(journal);
    List<Object> command =
        new ArrayList<>(List.of("study", release.resolve("box.toml"), "--out", folder, "--json"));
    command.addAll(
        List.of(Files.readString(release.resolve("study/flags.txt")).strip().split(" ")));
    Cli run = Cli.run(command.toArray());
    JsonArray runs = run.json().getAsJsonArray("runs");
    assertEquals(4, runs.size());
    assertEquals(0, run.json().get("failed").getAsInt());
    assertTrue(run.err().contains("2 of 4 points are taken"), run.err());
    assertEquals(lines.subList(0, 3), Files.readAllLines(journal).subList(0, 3));
    JsonObject stored = read(release.resolve("study/result.json"));
    assertKept(stored, read(folder.resolve("result.json")), "study", false);
  }

  private static void assertKept(JsonElement old, JsonElement now, String path, boolean physical) {
    assertNotNull(now, path + " is gone");
    assertEquals(old.getClass(), now.getClass(), path);
    if (old instanceof JsonObject object) {
      for (String key : object.keySet()) {
        JsonElement value = now.getAsJsonObject().get(key);
        assertKept(object.get(key), value, path + "/" + key, physical || PHYSICAL.contains(key));
      }
    } else if (old instanceof JsonArray array) {
      JsonArray others = now.getAsJsonArray();
      assertTrue(!physical || array.size() == others.size(), path);
      for (int k = 0; k < Math.min(array.size(), others.size()); k++) {
        assertKept(array.get(k), others.get(k), path + "/" + k, physical);
      }
    } else if (old.isJsonPrimitive() && old.getAsJsonPrimitive().isNumber()) {
      assertTrue(now.getAsJsonPrimitive().isNumber(), path);
      double value = old.getAsDouble();
      if (physical) {
        assertEquals(value, now.getAsDouble(), 1e-3 + 1e-2 * Math.abs(value), path);
      }
    }
  }

  static JsonObject read(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  private static List<Path> filesIn(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.sorted().toList();
    }
  }
}
