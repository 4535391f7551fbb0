package org.ultraweak.envelope;

import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;

/**
 * How a propagation is discretised. Whatever is 0 or null is chosen for accuracy.
 *
 * @param across the order in the section
 * @param along the order along z
 * @param carrier the envelope's k in all spans; 0 solves without an envelope
 * @param beta2 the weight of the L² term in the test norm
 * @param pml whether the guide ends in a perfectly matched layer instead of a port
 */
public record Discretisation(
    int across, int along, int enrichment, @Nullable Double carrier, double beta2, boolean pml) {
  public static final Discretisation AUTOMATIC = new Discretisation(0, 0, 1, null, 0, false);

  public Discretisation {
    if (across < 0
        || along < 0
        || !(beta2 >= 0)
        || (carrier != null && !Double.isFinite(carrier))) {
      throw new BadInputException(
          "orders and beta2 cannot be negative, and a carrier must be finite");
    }
  }

  public Discretisation withOrders(int inSection, int alongZ) {
    return new Discretisation(inSection, alongZ, enrichment, carrier, beta2, pml);
  }

  public Discretisation withCarrier(double wavenumber) {
    return new Discretisation(across, along, enrichment, wavenumber, beta2, pml);
  }

  public Discretisation withPml() {
    return new Discretisation(across, along, enrichment, carrier, beta2, true);
  }
}
