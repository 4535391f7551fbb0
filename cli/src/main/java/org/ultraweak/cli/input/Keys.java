package org.ultraweak.cli.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ultraweak.core.BadInputException;
import org.ultraweak.io.formula.Spelling;

/** The keys that a kind of case may have, as dotted paths in which * stands for any name. */
final class Keys {
  private final List<String> paths = new ArrayList<>(Case.COMMON_KEYS);

  Keys(Collection<String> own) {
    paths.addAll(own);
  }

  /** The names that may stand in the table at a path. */
  Set<String> below(String path) {
    String prefix = path.isEmpty() ? "" : pattern(path) + ".";
    Set<String> names = new LinkedHashSet<>();
    for (String known : paths) {
      if (known.startsWith(prefix)) {
        int dot = known.indexOf('.', prefix.length());
        names.add(known.substring(prefix.length(), dot < 0 ? known.length() : dot));
      }
    }
    return names;
  }

  /** The keys that end in a name. */
  List<String> homes(String name) {
    return paths.stream().filter(p -> p.equals(name) || p.endsWith("." + name)).toList();
  }

  boolean allows(String path, String name) {
    Set<String> names = below(path);
    return names.contains(name) || names.contains("*");
  }

  /** Refuses the first key that no case of this kind can have. */
  void check(Table table) {
    for (Map.Entry<String, Value> entry : table.entries.entrySet()) {
      if (!allows(table.path, entry.getKey())) {
        throw unknown(table, entry.getKey(), entry.getValue());
      }
      for (Table inner : entry.getValue().innerTables()) {
        // A table in place of a plain value is refused when it is read.
        if (!below(inner.path).isEmpty()) {
          check(inner);
        }
      }
    }
  }

  private BadInputException unknown(Table table, String name, Value value) {
    List<String> homes = homes(name);
    Set<String> here = below(table.path);
    if (homes.isEmpty()) {
      return value.error("unknown key. " + Spelling.suggestion(name, here));
    }
    String guess = Spelling.nearest(name, here).map(n -> "Did you mean " + n + "? ").orElse("");
    String home =
        homes.contains(name)
            ? "at the top, above the first [table]"
            : "as " + String.join(" or ", homes);
    return value.error("unknown key here. " + guess + name + " belongs " + home + ".");
  }

  /** Drops list indices, and lets a table nest in itself: a.2.b.1.b gives a.b. */
  private static String pattern(String path) {
    List<String> steps = new ArrayList<>();
    for (String step : path.split("\\.", -1)) {
      boolean index = !step.isEmpty() && Character.isDigit(step.charAt(0));
      if (!index && (steps.isEmpty() || !steps.get(steps.size() - 1).equals(step))) {
        steps.add(step);
      }
    }
    return String.join(".", steps);
  }
}
