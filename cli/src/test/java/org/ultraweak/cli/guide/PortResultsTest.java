package org.ultraweak.cli.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ultraweak.cli.Cli;
import org.ultraweak.study.json.JsonValues;

/** The keys of ducts and ports, and how results are shown. */
class PortResultsTest {
  /** A plug of hot gas, whose impedance is 1/√3 and whose phase is ωL/√3. */
  private static final String PLUG =
      """
      physics = "acoustic"
      unit = "mm"
      frequency = "500 Hz"
      section = { shape = "interval", size = 20 }
      segment = [{ length = 50 }, { length = 200, density = "1/3", speed = "sqrt(3)" }, { length = 50 }]
      """;

  @TempDir Path folder;

  private Cli run(String command, String text, Object... more) throws IOException {
    List<Object> words =
        new ArrayList<>(List.of(command, Files.writeString(folder.resolve("case.toml"), text)));
    words.addAll(List.of(more));
    return Cli.run(words.toArray());
  }

  private static Complex transmission(double hertz) {
    double omega = 2 * Math.PI * hertz / 343e3;
    double phase = omega * 200 / Math.sqrt(3);
    return new Complex(0, -100 * omega)
        .exp()
        .divide(new Complex(Math.cos(phase), 2 / Math.sqrt(3) * Math.sin(phase)));
  }

  @Test
  void everyRowOfASweepHasTheLossAndTheDelay() throws IOException {
    JsonObject study =
        run(
                "study",
                PLUG,
                "--vary",
                "frequency=200Hz:1000Hz:41",
                "--out",
                folder.resolve("sweep"),
                "--json")
            .json();
    assertTrue(study.get("interpolated").getAsInt() > 0);
    for (int k = 0; k < 41; k++) {
      JsonObject row = study.getAsJsonArray("runs").get(k).getAsJsonObject();
      double hertz = 200 + 20 * k;
      double delay =
          transmission(hertz - 0.01).divide(transmission(hertz + 0.01)).getArgument()
              / (0.04 * Math.PI);
      assertEquals(
          -20 * Math.log10(transmission(hertz).abs()),
          row.get("transmission_loss_db").getAsDouble(),
          1e-2);
      assertEquals(
          delay, row.getAsJsonObject("group_delay").get("2:P0,1:P0").getAsDouble(), 2e-3 * delay);
      assertTrue(row.has("input_impedance"));
    }
    assertTrue(
        Files.readString(folder.resolve("sweep/s_magnitude.svg")).contains("estimated error"));
  }

  /** From one frequency to the next the phase turns by 368°, which looks like 8°. */
  @Test
  void aSweepThatSkipsWholeTurnsHasNoDelay() throws IOException {
    String line = PLUG.replaceAll("segment = .*", "segment = [{ length = 35000 }]");
    Cli study =
        run(
            "study",
            line,
            "--vary",
            "frequency=200Hz:250Hz:6",
            "--out",
            folder.resolve("sweep"),
            "--json");
    assertFalse(study.json().toString().contains("group_delay"));
  }

  @Test
  void theTerminalOpensWithTheAnswerInTheDigitsThatItsErrorSupports() throws IOException {
    double error =
        run("solve", PLUG, "--set", "method.order=1", "--json")
            .json()
            .get("error_estimate")
            .getAsDouble();
    String text = run("solve", PLUG, "--set", "method.order=1").out();
    assertTrue(
        text.matches("(?s)frequency +500 Hz\\R.*error estimate.*S-parameters.*solver.*residual.*"),
        text);
    String shown = text.lines().filter(l -> l.contains("2:P0,1:P0")).findFirst().orElseThrow();
    int decimals = -(int) Math.floor(Math.log10(error));
    assertTrue(decimals < 6 && shown.matches(" *\\S+ +-?0\\.\\d{" + decimals + "} .*"), shown);
  }

  @Test
  void aLossyPortPointsToTheOtherNormalisation() throws IOException {
    String[] lossy = {"--set", "segment.3.speed=1 + 0.2*i", "--json"};
    assertTrue(
        run("solve", PLUG, (Object[]) lossy)
            .json()
            .get("warnings")
            .toString()
            .contains("unconjugated"));
    String stated = PLUG + "output.normalisation = \"unconjugated\"";
    JsonObject result = run("solve", stated, (Object[]) lossy).json();
    JsonObject s = result.getAsJsonObject("s");
    assertEquals("[]", result.get("warnings").toString());
    assertEquals(
        0,
        JsonValues.complex(s.get("2:P0,1:P0"))
            .subtract(JsonValues.complex(s.get("1:P0,2:P0")))
            .abs(),
        1e-4);
    assertEquals(0, run("modes", stated, "--set", "method.estimate=false").status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          segment.2.density=0                | segment.2.density      | positive
          section.speed=-343                 | section.speed          | positive
          section.a=[1, 2]                   | section.a              | 1 entry
          segment.1.impedance=0              | segment.1.impedance    | soft
          section.impedance={ top = 2 }      | section.impedance.top  | left
          outlet.impedance=-1                | outlet.impedance       | negative
          outlet.impedance=x                 | outlet.impedance       | constant
          inlet={ kind = "pml", impedance = 1 } | inlet.impedance     | not used
          output.normalisation=conjugated    | output.normalisation   | unconjugated
          """)
  void badValuesAreRefusedByTheirKey(String setting, String key, String word) throws IOException {
    run("solve", PLUG, "--set", setting).assertRefused(key, word);
  }

  @Test
  @Tag("slow")
  void theExhaustsLossDipsWhereItsTailpipeResonates() {
    Path file =
        Path.of(Files.exists(Path.of("docs")) ? "." : "..", "examples/cases/lined-exhaust.toml");
    double[] loss =
        Stream.of(450, 600, 850)
            .mapToDouble(hertz ->
                Cli.run("solve", file, "--set", "frequency=" + hertz + "Hz", "--json")
                    .json()
                    .get("transmission_loss_db")
                    .getAsDouble())
            .toArray();
    assertTrue(loss[1] < loss[0] - 4 && loss[1] < loss[2] - 4, Arrays.toString(loss));
  }
}
