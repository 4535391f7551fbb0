package org.ultraweak.cli.guide;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.cli.Cli;
import org.ultraweak.io.text.CsvTable;

/** The files that a guide leaves with --out, read back by VTK and scikit-rf. */
class GuideReportTest {
  private static final String RECTANGLE =
      """
      physics = "maxwell"
      omega = 4.5
      section = { shape = "rectangle", size = [1, 0.5] }
      """;
  private static final double K = Math.sqrt(4.5 * 4.5 - Math.PI * Math.PI);

  /** Prints x, y, z, then the real and imaginary parts of an array, inside each cell. */
  private static final String INSIDE =
      """
      reader = vtkIOXML.vtkXMLUnstructuredGridReader()
      reader.SetFileName(sys.argv[1])
      reader.Update()
      grid = reader.GetOutput()
      for c in range(grid.GetNumberOfCells()):
          cell = grid.GetCell(c)
          x, w = [0.0] * 3, [0.0] * cell.GetNumberOfPoints()
          cell.EvaluateLocation(vtkCommonCore.reference(0), [0.23, 0.41, 0.67], x, w)
          for a in map(grid.GetPointData().GetArray, sys.argv[2:]):
              for k in range(a.GetNumberOfComponents()):
                  x.append(sum(w[n] * a.GetComponent(cell.GetPointId(n), k) for n in range(len(w))))
          print(*x)
      """;

  @TempDir Path folder;

  private Cli run(String command, String text, String... more) throws IOException {
    Path file = Files.writeString(folder.resolve("case.toml"), text);
    return Cli.run(
        Stream.concat(Stream.of(command, file, "--json", "--out", folder), Stream.of(more))
            .toArray());
  }

