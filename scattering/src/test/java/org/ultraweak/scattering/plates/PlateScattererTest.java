package org.ultraweak.scattering.plates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Workers;
import org.ultraweak.scattering.Estimates;
import org.ultraweak.scattering.accuracy.Accuracy;
import org.ultraweak.scattering.enclosure.Enclosure;
import org.ultraweak.scattering.enclosure.IncidentField;
import org.ultraweak.scattering.imaging.Image;
import org.ultraweak.scattering.imaging.PlateSampling;
import org.ultraweak.scattering.imaging.Reading;
import org.ultraweak.scattering.shape.Curve;
import org.ultraweak.scattering.shape.Obstacle;
import org.ultraweak.scattering.special.Bessel;
import org.ultraweak.scattering.special.Hankel;
import org.ultraweak.scattering.wave.Dipole;
import org.ultraweak.scattering.wave.Fields;
import org.ultraweak.scattering.wave.Phasor;
import org.ultraweak.scattering.wave.ScatteredWave;

class PlateScattererTest {
  private static final Plates PLATES = new Plates(4, 1);
  private static final Complex LOSSY = new Complex(0.5, 0.2);
  private static final Dipole ONE = new Dipole(new Vector3D(1.2, 0, 0.3), Phasor.of(0.3, 0.5, 1));
  private static final Dipole OTHER =
      new Dipole(new Vector3D(-0.5, 0.7, 0.8), Phasor.of(1, -0.4, 0.6));

  private static Fields at(ScatteredWave wave, Dipole place) {
    return wave.at(place.position()).orElseThrow();
  }

