package org.ultraweak.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows the manual's links and types its commands. */
class PagesTest {
  private static final String PAGES = "org.ultraweak.cli.Page#all";
  private static final long QUICK_BYTES = 100_000_000;

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(PAGES)
  void linksResolve(Page page) {
    List<String> broken = page.links().stream().filter(link -> !resolves(page, link)).toList();
    assertEquals(List.of(), broken, page.toString());
  }

  @ParameterizedTest
  @MethodSource(PAGES)
  void commandsPrepareAndQuickOnesRun(Page page) {
    type(
        page,
        (command, plan) ->
            !command.equals("image")
                // The plan of a junction is that of its first mesh, which is then refined.
                && !plan.getAsJsonObject("case").get("problem").getAsString().equals("junction")
                && plan.get("points").getAsInt() == 1
                && plan.get("memory_bytes").getAsLong() < QUICK_BYTES);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource(PAGES)
  void commandsRun(Page page) {
    type(page, (command, plan) -> true);
  }

  @Test
  void linksAndCommandsAreFound() throws IOException {
    String text =
        """
        # A `β` page
        [good](#a-β-page), [bad](page.md#none), ![lost](no.svg), [far](https://example.org)

            ./ultraweak new guide   # a comment
        ```sh
        ultraweak solve a.toml \\
          --set 'b=[1, 2]' | less
        ```
        """;
    Page page = Page.read(Files.writeString(folder.resolve("page.md"), text));
    assertEquals(
        List.of(true, false, false),
        page.links().stream().map(link -> resolves(page, link)).toList());
    assertEquals(
        List.of(List.of("new", "guide"), List.of("solve", "a.toml", "--set", "b=[1, 2]")),
        page.commands());
  }

  private static boolean resolves(Page page, String link) {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
    return Files.exists(target)
        && (parts.length == 1 || Page.read(target).anchors().contains(parts[1]));
  }

  /** Prepares each command in turn, and runs those whose dry run is accepted. */
  private void type(Page page, BiPredicate<String, JsonObject> accepted) {
    for (List<String> words : page.commands()) {
      List<String> args = placed(words);
      if (!args.get(0).matches("new|completion|help|-.*") && !args.contains("--help")) {
        List<String> dry = new ArrayList<>(args);
        dry.removeAll(List.of("--dry-run", "--json"));
        dry.addAll(List.of("--dry-run", "--json"));
        // Spark is not on this module's class path.
        if (!accepted.test(args.get(0), succeed(page, dry).json()) || args.contains("--cluster")) {
          continue;
        }
      }
      succeed(page, args);
    }
  }

  private static Cli succeed(Page page, List<String> args) {
    Cli run = Cli.run(args.toArray());
    assertTrue(run.status() == 0, () -> page + ": " + String.join(" ", args) + "\n" + run.err());
    return run;
  }

  /**
   * Cases come from the checkout, all that is written stays in the folder, and no host is named.
   */
  private List<String> placed(List<String> words) {
    List<String> args = new ArrayList<>();
    String previous = "";
    for (String word : words) {
      if (previous.equals("--cluster")) {
        args.add("local[1]");
      } else if (previous.equals("--out")) {
        args.add(folder.resolve(Path.of(word).getFileName()).toString());
      } else if (word.endsWith(".toml")) {
        args.add((word.contains("/") ? ManualTest.ROOT : folder).resolve(word).toString());
      } else {
        args.add(word);
      }
      previous = word;
    }
    if (args.get(0).equals("study") && !args.contains("--out")) {
      args.addAll(List.of("--out", folder.resolve("study-" + words.hashCode()).toString()));
    }
    return args;
  }
}
