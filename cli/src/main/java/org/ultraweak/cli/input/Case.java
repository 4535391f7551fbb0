package org.ultraweak.cli.input;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.io.formula.Dimension;
import org.ultraweak.io.formula.Scope;
import org.ultraweak.io.formula.Unit;
import org.ultraweak.io.toml.AllowedKeys;
import org.ultraweak.io.toml.CaseFile;
import org.ultraweak.io.toml.Setting;
import org.ultraweak.io.toml.TomlNode;

/** A case that is being read: its tables, and the keys that all kinds of problem share. */
public final class Case {
  /** The keys that can state the frequency. A case gives one. */
  public static final List<String> FREQUENCY_KEYS = Frequency.KEYS;

  /** The keys that every kind of problem has. */
  public static final List<String> COMMON_KEYS =
      List.of("problem", "omega", "frequency", "wavelength", "unit", "wave_speed", "parameters.*");

  private static final int MOST_LISTED = 10;

  private final Table root;
  private final Context context;
  private final String kind;
  private final Optional<String> unit;
  private final OptionalDouble speed;
  private final double omega;
  private final List<String> parametersInFile;

  /**
   * Parses a case, applies its settings and refuses unknown keys.
   *
   * @param kinds the keys of each kind of problem, the default kind first
   */
  public Case(CaseFile file, Map<String, ? extends Collection<String>> kinds) {
    context = new Context(file);
    TomlNode document = file.parse();
    Table stated = Value.of(document, context).table();
    if (stated.entries.isEmpty()) {
      throw stated.error(
          "the case is empty. Start from the one that `ultraweak new guide` writes.");
    }
    parametersInFile = stated.table("parameters").keys();
    // The kind decides which keys exist, and so what the other settings mean.
    file.settings().stream()
        .filter(s -> s.key().equals("problem"))
        .forEach(s -> s.applyTo(document, context.keys));
    String[] names = kinds.keySet().toArray(new String[0]);
    kind = Value.of(document, context).table().get("problem", names[0]).word(names);
    List<String> keys = new ArrayList<>(COMMON_KEYS);
    keys.addAll(kinds.containsKey(kind) ? kinds.get(kind) : List.of());
    context.keys = new AllowedKeys(keys);
    file.settings().forEach(setting -> setting.applyTo(document, context.keys));
    root = Value.of(document, context).table();
    context.root = Optional.of(root);
    root.get("problem", kind);
    for (String other : names) {
      if (root.entries.containsKey(other) && !context.keys.allows("", other)) {
        throw root.error(
            "[%1$s] belongs to another kind of problem than %2$s. Write problem = \"%1$s\" at the top."
                .formatted(other, kind));
      }
    }
    context.keys.check(document);
    unit = root.find("unit").map(Case::lengthUnit);
    unit.flatMap(Unit::named).ifPresent(u -> context.metresPerUnit = OptionalDouble.of(u.size()));
    context.scope = new Scope(context.metresPerUnit);
    defineParameters();
    speed = Frequency.speed(root, context.metresPerUnit);
    omega = Frequency.define(root, speed);
  }

  private static String lengthUnit(Value value) {
    return Unit.named(value.text()).filter(u -> u.dimension().equals(Dimension.LENGTH)).isPresent()
        ? value.text()
        : value.word(Unit.LENGTHS.toArray(new String[0]));
  }

  private void defineParameters() {
    Table parameters = root.table("parameters");
    for (String name : parameters.keys()) {
      Value value = parameters.get(name);
      if (Frequency.KEYS.contains(name) && Frequency.KEYS.stream().noneMatch(root::has)) {
        throw value.error("this key belongs at the top. Move it above the first [table].");
      }
      if (Scope.RESERVED.contains(name) || (Frequency.KEYS.contains(name) && root.has(name))) {
        throw value.error("the name " + name + " is taken. Choose another.");
      }
      if (name.isEmpty()
          || Character.isDigit(name.charAt(0))
          || !name.chars().allMatch(c -> c == '_' || Character.isLetterOrDigit(c))) {
        throw value.error(
            "a name has letters, digits and _, and starts with no digit. Choose another.");
      }
      context.scope.define(name, value.formula(), value.where());
    }
  }

  /** What a file states, without its comments, its layout and any settings. */
  public static JsonObject stated(CaseFile file) {
    return Value.of(file.parse(), new Context(file)).table().resolved();
  }

  /** What messages call the case. */
  public String name() {
    return context.file.name();
  }

