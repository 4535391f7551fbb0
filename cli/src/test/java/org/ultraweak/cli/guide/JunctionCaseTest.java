package org.ultraweak.cli.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ultraweak.cli.Cli;

class JunctionCaseTest {
  /** A unit square. */
  private static final String SQUARE =
      """
      $MeshFormat|2.2 0 8|$EndMeshFormat
      $PhysicalNames|4|1 1 "left"|1 2 "right"|1 3 "<top>"|2 4 "air"|$EndPhysicalNames
      $Nodes|4|1 0 0 0|2 1 0 0|3 1 1 0|4 0 1 0|$EndNodes
      $Elements|4|1 1 1 1 4 1|2 1 1 2 2 3|3 1 1 3 3 4|4 3 1 4 1 2 3 4|$EndElements
      """;

  /** Two boxes in a row along z, which make a guide of 1 by 0.5 by 1. */
  private static final String BOXES =
      """
      $MeshFormat|2.2 0 8|$EndMeshFormat
      $PhysicalNames|5|2 1 "left"|2 2 "right"|2 3 "middle"|3 4 "air"|3 5 "plug"|$EndPhysicalNames
      $Nodes|12|1 0 0 0|2 1 0 0|3 1 .5 0|4 0 .5 0|5 0 0 .5|6 1 0 .5|7 1 .5 .5|8 0 .5 .5
      9 0 0 1|10 1 0 1|11 1 .5 1|12 0 .5 1|$EndNodes
      $Elements|5|1 3 1 1 1 2 3 4|2 3 1 2 9 10 11 12|3 3 1 3 5 6 7 8
      4 5 1 4 1 2 3 4 5 6 7 8|5 5 1 5 5 6 7 8 9 10 11 12|$EndElements
      """;

  private static final String DUCT =
      """
      problem = "junction"
      physics = "acoustic"
      unit = "m"
      frequency = "100 Hz"
      volume = { mesh = "square.msh" }
      method = { order = 6 }
      [[port]]
      boundary = "left"
      [[port]]
      boundary = "right"
      [[port.segment]]
      length = "250 cm"
      """;

  private static final String GUIDE =
      """
      problem = "junction"
      physics = "maxwell"
      omega = 4
      volume = { mesh = "boxes.msh" }
      method = { order = 5 }
      [[port]]
      boundary = "left"
      [[port]]
      boundary = "right"
      """;

  @TempDir Path folder;

  private Cli run(String command, String text, String... flags) throws IOException {
    Files.writeString(folder.resolve("square.msh"), SQUARE.replace('|', '\n'));
    Files.writeString(folder.resolve("boxes.msh"), BOXES.replace('|', '\n'));
    List<Object> words =
        new ArrayList<>(
            List.of(command, Files.writeString(folder.resolve("a.toml"), text), "--json"));
    words.addAll(List.of(flags));
    return Cli.run(words.toArray());
  }

  private static Complex entry(JsonObject result, String name) {
    JsonArray pair = result.getAsJsonObject("s").getAsJsonArray(name);
    return new Complex(pair.get(0).getAsDouble(), pair.get(1).getAsDouble());
  }

  private static void assertNear(Complex expected, Complex found, double within) {
    assertEquals(0, expected.subtract(found).abs(), within, expected + " and " + found);
  }

  /** From the interface of an empty guide to one with ε = 2, by the wavenumbers of TE10. */
  private static double reflection() {
    double empty = Math.sqrt(16 - Math.PI * Math.PI);
    double filled = Math.sqrt(32 - Math.PI * Math.PI);
    return (empty - filled) / (empty + filled);
  }

  @Test
  void aFilledRegionReflectsAsTheClosedFormSays() throws IOException {
    String out = folder.resolve("out").toString();
    JsonObject result =
        run("solve", GUIDE, "--set", "volume.fill=[{region='Plug', eps=2}]", "--out", out).json();
    Complex way = new Complex(0, -Math.sqrt(16 - Math.PI * Math.PI)).exp();
    assertNear(way.multiply(reflection()), entry(result, "1:TE10,1:TE10"), 1e-3);
    assertEquals("[]", result.get("warnings").toString());
    for (String name : List.of("geometry.svg", "field-2.svg", "field.vtu", "network.s2p")) {
      assertTrue(Files.size(Path.of(out, name)) > 200, name);
    }
    JsonObject resolved = run("solve", GUIDE, "--dry-run").json().getAsJsonObject("case");
    JsonArray up = resolved.getAsJsonArray("port").get(0).getAsJsonObject().getAsJsonArray("up");
    assertEquals(1, up.get(1).getAsDouble(), 1e-12);
  }

