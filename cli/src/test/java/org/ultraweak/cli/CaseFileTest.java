package org.ultraweak.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.cli.scattering.ScatteringProblem;

class CaseFileTest {
  @TempDir Path folder;

  private Cli solve(String text, Object... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("case.toml"), text);
    return Line.run(Stream.concat(Stream.of("solve", file, "--json"), Stream.of(flags)).toArray());
  }

  private static double transmitted(Cli run) {
    return run.json().getAsJsonObject("power").get("transmitted").getAsDouble();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          order = 3 | ordre = 3 | line 18: method.ordre | Did you mean order?
          length = 7 | lenght = 7 | line 15: segment.3.lenght | Did you mean length?
          [method] | [metod] | line 17 | Did you mean method?
          order = 3 | unit = "m" | line 18 | at the top
          order = 3 | steps = 3 | line 18: method.steps | not used
          order = 3 | solver = "iterative" | line 17 | method.steps is missing
          order = 3 | solver = "drect" | line 18 | Did you mean direct?
          order = 3 | order = 2.5 | line 18 | whole number from 1 to 20
          order = 3 | order = 1e30 | line 18 | whole number from 1 to 20
          order = 3 | cells = 1e15 | method.cells | memory
          length = 7 | length = 7,5 | line 15 | decimal comma
          length = 7 | length = "7,5" | line 15 | decimal comma
          length = 7 | length = .5 | line 15 | digit on each side
          length = 7 | length = nan | line 15 | finite
          length = 7 | length = NaN | line 15 | finite
          length = 7 | length = -7 | line 15 | not positive
          length = 7 | length = 2*pi | line 15 | quotes
          length = 7 | length = "7*i" | line 15 | real number
          length = 7 | length = "7*z" | line 15 | cannot depend on z
          length = 7 | length = [7, 1] | line 15 | not a list
          "mm" | “mm” | line 1 | curly quotes
          unit = "mm" | ```````toml` | line 1 | Markdown
          "mm" | "furlong" | line 1 | mm
          unit = "mm" | # | line 2 | unit
          unit = "mm" | omega = 1 | frequency | omega is given too
          frequency = | omega = | line 2 | this is a frequency
          "10 GHz" | 0 | line 2 | not positive
          N = 2 | N = "N + 1" | line 5 | circular
          N = 2 | pi = 3 | line 5 | taken
          N = 2 | n = 2 | line 11 | Did you mean n?
          [method] | [test.table] | line 17 | single value
          """)
  void aMistakeGetsItsPlaceAndCause(String right, String wrong, String place, String cause)
      throws IOException {
    String text = Line.CASE.replace(right + "\n", wrong + "\n");
    solve(text.equals(Line.CASE) ? text.replace(right, wrong) : text)
        .assertRefused("case.toml", place, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "10 GHz" | "10GHz"
          "10 GHz" | 10_000_000_000
          "10 GHz" | "5000*N mhz"
          frequency = "10 GHz" | wavelength = 29.9792458
          frequency = "10 GHz" | wavelength = "29979.2458 µm"
          frequency = "10 GHz" | omega = "2*pi/29.9792458"
          "2.2 - 0.66*i" | "2.2-0.66j"
          "7.5*N" | "1.5 cm"
          "7.5*N" | "15*frequency/1e10"
          order = 3 | order = 3.0
          order = 3 | solver = "DIRECT"
          """)
  void anotherSpellingGivesTheSameResult(String usual, String other) throws IOException {
    assertEquals(
        transmitted(solve(Line.CASE)), transmitted(solve(Line.CASE.replace(usual, other))), 1e-13);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void anotherEncodingAndLocaleGiveTheSameResult(String encoding) throws IOException {
    String text =
        Line.CASE.replace("length = 7", "length = \"7000 µm*SIN(PI/2)\"") + "solver = \"DIRECT\"\n";
    Path file = folder.resolve("my case.toml");
    Files.writeString(
        file,
        (encoding.equals("UTF-8") ? "\ufeff" : "") + text.replace("\n", "\r\n"),
        Charset.forName(encoding));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertEquals(
          transmitted(solve(Line.CASE)), transmitted(Line.run("solve", file, "--json")), 1e-13);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void settingsReachParametersListsAndAbsentKeys() throws IOException {
    JsonElement edited = solve(Line.CASE.replace("N = 2", "N = 4")).json().get("s");
    assertEquals(edited, solve(Line.CASE, "--set", "N=4").json().get("s"));
    assertEquals(edited, solve(Line.CASE, "--set", "segment.2.length=15*N").json().get("s"));
    assertEquals(
        edited, solve(Line.CASE, "--set", "segment[2].length=w", "--set", "w=30").json().get("s"));
    assertEquals(
        "a b", solve(Line.CASE, "--set", "test.label=a b").json().get("label").getAsString());
    assertEquals(
        transmitted(solve(Line.CASE, "--set", "frequency=5GHz")),
        transmitted(solve(Line.CASE, "--set", "wavelength=59.9584916")),
        1e-13);
  }

  @Test
  void aWrongSettingIsRefused() throws IOException {
    solve(Line.CASE, "--set", "n=4").assertRefused("--set n=4", "Did you mean N?");
    solve(Line.CASE, "--set", "order=4").assertRefused("method.order");
    solve(Line.CASE, "--set", "method.ordr=4").assertRefused("Did you mean order?");
    solve(Line.CASE, "--set", "segment.0.length=4").assertRefused("segment.1 to segment.3");
    solve(Line.CASE, "--set", "segment.length=4").assertRefused("segment.1 to segment.3");
    solve(Line.CASE, "--set", "N=0,5").assertRefused("decimal comma");
    solve(Line.CASE, "--set", "N").assertRefused("KEY=VALUE");
    solve(Line.CASE, "--set", "test.table=case.tml")
        .assertRefused("no file", "Did you mean case.toml?");
  }

  @Test
  void aParameterThatNothingUsesGetsAWarning() throws IOException {
    String warning =
        solve(Line.CASE.replace("N = 2", "N = 2\ncells = 4")).json().get("warnings").getAsString();
    assertTrue(warning.contains("line 6: parameters.cells"), warning);
    Path file = Files.writeString(folder.resolve("modes.toml"), Line.CASE);
    assertEquals(0, Line.run("modes", file, "--json").json().getAsJsonArray("warnings").size());
  }

  @Test
  void aForgottenKindIsNamed() throws IOException {
    Path file = Files.writeString(folder.resolve("ball.toml"), "omega = 1\n[medium]\nradius = 1\n");
    Cli.runWith(List.of(new Line(), ScatteringProblem.all().get(3)), "solve", file)
        .assertRefused("problem = \"medium\"");
  }

  @Test
  void gainGetsAWarning() throws IOException {
    assertEquals(0, solve(Line.CASE).json().getAsJsonArray("warnings").size());
    String warning =
        solve(Line.CASE.replace("- 0.66", "+ 0.66")).json().get("warnings").getAsString();
    assertTrue(warning.contains("line 12") && warning.contains("gain"), warning);
  }

  @Test
  void inputPastTheLimitsIsRefused() throws IOException {
    solve("#".repeat(1_000_001)).assertRefused("1 MB");
    solve("a = " + "[".repeat(100_000)).assertRefused("line 1");
    solve("a" + ".a".repeat(100_000) + " = 1").assertRefused("line 1");
    solve("").assertRefused("empty");
  }

  @Test
  void aDamagedCaseGivesAResultOrAMessage() throws IOException {
    List<String> scraps =
        List.of(
            "",
            "[",
            "]",
            "{",
            "\"",
            "'",
            "=",
            ".",
            ",",
            "\n",
            "\\",
            "#",
            "true",
            "1979-05-27",
            "[[1]]",
            "{a=1}",
            "e9",
            "-");
    Random random = new Random(1);
    for (int k = 0; k < 400; k++) {
      int from = random.nextInt(Line.CASE.length() - 8);
      String text =
          Line.CASE.substring(0, from)
              + scraps.get(random.nextInt(scraps.size()))
              + Line.CASE.substring(from + random.nextInt(8));
      Cli run = solve(text);
      assertTrue(
          run.status() == 0 || run.err().contains("case.toml") || run.err().contains("not finite"),
          text + run.err());
    }
  }
}
