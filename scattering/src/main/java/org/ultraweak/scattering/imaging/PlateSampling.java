package org.ultraweak.scattering.imaging;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.Workers;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.scattering.plates.Plates;
import org.ultraweak.scattering.wave.Dipole;
import org.ultraweak.scattering.wave.Phasor;

/**
 * Images obstacles between plates. The indicator is the share of the data's energy that a point
 * scatterer there can explain, from 0 to 1. Such a scatterer gives the readings a_r · P a_s, where
 * a_k = G(point, k) moment_k is the field of dipole k and P is any 3 by 3 matrix. So the data
 * matrix is projected onto the three columns of the sensors' fields from the left, and onto those
 * of the sources' from the right.
 *
 * <pre>{@code
 * var plates = new Plates(4, 1);
 * var post = Obstacle.impenetrable(Curve.circle(0.2).shifted(0.5, 0), Complex.ZERO);
 * List<Dipole> ring = Reading.rings(2, 12, 0.25, 0.75);
 * var waves = new PlateScatterer(plates, post).solve(ring, List.of(), Accuracy.ofOrder(3));
 * List<Reading> readings = Reading.of(ring, waves.result(), ring);
 * Vector3D found = PlateSampling.image(plates, readings, 1.5, new Workers(2)).centre();
 * }</pre>
 */
public final class PlateSampling {
  /** Damps field components that the dipoles barely excite, such as E_x next to a plate. */
  private static final double DAMPING = 0.1;

  private static final long MOST_PAIRS = 10_000_000;
  private static final double MOST_POINTS = 4e6;

  private final Plates plates;
  private final Map<Dipole, Integer> sensors;
  private final Map<Dipole, Integer> sources;
  private final Matrix data;
  private final double energy;

  private PlateSampling(Plates plates, List<Reading> readings) {
    this.plates = plates;
    sensors = numbered(readings, Reading::sensor);
    sources = numbered(readings, Reading::source);
    if ((long) sensors.size() * sources.size() > MOST_PAIRS) {
      throw new BadInputException("sources × sensors is over " + MOST_PAIRS + "; use fewer");
    }
    Map<List<Integer>, List<Complex>> byPair = new HashMap<>();
    for (Reading reading : readings) {
      List<Integer> pair = List.of(sensors.get(reading.sensor()), sources.get(reading.source()));
      byPair.computeIfAbsent(pair, key -> new ArrayList<>()).add(reading.value());
    }
    data = new Matrix(sensors.size(), sources.size());
    byPair.forEach((pair, values) ->
        values.forEach(v -> data.add(pair.get(0), pair.get(1), v.divide(values.size()))));
    energy = sources.values().stream().mapToDouble(j -> data.column(j).normSquared()).sum();
    if (!(energy > 0) || Double.isInfinite(energy)) {
      throw new BadInputException("the readings must be finite, and not all 0");
    }
  }

  /**
   * Searches the cylinder of a radius about the z axis, at twelve points a wavelength or more. A
   * pair of source and sensor that has no reading counts as 0; repeated ones are averaged.
   *
   * @param radius less than the {@link #freeRadius}
   * @throws BadInputException if the radius is not above 0, reaches a dipole or needs over 4
   *     million points; if a dipole is beyond a plate; if there are over 10 million pairs of source
   *     and sensor; or if the readings are all 0 or not finite
   */
  public static Image image(Plates plates, List<Reading> readings, double radius, Workers workers) {
    double step = 2 * Math.PI / plates.omega() / 12;
    if (!(radius > 0 && Math.pow(2 * radius / step, 2) * (4 + plates.gap() / step) < MOST_POINTS)) {
      throw new BadInputException(
          "the image's radius must be above 0, and small enough for 4 million points");
    }
    if (radius >= freeRadius(readings)) {
      throw new BadInputException(
          "a source or a sensor lies in the image; give a radius below "
              + (float) freeRadius(readings));
    }
    int across = 1 + 2 * (int) Math.max(12, Math.ceil(radius / step));
    // A single mode is constant along z, and tells nothing of the height.
    int heights = plates.propagatingModes() == 1 ? 1 : (int) Math.ceil(plates.gap() / step);
    double[] spacing = {
      2 * radius / (across - 1), 2 * radius / (across - 1), plates.gap() / heights
    };
    double[] values = new double[across * across * heights];
    Vector3D origin = new Vector3D(-radius, -radius, spacing[2] / 2);
    Image image =
        new Image(
            plates.omega(),
            origin,
            spacing,
            new int[] {across, across, heights},
            values,
            true,
            List.of());
    PlateSampling indicator = new PlateSampling(plates, readings);
    workers.forEach(
        values.length,
        n -> {
          int row = n / across;
          int layer = row / across;
          Vector3D p = image.point(n % across, row % across, layer);
          values[n] = fromAxis(p) > radius * (1 + 1e-9) ? Double.NaN : indicator.at(p);
        });
    // Noise alone explains about nine readings' worth of the energy at any point.
    return image.maximum() * readings.size() < 30
        ? image.with(
            new Warning(
                "image-noise",
                "No point explains the readings much better than it would explain noise.",
                "Use more sources and sensors, and check the frequency and the gap."))
        : image;
  }

