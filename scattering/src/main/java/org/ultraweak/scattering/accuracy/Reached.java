package org.ultraweak.scattering.accuracy;

import java.util.OptionalDouble;

/** A result, and how far the order was raised for it. Only this library implements it. */
public interface Reached<T> {
  T result();

  int order();

  /** Its distance from the result of the order before, which estimates the error. */
  OptionalDouble change();
}
