package org.ultraweak.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.helmholtz.DuctModes;
import org.ultraweak.study.Axis;
import org.ultraweak.study.Row;
import org.ultraweak.study.Study;
import org.ultraweak.study.Sweep;
import org.ultraweak.study.json.JsonValues;

/** A slab on the broad wall of a guide: single runs swap TE10 and TM11 just above 11 GHz. */
class ModeTrackingTest {
  private static final String LOADED =
      """
      physics = "maxwell"
      unit = "mm"
      frequency = "10 GHz"
      section = { shape = "rectangle", size = [20, 10], fill = [{ y = [0, 3], eps = 9.8 }] }
      """;

  @TempDir Path folder;

  private Cli study(String text, String... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("case.toml"), text);
    return Cli.run(
        Stream.concat(
                Stream.of("study", file, "--json", "--out", folder.resolve("out")),
                Stream.of(flags))
            .toArray());
  }

  private static List<JsonObject> runs(Cli study) {
    return study.json().getAsJsonArray("runs").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static Map<String, Double> indices(JsonObject run) {
    Map<String, Double> indices = new HashMap<>();
    for (JsonElement mode : run.getAsJsonArray("modes")) {
      JsonObject entry = mode.getAsJsonObject();
      indices.put(
          entry.get("name").getAsString(), entry.getAsJsonArray("n_eff").get(0).getAsDouble());
    }
    return indices;
  }

  /**
   * The layers lie along y, so the modes with m half periods across x have k² = q² − (mπ/a)² with
   * one q. The names TE10, TE20 and TE30 of the lowest frequency must keep that relation.
   */
  @Test
  void namesStayWithTheirModesAlsoAfterResuming() throws IOException {
    String text = LOADED + "method.tolerance = 1e-4";
    study(text, "--command=modes", "--vary=frequency=11.25GHz").json();
    Cli resumed = study(text, "--command=modes", "--vary=frequency=11.5GHz,11GHz,11.25GHz");
    assertTrue(resumed.err().startsWith("1 of 3"), resumed.err());
    double[] gigahertz = {11.5, 11, 11.25};
    List<JsonObject> runs = runs(resumed);
    for (int k = 0; k < 3; k++) {
      Map<String, Double> n = indices(runs.get(k));
      double step = Math.pow(299.792458 / gigahertz[k] / 40, 2);
      assertEquals(3 * step, Math.pow(n.get("TE10"), 2) - Math.pow(n.get("TE20"), 2), 1e-2);
      assertEquals(8 * step, Math.pow(n.get("TE10"), 2) - Math.pow(n.get("TE30"), 2), 1e-2);
    }
    assertEquals("TM11", runs.get(2).getAsJsonObject("renamed").get("TE10").getAsString());
    assertFalse(runs.get(1).has("renamed"));
  }

  /** A library user's own modes, of which the two lowest swap their names at the second point. */
  @Test
  void theLibraryFollowsModesAndPortsToo() {
    Mesh section = Mesh.of(Sections.interval(0, 1), 2);
    Modes modes = DuctModes.of(1, 5).select(0, 1);
    Mode first = modes.list().get(0);
    Mode second = modes.list().get(1);
    var names =
        List.of(
            new Mode("P1", first.wavenumber(), true), new Mode("P0", second.wavenumber(), true));
    Modes swapped = new Modes(names, modes.forward(), modes.backward());
    Sweep sweep =
        Study.over(Axis.of("step", 0, 1))
            .run((point, solver) -> {
              Modes own = point.integer("step") == 0 ? modes : swapped;
              Matrix s = new Matrix(2, 2);
              s.add(0, 0, Complex.ONE);
              var channels = own.list().stream().map(mode -> "1:" + mode.name()).toList();
              return Row.of(new ScatteringMatrix(channels, s))
                  .withPort(1, own, section)
                  .withModes(own, section, 5);
            })
            .sweeps("step")
            .get(0);
    assertArrayEquals(new double[] {1, 1}, sweep.y("modes.P0.n_eff.re"), 1e-12);
    assertArrayEquals(new double[] {1, 1}, sweep.y("s.1:P0,1:P0.re"));
  }

  /** In a uniform guide the fundamental mode arrives with the phase −kL. */
  @Test
  @Tag("slow")
  void theEntriesOfSAreFollowedToo() throws IOException {
    String text =
        LOADED
            + "segment = [{ length = 1 }]\nmethod = { order = 4, section = 'reduced', tolerance = 1e-3 }";
    JsonObject run = runs(study(text, "--vary=frequency=11GHz,11.25GHz")).get(1);
    Complex through = JsonValues.complex(run.getAsJsonObject("s").get("2:TE10,1:TE10"));
    assertEquals(-2.244 * 2 * Math.PI * 11.25 / 299.792458, through.getArgument(), 1e-2);
    assertTrue(run.get("diagnostics").toString().contains("mode-renamed"));
  }

  @Test
  void modesThatKeepTheirNamesAreLeftAloneWhenTheSectionStretches() throws IOException {
    String text =
        "physics = 'maxwell'\nomega = 9\nsection = { shape = 'rectangle', size = [1, 1] }";
    Cli study =
        study(text, "--command=modes", "--vary=section.size.1=0.8:1.6:5", "--vary=omega=7,9");
    assertEquals("[]", study.json().get("warnings").toString());
    assertTrue(runs(study).stream().noneMatch(run -> run.has("renamed")));
  }

  /** The first mode launched sets the wavelength by which the length is counted. */
  @Test
  void theOrderOfLaunchedModesMakesAnotherCaseAndThatOfKeysDoesNot() throws IOException {
    String text =
        """
        physics = "acoustic"
        omega = 5
        section = { shape = "interval", size = 1 }
        inlet.modes = { P0 = 1, P1 = 1 }
        segment = [{ wavelengths = 1.25 }]
        """;
    study(text, "--vary=method.order=3").json();
    String keys = text.replace("shape = \"interval\", size = 1", "size = 1, shape = \"interval\"");
    assertTrue(study(keys, "--vary=method.order=3").err().startsWith("1 of 1"));
    study(text.replace("P0 = 1, P1 = 1", "P1 = 1, P0 = 1"), "--vary=method.order=3")
        .assertRefused("has changed", "inlet");
  }
}
