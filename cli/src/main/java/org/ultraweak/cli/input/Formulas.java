package org.ultraweak.cli.input;

import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.sampling.Gain;
import org.ultraweak.core.sampling.Sampling;

/** Puts the warnings of a {@link Sampling} on the keys that they are about. */
public final class Formulas {
  private Formulas() {}

  /** Warns of each formula in a value that the solver does not resolve. */
  public static void check(Value value, Sampling sampling) {
    if (value.isList()) {
      value.list().forEach(entry -> check(entry, sampling));
      return;
    }
    Coefficient formula = value.coefficient();
    if (formula.dependence() != Dependence.CONSTANT) {
      sampling.unresolved(formula).ifPresent(value::warnOnce);
    }
  }

  /** The same for a permittivity, a permeability or an index, which also warns of gain. */
  public static void checkPassive(Value value, Sampling sampling) {
    check(value, sampling);
    Gain.of(value.tensor(3), sampling).ifPresent(value::warnOnce);
  }

  /** The value of a material key that the table has; that of eps includes its loss tangent. */
  public static Value material(Table table, String key) {
    return key.equals("eps") ? table.permittivity().orElseThrow() : table.get(key);
  }

  /** Checks one of the material keys, if the table has it. */
  public static void checkMaterial(Table table, String key, Sampling sampling) {
    if (!table.has(key)) {
      return;
    }
    Value value = material(table, key);
    if (key.equals("eps") || key.equals("mu")) {
      checkPassive(value, sampling);
    } else {
      check(value, sampling);
    }
  }
}
