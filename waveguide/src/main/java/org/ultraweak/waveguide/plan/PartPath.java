package org.ultraweak.waveguide.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;

/**
 * Names a part of a device by the keys of a case file, such as segment.2.opening, for its errors
 * and warnings.
 *
 * @param warnings collects those of all parts, one of each code for each part
 */
public record PartPath(List<String> steps, Map<String, Warning> warnings) {
  /** The whole device, without warnings so far. */
  public static PartPath root() {
    return new PartPath(List.of(), new LinkedHashMap<>());
  }

  public PartPath child(String key) {
    return new PartPath(Stream.concat(steps.stream(), Stream.of(key)).toList(), warnings);
  }

  /** The entry of a list at an index from 0, which messages count from 1. */
  public PartPath entry(int index) {
    return child(Integer.toString(index + 1));
  }

  /** The same part, with its warnings going to those of another path. */
  public PartPath under(PartPath root) {
    return new PartPath(steps, root.warnings);
  }

  public BadInputException error(String reason) {
    return new BadInputException(steps, reason);
  }

  public void warn(Warning warning) {
    String place = String.join(".", steps);
    warnings.putIfAbsent(place + " " + warning.code(), warning.at(place));
  }

  /** Runs code whose complaints are about this part, unless they name another. */
  public <T> T blame(Supplier<T> code) {
    try {
      return code.get();
    } catch (BadInputException e) {
      throw e.part().isEmpty() ? error(e.reason()) : e;
    }
  }

  public List<Warning> diagnostics() {
    return List.copyOf(warnings.values());
  }
}
