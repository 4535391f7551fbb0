package org.ultraweak.io.formula;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.io.formula.FormulaParser.Binding;

/** The named formulas of one case, which may use each other in any order. Not thread-safe. */
public final class Scope {
  /** Names that no parameter can take. */
  public static final Set<String> RESERVED = Set.of("x", "y", "z", "i", "pi", "π", "omega");

  private record Definition(String text, String where) {}

  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final Map<Binding, Map<String, FormulaNode>> parsed = new EnumMap<>(Binding.class);
  private final Set<String> used = new HashSet<>();
  private final List<String> open = new ArrayList<>();
  private final OptionalDouble metresPerUnit;

  /** A scope whose length unit, if it has one, is the given number of metres. */
  public Scope(OptionalDouble metresPerUnit) {
    this.metresPerUnit = metresPerUnit;
  }

  /** Names a formula; {@code where} starts every message about it. */
  public void define(String name, String text, String where) {
    definitions.put(name, new Definition(text, where));
    parsed.values().forEach(terms -> terms.remove(name));
  }

  /** Whether a formula compiled so far has used the name. */
  public boolean isUsed(String name) {
    return used.contains(name);
  }

  /** Compiles a formula of any dimension; {@code where} starts every message about it. */
  public Formula compile(String text, String where) {
    return FormulaCompiler.compile(
        new FormulaParser(text, where, this, Binding.USUAL, 0).parse(), where);
  }

  /**
   * Compiles a formula that must have a dimension, or no unit. Its value is in the unit of bare
   * numbers of that dimension: the scope's length unit, hertz, degrees, m/s or S/m. Where "a/b
   * unit" can be read in two ways, the dimension decides.
   */
  public Formula compile(String text, String where, Dimension wanted) {
    FormulaNode doubtful = null;
    BadInputException refusal = null;
    for (Binding binding : Binding.values()) {
      try {
        FormulaNode term = new FormulaParser(text, where, this, binding, 0).parse(wanted);
        boolean fits =
            binding == Binding.USUAL
                || (wanted.equals(Dimension.NONE)
                    ? doubtful != null && binding == Binding.QUOTIENT
                    : !term.unit.isBare());
        if (fits && term.unit.doubt().isEmpty()) {
          return FormulaCompiler.compile(converted(term, wanted), where);
        }
        doubtful = binding == Binding.USUAL ? term : doubtful;
      } catch (BadInputException e) {
        refusal = refusal == null ? e : refusal;
      }
    }
    if (doubtful == null) {
      throw Objects.requireNonNull(refusal);
    }
    return FormulaCompiler.compile(converted(doubtful, wanted), where);
  }

  /** Formulas compute in the scope's length unit and in radians. */
  private FormulaNode converted(FormulaNode term, Dimension wanted) {
    if (!term.unit.isConverted(wanted)) {
      return term;
    }
    double size = wanted.equals(Dimension.ANGLE) ? Math.PI / 180 : scaled(new Unit(1, wanted));
    return FormulaNode.of(Operation.DIVIDE, term, FormulaNode.constant(size, 0)).with(term.unit);
  }

  private double scaled(Unit unit) {
    return unit.size() / Math.pow(metresPerUnit.orElse(1), unit.dimension().length());
  }

  /** The names of the built-in functions. */
  public static Set<String> functions() {
    return Set.copyOf(Operation.FUNCTIONS.keySet());
  }

  List<String> names() {
    List<String> names = new ArrayList<>(definitions.keySet());
    names.addAll(List.of("pi", "e", "i", "x", "y", "z"));
    return names;
  }

  /** The meaning of a name that is met at the given nesting depth. */
  @Nullable FormulaNode lookUp(String name, Binding binding, int depth) {
    Definition definition = definitions.get(name);
    if (definition == null) {
      return switch (name) {
        case "x", "y", "z" -> FormulaNode.coordinate(name.charAt(0) - 'x');
        case "i", "j" -> FormulaNode.constant(0, 1);
        case "pi", "Pi", "PI", "π" -> FormulaNode.constant(Math.PI, 0);
        case "e" -> FormulaNode.constant(Math.E, 0);
        case "ω" -> lookUp("omega", binding, depth);
        default -> null;
      };
    }
    Map<String, FormulaNode> terms = parsed.computeIfAbsent(binding, b -> new HashMap<>());
    FormulaNode term = terms.get(name);
    if (term == null) {
      if (open.contains(name)) {
        String circle = String.join(" -> ", open.subList(open.indexOf(name), open.size()));
        throw new BadInputException(
            definition.where
                + ": the definition is circular ("
                + circle
                + " -> "
                + name
                + "). Give one of them a value.");
      }
      open.add(name);
      try {
        term = new FormulaParser(definition.text, definition.where, this, binding, depth).parse();
      } finally {
        open.remove(open.size() - 1);
      }
      terms.put(name, term);
      used.add(name);
    }
    return term;
  }

  /** The factor that a word after a number stands for, or null if it is no unit. */
  @Nullable FormulaNode unit(String name, String where) {
    if (name.equals("i") || name.equals("j")) {
      return FormulaNode.constant(0, 1);
    }
    Unit unit = unitNamed(name).orElse(null);
    if (unit == null) {
      return null;
    }
    if (unit.dimension().length() != 0 && metresPerUnit.isEmpty()) {
      boolean length = unit.dimension().equals(Dimension.LENGTH);
      throw new BadInputException(
          "%s: a %s in %s needs the case's unit. Add unit = \"%s\" at the top."
              .formatted(where, length ? "length" : "value", name, length ? name : "mm"));
    }
    InferredUnit inferred = InferredUnit.exactly(unit.dimension());
    if (name.equals("mHz")) {
      inferred = inferred.doubting("mHz is read as MHz, since units ignore letter case");
    }
    return FormulaNode.constant(scaled(unit), 0).with(inferred);
  }

  /** The unit with a name, unless a parameter hides it. None hides a unit of frequency. */
  Optional<Unit> unitNamed(String name) {
    return Unit.named(name)
        .filter(unit ->
            unit.dimension().equals(Dimension.FREQUENCY)
                || Stream.of(name.split("/")).noneMatch(definitions::containsKey));
  }
}
