package org.ultraweak.scattering.medium;

import org.ultraweak.scattering.wave.PlaneWave;

/**
 * Time-averaged powers. Each is computed on its own, so their balance checks a solution.
 *
 * @param extinguished taken from the incident field: −ω/2 Im ∫ (Ēⁱ·P + H̄ⁱ·M), which for a plane
 *     wave is the optical theorem's −2π/ω Im(p̄·E∞(d))
 * @param scattered ½ ∫ |E∞|² over all directions
 * @param absorbed −ω/2 Im ∫ (Ē·P + H̄·M)
 */
public record Powers(double extinguished, double scattered, double absorbed) {
  /** The cross-sections, which are areas, under the plane wave that gave these powers. */
  public Powers crossSections(PlaneWave wave) {
    double intensity = wave.intensity();
    return new Powers(extinguished / intensity, scattered / intensity, absorbed / intensity);
  }
}
