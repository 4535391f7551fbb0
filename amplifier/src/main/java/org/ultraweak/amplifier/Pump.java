package org.ultraweak.amplifier;

import java.util.List;
import org.ultraweak.core.BadInputException;

/**
 * The pump light. It has so many modes that it fills its area evenly.
 *
 * <pre>{@code
 * Pump both = Pump.of(0.976, 600, 400).withRadius(100);
 * }</pre>
 *
 * @param wavelength in vacuum, in the fibre's unit of length
 * @param forward the watts that enter at the inlet
 * @param backward the watts that enter at the outlet
 * @param radius of a circle with the area that it fills; 0 for the whole section
 */
public record Pump(double wavelength, double forward, double backward, double radius) {
  /**
   * Checks the values.
   *
   * @throws BadInputException if one is negative or not finite, or a power is above 1 MW
   */
  public Pump {
    if (!(wavelength > 0 && Double.isFinite(wavelength))) {
      throw new BadInputException(
          List.of("pump", "wavelength"),
          "give a positive wavelength, in the fibre's unit of length.");
    }
    if (!(radius >= 0 && Double.isFinite(radius))) {
      throw new BadInputException(
          List.of("pump", "radius"), "give a positive radius, in the fibre's unit of length.");
    }
    Bounds.require("pump.forward", forward, 0, 1e6, "W", "");
    Bounds.require("pump.backward", backward, 0, 1e6, "W", "");
  }

  /** A pump that fills the whole section, with so many watts at the inlet and at the outlet. */
  public static Pump of(double wavelength, double forward, double backward) {
    return new Pump(wavelength, forward, backward, 0);
  }

  /** A copy that fills a circle of this radius, which must hold the dopant. */
  public Pump withRadius(double filled) {
    return new Pump(wavelength, forward, backward, filled);
  }

  /** The watts that enter by both ends. */
  public double power() {
    return forward + backward;
  }

  /** A copy with another whole power, shared between the ends as this one's is. */
  Pump withPower(double watts) {
    return new Pump(wavelength, watts * (forward / power()), watts * (backward / power()), radius);
  }
}