  static List<double[]> python(String imports, String script, Object... arguments)
      throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/python3")));
    String guard = "import sys\ntry:\n  " + imports + "\nexcept ImportError:\n  sys.exit(77)\n";
    List<String> command = new ArrayList<>(List.of("/usr/bin/python3", "-c", guard + script));
    Stream.of(arguments).forEach(argument -> command.add(argument.toString()));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    List<String> lines =
        process.inputReader().lines().filter(line -> line.matches("-?\\d.*")).toList();
    assumeTrue(process.waitFor() != 77 || "true".equals(System.getenv("CI")), "missing " + imports);
    assertEquals(0, process.exitValue());
    assertFalse(lines.isEmpty());
    return lines.stream()
        .map(line -> Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private List<double[]> field(String name) throws Exception {
    return python(
        "from vtkmodules import vtkIOXML, vtkCommonCore, vtkCommonDataModel",
        INSIDE,
        folder.resolve("field.vtu"),
        name + "_re",
        name + "_im");
  }

  private void assertPictures(String... names) throws IOException {
    assertFalse(Files.readString(folder.resolve("report.html")).contains("incomplete"));
    for (String name : names) {
      assertFalse(
          Files.readString(folder.resolve(name + ".svg")).matches("(?s).*[ '>]NaN.*"), name);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"order = [8, 1, 8]", "order = [8, 1, 2], envelope = 'auto'"})
  void aWindowFarDownALongGuideHoldsTheWave(String method) throws Exception {
    run(
            "solve",
            RECTANGLE + "segment = [{ length = 1e5 }]\nmethod = {" + method + "}",
            "--set",
            "output.window=[70000, 70003]")
        .json();
    for (double[] v : field("E")) {
      assertEquals(70001.5, v[2], 1.5);
      double size = Math.sqrt(8 * 4.5 / K) * Math.sin(Math.PI * v[0]);
      assertEquals(size * Math.cos(K * v[2]), v[4], 5e-3);
      assertEquals(-size * Math.sin(K * v[2]), v[7], 5e-3);
    }
    assertPictures(
        "mesh", "layers", "field-real", "field-xz", "field-yz", "field-xy", "power", "mode-1");
  }

  @Test
  void theDefaultWindowIsSmallAndThePowerSpansTheGuide() throws IOException {
    run(
            "solve",
            "physics = 'acoustic'\nomega = 2\nsection = { shape = 'interval', size = 1 }\nsegment = [{ wavelengths = 1e6 }]")
        .json();
    assertTrue(Files.size(folder.resolve("field.vtu")) < 1e6);
    CsvTable power = CsvTable.read(folder.resolve("power.csv"), List.of("z", "power"));
    assertEquals(1e6 * Math.PI, power.number(power.size() - 1, "z"), 1e-3);
    DoubleStream.of(power.numbers("power")).forEach(p -> assertEquals(1, p, 1e-3));
    assertPictures("mesh", "layers", "field-real", "modes");
  }

  @Test
  void aBendTurnsTheCellsAndTheVectors() throws Exception {
    run(
            "solve",
            RECTANGLE
                + "segment = [{ length = 1 }, { length = 'pi', bend = 2, bend_plane = 'yz' }, { length = 2 }]")
        .json();
    List<double[]> cells = field("E");
    assertTrue(cells.stream().anyMatch(v -> v[1] < -2.5));
    for (double[] v : cells) {
      // The centre of the turn is at y = 0.25 − 2 and z = 1.
      double radius =
          v[2] < 1 ? v[1] + 1.75 : v[1] < -1.75 ? v[2] - 1 : Math.hypot(v[1] + 1.75, v[2] - 1);
      assertEquals(2, radius, 0.25);
      if (v[1] < -2.5) {
        assertTrue(Math.hypot(v[4], v[7]) < 0.01 * Math.hypot(v[5], v[8]));
      }
    }
  }

  @Test
  void aTaperedAndTwistedDuctHasItsTrueShape() throws Exception {
    run(
            "solve",
            """
            physics = "acoustic"
            omega = 1
            section = { shape = "rectangle", size = [1, 0.5], cells = [1, 1] }
            segment = [{ length = 1, layers = 1, taper = [0.5, 1] }, { length = 2, layers = 2, twist_deg = 45 }]
            method = { order = 3 }
            """)
        .json();
    for (double[] v : field("p")) {
      double x = (0.23 - 0.5) * Math.max(0.5, 1 - v[2] / 2);
      double y = (0.41 - 0.5) * 0.5;
      Complex place =
          new Complex(x, y).multiply(new Complex(0, Math.PI / 8 * Math.max(0, v[2] - 1)).exp());
      assertArrayEquals(
          new double[] {0.5 + place.getReal(), 0.25 + place.getImaginary()},
          Arrays.copyOf(v, 2),
          1e-4);
    }
  }

  @Test
  void aRoundDuctIsWrittenAsWedges() throws Exception {
    run(
            "solve",
            "physics = 'acoustic'\nomega = 1\nsection = { shape = 'disc', radius = 1 }\nsegment = [{ length = 2 }]\nmethod = { order = 5 }")
        .json();
    for (double[] v : field("p")) {
      assertEquals(Math.sqrt(2 / Math.PI) * Math.cos(v[2]), v[3], 5e-3);
    }
  }

  @ParameterizedTest
  @CsvSource({"1000, 2", "4000, 6"})
  void scikitRfReadsTheMatrixThatWasPrinted(double hertz, int ports) throws Exception {
    JsonObject s =
        run(
                "solve",
                """
                physics = "acoustic"
                unit = "m"
                section = { shape = "interval", size = 0.1 }
                segment = [{ length = 0.03 }, { length = 0.05, a = "1 + 9*x" }, { length = 0.07 }]
                """
                    + "frequency = "
                    + hertz)
            .json()
            .getAsJsonObject("s");
    Path file = folder.resolve("network.s" + ports + "p");
    List<double[]> read =
        python(
            "import skrf",
            "n = skrf.Network(sys.argv[1])\nfor s in n.s[0].flat: print(n.f[0], s.real, s.imag)",
            file);
    assertEquals(ports * ports, read.size());
    List<String> names =
        Stream.of("1:P", "2:P")
            .flatMap(end -> IntStream.range(0, ports / 2).mapToObj(m -> end + m))
            .toList();
    for (int k = 0; k < read.size(); k++) {
      JsonArray entry = s.getAsJsonArray(names.get(k / ports) + "," + names.get(k % ports));
      assertArrayEquals(
          new double[] {hertz, entry.get(0).getAsDouble(), entry.get(1).getAsDouble()},
          read.get(k),
          1e-9);
    }
    assertTrue(Files.readString(file).matches("(?s).*! \\| +1 +1:P0 +1\\.0000.*"));
  }

  @Test
  void modesStabilityAndRefinementHaveTheirPictures() throws IOException {
    String duct = "physics = 'acoustic'\nomega = 2\nsection = { shape = 'interval', size = 1 }\n";
    run("modes", RECTANGLE).json();
    assertPictures("mode-1", "mode-5");
    run("stability", duct + "segment = [{ length = 4 }]").json();
    assertPictures("gamma");
    run(
            "solve",
            duct
                + "segment = [{ length = 1 }, { length = 1, opening = { x = [0, 0.5] } }]\nmethod = { order = 2, tolerance = 2e-5 }")
        .json();
    assertPictures("convergence");
  }

  @ParameterizedTest
  @CsvSource({"'[5, 2]', from inside", "'[2000, 2001]', 1000", "'[0, 900]', 200 wavelengths"})
  void aBadWindowIsRefused(String window, String words) throws IOException {
    run("solve", RECTANGLE + "segment = [{ length = 1000 }]", "--set", "output.window=" + window)
        .assertRefused("output.window", words);
  }
}
