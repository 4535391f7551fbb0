package org.ultraweak.io.toml;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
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
  private List<String> steps(AllowedKeys keys) {
    List<String> steps = List.of(key.replaceAll("\\[(\\d+)]", ".$1").split("\\.", -1));
    return steps.size() == 1 && !keys.below("").contains(key) ? List.of("parameters", key) : steps;
  }

  /** The name of the parameter that this sets, if it sets one. */
  public Optional<String> parameter(AllowedKeys keys) {
    List<String> steps = steps(keys);
    return steps.size() == 2 && steps.get(0).equals("parameters")
        ? Optional.of(steps.get(1))
        : Optional.empty();
  }

  /** Changes a document in place, and adds the tables on the way that it lacks. */
  public void applyTo(TomlNode root, AllowedKeys keys) {
    List<String> steps = steps(keys);
    if (steps.contains("") || steps.size() > 32) {
      throw error("this is no key. Write one like method.order or segment.1.length.");
    }
    TomlNode holder = root;
    for (int k = 0; k < steps.size(); k++) {
      String step = steps.get(k);
      if (holder.items().size() == 1 && !isIndex(step)) {
        holder = holder.items().get(0);
      }
      String path = holder.path().isEmpty() ? step : holder.path() + "." + step;
      TomlNode changed = k == steps.size() - 1 ? TomlReader.value(value, path, toString()) : null;
      if (holder.content() instanceof TomlNode.TableContent) {
        holder = entry(holder, step, path, changed);
      } else if (holder.content() instanceof TomlNode.ListContent) {
        holder = item(holder, step, changed);
      } else {
        throw error(holder.path() + " is a single value. Set it whole.");
      }
    }
  }

  private TomlNode entry(TomlNode table, String step, String path, @Nullable TomlNode changed) {
    if (isIndex(step) && table.entries().isEmpty()) {
      throw error(
          "the case has no list %1$s. Set it whole, as in %1$s=[...].".formatted(table.path()));
    }
    if (changed != null) {
      refuseVariedTwice(table.entries().put(step, changed));
    }
    return table.entries().computeIfAbsent(step, absent -> TomlNode.emptyTable(path, toString()));
  }

  private TomlNode item(TomlNode list, String step, @Nullable TomlNode changed) {
    int count = list.items().size();
    int index = isIndex(step) ? Integer.parseInt(step) - 1 : -1;
    if (index < 0 || index >= count) {
      throw error(
          "%1$s has %2$s entries. Name one of %1$s.1 to %1$s.%2$s.".formatted(list.path(), count));
    }
    if (changed != null) {
      refuseVariedTwice(list.items().set(index, changed));
    }
    return list.items().get(index);
  }

  /** Under two names, such as N and parameters.N, rows would show a value that they did not use. */
  private void refuseVariedTwice(@Nullable TomlNode replaced) {
    if (replaced == null || !flag.equals("--vary")) {
      return;
    }
    if (replaced.origin().startsWith("--vary ") && !replaced.origin().equals(toString())) {
      throw error(
          "this replaces " + replaced.origin() + ", so that is varied twice. Keep one of the two.");
    }
    replaced.items().forEach(this::refuseVariedTwice);
    replaced.entries().values().forEach(this::refuseVariedTwice);
  }

  /** The refusal of a parameter that the case lacks, which suggests a key or one of the names. */
  public BadInputException unknownParameter(List<String> names, AllowedKeys allowed) {
    List<String> keys = allowed.homes(parameter(allowed).orElse(key));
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
