package org.ultraweak.envelope;

import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.envelope.carrier.Choices;

/** How a {@link Propagation} is discretised. What it leaves open is chosen for accuracy. */
public final class Discretisation {
  /** Leaves everything open, and ends the guide in a port. */
  public static final Discretisation AUTOMATIC = new Discretisation(0, 0, 1, null, 0, false);

  final Choices own;

  private Discretisation(
      int across, int along, int enrichment, @Nullable Double carrier, double beta2, boolean pml) {
    own = new Choices(across, along, enrichment, carrier, beta2, pml);
  }

  /** With the orders in the section and along z; 0 leaves one open. */
  public Discretisation withOrders(int across, int along) {
    if (across < 0 || along < 0) {
      throw new BadInputException("an order cannot be negative");
    }
    return new Discretisation(
        across, along, own.enrichment(), own.carrier(), own.beta2(), own.pml());
  }

  /** With tests whose order is so much higher than the elements'; 1 unless given. */
  public Discretisation withEnrichment(int orders) {
    if (orders < 1) {
      throw new BadInputException("the enrichment must be at least 1");
    }
    return new Discretisation(
        own.across(), own.along(), orders, own.carrier(), own.beta2(), own.pml());
  }

  /** With this k for the envelope in all spans that have none of their own; 0 for no envelope. */
  public Discretisation withCarrier(double wavenumber) {
    double k = Envelope.around(wavenumber).carrier();
    return new Discretisation(
        own.across(), own.along(), own.enrichment(), k, own.beta2(), own.pml());
  }

  /** With this weight of the L² term in the test norm. */
  public Discretisation withBeta2(double beta2) {
    if (!(beta2 > 0 && Double.isFinite(beta2))) {
      throw new BadInputException("beta2 must be positive and finite, not " + beta2);
    }
    return new Discretisation(
        own.across(), own.along(), own.enrichment(), own.carrier(), beta2, own.pml());
  }

  /** With a perfectly matched layer beyond the outlet, instead of a port. */
  public Discretisation withPml() {
    return new Discretisation(
        own.across(), own.along(), own.enrichment(), own.carrier(), own.beta2(), true);
  }
}
