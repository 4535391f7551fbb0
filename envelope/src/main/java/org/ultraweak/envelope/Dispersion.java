package org.ultraweak.envelope;

/**
 * How a mode's wavenumber k changes with the free-space wavenumber ω, in real parts.
 *
 * @param groupIndex n_g = dk/dω = n_eff − λ dn_eff/dλ
 * @param slope dn_g/dλ = −λ d²n_eff/dλ², per unit of length
 */
public record Dispersion(double groupIndex, double slope) {
  private static final double LIGHT = 299_792_458;

  /** D = (1/c) dn_g/dλ in ps/(nm km), if the unit of length has so many metres. */
  public double parameter(double metresPerUnit) {
    return 1e6 * slope / (LIGHT * metresPerUnit);
  }
}
