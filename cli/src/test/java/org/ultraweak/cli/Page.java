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
  private static final Pattern NAME = Pattern.compile("`([\\w.]+)`");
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
    for (String line : text(file).replace("\\\n", " ").lines().toList()) {
      fenced ^= line.strip().startsWith("```");
      (fenced || line.startsWith("    ") ? page.code : page.prose).add(line);
    }
    return page;
  }

  static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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

  /** The fenced blocks in a language. */
  List<String> blocks(String language) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(text(file))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** What stands in backticks in those columns of tables that are headed "class" or "test". */
  List<String> classesAndTests() {
    List<String> names = new ArrayList<>();
    String[] header = {};
    for (String line : prose) {
      String[] cells = line.startsWith("|") ? line.split("(?<!\\\\)\\|") : new String[0];
      header = header.length == 0 || cells.length == 0 ? cells : header;
      for (int k = 0; k < Math.min(cells.length, header.length); k++) {
        if (header[k].matches(" (class|test)\\b.*")) {
          NAME.matcher(cells[k]).results().forEach(name -> names.add(name.group(1)));
        }
      }
    }
    return names;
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
