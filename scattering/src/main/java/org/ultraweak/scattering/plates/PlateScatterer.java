package org.ultraweak.scattering.plates;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.scattering.Accuracy;
import org.ultraweak.scattering.Accuracy.Reached;
import org.ultraweak.scattering.Fields;
import org.ultraweak.scattering.cylinder.Enclosure;
import org.ultraweak.scattering.cylinder.Incident;
import org.ultraweak.scattering.cylinder.Obstacle;
import org.ultraweak.scattering.cylinder.ScatteredWave;
import org.ultraweak.scattering.shape.Polyline;

/** An impedance obstacle between plates, lit by dipoles inside or outside its enclosure. */
public final class PlateScatterer {
  private record Lit(Plates plates, Dipole dipole, double clearance) implements Incident {
    @Override
    public Fields at(Point point) {
      return plates.field(dipole, point);
    }

    @Override
    public Fields harmonic(double gamma, double x, double y) {
      return plates.harmonic((int) Math.round(gamma * plates.gap() / Math.PI), dipole, x, y);
    }
  }

  private final Plates plates;
  private final Enclosure enclosure;

  /** The radius is that of the enclosing cylinder. */
  public PlateScatterer(Plates plates, Obstacle obstacle, double radius) {
    if (!(obstacle.body() instanceof Obstacle.Impedance)) {
      throw new BadInputException("an obstacle between plates needs an impedance");
    }
    this.plates = plates;
    enclosure =
        new Enclosure(plates.omega(), obstacle, radius, plates.gap(), Enclosure.Ends.PLATES);
  }

  public Plates plates() {
    return plates;
  }

  public Enclosure enclosure() {
    return enclosure;
  }

  /** The distance from a dipole to the obstacle. Refuses one in it, on it or beyond a plate. */
  public double clearance(Dipole dipole) {
    Point p = dipole.position();
    plates.requireBetween(p);
    Obstacle obstacle = enclosure.obstacle();
    Polyline outline = new Polyline(obstacle.outline());
    double across = outline.encloses(p.x(), p.y()) ? 0 : outline.distance(p.x(), p.y());
    double along = Math.max(0, Math.max(obstacle.bottom() - p.z(), p.z() - obstacle.top()));
    if (Math.hypot(across, along) < 1e-3 * obstacle.reach()) {
      throw new BadInputException("the dipole is in the obstacle or on it; move it away");
    }
    return Math.hypot(across, along);
  }

  /** See {@link Enclosure#scatter} for how the error is measured. */
  public Reached<ScatteredWave> solve(Dipole dipole, List<Point> watched, Accuracy accuracy) {
    return solve(List.of(dipole), watched, accuracy).map(all -> all.get(0));
  }

  /** Several dipoles cost little more than one. */
  public Reached<List<ScatteredWave>> solve(
      List<Dipole> dipoles, List<Point> watched, Accuracy accuracy) {
    watched.forEach(plates::requireBetween);
    List<Lit> lit = dipoles.stream().map(d -> new Lit(plates, d, clearance(d))).toList();
    return enclosure.scatter(lit, 0, watched, accuracy);
  }

  /** The reading of each sensor for each source. */
  public Reached<List<Reading>> measure(
      List<Dipole> sources, List<Dipole> sensors, Accuracy accuracy) {
    sensors.forEach(this::clearance);
    return solve(sources, List.of(), accuracy)
        .map(
            waves -> {
              List<Reading> readings = new ArrayList<>();
              for (int s = 0; s < sources.size(); s++) {
                ScatteredWave wave = waves.get(s);
                Map<Point, Fields> fields = new HashMap<>();
                for (Dipole sensor : sensors) {
                  Fields field =
                      fields.computeIfAbsent(sensor.position(), p -> wave.at(p).orElseThrow());
                  readings.add(new Reading(sources.get(s), sensor, sensor.dot(field.e())));
                }
              }
              return readings;
            });
  }
}
