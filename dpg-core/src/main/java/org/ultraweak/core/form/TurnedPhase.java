package org.ultraweak.core.form;

import java.io.Serializable;
import org.apache.commons.math3.complex.Complex;

/** A phase that also holds an angle, since {@link Period} is released and can gain no component. */
final class TurnedPhase extends Complex {
  private static final long serialVersionUID = 1;

  /** The serial form. {@link Complex} would turn itself into a plain number when it is read. */
  private record Stored(Complex phase, double angle) implements Serializable {
    private Object readResolve() {
      return new TurnedPhase(phase, angle);
    }
  }

  final double angle;

  TurnedPhase(Complex phase, double angle) {
    super(phase.getReal(), phase.getImaginary());
    this.angle = angle;
  }

  private Object writeReplace() {
    return new Stored(new Complex(getReal(), getImaginary()), angle);
  }
}
