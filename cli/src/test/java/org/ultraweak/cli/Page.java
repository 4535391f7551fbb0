package org.ultraweak.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page of the manual, split into its prose and its code. */
record Page(Path file, List<String> prose, List<String> code) {
  private static final Pattern LINK = Pattern.compile("\\]\\(([^)\\s]+)\\)");
  private static final Pattern CALL = Pattern.compile("\\s*(?:\\$ )?(?:\\./|bin/)?ultraweak (.*)");
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");

  static List<Page> all() throws IOException {
    try (Stream<Path> top = Files.list(ManualTest.ROOT);
        Stream<Path> docs = Files.walk(ManualTest.ROOT.resolve("docs"))) {
      return Stream.concat(top, docs)
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .map(Page::read)
          .toList();
    }
  }

  static Page read(Path file) {
    Page page = new Page(file, new ArrayList<>(), new ArrayList<>());
    boolean fenced = false;
    try {
      for (String line : Files.readString(file).replace("\\\n", " ").lines().toList()) {
        fenced ^= line.strip().startsWith("```");
        (fenced || line.startsWith("    ") ? page.code : page.prose).add(line);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return page;
  }

  /** The targets of the links and pictures that stay in the project. */
  List<String> links() {
    return LINK.matcher(String.join("\n", prose).replaceAll("`[^`\n]*`", ""))
        .results()
        .map(link -> link.group(1))
        .filter(target -> !target.matches("[a-z]+:.*"))
        .toList();
  }

  /** The anchors that GitHub gives the headings. */
  List<String> anchors() {
    return prose.stream()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.replaceFirst("#+ ", "").toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'))
        .toList();
  }

  /** The arguments of each call of the program, up to a comment, a pipe or a redirection. */
  List<List<String>> commands() {
    return code.stream()
        .map(CALL::matcher)
        .filter(call -> call.matches())
        .map(call -> words(call.group(1)))
        .toList();
  }

  private static List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> word.group())
        .takeWhile(word -> !word.matches("[#|>&].*"))
        .map(word -> word.replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"))
        .toList();
  }

  @Override
  public String toString() {
    return ManualTest.ROOT.relativize(file).toString();
  }
}