  @Tag("slow")
  @Test
  void aMeshIsASegmentOfAGuide() throws IOException {
    String guide =
        """
        physics = "maxwell"
        omega = 4
        section = { shape = "rectangle", size = [1, 0.5] }
        method = { order = 5 }
        [[segment]]
        length = 0.25
        [[segment]]
        mesh = "boxes.msh"
        inlet = "left"
        outlet = "Right"
        fill = [{ region = "plug", eps = 2 }]
        [[segment]]
        length = 0.25
        eps = 2
        """;
    Path out = folder.resolve("out");
    JsonObject result = run("solve", guide, "--out", out.toString()).json();
    Complex way = new Complex(0, -1.5 * Math.sqrt(16 - Math.PI * Math.PI)).exp();
    assertNear(way.multiply(reflection()), entry(result, "1:TE10,1:TE10"), 1e-3);
    for (String name : List.of("segment-2-field-1.svg", "segment-2-field.vtu", "network.s2p")) {
      assertTrue(Files.size(out.resolve(name)) > 200, name);
    }
    run("solve", guide.replace("Right", "wall")).assertRefused("line 10: segment.2.outlet");
    run("solve", guide.replace("[1, 0.5]", "[1.1, 0.5]")).assertRefused("line 9: segment.2.inlet");
    run("solve", guide, "--set", "segment.2.length=1").assertRefused("length", "not used");
    run("stability", guide).assertRefused("line 8: segment.2.mesh");
  }

  @Tag("slow")
  @Test
  void aSweepIsInterpolatedAndFollowsTheDelay() throws IOException {
    String out = folder.resolve("out").toString();
    JsonObject study = run("study", DUCT, "--vary", "frequency=90Hz:110Hz:41", "--out", out).json();
    assertTrue(study.get("interpolated").getAsInt() > 20, study.get("interpolated").toString());
    double hertz = 90;
    for (JsonElement point : study.getAsJsonArray("runs")) {
      Complex delay = new Complex(0, -2 * Math.PI * hertz / 343 * 3.5).exp();
      assertNear(delay, entry(point.getAsJsonObject(), "2:P0,1:P0"), 1e-4);
      hertz += 0.5;
    }
    assertTrue(Files.exists(Path.of(out, "sweep.s2p")));
  }

  @Tag("slow")
  @Test
  void scikitRfReadsThreePorts() throws Exception {
    Path out = folder.resolve("out");
    JsonObject result =
        run("solve", DUCT + "[[port]]\nboundary = '<top>'", "--out", out.toString()).json();
    List<double[]> read =
        GuideReportTest.python(
            "import skrf",
            "for s in skrf.Network(sys.argv[1]).s[0].flat: print(s.real, s.imag)",
            out.resolve("network.s3p"));
    assertEquals(9, read.size());
    for (int k = 0; k < 9; k++) {
      Complex found = new Complex(read.get(k)[0], read.get(k)[1]);
      assertNear(entry(result, (k / 3 + 1) + ":P0," + (k % 3 + 1) + ":P0"), found, 1e-12);
    }
    assertFalse(Files.readString(out.resolve("report.html")).contains("<top>"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          boundary = "right" | boundary = "rihgt"  | line 9: port.2.boundary | right
          boundary = "right" | boundary = "middle" | line 9: port.2.boundary | both sides
          boundary = "right" | boundary = "wall"   | line 9: port.2.boundary | flat
          boundary = "right" | boundary = "left"   | line 9: port.2.boundary | port 1
          boundary = "right" | up = [0, 1, 0]      | port.2.boundary         | missing
          "right"            | "right"; up = [0, 0, 1] | line 10: port.2.up  | along the face
          "right"            | "right"; segment = [{ length = -1 }] | line 10: port.2.segment.1.length | positive
          "right"            | "right"; [output]; entering = "3:TE10" | line 11: output.entering | 2:TE10
          boxes.msh"         | square.msh"         | square.msh: there are no tetrahedra | Physical Volume
          boxes.msh"         | boxes.msh", fill = [{ region = "plg", eps = 2 }] | line 4: volume.fill.1.region | plug
          boxes.msh"         | boxes.msh", walls = { top = "magnetic" } | line 4: volume.walls.top | wall
          omega = 4          | omega = 1           | line 3: omega           | cut
          """)
  void aMistakeNamesItsLine(String right, String wrong, String place, String word)
      throws IOException {
    run("solve", GUIDE.replace(right, wrong.replace("; ", "\n"))).assertRefused(place, word);
  }

  @Test
  void theStarterComesWithItsMeshAndReplacesNothing() throws IOException {
    assertTrue(Cli.run("new", "junction").err().contains("tee.msh"));
    assertEquals(0, Cli.run("new", "junction", folder.resolve("a.toml")).status());
    assertEquals(0, Cli.run("new", "junction", folder.resolve("b.toml")).status());
    Files.writeString(folder.resolve("tee.geo"), "mine");
    Cli.run("new", "junction", folder.resolve("c.toml")).assertRefused("tee.geo", "another folder");
    assertEquals("mine", Files.readString(folder.resolve("tee.geo")));
    assertFalse(Files.exists(folder.resolve("c.toml")));
  }
}
