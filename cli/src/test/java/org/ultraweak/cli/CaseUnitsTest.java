package org.ultraweak.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ultraweak.cli.input.Case;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.io.toml.CaseFile;

class CaseUnitsTest {
  private static final String GUIDE =
      """
      physics = "maxwell"
      unit = "mm"
      frequency = "10 GHz"
      section = { shape = "rectangle", size = [22.86, 10.16] }
      segment = [{ length = "L", eps = 2.2 }]
      [parameters]
      L = "1/2 in"
      """;
  private static final String TOP = "unit = 'mm'\nwavelength = '1 cm'\n";
  private static final Map<String, String> CASES =
      Map.of(
          "guide", GUIDE,
          "fibre",
              "physics = 'maxwell'\nunit = 'um'\nwavelength = 1\nsection = { shape = 'slab', edges = [-9, -2, 2, 9], indices = [1.45, 1.46, 1.45] }\nsegment = [{ length = 10 }]",
          "grating",
              TOP + "problem = 'grating'\ngrating = { period = 8, profile = 'sin(2*pi*x/8)' }",
          "plates",
              TOP
                  + "problem = 'plates'\nplates.gap = 8\nobstacle = { shape = 'disc', radius = 1 }\nincident.dipole = [5, 0, 4]",
          "cylinder",
              TOP + "problem = 'cylinder'\nobstacle = { shape = 'disc', radius = 1, eps = 2 }",
          "medium",
              TOP
                  + "problem = 'medium'\nmedium.shape = [{ kind = 'ball', radius = 1, eps = 2 }]\nincident = { direction = [0, 0, 1], polarisation = [1, 0, 0] }");

  @TempDir Path folder;

  private Cli run(String command, String text, Object... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("case.toml"), text);
    return Cli.run(Stream.concat(Stream.of(command, file), Stream.of(flags)).toArray());
  }

  @Test
  void halfAnInchOfLossyGuideHasTheClosedFormsPhaseAndLoss() throws IOException {
    double omega = 2 * Math.PI * 1e10 / 299_792_458e3;
    Complex k =
        new Complex(2.2, -2.2 * 0.02)
            .multiply(omega * omega)
            .subtract(Math.pow(Math.PI / 22.86, 2))
            .sqrt();
    Complex exact = k.multiply(new Complex(0, -12.7)).exp();
    List<JsonElement> s =
        run("solve", GUIDE, "--json", "--set", "segment.tan_delta=0.02")
            .json()
            .getAsJsonObject("s")
            .getAsJsonArray("2:TE10,1:TE10")
            .asList();
    assertArrayEquals(
        new double[] {exact.getReal(), exact.getImaginary()},
        s.stream().mapToDouble(JsonElement::getAsDouble).toArray(),
        1e-4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          guide; L; 500 mils; 15 Hz
          guide; frequency; 9 GHz; 30 mm
          guide; segment.twist_deg; 9 deg; 9 mm
          guide; segment.bend; 4 in; 90 deg
          guide; section.size.1; 23 mm; 9 GHz
          guide; section.conductivity; 5.8e7 S/m; 5.8e7 m
          guide; segment.eps; 2 + z/(1 in); 2 mm
          guide; segment.layers; L/(1/8 in); L
          guide; method.envelope; 0.2/mm; 0.2 mm
          guide; wave_speed; 3e8 m/s; 3e8 m
          guide; segment.tan_delta; 0.01; 1 deg
          fibre; section.edges.4; 10 um; 10 Hz
          fibre; section.indices.2; 1.47; 1.47 um
          grating; grating.period; 0.8 cm; 8 Hz
          grating; grating.profile; 1 mm*sin(2*pi*x/8); 2*(1 Hz)
          grating; incident.theta_deg; 0.3 rad; 3 mm
          plates; plates.gap; 1/4 in; 8 Hz
          plates; incident.dipole.1; 10 mm; 10 deg
          cylinder; incident.axial_wavenumber; 100/m; 0.1 mm
          cylinder; obstacle.tan_delta; 0.01; 1 mm
          medium; medium.shape.radius; 40 mils; 1 Hz
          medium; medium.shape.tan_delta; 0.01; 1 mm
          """)
  void aKeyTakesItsOwnKindOfUnitAlone(String kind, String key, String right, String wrong)
      throws IOException {
    Cli accepted = run("solve", CASES.get(kind), "--dry-run", "--set", key + "=" + right);
    assertEquals(0, accepted.status(), accepted.err());
    assertEquals("", accepted.err());
    run("solve", CASES.get(kind), "--dry-run", "--set", key + "=" + wrong)
        .assertRefused("but the key takes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          frequency=0.5,0.8,1kHz; 0.5 has no unit
          frequency=8GHz,9,10; 9 has no unit
          L=1Hz,2Hz; takes a length
          L=1mm:2GHz:3; this is a length
          """)
  void aStudyRefusesWrongUnits(String vary, String words) throws IOException {
    run("study", GUIDE, "--vary", vary, "--out", folder.resolve("out")).assertRefused(words);
  }

  @Test
  void listsThatMixBareNumbersAndUnitsWarn() throws IOException {
    assertTrue(
        run("solve", GUIDE, "--dry-run", "--set", "section.size=[22.86, \"0.4 in\"]")
            .err()
            .contains("mixes bare numbers"));
    String warnings =
        run("study", GUIDE, "--vary", "L=0.5,1/4in", "--json", "--out", folder.resolve("out"))
            .json()
            .get("warnings")
            .toString();
    assertTrue(warnings.contains("0.5 does not take the unit"), warnings);
  }

  @Test
  void aLossTangentScalesEachAxisOfItsEps() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("m.toml"),
            "omega = 1\neps = [2, 3, 4]\ntan_delta = [0.1, 0.2, '0.1*z']");
    var input = new Case(CaseFile.read(file), Map.of("any", List.of("eps", "tan_delta")));
    Tensor eps = input.root().permittivity().orElseThrow().tensor(3);
    assertArrayEquals(
        new double[] {-0.2, -0.6, -2},
        IntStream.range(0, 3)
            .mapToDouble(k -> eps.get(k, k).at(new Point(0, 0, 5)).getImaginary())
            .toArray(),
        1e-15);
  }

  @Test
  void aLossTangentNeedsARealEpsBesideIt() throws IOException {
    run("solve", GUIDE, "--set", "section.tan_delta=0.1").assertRefused("needs its eps");
    run("solve", GUIDE, "--set", "segment.tan_delta=-0.1").assertRefused("at least 0");
    run("solve", GUIDE, "--set", "segment.tan_delta=0.1", "--set", "segment.eps=2-i")
        .assertRefused("twice");
  }

  @Test
  void twentyThousandUnusedParametersGiveTenWarnings() throws IOException {
    String many =
        IntStream.range(0, 20_000)
            .mapToObj(k -> "p" + k + " = " + k)
            .collect(Collectors.joining("\n"));
    List<String> lines = run("solve", GUIDE + many, "--dry-run").err().lines().toList();
    assertEquals(10, lines.size());
    assertTrue(lines.get(9).contains("nor 19990 later ones"), lines.get(9));
  }
}
