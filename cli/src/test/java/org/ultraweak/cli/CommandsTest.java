package org.ultraweak.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeTheStarter() {
    file = folder.resolve("line.toml");
    assertEquals(0, Line.run("new", "Line", file).status());
  }

  @Test
  void aStarterNeverReplacesAFile() throws IOException {
    Files.writeString(file, "mine");
    Line.run("new", "line", file).assertRefused("exists");
    assertEquals("mine", Files.readString(file));
  }

  @Test
  void thePlainOutputIsATable() {
    String out = Line.run("solve", file).out();
    assertTrue(
        out.matches(
            "(?s).*relative error +0\\.032\n.*2:TEM,1:TEM +-0\\.179737 - 0\\.44245i +0\\.477564 .*"),
        out);
  }

  @Test
  void aWrongCommandLineIsRefused() {
    Line.run("slove", file).assertRefused("Did you mean solve?");
    Line.run(file).assertRefused("Did you mean solve");
    Line.run("solve").assertRefused("CASE.toml");
    Line.run("solve", file, "--jsn").assertRefused("Did you mean --json?");
    Line.run("solve", file, "--threads", 0).assertRefused("--threads");
    Line.run("solve", file, "--threads", "two").assertRefused("--threads");
    Line.run("solve", file, "--out", file).assertRefused("this is a file");
    Line.run("solve", file, "--out", "").assertRefused("empty");
    Line.run("solve", folder.resolve("none.toml")).assertRefused("none.toml", "no such file");
    Line.run("image", file).assertRefused("solve or modes");
    Line.run().assertRefused("Commands:");
  }

  @Test
  void everyCommandHasHelpAndCompletion() {
    String script = Line.run("completion").out();
    for (String command : Usage.COMMANDS) {
      Cli help = Line.run(command, "--help");
      assertEquals(0, help.status());
      assertTrue(help.out().matches("(?s).*Examples:.*ultraweak " + command + ".*"), help.out());
      assertTrue(script.contains("_picocli_ultraweak_" + command), command);
    }
  }

  @Test
  void aValueThatIsNotFiniteIsNeverPrinted() {
    Cli run = Line.run("solve", file, "--json", "--set", "test.scale=0");
    assertEquals(1, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains("relative_error is not finite"), run.err());
  }

  @Test
  void aDryRunPrintsACaseThatGivesTheSameResult() throws IOException {
    String resolved = Line.run("solve", file, "--dry-run", "--set", "N=3").out();
    assertTrue(
        resolved.contains("3 unknowns") && resolved.contains("solver = \"direct\""), resolved);
    Path again = Files.writeString(folder.resolve("again.toml"), resolved);
    assertEquals(
        Line.run("solve", file, "--json", "--set", "N=3").json().get("s"),
        Line.run("solve", again, "--json").json().get("s"));
  }

  @Test
  void theStoredResultHasItsFormatVersionAndCase() throws IOException {
    JsonObject printed = Line.run("solve", file, "--json", "--out", folder.resolve("a/b")).json();
    JsonObject stored =
        JsonParser.parseString(Files.readString(folder.resolve("a/b/result.json")))
            .getAsJsonObject();
    assertEquals(printed.get("s"), stored.get("s"));
    assertEquals(1, stored.get("format").getAsInt());
    assertEquals(
        Line.run("--version").out().strip(), "ultraweak " + stored.get("version").getAsString());
    assertEquals(
        "direct",
        stored.getAsJsonObject("case").getAsJsonObject("method").get("solver").getAsString());
    stored
        .getAsJsonArray("files")
        .forEach(
            name -> assertTrue(Files.exists(folder.resolve("a/b").resolve(name.getAsString()))));
  }

  @Test
  void theBarShowsOnATerminalOnly() throws InterruptedException {
    var terminal = new ByteArrayOutputStream();
    var pipe = new ByteArrayOutputStream();
    try (Bar shown = new Bar(new PrintStream(terminal), true);
        Bar hidden = new Bar(new PrintStream(pipe), false)) {
      for (int done = 0; done < 300 && terminal.size() == 0; done++) {
        hidden.report("layers", done, 300);
        shown.report("layers", done, 300);
        Thread.sleep(50);
      }
    }
    assertTrue(
        terminal.toString().matches("(?s).*layers .*/300 \\(.* / \\d:\\d\\d:\\d\\d\\).*"),
        terminal.toString());
    assertEquals(0, pipe.size());
  }

  @Test
  @Timeout(120)
  void aBrowserShowsTheReportWithWarningsFirstAndNamesAsText() throws Exception {
    Optional<File> browser =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(bin -> Stream.of(new File(bin, "chromium"), new File(bin, "google-chrome")))
            .filter(File::canExecute)
            .findFirst();
    assumeTrue(browser.isPresent(), "Chromium is not installed");
    Line.run(
            "solve",
            file,
            "--json",
            "--out",
            folder,
            "--set",
            "test.label=<b>bold</b>",
            "--set",
            "segment.2.eps=2+i")
        .json();
    Process process =
        new ProcessBuilder(
                browser.get().toString(),
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                folder.resolve("report.html").toUri().toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String dom = new String(process.getInputStream().readAllBytes());
    assertEquals(0, process.waitFor());
    assertTrue(
        dom.matches("(?s).*means gain.*relative error.*S-parameters.*<svg.*Resolved case.*"), dom);
    assertTrue(dom.contains("&lt;b&gt;bold"));
    assertFalse(dom.contains("<b>bold") || dom.matches("(?s).*(src|href)=\"(?!data:|#).*"));
  }
}
