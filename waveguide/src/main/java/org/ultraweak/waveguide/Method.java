package org.ultraweak.waveguide;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.SectionModel;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.waveguide.plan.Carriers;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * What the user fixes of a {@link Device}'s discretisation. The program chooses the rest.
 *
 * <pre>{@code
 * Method accurate = Method.AUTOMATIC.withTolerance(1e-6);
 * Method paper = Method.AUTOMATIC.withOrder(5, 1, 5).withBeta2(1e-6);
 * }</pre>
 */
public final class Method {
  /** Leaves everything to the program. */
  public static final Method AUTOMATIC = new Method();

  /** The highest order of an element. */
  public static final int HIGHEST_ORDER = 16;

  /** The error of an amplitude to which a device is refined, unless a tolerance is given. */
  public static final double ACCURACY = 1e-3;

  /** The highest of {@link #withMeshLevel}. */
  public static final int HIGHEST_LEVEL = 3;

  // Only the method that makes a copy sets these.
  int[] order = {};
  int enrichment = 1;
  OptionalDouble beta2 = OptionalDouble.empty();
  OptionalDouble carrier = OptionalDouble.empty();
  boolean envelope;
  OptionalDouble tolerance = OptionalDouble.empty();
  OptionalLong budget = OptionalLong.empty();
  boolean estimates = true;
  OptionalDouble meshOmega = OptionalDouble.empty();
  OptionalInt level = OptionalInt.empty();
  boolean symmetric = true;
  SectionModel section = SectionModel.AUTO;

  private Method() {}

  /**
   * With one order for all elements, or one for each axis with z last.
   *
   * @throws BadInputException unless each lies between 1 and {@link #HIGHEST_ORDER}
   */
  public Method withOrder(int... byAxis) {
    IntStream.of(byAxis).forEach(p -> Require.within("order", p, 1, HIGHEST_ORDER));
    return with(copy -> copy.order = byAxis.clone());
  }

  /**
   * With tests whose order is so much higher than the elements'; 1 unless given.
   *
   * @throws BadInputException unless it lies between 1 and 6
   */
  public Method withEnrichment(int orders) {
    return with(copy -> copy.enrichment = (int) Require.within("enrichment", orders, 1, 6));
  }

  /**
   * With this weight of the L² term in the test norm, instead of {@link Guide#automaticBeta2}.
   *
   * @throws BadInputException unless it is positive and finite
   */
  public Method withBeta2(double weight) {
    return with(copy -> copy.beta2 = OptionalDouble.of(Require.positive("beta2", weight)));
  }

  /** With the carrier e^{−ikz} factored out, for a k midway between those of the launched modes. */
  public Method withEnvelope() {
    Method other = with(copy -> copy.envelope = true);
    other.carrier = OptionalDouble.empty();
    return other;
  }

  /**
   * With the carrier e^{−ikz} factored out, for a given k.
   *
   * @throws BadInputException unless it is finite
   */
  public Method withEnvelope(double wavenumber) {
    Method other = withEnvelope();
    other.carrier = OptionalDouble.of(Carriers.finite(wavenumber));
    return other;
  }

  /**
   * Refined until the estimated error of every amplitude is below a bound, instead of {@link
   * #ACCURACY}. Orders, cells and layers that are given are then only the first that are tried.
   *
   * @throws BadInputException unless it lies between 1e-10 and 0.1
   */
  public Method withTolerance(double error) {
    return with(
        copy -> copy.tolerance = OptionalDouble.of(Require.within("tolerance", error, 1e-10, 0.1)));
  }

  /**
   * With refinement that stops, and warns, at so many unknowns in one layer; 60,000 unless given.
   * In a volume mesh it counts all unknowns, and is 400,000 unless given.
   *
   * @throws BadInputException unless the number is positive
   */
  public Method withBudget(long unknowns) {
    return with(copy ->
        copy.budget = OptionalLong.of((long) Require.positive("budget", (double) unknowns)));
  }

  /**
   * With full elements that are planned for another frequency, if that is higher than the device's.
   * A sweep gives its highest one, so that all its points start from the same mesh.
   *
   * @throws BadInputException unless it is positive and finite
   */
  public Method withMeshFor(double omega) {
    return with(copy -> copy.meshOmega = OptionalDouble.of(Require.positive("mesh_omega", omega)));
  }

  /**
   * With full elements that stay as they were planned, so that the results vary smoothly along a
   * sweep. Level 0 is the usual plan, and each further one aims at a tenth of the error. The error
   * is still estimated, and draws a warning above the tolerance.
   *
   * @throws BadInputException unless it lies between 0 and {@link #HIGHEST_LEVEL}
   */
  public Method withMeshLevel(int finer) {
    int checked = (int) Require.within("mesh_level", finer, 0, HIGHEST_LEVEL);
    return with(copy -> copy.level = OptionalInt.of(checked));
  }

  /**
   * With one solve on the mesh that was planned, and no estimate of its error. A tolerance needs
   * the estimate, and so brings it back.
   */
  public Method withoutEstimate() {
    return with(copy -> copy.estimates = false);
  }

  /** With the whole cross-section solved, even if the device has a {@link DeviceSymmetry}. */
  public Method withoutSymmetry() {
    return with(copy -> copy.symmetric = false);
  }

  /**
   * With full elements or a reduced cross-section, instead of whichever is cheaper for each part. A
   * reduced section needs ports, perfect walls and no sources.
   */
  public Method withSection(SectionModel model) {
    return with(copy -> copy.section = model);
  }

  double accuracy() {
    return tolerance.orElse(ACCURACY);
  }

  /** Whether the user has chosen something of the elements, to see what that choice gives. */
  boolean fixesElements() {
    return order.length > 0 || carrier.isPresent() || beta2.isPresent() || enrichment > 1;
  }

  /** The given orders in a guide of so many axes. */
  Optional<Order> order(int axes, PartPath path) {
    if (order.length > 1 && order.length != axes) {
      throw path.child("order").error("give one order, or one for each of " + axes + " axes.");
    }
    int last = order.length - 1;
    return last < 0
        ? Optional.empty()
        : Optional.of(new Order(order[0], order[Math.max(0, last - 1)], order[last]));
  }

  private Method with(Consumer<Method> change) {
    Method copy = new Method();
    copy.order = order;
    copy.enrichment = enrichment;
    copy.beta2 = beta2;
    copy.carrier = carrier;
    copy.envelope = envelope;
    copy.tolerance = tolerance;
    copy.budget = budget;
    copy.estimates = estimates;
    copy.meshOmega = meshOmega;
    copy.level = level;
    copy.symmetric = symmetric;
    copy.section = section;
    change.accept(copy);
    return copy;
  }
}
