package org.ultraweak.scattering.plates;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;

/**
 * One measured number: q · E, where E is the scattered field of a source at the sensor's position
 * and q is the sensor's moment. By reciprocity, source and sensor may swap.
 */
public record Reading(Dipole source, Dipole sensor, Complex value) {
  /** The readings plus Gaussian noise, whose norm is the given share of theirs. */
  public static List<Reading> withNoise(List<Reading> readings, double share, Random random) {
    List<Complex> noise = new ArrayList<>();
    double signalNorm = 0;
    double noiseNorm = 0;
    for (Reading reading : readings) {
      noise.add(new Complex(random.nextGaussian(), random.nextGaussian()));
      signalNorm = Math.hypot(signalNorm, reading.value.abs());
      noiseNorm = Math.hypot(noiseNorm, noise.get(noise.size() - 1).abs());
    }
    List<Reading> noisy = new ArrayList<>();
    for (Reading reading : readings) {
      Complex error = noise.get(noisy.size()).multiply(share * signalNorm / noiseNorm);
      noisy.add(new Reading(reading.source, reading.sensor, reading.value.add(error)));
    }
    return noisy;
  }
}
