package org.ultraweak.scattering.accuracy;

import java.util.List;
import java.util.OptionalDouble;
import org.ultraweak.core.Warning;

/** A result, and how far the order was raised for it. Only this library implements it. */
public interface Reached<T> {
  T result();

  int order();

  /** Its distance from the result of the order before, which estimates the error. */
  OptionalDouble change();

  /** The reasons to doubt the result: {@code order-unconverged} if the tolerance was missed. */
  default List<Warning> diagnostics() {
    return List.of();
  }
}
