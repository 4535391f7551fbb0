package org.ultraweak.envelope;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;

/**
 * What enters an open guide: a mix of its guided modes, or any transverse field.
 *
 * <pre>{@code
 * Light fundamental = Light.mode("HE11a");
 * Light circular = Light.modes(Map.of("HE11a", Complex.ONE, "HE11b", Complex.I));
 * Light offAxis = Light.gaussian(5, 1, 0, 0);
 * }</pre>
 */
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

  /**
   * A mix of modes, with amplitudes by name. Amplitude 1 carries power 1.
   *
   * @throws BadInputException if the map is empty
   */
  public static Light modes(Map<String, Complex> amplitudes) {
    if (amplitudes.isEmpty()) {
      throw new BadInputException("launch at least one mode");
    }
    return new Light(amplitudes, List.of(), false);
  }

  /**
   * An entering wave with this transverse electric field, whose components are functions of x and
   * y. It is not scaled.
   */
  public static Light field(Coefficient ex, Coefficient ey) {
    return new Light(Map.of(), List.of(ex, ey), false);
  }

  /**
   * The Gaussian E = exp(−r²/waist²) about (x, y), scaled to power 1.
   *
   * @param angle of the polarisation from the x axis, in radians
   * @throws BadInputException if the waist is not positive, or an argument is not finite
   */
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

  /** The amplitudes of the modes by name, as they were given. Empty if the light is a field. */
  public Map<String, Complex> amplitudes() {
    return Collections.unmodifiableMap(amplitudes);
  }
}
