package org.ultraweak.cli.input;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.io.formula.Dimension;
import org.ultraweak.io.formula.Scope;

/** The formulas of a case at a neighbouring frequency, which show a material's dispersion. */
public final class Detuning {
  private final Value stated;
  private final Scope scope;

  /** The parameters that the frequency is made of, but that do not follow it. */
  private final List<String> fixed;

  /** With wavelength = "lambda" or "lambda/1000", the parameter lambda follows too. */
  public Detuning(Case input, double omega) {
    stated = input.frequency();
    String key = Frequency.key(input.root());
    double factor = key.equals("wavelength") ? input.omega() / omega : omega / input.omega();
    double value = factor * stated.positive();
    List<String> names = input.table("parameters").keys();
    List<String> used =
        Pattern.compile("(?U)\\w+")
            .matcher(stated.formula())
            .results()
            .map(MatchResult::group)
            .filter(names::contains)
            .distinct()
            .toList();
    Scope chosen = scope(input, "", 1);
    boolean follows = false;
    for (double share : used.size() == 1 ? new double[] {factor, 1 / factor} : new double[0]) {
      Scope trial = scope(input, used.getFirst(), share);
      Coefficient moved = trial.compile(stated.formula(), stated.where(), KeyDimensions.of(key));
      if (Math.abs(moved.at(new Point(0, 0, 0)).getReal() / value - 1) < 1e-12) {
        chosen = scope(input, used.getFirst(), share);
        follows = true;
      }
    }
    scope = chosen;
    fixed = follows ? List.of() : used;
    String unit = key.equals("frequency") ? "Hz" : input.unit().orElse("");
    boolean bare = stated.compiled().isBare() || names.contains(unit);
    scope.define(key, bare ? Double.toString(value) : value + " " + unit, stated.where());
    scope.define("omega", Double.toString(omega), stated.where());
  }

  /** A value without a unit, such as an index, at that frequency. */
  public Coefficient coefficient(Value value) {
    Coefficient formula = scope.compile(value.formula(), value.where(), Dimension.NONE);
    fixed.stream()
        .filter(scope::isUsed)
        .forEach(name ->
            stated.warnOnce(
                Warning.of(
                    "fixed-parameter",
                    "the group index and the dispersion take the parameter %s as a constant, though the frequency is made of it.",
                    "Write the indices in terms of omega, wavelength or frequency.",
                    name)));
    return formula.dependence() == Coefficient.Dependence.CONSTANT
        ? Coefficient.of(formula.at(new Point(0, 0, 0)))
        : formula;
  }

  /** The case's parameters, of which one is multiplied by a factor. */
  private static Scope scope(Case input, String scaled, double factor) {
    Scope scope = new Scope(input.metresPerUnit());
    Table parameters = input.table("parameters");
    for (String name : parameters.keys()) {
      Value value = parameters.get(name);
      String text = value.formula();
      scope.define(name, name.equals(scaled) ? factor + " * (" + text + ")" : text, value.where());
    }
    return scope;
  }
}
