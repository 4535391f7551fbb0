package org.ultraweak.waveguide.plan;

import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;

/**
 * The perfectly matched layer beyond an end of a guide: the same cross-section, with z stretched by
 * a complex factor. A uniform factor needs no grading, since the interface lies between two layers
 * and reflects nothing.
 *
 * @param slowest the least wavenumber of a mode that it must absorb
 * @param fastest a bound on the local wavenumber
 */
public record MatchedLayer(double slowest, double fastest) {
  /** The factor on z. */
  public static final Complex STRETCH = new Complex(1, -1);

  /** The slowest mode comes back with e^{−16}. */
  private static final double DECAY = 8;

  /** For the propagating ones among some modes. */
  public static MatchedLayer of(Modes modes, double fastest) {
    return new MatchedLayer(
        modes.list().stream()
            .filter(Mode::propagating)
            .mapToDouble(mode -> mode.wavenumber().getReal())
            .min()
            .orElse(fastest),
        fastest);
  }

  public double depth() {
    return DECAY / slowest;
  }

  /** The radians per length that its layers must follow. */
  public double rate() {
    return STRETCH.abs() * fastest;
  }
}
