package org.ultraweak.amplifier;

import java.util.List;
import java.util.Set;
import org.ultraweak.core.BadInputException;

/**
 * Ions with two levels, such as ytterbium, spread evenly over some regions of a fibre's section.
 *
 * <pre>{@code
 * Dopant ytterbium =
 *     new Dopant(
 *         Set.of("ring 1"),
 *         6e25,
 *         0.8e-3,
 *         new Dopant.Transition(6e-27, 3.58e-25),
 *         new Dopant.Transition(1.429e-24, 1.776e-24));
 * }</pre>
 *
 * @param regions the names of the doped regions
 * @param density the number of ions in 1/m³
 * @param lifetime of the upper level, in seconds
 * @param signal the cross-sections at the signal's wavelength
 * @param pump the cross-sections at the pump's wavelength
 */
public record Dopant(
    Set<String> regions, double density, double lifetime, Transition signal, Transition pump) {
  /**
   * The cross-sections of an ion at one wavelength.
   *
   * @param absorption in m²
   * @param emission in m²
   */
  public record Transition(double absorption, double emission) {}

  /**
   * Checks the constants.
   *
   * @throws BadInputException if there is no region, or a constant is negative or absurd, as a
   *     density per cm³ or a cross-section in cm² is
   */
  public Dopant {
    regions = Set.copyOf(regions);
    if (regions.isEmpty()) {
      throw new BadInputException(List.of("dopant", "region"), "name at least one doped region.");
    }
    Bounds.require(
        "dopant.density", density, 1e22, 1e28, "1/m³", "Multiply a density per cm³ by 1e6.");
    Bounds.require("dopant.lifetime", lifetime, 1e-6, 0.1, "s", "");
    requireArea("absorption.signal", signal.absorption, 0);
    requireArea("emission.signal", signal.emission, 1e-28);
    requireArea("absorption.pump", pump.absorption, 1e-28);
    requireArea("emission.pump", pump.emission, 0);
  }

  private static void requireArea(String key, double value, double least) {
    Bounds.require(
        "dopant." + key, value, least, 2e-23, "m²", "Divide a cross-section in cm² by 1e4.");
  }
}
