package org.ultraweak.cli.input;

import java.util.ArrayList;
import java.util.List;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;

/** Reads tensors. */
final class Tensors {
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
}
