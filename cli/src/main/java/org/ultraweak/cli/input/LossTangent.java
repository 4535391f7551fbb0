package org.ultraweak.cli.input;

import java.util.ArrayList;
import java.util.List;
import org.ultraweak.core.form.Coefficient;

/** Folds a material's tan_delta into its eps, which becomes eps (1 - i tan_delta). */
final class LossTangent {
  private LossTangent() {}

  static Value apply(Value eps, Value tangent) {
    if (eps.isList()) {
      boolean diagonal = eps.list().stream().noneMatch(Value::isList);
      List<Value> tangents = diagonal ? tangent.spread(eps.list().size()) : List.of();
      if (!diagonal && tangent.isList()) {
        throw tangent.error("a list needs a diagonal eps. Give one number, or a complex eps.");
      }
      List<Value> entries = new ArrayList<>();
      for (Value entry : eps.list()) {
        entries.add(apply(entry, diagonal ? tangents.get(entries.size()) : tangent));
      }
      return eps.with(new Value.Items(entries));
    }
    if (tangent.isList()) {
      return eps.with(new Value.Items(tangent.list().stream().map(t -> apply(eps, t)).toList()));
    }
    if (isConstant(tangent)) {
      tangent.real(0, Double.MAX_VALUE);
    }
    if (isConstant(eps) && eps.complex().getImaginary() != 0) {
      throw tangent.error("eps is complex, so the loss is given twice. Keep one of the two.");
    }
    return eps.with("(" + eps.formula() + ")*(1 - i*(" + tangent.formula() + "))");
  }

  private static boolean isConstant(Value value) {
    return value.coefficient().dependence() == Coefficient.Dependence.CONSTANT;
  }
}
