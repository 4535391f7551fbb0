package org.ultraweak.amplifier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;

/**
 * Light that enters an amplifier beside its steady seed, from the time 0 on: a sum of tones.
 *
 * <pre>{@code
 * Disturbance tone = Disturbance.tone("TE01", 1e-3, 3600);
 * Disturbance noise = Disturbance.noise("TE01", 1e-3, 1e4, 1).and(Disturbance.noise("TM01", 1e-3, 1e4, 2));
 * }</pre>
 */
public final class Disturbance {
  /** The tones of a noise. They lie far closer than the width of any thermal gain. */
  private static final int TONES = 256;

  private static final double HIGHEST = 1e7;

  /** The amplitude a e^{−2πi offset t} in a mode. */
  record Tone(String mode, Complex amplitude, double offset) {}

  final List<Tone> tones;

  private Disturbance(List<Tone> tones) {
    this.tones = tones;
  }

  /**
   * One tone in a mode.
   *
   * @param power in watts
   * @param offset in hertz below the signal's frequency; negative for one above it
   * @throws BadInputException unless the power is positive and the offset at most 10 MHz
   */
  public static Disturbance tone(String mode, double power, double offset) {
    requirePower(power);
    Bounds.require("transient.offset_hz", offset, -HIGHEST, HIGHEST, "Hz", "");
    return new Disturbance(List.of(new Tone(mode, new Complex(Math.sqrt(power)), offset)));
  }

  /**
   * White noise in a mode, as many tones of random frequency and phase. It is the same function of
   * time whatever the step.
   *
   * @param power the mean, in watts
   * @param reach in hertz to each side of the signal's frequency
   * @param seed of the random numbers
   * @throws BadInputException unless the power is positive and the reach between 1 Hz and 10 MHz
   */
  public static Disturbance noise(String mode, double power, double reach, long seed) {
    requirePower(power);
    Bounds.require("transient.noise_hz", reach, 1, HIGHEST, "Hz", "");
    // The algorithm of Random is specified, so a run resumes with the same noise on any Java.
    Random random = new Random(seed);
    List<Tone> tones = new ArrayList<>();
    for (int k = 0; k < TONES; k++) {
      Complex amplitude =
          new Complex(Math.log(power / TONES) / 2, 2 * Math.PI * random.nextDouble()).exp();
      tones.add(new Tone(mode, amplitude, reach * (2 * (k + random.nextDouble()) / TONES - 1)));
    }
    return new Disturbance(tones);
  }

  /** This light and another together. */
  public Disturbance and(Disturbance other) {
    return new Disturbance(Stream.concat(tones.stream(), other.tones.stream()).toList());
  }

  /** The amplitudes at a time, by the modes' names as they were given. */
  Map<String, Complex> at(double time) {
    Map<String, Complex> amplitudes = new HashMap<>();
    for (Tone tone : tones) {
      Complex turn = new Complex(0, -2 * Math.PI * tone.offset * time).exp();
      amplitudes.merge(tone.mode, tone.amplitude.multiply(turn), Complex::add);
    }
    return amplitudes;
  }

  private static void requirePower(double power) {
    Bounds.require("transient.power", power, 1e-20, 1e6, "W", "");
  }
}