  /** The distance from the z axis to the nearest source or sensor. */
  public static double freeRadius(List<Reading> readings) {
    return readings.stream()
        .flatMap(reading -> Stream.of(reading.source(), reading.sensor()))
        .mapToDouble(dipole -> fromAxis(dipole.position()))
        .min()
        .orElse(0);
  }

  private static double fromAxis(Vector3D point) {
    return Math.hypot(point.getX(), point.getY());
  }

  private double at(Vector3D point) {
    Map<Vector3D, List<Phasor>> greens = new HashMap<>();
    List<Vector> left = orthonormal(fields(sensors, point, greens));
    List<Vector> right = orthonormal(fields(sources, point, greens));
    double explained = 0;
    for (Vector row : left) {
      Vector back = data.adjointTimes(row);
      Vector projected = new Vector(back.re(), back.times(new Complex(-1)).im());
      for (Vector column : right) {
        explained += Math.pow(column.dot(projected).abs(), 2);
      }
    }
    return explained / energy;
  }

  /** For each component, its value at the point in the field of each dipole. */
  private List<Vector> fields(
      Map<Dipole, Integer> dipoles, Vector3D point, Map<Vector3D, List<Phasor>> greens) {
    int count = dipoles.size();
    List<Vector> components = List.of(new Vector(count), new Vector(count), new Vector(count));
    dipoles.forEach((dipole, k) -> {
      List<Phasor> green = greens.computeIfAbsent(dipole.position(), p -> plates.green(point, p));
      for (int i = 0; i < 3; i++) {
        components.get(i).set(k, dipole.moment().dot(green.get(i)));
      }
    });
    return components;
  }

  /** Gram–Schmidt on the columns with a small identity below them, which is then cut off. */
  private static List<Vector> orthonormal(List<Vector> columns) {
    int count = columns.get(0).size();
    double size = Math.sqrt(columns.stream().mapToDouble(Vector::normSquared).sum());
    List<Vector> basis = new ArrayList<>();
    for (Vector column : columns) {
      Vector extended = column.slice(0, count + 3);
      extended.re()[count + basis.size()] = DAMPING * size + Double.MIN_NORMAL;
      basis.forEach(earlier -> extended.add(earlier.dot(extended).negate(), earlier));
      double norm = Math.sqrt(extended.normSquared());
      basis.add(extended.times(new Complex(norm > 0 ? 1 / norm : 0)));
    }
    return basis.stream().map(vector -> vector.slice(0, count)).toList();
  }

  private Map<Dipole, Integer> numbered(List<Reading> readings, Function<Reading, Dipole> role) {
    Map<Dipole, Integer> numbers = new LinkedHashMap<>();
    readings.forEach(reading -> numbers.putIfAbsent(role.apply(reading), numbers.size()));
    numbers.keySet().forEach(dipole -> plates.requireBetween(dipole.position()));
    return numbers;
  }
}
