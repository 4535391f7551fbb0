package org.ultraweak.envelope;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;

/** What enters an open guide: a mix of its guided modes, or any transverse field. */
public final class Light {
  /** Empty for a field. */
  final Map<String, Complex> amplitudes;

  /** Ex and Ey; empty for modes. */
  final List<Coefficient> electric;

  /** Whether that field is scaled to power 1. */
  final boolean normalised;

  private Light(Map<String, Complex> amplitudes, List<Coefficient> electric, boolean normalised) {
    this.amplitudes = new LinkedHashMap<>(amplitudes);
    this.electric = electric;
    this.normalised = normalised;
  }

  /** One mode with power 1, by its name or by a rank such as "#1". */
  public static Light mode(String name) {
    return modes(Map.of(name, Complex.ONE));
  }

  /** A mix of modes. Amplitude 1 carries power 1. */
  public static Light modes(Map<String, Complex> amplitudes) {
    if (amplitudes.isEmpty()) {
      throw new BadInputException("launch at least one mode");
    }
    return new Light(amplitudes, List.of(), false);
  }

  /** The wave that enters has this transverse E, a function of x and y. */
  public static Light field(Coefficient ex, Coefficient ey) {
    return new Light(Map.of(), List.of(ex, ey), false);
  }

  /** exp(−r²/waist²) about (x, y), with power 1 and polarised at an angle from the x axis. */
  public static Light gaussian(double waist, double x, double y, double angle) {
    if (!(waist > 0 && Double.isFinite(waist + x + y + angle))) {
      throw new BadInputException("a Gaussian needs a positive waist and a finite centre");
    }
    Coefficient bell =
        p -> new Complex(Math.exp(-Math.pow(Math.hypot(p.x() - x, p.y() - y) / waist, 2)));
    return new Light(
        Map.of(),
        List.of(bell.times(new Complex(Math.cos(angle))), bell.times(new Complex(Math.sin(angle)))),
        true);
  }
}
