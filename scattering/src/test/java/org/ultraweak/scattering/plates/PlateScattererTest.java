package org.ultraweak.scattering.plates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Workers;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.scattering.Accuracy;
import org.ultraweak.scattering.Fields;
import org.ultraweak.scattering.cylinder.Incident;
import org.ultraweak.scattering.cylinder.Obstacle;
import org.ultraweak.scattering.cylinder.ScatteredWave;
import org.ultraweak.scattering.shape.Curve;
import org.ultraweak.scattering.special.Bessel;
import org.ultraweak.scattering.special.Hankel;

class PlateScattererTest {
  private static final Plates PLATES = new Plates(4, 1);
  private static final Obstacle.Body LOSSY = new Obstacle.Impedance(new Complex(0.5, 0.2));
  private static final Dipole ONE = Dipole.of(new Point(1.2, 0, 0.3), 0.3, 0.5, 1);
  private static final Dipole OTHER = Dipole.of(new Point(-0.5, 0.7, 0.8), 1, -0.4, 0.6);

  private static Fields at(ScatteredWave wave, Dipole place) {
    return wave.at(place.position()).orElseThrow();
  }

  /**
   * Far from a dipole in a narrow gap only the mode m = 0 is left, and Graf's theorem solves it.
   */
  @Test
  void aPostInANarrowGapMatchesItsSeries() {
    Complex z = new Complex(0.5, 0.2);
    Obstacle post = Obstacle.endless(Curve.circle(0.4), new Obstacle.Impedance(z));
    Dipole dipole = Dipole.of(new Point(1.5, 0, 0.03), 0, 0, 1);
    ScatteredWave found =
        new PlateScatterer(new Plates(4, 0.1), post, 0.8)
            .solve(dipole, List.of(new Point(0, 0.4, 0)), Accuracy.within(1e-4))
            .result();
    for (double r : new double[] {0.4, 0.6, 3}) {
      Complex sum = Complex.ZERO;
      for (int m = -25; m <= 25; m++) {
        // E_z = Z H_φ = −iZ ∂E_z/∂(ωr) on the post.
        Complex iz = z.multiply(new Complex(0, 0.5));
        Complex regular =
            iz.multiply(Bessel.j(m - 1, 1.6) - Bessel.j(m + 1, 1.6)).add(Bessel.j(m, 1.6));
        Complex outgoing =
            iz.multiply(Hankel.of(m - 1, 1.6).subtract(Hankel.of(m + 1, 1.6)))
                .add(Hankel.of(m, 1.6));
        Complex both = Hankel.of(m, 6).multiply(Hankel.of(m, 4 * r)).multiply(Math.cos(2 * m));
        sum = sum.add(both.multiply(regular).divide(outgoing).multiply(new Complex(0, 0.25 / 0.1)));
      }
      Complex ez = found.at(new Point(r * Math.cos(2), r * Math.sin(2), 0.07)).orElseThrow().ez();
      assertEquals(0, ez.subtract(sum).abs(), 1e-4 * sum.abs());
    }
  }

  /**
   * Outside any obstacle, the wave that it scatters from a source within it is minus that source's.
   */
  private static void assertCancelsAHiddenDipole(Obstacle obstacle, int order, double tolerance) {
    Dipole hidden = Dipole.of(new Point(0.03, -0.02, 0.48), 0.4, -1, 0.7);
    Incident incident =
        new Incident() {
          @Override
          public Fields at(Point point) {
            return PLATES.field(hidden, point);
          }

          @Override
          public Fields harmonic(double gamma, double x, double y) {
            return PLATES.harmonic((int) Math.round(gamma / Math.PI), hidden, x, y);
          }

          @Override
          public double clearance() {
            return 0.3;
          }
        };
    PlateScatterer scatterer = new PlateScatterer(PLATES, obstacle, 0.95);
    ScatteredWave found =
        scatterer
            .enclosure()
            .scatter(List.of(incident), 0, List.of(), Accuracy.ofOrder(order))
            .result()
            .get(0);
    for (Dipole place : List.of(ONE, OTHER)) {
      Fields exact = incident.at(place.position());
      assertEquals(0, at(found, place).plus(exact).strength(), tolerance * exact.strength());
    }
  }