  /** The top-level table. */
  public Table root() {
    return root;
  }

  /** A top-level table, which is empty if the case has none. */
  public Table table(String key) {
    return root.table(key);
  }

  /** The kind of problem. */
  public String kind() {
    return kind;
  }

  /** The free-space wavenumber per length unit. */
  public double omega() {
    return omega;
  }

  /** The value that states the frequency, for errors about it. */
  public Value frequency() {
    return root.get(Frequency.key(root));
  }

  /** The key that states the frequency, and its value with its unit, for people. */
  public List<String> statedFrequency() {
    return Frequency.show(Frequency.key(root), omega, hertz(omega), unit);
  }

  /** The name of the length unit, for labels. */
  public Optional<String> unit() {
    return unit;
  }

  /** The size of the length unit in metres, if the case has one. */
  public OptionalDouble metresPerUnit() {
    return context.metresPerUnit;
  }

  /** The frequency of a free-space wavenumber, if the case has a unit. */
  public OptionalDouble hertz(double wavenumber) {
    return speed.isEmpty()
        ? speed
        : OptionalDouble.of(wavenumber * speed.getAsDouble() / (2 * Math.PI));
  }

  /** Refuses keys that nothing has read, and faulty parameters that nothing has used. */
  public void refuseUnused() {
    root.refuseUnused();
    List<Setting> idle = new ArrayList<>(context.file.settings());
    idle.removeIf(s -> s.parameter(context.keys).map(context.scope::isUsed).orElse(true));
    Table parameters = root.table("parameters");
    warnOfUnusedParameters(parameters);
    for (String name : parameters.keys()) {
      context.scope.compile(name, parameters.get(name).where());
    }
    for (Setting setting : idle) {
      String name = setting.parameter(context.keys).orElseThrow();
      if (!parametersInFile.contains(name)) {
        List<String> names = new ArrayList<>(parametersInFile);
        names.addAll(Frequency.KEYS);
        throw setting.unknownParameter(names, context.keys);
      }
      context.warnings.add(
          Warning.of(
              "idle-setting",
              "%s %s changes nothing: no key that this command reads uses the parameter.",
              "",
              setting.flag(),
              name));
    }
  }

  private void warnOfUnusedParameters(Table parameters) {
    // Another command may read a key that mentions the parameter, so the whole text is searched.
    Map<String, Long> mentions =
        Pattern.compile("(?U)\\w+")
            .matcher(context.file.text().replaceAll("(?m)(^|\\s)#.*", ""))
            .results()
            .collect(Collectors.groupingBy(MatchResult::group, Collectors.counting()));
    List<String> unused = new ArrayList<>(parametersInFile);
    unused.removeIf(name -> context.scope.isUsed(name) || mentions.getOrDefault(name, 0L) != 1);
    for (int k = 0; k < Math.min(unused.size(), MOST_LISTED); k++) {
      int more = k == MOST_LISTED - 1 ? unused.size() - MOST_LISTED : 0;
      parameters
          .get(unused.get(k))
          .warn(
              Warning.of(
                  "unused-parameter",
                  "no formula uses this parameter%s.",
                  "Remove it or, if it is meant as a key, move it to its table.",
                  more == 0 ? "" : ", nor " + more + " later ones"));
    }
  }

  /** Runs library code, and adds the file and the line of the part that it complains about. */
  public <T> T blame(Supplier<T> code) {
    try {
      return code.get();
    } catch (BadInputException e) {
      throw located(e);
    }
  }

  /** An error of the library, with the file and the line of the part that it names. */
  public BadInputException located(BadInputException error) {
    return new PartLocator(this).locate(error);
  }

  /** A warning of the library, with the file and the line of the part that it names, if any. */
  public Warning located(Warning warning) {
    return new PartLocator(this).locate(warning);
  }

  /** Adds a warning of the library that is known before the job runs. */
  public void warn(Warning warning) {
    context.warnings.add(located(warning));
  }

  /** The warnings about the input so far. */
  public List<Warning> diagnostics() {
    return List.copyOf(context.warnings);
  }

  /** The texts of those warnings. */
  public List<String> warnings() {
    return Warning.texts(diagnostics());
  }

  /** The files that the case has named so far, by those names. */
  public Map<String, Path> files() {
    return new LinkedHashMap<>(context.files);
  }

  /** The case with its settings applied and the program's choices filled in. */
  public JsonObject resolved() {
    return root.resolved();
  }
}
