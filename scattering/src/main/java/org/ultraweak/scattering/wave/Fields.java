package org.ultraweak.scattering.wave;

import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * E and H at a point, for the time factor e^{+iωt} and with the impedance of vacuum as 1.
 *
 * @param e the electric field
 * @param h the magnetic field
 */
public record Fields(Phasor e, Phasor h) {
  /** No field. */
  public static final Fields ZERO = new Fields(Phasor.ZERO, Phasor.ZERO);

  /**
   * The fields with the given Cartesian components: 0 to 2 are those of E, and 3 to 5 those of H.
   */
  public static Fields of(IntFunction<Complex> component) {
    return new Fields(
        new Phasor(component.apply(0), component.apply(1), component.apply(2)),
        new Phasor(component.apply(3), component.apply(4), component.apply(5)));
  }

  /**
   * One Cartesian component: 0 to 2 are those of E, and 3 to 5 those of H.
   *
   * @throws IndexOutOfBoundsException for any other number
   */
  public Complex get(int component) {
    return switch (component) {
      case 0 -> e.x();
      case 1 -> e.y();
      case 2 -> e.z();
      case 3 -> h.x();
      case 4 -> h.y();
      case 5 -> h.z();
      default -> throw new IndexOutOfBoundsException(component);
    };
  }

  /** The sum of both fields. */
  public Fields plus(Fields other) {
    return new Fields(e.plus(other.e), h.plus(other.h));
  }

  /** These fields minus the others. */
  public Fields minus(Fields other) {
    return new Fields(e.minus(other.e), h.minus(other.h));
  }

  /** E and H times a number. */
  public Fields times(Complex factor) {
    return new Fields(e.times(factor), h.times(factor));
  }

  /** These fields times e^{i phase}. */
  public Fields turned(double phase) {
    return times(new Complex(Math.cos(phase), Math.sin(phase)));
  }
}
