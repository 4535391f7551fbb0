package org.ultraweak.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.ProblemKind;
import org.ultraweak.cli.run.Report;
import org.ultraweak.io.formula.Scope;

class ManualTest {
  static final Path ROOT =
      Path.of(Files.exists(Path.of("docs")) ? "." : "..").toAbsolutePath().normalize();

  @Test
  void everyKeyFunctionAndFlagIsInTheManual() throws IOException {
    List<String> names = new ArrayList<>(Case.COMMON_KEYS);
    Problems.all().forEach(problem -> names.addAll(problem.keys()));
    names.addAll(Scope.functions());
    Usage.of("", List.of())
        .getSubcommands()
        .values()
        .forEach(command ->
            command.getCommandSpec().options().forEach(option -> names.add(option.longestName())));
    names.replaceAll(name -> name.replace(".*", "").replace("segment.parts.", "segment."));
    // The page on junctions refers to that on guides for these.
    names.replaceAll(
        name -> name.replace("port.segment.", "segment.").replace("volume.fill.", "section.fill."));
    assertEquals(List.of(), undocumented(names));
  }

  @Test
  void everyKeyOfAStoredResultIsInTheManual() throws IOException {
    List<String> names = new ArrayList<>();
    for (Path result : StoredFilesTest.results()) {
      names.addAll(StoredFilesTest.read(result).keySet());
    }
    assertEquals(List.of(), undocumented(names));
  }

  /** The tables that map the papers' results to classes and tests. */
  @Test
  void theClassesAndTestsThatTablesNameExist() throws IOException {
    Map<String, String> sources = new HashMap<>();
    try (Stream<Path> modules = Files.list(ROOT)) {
      for (Path tree : modules.map(m -> m.resolve("src")).filter(Files::isDirectory).toList()) {
        try (Stream<Path> files = Files.walk(tree)) {
          files
              .filter(file -> file.toString().endsWith(".java"))
              .forEach(file ->
                  sources.merge(file.getFileName().toString(), Page.text(file), String::concat));
        }
      }
    }
    String everything = String.join("", sources.values());
    List<String> names = new ArrayList<>();
    Page.all().forEach(page -> names.addAll(page.classesAndTests()));
    assertTrue(names.contains("Guide"), names.toString());
    names.removeIf(name -> {
      String[] parts = name.split("\\.");
      String source =
          Character.isUpperCase(name.charAt(0)) ? sources.get(parts[0] + ".java") : everything;
      return source != null && Stream.of(parts).allMatch(source::contains);
    });
    assertEquals(List.of(), names);
  }

  private static List<String> undocumented(List<String> names) throws IOException {
    String manual =
        Page.all().stream().map(page -> Page.text(page.file())).collect(Collectors.joining());
    return names.stream()
        .distinct()
        .filter(name ->
            Stream.of("`", " ", ".", "(").noneMatch(end -> manual.contains("`" + name + end)))
        .toList();
  }

  @Test
  void everyStarterIsAValidCase(@TempDir Path folder) {
    for (ProblemKind problem : Problems.all()) {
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
