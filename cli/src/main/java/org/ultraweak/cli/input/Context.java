package org.ultraweak.cli.input;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.ultraweak.core.Warning;
import org.ultraweak.io.formula.Scope;
import org.ultraweak.io.toml.AllowedKeys;
import org.ultraweak.io.toml.CaseFile;

/** What all the values of one case share while it is read. */
final class Context {
  final CaseFile file;
  final Set<Warning> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
  final Set<String> warnedOnce = Collections.synchronizedSet(new HashSet<>());
  final Map<String, Path> files = new LinkedHashMap<>();
  Optional<Table> root = Optional.empty();
  AllowedKeys keys = new AllowedKeys(Case.COMMON_KEYS);
  OptionalDouble metresPerUnit = OptionalDouble.empty();
  Scope scope = new Scope(metresPerUnit);

  Context(CaseFile file) {
    this.file = file;
  }
}
