package org.ultraweak.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.envelope.symmetry.Symmetry;

class PlanarTest {
  private static final double OMEGA = 2 * Math.PI / 1.55;
  private static final double WALL = Double.POSITIVE_INFINITY;
  private static final Planar BOX = Planar.of(3, 2.5, 1.444);

  private static Tensor diagonal(double x, double y, double z) {
    return Tensor.diagonal(Coefficient.of(x), Coefficient.of(y), Coefficient.of(z));
  }

  private static List<String> names(OpenModes modes) {
    return modes.guided().stream().map(GuidedMode::name).toList();
  }

  /** femwell converges to the same two indices on graded triangles. */
  @Test
  void aSiliconStripHasItsKnownModes() {
    OpenModes modes = BOX.withFill(-0.25, 0.25, -0.11, 0.11, 3.476).modes(OMEGA);
    assertEquals(List.of("TE00", "TM00", "TE10"), names(modes));
    assertEquals(2.4453791, modes.guided().get(0).index().getReal(), 1e-6);
    double error = Math.abs(1.7702826 - modes.guided().get(1).index().getReal());
    assertTrue(error < 1e-6 && modes.error() > error / 2 && modes.error() < 2e-6);
    assertTrue(
        modes.guided().get(0).teFraction() > 0.9 && modes.guided().get(1).teFraction() < 0.1);
  }

  /** Between metal sides a film keeps its TE mode, which sees the index along x alone. */
  @Test
  void aBirefringentFilmHasTheModeOfItsSlab() {
    OpenModes modes =
        Planar.of(0.3, 12, 1.444)
            .withFill(-WALL, WALL, -0.1, 0.2, diagonal(2.14, 2.21, 2.3))
            .withWall("left", OpenSection.Wall.METAL)
            .withWall("right", OpenSection.Wall.METAL)
            .modes(OMEGA);
    LayeredSlab slab =
        new LayeredSlab(new double[] {-6, -0.1, 0.2, 6}, new double[] {1.444, 2.14, 1.444});
    Complex index = modes.guided().getFirst().index();
    assertEquals(List.of("TE00"), names(modes));
    assertEquals(slab.index("TE0", OMEGA, index).getReal(), index.getReal(), 1e-6);
  }

  @Test
  void aFilmAtTheWallCountsByItsOwnMode() {
    Planar rib =
        BOX.withFill(-WALL, WALL, -0.11, 0.04, 3.476).withFill(-0.25, 0.25, 0, 0.11, 3.476);
    LayeredSlab film =
        new LayeredSlab(new double[] {-2, -0.11, 0.04, 2}, new double[] {1.444, 3.476, 1.444});
    assertEquals(film.index("TE0", OMEGA, new Complex(2.5)).getReal(), rib.cladding(OMEGA), 1e-6);
    assertEquals(3.476, rib.cladding(), 1e-12);
  }

  @Test
  void mirrorPlanesFollowFromTheIndicesAndTheWalls() {
    Planar strip = BOX.withFill(-0.25, 0.25, -0.11, 0.11, 2);
    Coefficient tilt = Coefficient.of(0.01);
    Tensor turned =
        Tensor.of(3, 3, (i, j) -> i + j == 1 ? tilt : Coefficient.ZERO).plus(diagonal(2, 2, 2));
    Map.of(
            strip,
            Symmetry.QUARTER,
            BOX.withFill(-0.25, 0.1, -0.11, 0.11, 2).withFill(0, 0.25, -0.11, 0.11, 2),
            Symmetry.QUARTER,
            strip.withFill(-WALL, WALL, 0.11, WALL, 1),
            Symmetry.UPRIGHT,
            BOX.withFill(-0.25, 0.26, -0.11, 0.11, 2),
            Symmetry.HALF,
            strip.withWall("left", OpenSection.Wall.MAGNETIC),
            Symmetry.HALF,
            BOX.withFill(-0.25, 0.25, -0.11, 0.11, turned),
            Symmetry.NONE)
        .forEach((section, symmetry) -> assertEquals(symmetry, section.profile.symmetry()));
  }

  @Test
  void heatingOneCoreOfACouplerBreaksItsSymmetry() {
    Planar coupler = BOX.withFill(-0.6, -0.1, -0.11, 0.11, 2).withFill(0.1, 0.6, -0.11, 0.11, 2);
    Coefficient eps =
        Coefficient.byRegion(Map.of("fill 1", Coefficient.of(4.1)), coupler.profile.eps());
    assertEquals(Symmetry.HALF, Symmetry.of(eps, Mesh.of(coupler.cells(OMEGA), 1), new double[1]));
  }

  /** The rib of G. R. Hadley's benchmark, with 0.5 µm of film left beside it. */
  @Test
  @Tag("slow")
  void aRibHasItsPublishedIndex() {
    OpenModes modes =
        Planar.of(14, 6.6, 1)
            .withFill(-WALL, WALL, -WALL, 1.7, 3.40)
            .withFill(-WALL, WALL, 1.7, 2.2, 3.44)
            .withFill(-1.5, 1.5, 1.7, 2.7, 3.44)
            .modes(2 * Math.PI / 1.15);
    assertEquals(List.of("TE00", "TM00"), names(modes).subList(0, 2));
    assertEquals(3.413132, modes.guided().getFirst().index().getReal(), 1e-6);
  }

  /** A slow taper keeps the power, and adds up the wavenumbers of sections of the same height. */
  @Test
  @Tag("slow")
  void aTaperWidensTheCoreAlone() {
    double phase = 0;
    for (int k = 0; k < 3; k++) {
      double scale = 1 + 0.1 * k;
      Planar local = Planar.of(24 * scale, 24, 1.444).withFill(-2 * scale, 2 * scale, -2, 2, 1.46);
      phase +=
          (k == 1 ? 4 : 1)
              * 500
              * OMEGA
              / 6
              * local.modes(OMEGA).guided().getFirst().index().getReal();
    }
    Planar start = Planar.of(24, 24, 1.444).withFill(-2, 2, -2, 2, 1.46);
    Beam beam = Propagation.of(start, OMEGA, Light.mode("TE00"), Span.of(500).tapered(1.2)).solve();
    Complex expected = new Complex(0, -phase).exp();
    assertEquals(0, beam.scattering().get("2:TE00,1:TE00").subtract(expected).abs(), 5e-3);
  }

  @Test
  void badFillsAreRefused() {
    assertThrows(BadInputException.class, () -> Planar.of(0, 1, 1));
    assertThrows(BadInputException.class, () -> BOX.withFill(0, 2, 0, 1, 2));
    assertThrows(BadInputException.class, () -> BOX.withFill(1, 0, 0, 1, 2));
    assertThrows(BadInputException.class, () -> BOX.withFill(0, 1, 0, 1, -2));
    assertThrows(BadInputException.class, () -> BOX.withFill(0, 1e-9, 0, 1, 2));
    assertThrows(BadInputException.class, () -> BOX.withFill(0, 1, 0, 1, 2).modes(1e4 * OMEGA));
  }
}
