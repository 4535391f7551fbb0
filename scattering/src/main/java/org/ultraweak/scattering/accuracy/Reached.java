package org.ultraweak.scattering.accuracy;

import java.util.List;
import java.util.OptionalDouble;
import org.ultraweak.core.Warning;

/** A result, and how far the order was raised for it. Only this library implements it. */
public interface Reached<T> {
  /** The result at the last order that was solved. */
  T result();

  /** The polynomial order of the result. */
  int order();

  /**
   * The distance of the result from that of the order before, which the tolerance bounds. It is
   * mostly far above the error, and empty for a fixed order.
   */
  OptionalDouble change();

  /**
   * The estimated largest absolute error: of a grating's efficiencies, its absorbed power and its
   * amplitudes normalised to power, or of the scattered E at the watched points and all round an
   * obstacle. It covers the truncated series. It may be empty after {@link
   * Accuracy#withoutEstimate}.
   */
  default OptionalDouble errorEstimate() {
    return OptionalDouble.empty();
  }

  /** The reasons to doubt the result: {@code order-unconverged} if the tolerance was missed. */
  default List<Warning> diagnostics() {
    return List.of();
  }
}
