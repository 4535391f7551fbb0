package org.ultraweak.cli.input;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;

/** Spots a material that was probably written for the opposite time factor. */
final class Gain {
  static final String WARNING =
      "a positive imaginary part means gain, since the time factor is exp(+i omega t). For loss, change its sign, as in \"2.2 - 0.66*i\".";

  private Gain() {}

  static boolean isFound(Tensor tensor, Point... samples) {
    for (int k = 0; k < tensor.rows(); k++) {
      Coefficient entry = tensor.get(k, k);
      boolean constant = entry.dependence() == Coefficient.Dependence.CONSTANT;
      for (Point point : constant ? List.of(new Point(0, 0, 0)) : List.of(samples)) {
        Complex value = entry.at(point);
        if (value.getImaginary() > 1e-14 * value.abs()) {
          return true;
        }
      }
    }
    return false;
  }
}
