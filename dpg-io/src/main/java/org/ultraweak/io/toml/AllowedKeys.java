package org.ultraweak.io.toml;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ultraweak.core.BadInputException;
import org.ultraweak.io.formula.Spelling;

/** The keys that a kind of case may have, as dotted paths in which * stands for any name. */
public final class AllowedKeys {
  private final List<String> paths;

  /** Allows these paths, which have no list indices. */
  public AllowedKeys(List<String> paths) {
    this.paths = List.copyOf(paths);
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

  /** Whether the name may stand in the table at a path. */
  public boolean allows(String path, String name) {
    Set<String> names = below(path);
    return names.contains(name) || names.contains("*");
  }

  /** Refuses the first key that no case of this kind can have. */
  public void check(TomlNode table) {
    table
        .entries()
        .forEach((name, value) -> {
          if (!allows(table.path(), name)) {
            throw unknown(table, name, value);
          }
          // A table in place of a plain value is refused when it is read.
          if (!below(value.path()).isEmpty()) {
            check(value);
            value.items().forEach(this::check);
          }
        });
  }

  private BadInputException unknown(TomlNode table, String name, TomlNode value) {
    List<String> homes = homes(name);
    Set<String> here = below(table.path());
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
