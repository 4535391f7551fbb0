package org.ultraweak.core.form;

import java.io.Serializable;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;

/** Two boundaries that a translation carries onto each other, with u(to) = phase · u(from). */
public record Period(String from, String to, Complex phase) implements Serializable {
  public Period {
    if (!(phase.abs() > 0 && Double.isFinite(phase.abs()))) {
      throw new BadInputException(
          "a periodic phase is a finite factor other than 0, such as e^{-ika}, not an angle");
    }
    if (from.equals(to)) {
      throw new BadInputException(
          "periodic boundaries are two translates, not \"" + from + "\" twice");
    }
  }
}
