package org.ultraweak.amplifier;

import org.ultraweak.core.BadInputException;

/**
 * The thermal constants of a fibre's glass.
 *
 * <pre>{@code
 * Heat withoutLens = new Heat(Heat.SILICA.conductivity(), Heat.SILICA.capacity(), 0);
 * }</pre>
 *
 * @param conductivity in W/(m K)
 * @param capacity the density times the specific heat, in J/(m³ K)
 * @param thermoOptic dn/dT, in 1/K
 */
public record Heat(double conductivity, double capacity, double thermoOptic) {
  /** Fused silica near room temperature. */
  public static final Heat SILICA = new Heat(1.38, 1.5473e6, 1.285e-5);

  /**
   * Checks the constants.
   *
   * @throws BadInputException if one is absurd, as a capacity per kilogram is
   */
  public Heat {
    Bounds.require("heat.conductivity", conductivity, 0.05, 3000, "W/(m K)", "");
    Bounds.require(
        "heat.capacity",
        capacity,
        1e5,
        1e7,
        "J/(m³ K)",
        "Multiply a specific heat by the density.");
    Bounds.require("heat.dn_dT", thermoOptic, -1e-3, 1e-3, "1/K", "");
  }
}
