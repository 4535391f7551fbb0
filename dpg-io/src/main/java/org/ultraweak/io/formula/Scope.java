package org.ultraweak.io.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;

/** The named formulas of one case, which may use each other in any order. Not thread-safe. */
public final class Scope {
  /** Names that no parameter can take. */
  public static final Set<String> RESERVED = Set.of("x", "y", "z", "i", "pi", "π", "omega");

  private record Definition(String text, String where) {}

  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final Map<String, Term> parsed = new HashMap<>();
  private final List<String> open = new ArrayList<>();
  private final OptionalDouble metresPerUnit;

  /** A scope whose length unit, if it has one, is the given number of metres. */
  public Scope(OptionalDouble metresPerUnit) {
    this.metresPerUnit = metresPerUnit;
  }

  /** Names a formula; {@code where} starts every message about it. */
  public void define(String name, String text, String where) {
    definitions.put(name, new Definition(text, where));
  }

  /** Whether a formula compiled so far has used the name. */
  public boolean isUsed(String name) {
    return parsed.containsKey(name);
  }

  /** Compiles a formula; {@code where} starts every message about it. */
  public Formula compile(String text, String where) {
    return Compiler.compile(new Parser(text, where, this, 0).parse(), where);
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
  @Nullable Term lookUp(String name, int depth) {
    Definition definition = definitions.get(name);
    if (definition == null) {
      return switch (name) {
        case "x", "y", "z" -> Term.coordinate(name.charAt(0) - 'x');
        case "i", "j" -> Term.constant(0, 1);
        case "pi", "Pi", "PI", "π" -> Term.constant(Math.PI, 0);
        case "e" -> Term.constant(Math.E, 0);
        case "ω" -> lookUp("omega", depth);
        default -> null;
      };
    }
    Term term = parsed.get(name);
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
        term = new Parser(definition.text, definition.where, this, depth).parse();
      } finally {
        open.remove(open.size() - 1);
      }
      parsed.put(name, term);
    }
    return term;
  }

  /** The factor that a word after a number stands for, or null if it is no unit. */
  @Nullable Term unit(String name, String where) {
    if (name.equals("i") || name.equals("j")) {
      return Term.constant(0, 1);
    }
    if (Units.hertz(name).isPresent()) {
      return Term.constant(Units.hertz(name).getAsDouble(), 0);
    }
    if (Units.metres(name).isEmpty() || definitions.containsKey(name)) {
      return null;
    }
    if (metresPerUnit.isEmpty()) {
      throw new BadInputException(
          where
              + ": a length in "
              + name
              + " needs the case's unit. Add unit = \""
              + name
              + "\" at the top.");
    }
    return Term.constant(Units.metres(name).getAsDouble() / metresPerUnit.getAsDouble(), 0);
  }
}
