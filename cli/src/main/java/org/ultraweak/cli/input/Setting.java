package org.ultraweak.cli.input;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.io.formula.Spelling;

/**
 * One change to a case. A bare key is a parameter or a top-level key; a dotted one may count into a
 * list from 1, as in {@code segment.2.length}.
 *
 * @param flag the command-line flag that asked for it
 */
public record Setting(String flag, String key, String value) implements Serializable {
  /** Reads KEY=VALUE. */
  public static Setting parse(String flag, String assignment) {
    int equals = assignment.indexOf('=');
    if (equals < 1 || assignment.substring(equals + 1).isBlank()) {
      throw new BadInputException(
          flag
              + " "
              + assignment
              + ": write KEY=VALUE with no spaces, as in "
              + flag
              + " method.order=4.");
    }
    return new Setting(
        flag, assignment.substring(0, equals).strip(), assignment.substring(equals + 1).strip());
  }

  /** The path from the top-level table to the value. */
  List<String> steps(Keys keys) {
    List<String> steps = List.of(key.replaceAll("\\[(\\d+)]", ".$1").split("\\.", -1));
    return steps.size() == 1 && !keys.below("").contains(key) ? List.of("parameters", key) : steps;
  }

  void applyTo(Table root, Keys keys) {
    List<String> steps = steps(keys);
    if (steps.contains("") || steps.size() > 32) {
      throw error("this is no key. Write one like method.order or segment.1.length.");
    }

    Object holder = root;
    String path = "";
    for (int k = 0; k < steps.size(); k++) {
      String step = steps.get(k);
      boolean last = k == steps.size() - 1;
      if (holder instanceof Value.Items items && items.values().size() == 1 && !isIndex(step)) {
        holder = items.values().get(0).content;
        path += ".1";
      }
      String parent = path;
      path = path.isEmpty() ? step : path + "." + step;
      Value changed = last ? TomlReader.value(value, path, toString(), root.context) : null;
      if (holder instanceof Table table) {
        if (isIndex(step) && table.entries.isEmpty()) {
          throw error(
              "the case has no list " + parent + ". Set it whole, as in " + parent + "=[...].");
        }
        if (changed != null || !table.entries.containsKey(step)) {
          refuseVariedTwice(table.entries.get(step));
          Table empty = new Table(path, toString(), root.context);
          table.entries.put(
              step, changed != null ? changed : new Value(empty, path, toString(), root.context));
        }
        holder = table.entries.get(step).content;
      } else if (holder instanceof Value.Items items) {
        int count = items.values().size();
        int index = isIndex(step) ? Integer.parseInt(step) - 1 : -1;
        if (index < 0 || index >= count) {
          throw error(
              parent
                  + " has "
                  + count
                  + " entries. Name one of "
                  + parent
                  + ".1 to "
                  + parent
                  + "."
                  + count
                  + ".");
        }
        if (changed != null) {
          refuseVariedTwice(items.values().get(index));
          items.values().set(index, changed);
        }
        holder = items.values().get(index).content;
      } else {
        throw error(parent + " is a single value. Set it whole.");
      }
    }
  }

  /** Under two names, such as N and parameters.N, rows would show a value that they did not use. */
  private void refuseVariedTwice(@Nullable Value replaced) {
    if (replaced == null || !flag.equals("--vary")) {
      return;
    }
    if (replaced.origin.startsWith("--vary ") && !replaced.origin.equals(toString())) {
      throw error(
          "this replaces " + replaced.origin + ", so that is varied twice. Keep one of the two.");
    }
    if (replaced.isList()) {
      replaced.list().forEach(this::refuseVariedTwice);
    } else if (replaced.isTable()) {
      replaced.table().entries.values().forEach(this::refuseVariedTwice);
    }
  }

  BadInputException unusedParameter(List<String> names, List<String> keys) {
    String cure =
        keys.isEmpty()
            ? Spelling.suggestion(key, names)
            : "Did you mean " + String.join(" or ", keys) + "?";
    return error("the case has no parameter " + key + ". " + cure);
  }

  private static boolean isIndex(String step) {
    return step.matches("\\d{1,9}");
  }

  private BadInputException error(String message) {
    return new BadInputException(this + ": " + message);
  }

  @Override
  public String toString() {
    return flag + " " + key + "=" + value;
  }
}
