package org.ultraweak.cli.input;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;

/** Reads tensors, and spots a material that was probably written for the opposite time factor. */
final class Tensors {
  static final String GAIN =
      "a positive imaginary part means gain, since the time factor is exp(+i omega t). For loss, change its sign, as in \"2.2 - 0.66*i\".";

  private Tensors() {}

  static Tensor of(Value value, int n) {
    if (!value.isList()) {
      return Tensor.isotropic(n, value.coefficient());
    }
    if (value.list().stream().noneMatch(Value::isList)) {
      return Tensor.diagonal(value.coefficients(n));
    }
    List<Coefficient> entries = new ArrayList<>();
    value.list(n).forEach(row -> entries.addAll(List.of(row.coefficients(n))));
    return new Tensor(n, n, entries);
  }

  static boolean hasGain(Tensor tensor, Point... samples) {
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
