package org.ultraweak.core.form;

import java.io.Serializable;
import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;

/**
 * Two boundaries that a translation or a rotation carries onto each other, with u(to) = phase ·
 * u(from).
 *
 * @param from the name of one boundary
 * @param to the name of its image
 * @param phase a factor such as e^{−ika}, not an angle
 */
public record Period(String from, String to, Complex phase) implements Serializable {
  /**
   * Checks the arguments.
   *
   * @throws BadInputException if the phase is 0 or not finite, or the names are equal
   */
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

  /** The angle of the rotation about z that carries one onto the other; 0 for a translation. */
  public double angle() {
    return phase instanceof TurnedPhase turned ? turned.angle : 0;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Period that
        && from.equals(that.from)
        && to.equals(that.to)
        && phase.equals(that.phase)
        && angle() == that.angle();
  }

  @Override
  public int hashCode() {
    return Objects.hash(from, to, phase);
  }
}
