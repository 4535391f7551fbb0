package org.ultraweak.scattering.imaging;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;
import org.ultraweak.scattering.wave.Dipole;
import org.ultraweak.scattering.wave.Fields;
import org.ultraweak.scattering.wave.Phasor;
import org.ultraweak.scattering.wave.ScatteredWave;

/**
 * One number measured between plates: q · E, where E is the scattered field of a source at the
 * sensor's position and q is the sensor's moment. By reciprocity, source and sensor may swap.
 *
 * @param source the dipole that radiates
 * @param sensor the place and the moment q of the receiver
 * @param value the measured q · E
 */
public record Reading(Dipole source, Dipole sensor, Complex value) {
  /**
   * Dipoles at equal angles on rings about the z axis. Each place has two, with moments along φ and
   * along z.
   *
   * @param heights the z of each ring of them
   */
  public static List<Dipole> rings(double radius, int angles, double... heights) {
    List<Dipole> dipoles = new ArrayList<>();
    for (double z : heights) {
      for (int k = 0; k < angles; k++) {
        double cos = Math.cos(2 * Math.PI * k / angles);
        double sin = Math.sin(2 * Math.PI * k / angles);
        Vector3D place = new Vector3D(radius * cos, radius * sin, z);
        dipoles.add(new Dipole(place, Phasor.of(-sin, cos, 0)));
        dipoles.add(new Dipole(place, Phasor.of(0, 0, 1)));
      }
    }
    return dipoles;
  }

  /**
   * Simulates what each sensor reads of the wave that was scattered from each source.
   *
   * @throws BadInputException if there is not one wave for each source, or a sensor is in the
   *     obstacle
   */
  public static List<Reading> of(
      List<Dipole> sources, List<ScatteredWave> waves, List<Dipole> sensors) {
    if (sources.size() != waves.size()) {
      throw new BadInputException("give one scattered wave for each source");
    }
    List<Reading> readings = new ArrayList<>();
    for (int s = 0; s < sources.size(); s++) {
      ScatteredWave wave = waves.get(s);
      Map<Vector3D, Optional<Fields>> fields = new HashMap<>();
      for (Dipole sensor : sensors) {
        Fields field =
            fields
                .computeIfAbsent(sensor.position(), wave::at)
                .orElseThrow(() -> new BadInputException("a sensor is in the obstacle; move it"));
        readings.add(new Reading(sources.get(s), sensor, sensor.moment().dot(field.e())));
      }
    }
    return readings;
  }

  /** The readings with noise as {@link Measurement#withNoise} adds it. */
  public static List<Reading> withNoise(List<Reading> readings, double level, Random random) {
    List<Complex> noisy =
        Noise.added(readings.stream().map(Reading::value).toList(), level, random);
    return IntStream.range(0, readings.size())
        .mapToObj(j -> new Reading(readings.get(j).source, readings.get(j).sensor, noisy.get(j)))
        .toList();
  }
}
