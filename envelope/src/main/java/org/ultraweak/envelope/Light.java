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
 * @param modes amplitudes by the modes' names; amplitude 1 carries power 1
 * @param field Ex and Ey of a wave that travels along the guide, or nothing
 * @param normalised whether that field is scaled to power 1
 */
public record Light(Map<String, Complex> modes, List<Coefficient> field, boolean normalised) {
  public Light {
    modes = Collections.unmodifiableMap(new LinkedHashMap<>(modes));
    field = List.copyOf(field);
    if (field.size() != (modes.isEmpty() ? 2 : 0)) {
      throw new BadInputException("launch either some modes, or the two components of a field");
    }
  }

  public static Light mode(String name) {
    return modes(Map.of(name, Complex.ONE));
  }

  public static Light modes(Map<String, Complex> amplitudes) {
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