  @Test
  @Tag("slow")
  void aPolygonalPostCancelsADipoleInsideIt() {
    double[][] corners = {{-0.4, -0.35}, {0.45, -0.3}, {0.3, 0.4}, {-0.35, 0.3}};
    assertCancelsAHiddenDipole(Obstacle.endless(Curve.polygon(List.of(corners)), LOSSY), 4, 1e-2);
  }

  @Test
  @Tag("slow")
  void aFloatingBoxCancelsADipoleInsideIt() {
    assertCancelsAHiddenDipole(new Obstacle(Curve.rectangle(0.8, 0.7), 0.15, 0.8, LOSSY), 4, 2e-2);
  }

  @Test
  void theCylinderMayStandOnEitherSideOfDipoleAndProbe() {
    Obstacle post = Obstacle.endless(Curve.circle(0.3).shifted(0.1, 0.1), LOSSY);
    Fields tight =
        at(
            new PlateScatterer(PLATES, post, 0.5)
                .solve(ONE, List.of(), Accuracy.ofOrder(6))
                .result(),
            OTHER);
    Fields wide =
        at(
            new PlateScatterer(PLATES, post, 1.3)
                .solve(ONE, List.of(), Accuracy.ofOrder(6))
                .result(),
            OTHER);
    assertEquals(0, tight.minus(wide).strength(), 2e-4 * tight.strength());
  }

  /** Lemma 4.2. The method is not symmetric, so the relation holds only as the error falls. */
  private static Complex reciprocalReading(double radius, int order, double tolerance) {
    Obstacle floating = new Obstacle(Curve.circle(0.3), 0.25, 0.65, LOSSY);
    List<ScatteredWave> waves =
        new PlateScatterer(PLATES, floating, radius)
            .solve(List.of(ONE, OTHER), List.of(), Accuracy.ofOrder(order))
            .result();
    Complex forth = OTHER.dot(at(waves.get(0), OTHER).e());
    assertEquals(
        0, forth.subtract(ONE.dot(at(waves.get(1), ONE).e())).abs(), tolerance * forth.abs());
    return forth;
  }

  @Test
  void aFloatingObstacleIsReciprocal() {
    assertTrue(reciprocalReading(0.5, 2, 2e-2).abs() > 1e-3);
  }

  @Test
  @Tag("slow")
  void aFloatingObstacleDoesNotDependOnWhereTheCylinderStands() {
    Complex tight = reciprocalReading(0.45, 3, 2e-3);
    assertEquals(0, tight.subtract(reciprocalReading(0.7, 3, 2e-3)).abs(), 3e-3 * tight.abs());
  }

  private static Point image(Obstacle obstacle, int order) {
    List<Reading> readings =
        new PlateScatterer(PLATES, obstacle, 1.75 * obstacle.reach())
            .measure(
                Dipole.tangential(1.8, 4, 0.25, 0.75),
                Dipole.tangential(1.8, 16, 0.25, 0.75),
                Accuracy.ofOrder(order))
            .result();
    return new Image(PLATES, Reading.withNoise(readings, 0.1, new Random(1)), 1.4, new Workers(1))
        .centre();
  }

  @Test
  void imagingFindsAnOffCentrePostToAQuarterWavelengthInNoise() {
    Point centre = image(Obstacle.endless(Curve.circle(0.25).shifted(0.6, -0.5), LOSSY), 4);
    assertEquals(0, Math.hypot(centre.x() - 0.6, centre.y() + 0.5), Math.PI / 8);
  }

  @Test
  @Tag("slow")
  void imagingFindsTheHeightOfAFloatingObstacle() {
    Point centre = image(new Obstacle(Curve.circle(0.15).shifted(-0.5, 0.4), 0.65, 0.9, LOSSY), 2);
    assertEquals(0, Math.hypot(centre.x() + 0.5, centre.y() - 0.4), Math.PI / 8);
    assertEquals(0.775, centre.z(), 0.15);
  }

  @Test
  void refusesADipoleInTheObstacleOrBeyondAPlate() {
    PlateScatterer scatterer =
        new PlateScatterer(PLATES, new Obstacle(Curve.circle(0.3), 0.2, 0.6, LOSSY), 1);
    assertEquals(0.2, scatterer.clearance(Dipole.of(new Point(0, 0, 0.8), 0, 0, 1)), 1e-12);
    for (double z : new double[] {0.4, 1.1}) {
      assertThrows(
          BadInputException.class,
          () -> scatterer.clearance(Dipole.of(new Point(0, 0, z), 0, 0, 1)));
    }
  }
}