  /**
   * Far from a dipole in a narrow gap only the mode m = 0 is left, and Graf's theorem solves it.
   */
  @Test
  void aPostInANarrowGapMatchesItsSeries() {
    Complex z = new Complex(0.5, 0.2);
    Obstacle post = Obstacle.impenetrable(Curve.circle(0.4), z);
    Dipole dipole = new Dipole(new Vector3D(1.5, 0, 0.03), Phasor.of(0, 0, 1));
    ScatteredWave found =
        new PlateScatterer(new Plates(4, 0.1), post)
            .withRadius(0.8)
            .solve(dipole, List.of(new Vector3D(0, 0.4, 0)), Accuracy.within(1e-4))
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
      Complex ez =
          found.at(new Vector3D(r * Math.cos(2), r * Math.sin(2), 0.07)).orElseThrow().e().z();
      assertEquals(0, ez.subtract(sum).abs(), 1e-4 * sum.abs());
    }
  }

  /**
   * Outside any obstacle, the wave that it scatters from a source within it is minus that source's.
   */
  private static void assertCancelsAHiddenDipole(Obstacle obstacle, int order, double tolerance) {
    Dipole hidden = new Dipole(new Vector3D(0.03, -0.02, 0.48), Phasor.of(0.4, -1, 0.7));
    IncidentField incident = new PlateScatterer.IncidentDipole(PLATES, hidden, 0.3);
    List<Vector3D> points =
        List.of(ONE.position(), OTHER.position(), new Vector3D(0.5, -0.6, 0.15));
    var reached =
        new Enclosure(4, obstacle, 0.95, 1, Enclosure.Ends.PLATES)
            .scatter(List.of(incident), 0, points, Accuracy.ofOrder(order));
    double largest = 0;
    for (Vector3D point : points) {
      Fields exact = incident.at(point);
      double error = reached.result().getFirst().at(point).orElseThrow().plus(exact).e().norm();
      assertEquals(0, error, tolerance * exact.e().norm());
      largest = Math.max(largest, error);
    }
    Estimates.assertFits(largest, reached.errorEstimate().orElseThrow(), "order " + order);
  }

  @Test
  @Tag("slow")
  void aPolygonalPostCancelsADipoleInsideIt() {
    double[][] corners = {{-0.4, -0.35}, {0.45, -0.3}, {0.3, 0.4}, {-0.35, 0.3}};
    assertCancelsAHiddenDipole(
        Obstacle.impenetrable(Curve.polygon(List.of(corners)), LOSSY), 4, 1e-2);
  }

  @Test
  @Tag("slow")
  void aFloatingBoxCancelsADipoleInsideIt() {
    assertCancelsAHiddenDipole(
        Obstacle.impenetrable(Curve.rectangle(0.8, 0.7), LOSSY).between(0.15, 0.8), 4, 2e-2);
  }

  @Test
  @Tag("slow")
  void aPuckCancelsADipoleInsideIt() {
    assertCancelsAHiddenDipole(
        Obstacle.impenetrable(Curve.circle(0.45), LOSSY).between(0, 0.8), 3, 5e-2);
  }

  @Test
  void theCylinderMayStandOnEitherSideOfDipoleAndProbe() {
    Obstacle post = Obstacle.impenetrable(Curve.circle(0.3).shifted(0.1, 0.1), LOSSY);
    Fields tight =
        at(
            new PlateScatterer(PLATES, post)
                .withRadius(0.5)
                .solve(ONE, List.of(), Accuracy.ofOrder(6).withoutEstimate())
                .result(),
            OTHER);
    Fields wide =
        at(
            new PlateScatterer(PLATES, post)
                .withRadius(1.3)
                .solve(ONE, List.of(), Accuracy.ofOrder(6).withoutEstimate())
                .result(),
            OTHER);
    assertEquals(0, tight.minus(wide).e().norm(), 2e-4 * tight.e().norm());
  }

  /** Lemma 4.2. The method is not symmetric, so the relation holds only as the error falls. */
  private static Complex reciprocalReading(double radius, int order, double tolerance) {
    Obstacle floating = Obstacle.impenetrable(Curve.circle(0.3), LOSSY).between(0.25, 0.65);
    List<ScatteredWave> waves =
        new PlateScatterer(PLATES, floating)
            .withRadius(radius)
            .solve(List.of(ONE, OTHER), List.of(), Accuracy.ofOrder(order).withoutEstimate())
            .result();
    Complex forth = OTHER.moment().dot(at(waves.get(0), OTHER).e());
    assertEquals(
        0,
        forth.subtract(ONE.moment().dot(at(waves.get(1), ONE).e())).abs(),
        tolerance * forth.abs());
    return forth;
  }

  @Test
  @Tag("slow")
  void aFloatingObstacleIsReciprocal() {
    assertTrue(reciprocalReading(0.5, 2, 2e-2).abs() > 1e-3);
  }

  @Test
  @Tag("slow")
  void aFloatingObstacleDoesNotDependOnWhereTheCylinderStands() {
    Complex tight = reciprocalReading(0.45, 3, 2e-3);
    assertEquals(0, tight.subtract(reciprocalReading(0.7, 3, 2e-3)).abs(), 3e-3 * tight.abs());
  }

  private static Image image(Obstacle obstacle, int order) {
    List<Dipole> sources = Reading.rings(1.8, 4, 0.25, 0.75);
    List<ScatteredWave> waves =
        new PlateScatterer(PLATES, obstacle)
            .solve(sources, List.of(), Accuracy.ofOrder(order).withoutEstimate())
            .result();
    List<Reading> readings = Reading.of(sources, waves, Reading.rings(1.8, 16, 0.25, 0.75));
    return PlateSampling.image(
        PLATES, Reading.withNoise(readings, 0.1, new Random(1)), 1.4, new Workers(1));
  }

  @Test
  @Tag("slow")
  void imagingFindsAnOffCentrePostToAQuarterWavelengthInNoise() {
    Vector3D centre =
        image(Obstacle.impenetrable(Curve.circle(0.25).shifted(0.6, -0.5), LOSSY), 4).centre();
    assertEquals(0, Math.hypot(centre.getX() - 0.6, centre.getY() + 0.5), Math.PI / 8);
  }

  @Test
  @Tag("slow")
  void imagingFindsTheHeightOfAFloatingObstacle() {
    Vector3D centre =
        image(
                Obstacle.impenetrable(Curve.circle(0.15).shifted(-0.5, 0.4), LOSSY)
                    .between(0.65, 0.9),
                2)
            .centre();
    assertEquals(0, Math.hypot(centre.getX() + 0.5, centre.getY() - 0.4), Math.PI / 8);
    assertEquals(0.775, centre.getZ(), 0.15);
  }

  @Test
  void refusesADipoleInTheObstacleOrBeyondAPlate() {
    PlateScatterer scatterer =
        new PlateScatterer(
            PLATES, Obstacle.impenetrable(Curve.circle(0.3), LOSSY).between(0.2, 0.6));
    assertEquals(
        0.2, scatterer.clearance(new Dipole(new Vector3D(0, 0, 0.8), Phasor.of(0, 0, 1))), 1e-12);
    for (double z : new double[] {0.4, 1.1}) {
      assertThrows(
          BadInputException.class,
          () -> scatterer.clearance(new Dipole(new Vector3D(0, 0, z), Phasor.of(0, 0, 1))));
    }
  }
}
