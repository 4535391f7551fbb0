package org.ultraweak.scattering.imaging;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;
import org.ultraweak.scattering.medium.ScatteredField;
import org.ultraweak.scattering.wave.Phasor;

/**
 * The scattered E from one incident wave, at sensors that each stand for the same solid angle.
 *
 * @param kind whether the far or the near field was measured
 * @param sensors directions for a far field, positions for a near field
 * @param values the measured vector at each sensor
 */
public record Measurement(Kind kind, List<Vector3D> sensors, List<Phasor> values) {
  private static final int POWER_STEPS = 30;

  /** Whether the values are the far-field pattern or the field itself. */
  public enum Kind {
    /** The pattern E∞, in directions from the origin. */
    FAR,
    /** The scattered E, at points. */
    NEAR
  }

  /**
   * Data with one value for each sensor. The lists are copied.
   *
   * @throws BadInputException if there is no sensor, the sizes differ, a sensor is zero, or a
   *     number is not finite
   */
  public Measurement {
    if (sensors.isEmpty() || sensors.size() != values.size()) {
      throw new BadInputException("a measurement needs sensors, and one value for each");
    }
    if (sensors.stream().anyMatch(s -> !(s.getNorm() > 0) || s.isInfinite())) {
      throw new BadInputException("a sensor must be a finite vector other than (0, 0, 0)");
    }
    if (values.stream().anyMatch(value -> !Double.isFinite(value.norm()))) {
      throw new BadInputException("a measured value must be finite");
    }
    sensors = List.copyOf(sensors);
    values = List.copyOf(values);
  }

  /**
   * Simulates a measurement of a solved field, without noise.
   *
   * @throws BadInputException if there is no sensor, or one is zero or not finite
   */
  public static Measurement of(ScatteredField field, Kind kind, List<Vector3D> sensors) {
    return new Measurement(
        kind, sensors, kind == Kind.FAR ? field.far(sensors) : field.near(sensors));
  }

  /**
   * These data with noise: the values u become u + level ‖u‖ N/‖N‖, where the real and imaginary
   * parts of N are uniform on (−1, 1).
   */
  public Measurement withNoise(double level, Random random) {
    List<Complex> all = values.stream().flatMap(value -> value.components().stream()).toList();
    List<Complex> noisy = Noise.added(all, level, random);
    return new Measurement(
        kind,
        sensors,
        IntStream.range(0, values.size())
            .mapToObj(j -> new Phasor(noisy.get(3 * j), noisy.get(3 * j + 1), noisy.get(3 * j + 2)))
            .toList());
  }

  /**
   * The unit vector p for which p·E is largest in the mean square over the sensors, by power
   * iteration. For small scatterers it is close to the conjugate of the incident polarisation.
   */
  public Phasor strongestPolarisation() {
    Phasor p = Collections.max(values, Comparator.comparingDouble(Phasor::norm));
    for (int step = 0; step < POWER_STEPS && p.norm() > 0; step++) {
      Phasor unit = p.conjugate().times(1 / p.norm());
      p =
          values.stream()
              .map(e -> e.times(unit.dot(e).conjugate()))
              .reduce(Phasor.ZERO, Phasor::plus);
    }
    return p.norm() > 0 ? p.conjugate().times(1 / p.norm()) : p;
  }
}
