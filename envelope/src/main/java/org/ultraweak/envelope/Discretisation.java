package org.ultraweak.envelope;

import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.guide.SectionModel;
import org.ultraweak.envelope.carrier.Choices;

/**
 * The numerical choices of a {@link Propagation}. Whatever is not set here is chosen so that the
 * phases of the launched modes are accurate.
 *
 * <pre>{@code
 * Slab slab = Slab.stepIndex(new double[] {-30, -3, 3, 30}, new double[] {1.44, 1.45, 1.44});
 * Discretisation method = Discretisation.AUTOMATIC.withOrders(6, 4).withPml();
 * Propagation.of(slab, 2 * Math.PI / 1.55, Light.mode("TE0"), List.of(Span.of(1e4)), method);
 * }</pre>
 */
public final class Discretisation {
  /** Sets nothing, so everything is chosen automatically. The guide ends in a port. */
  public static final Discretisation AUTOMATIC =
      new Discretisation(new Choices(0, 0, 1, null, 0, false, SectionModel.AUTO, 0, true));

  final Choices own;

  private Discretisation(Choices own) {
    this.own = own;
  }

  /**
   * A copy with these orders in the section and along z. An order of 0 is chosen automatically.
   *
   * @throws BadInputException if an order is negative
   */
  public Discretisation withOrders(int across, int along) {
    if (across < 0 || along < 0) {
      throw new BadInputException("an order cannot be negative");
    }
    return with(across, along, own.enrichment(), own.carrier(), own.beta2(), own.pml());
  }

  /**
   * A copy whose test functions have this many orders more than the elements. The default is 1.
   *
   * @throws BadInputException if the number is below 1
   */
  public Discretisation withEnrichment(int orders) {
    if (orders < 1) {
      throw new BadInputException("the enrichment must be at least 1");
    }
    return with(own.across(), own.along(), orders, own.carrier(), own.beta2(), own.pml());
  }

  /**
   * A copy with this carrier wavenumber in all spans that have none of their own. With 0 the field
   * itself is solved for, and no envelope.
   *
   * @throws BadInputException if the wavenumber is not finite
   */
  public Discretisation withCarrier(double wavenumber) {
    double k = Envelope.around(wavenumber).carrier();
    return with(own.across(), own.along(), own.enrichment(), k, own.beta2(), own.pml());
  }

  /**
   * A copy with this β² in the test norm ‖A*v‖² + β²‖v‖².
   *
   * @throws BadInputException unless it is positive and finite
   */
  public Discretisation withBeta2(double beta2) {
    if (!(beta2 > 0 && Double.isFinite(beta2))) {
      throw new BadInputException("beta2 must be positive and finite, not " + beta2);
    }
    return with(own.across(), own.along(), own.enrichment(), own.carrier(), beta2, own.pml());
  }

  /**
   * A copy that ends the guide in a perfectly matched layer beyond the outlet, instead of a port.
   */
  public Discretisation withPml() {
    return with(own.across(), own.along(), own.enrichment(), own.carrier(), own.beta2(), true);
  }

  /** With full elements or a reduced cross-section, instead of whichever is cheaper. */
  public Discretisation withSection(SectionModel model) {
    return with(model, own.tolerance(), own.estimate());
  }

  /**
   * With a bound on the estimated error of the S-parameters; 1e-3 unless given. A reduced section
   * is refined to it, and full elements warn if they miss it.
   *
   * @throws BadInputException unless it lies between 1e-10 and 0.1
   */
  public Discretisation withTolerance(double error) {
    if (!(error >= 1e-10 && error <= 0.1)) {
      throw new BadInputException("a tolerance must lie between 1e-10 and 0.1, not " + error);
    }
    return with(own.section(), error, own.estimate());
  }

  /**
   * A copy whose result has no {@link Beam#errorEstimate}. That saves time on full elements only,
   * since a reduced section is refined by its estimate.
   */
  public Discretisation withoutEstimate() {
    return with(own.section(), own.tolerance(), false);
  }

  private Discretisation with(SectionModel model, double tolerance, boolean estimate) {
    return new Discretisation(
        new Choices(
            own.across(),
            own.along(),
            own.enrichment(),
            own.carrier(),
            own.beta2(),
            own.pml(),
            model,
            tolerance,
            estimate));
  }

  private Discretisation with(
      int across, int along, int enrichment, @Nullable Double carrier, double beta2, boolean pml) {
    return new Discretisation(
        new Choices(
            across,
            along,
            enrichment,
            carrier,
            beta2,
            pml,
            own.section(),
            own.tolerance(),
            own.estimate()));
  }
}
