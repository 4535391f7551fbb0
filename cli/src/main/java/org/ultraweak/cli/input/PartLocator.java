package org.ultraweak.cli.input;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;

/** Finds the line of a case behind the part that an error or a warning of the library names. */
record PartLocator(Case input) {
  /** The path with which a warning about a part starts. */
  private static final Pattern PART = Pattern.compile("([a-z]+(?:\\.\\w+)+): (.*)", Pattern.DOTALL);

  BadInputException locate(BadInputException e) {
    String reason = e.reason();
    boolean located = reason.startsWith(input.name()) || reason.startsWith("--");
    return located
        ? new BadInputException(reason)
        : find(e.part())
            .map(value -> value.error(reason))
            .orElseGet(() -> input.root().error(String.valueOf(e.getMessage())));
  }

  Warning locate(Warning warning) {
    Matcher named = PART.matcher(warning.message());
    if (!named.matches() || warning.message().startsWith(input.name())) {
      return warning;
    }
    return find(List.of(named.group(1).split("\\.", -1)))
        .map(value -> new Warning(warning.code(), named.group(2), warning.cure()).at(value.where()))
        .orElse(warning);
  }

  /** The value at a path or, if the case does not give that, the nearest one around it. */
  private Optional<Value> find(List<String> path) {
    if (path.equals(List.of("omega"))) {
      return Optional.of(input.frequency());
    }
    Value value = path.isEmpty() ? null : input.root().entries.get(path.get(0));
    for (int k = 1; value != null && k < path.size(); k++) {
      String step = path.get(k);
      if (value.isList() && step.matches("\\d+")) {
        value = value.list().get(Integer.parseInt(step) - 1);
      } else if (value.isTable()) {
        // A single table stands for a list of one, whose number is then no key.
        value = value.table().entries.getOrDefault(step, value);
      }
    }
    return Optional.ofNullable(value);
  }
}
