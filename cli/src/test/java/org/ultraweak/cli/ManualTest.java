package org.ultraweak.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ultraweak.cli.formula.Scope;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Problem;
import org.ultraweak.cli.run.Report;

class ManualTest {
  static final Path ROOT =
      Path.of(Files.exists(Path.of("docs")) ? "." : "..").toAbsolutePath().normalize();

  @Test
  void everyKeyFunctionAndFlagIsInTheManual() throws IOException {
    StringBuilder manual = new StringBuilder();
    try (Stream<Path> pages = Files.walk(ROOT.resolve("docs"))) {
      for (Path page : pages.filter(path -> path.toString().endsWith(".md")).toList()) {
        manual.append(Files.readString(page));
      }
    }
    List<String> names = new ArrayList<>(Case.COMMON_KEYS);
    Problems.all().forEach(problem -> names.addAll(problem.keys()));
    names.addAll(Scope.functions());
    Usage.of("", List.of())
        .getSubcommands()
        .values()
        .forEach(
            command ->
                command
                    .getCommandSpec()
                    .options()
                    .forEach(option -> names.add(option.longestName())));
    names.replaceAll(name -> name.replace(".*", "").replace("segment.parts.", "segment."));
    names.removeIf(
        name ->
            Stream.of("`", " ", ".", "(").anyMatch(end -> manual.indexOf("`" + name + end) >= 0));
    assertEquals(List.of(), names);
  }

  @Test
  void everyStarterIsAValidCase(@TempDir Path folder) {
    for (Problem problem : Problems.all()) {
      Path file = folder.resolve(problem.name() + ".toml");
      assertEquals(0, Cli.run("new", problem.name(), file).status());
      var resolved = Cli.run("solve", file, "--dry-run", "--json").json().getAsJsonObject("case");
      assertEquals(problem.name(), resolved.get("problem").getAsString());
    }
  }

  @Test
  void theProgramHasTheVersionOfItsBuild() throws IOException {
    assertTrue(
        Files.readString(ROOT.resolve("cli/pom.xml"))
            .contains("<version>" + Report.VERSION + "</version>"));
  }
}
