package org.ultraweak.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Codes are promised, so the manual lists exactly those that the source gives. */
class WarningCodesTest {
  private static final Pattern GIVEN =
      Pattern.compile("(?:Warning\\.of\\(|new Warning\\(|String CODE =)\\s*\"([a-z-]+)\"");
  private static final Pattern LISTED = Pattern.compile("`([a-z-]+)`");

  @Test
  void theManualListsEveryCodeAndNoOther() throws IOException {
    Set<String> given = new TreeSet<>();
    try (Stream<Path> modules = Files.list(ManualTest.ROOT)) {
      for (Path tree :
          modules.map(m -> m.resolve("src/main/java")).filter(Files::exists).toList()) {
        try (Stream<Path> files = Files.walk(tree)) {
          files
              .filter(Files::isRegularFile)
              .flatMap(file -> GIVEN.matcher(Page.text(file)).results())
              .forEach(code -> given.add(code.group(1)));
        }
      }
    }
    Set<String> listed = new TreeSet<>();
    Page.text(ManualTest.ROOT.resolve("docs/warnings.md"))
        .lines()
        .filter(line -> line.startsWith("| `"))
        .flatMap(line -> LISTED.matcher(line.substring(0, line.indexOf('|', 1))).results())
        .forEach(code -> listed.add(code.group(1)));
    assertTrue(given.contains("power-balance"));
    assertEquals(given, listed);
  }
}
