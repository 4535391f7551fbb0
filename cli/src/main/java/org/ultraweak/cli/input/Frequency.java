package org.ultraweak.cli.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ultraweak.io.formula.Scope;
import org.ultraweak.io.text.Digits;

/** The three ways to state the free-space wavenumber. */
final class Frequency {
  static final List<String> KEYS = List.of("omega", "frequency", "wavelength");
  private static final double LIGHT = 299_792_458;
  private static final double SOUND_IN_AIR = 343;

  private Frequency() {}

  /** The key that states it. */
  static String key(Table root) {
    return root.oneOf(KEYS.toArray(new String[0]));
  }

  /** The speed of a free wave in length units per second, if the case has a unit. */
  static OptionalDouble speed(Table root, OptionalDouble metresPerUnit) {
    if (metresPerUnit.isEmpty()) {
      return OptionalDouble.empty();
    }
    Value physics = root.entries.get("physics");
    double usual = physics != null && physics.is("acoustic") ? SOUND_IN_AIR : LIGHT;
    return OptionalDouble.of(
        root.get("wave_speed", usual).positive() / metresPerUnit.getAsDouble());
  }

  /** Reads the wavenumber, and lets formulas use it as omega and by the key that states it. */
  static double define(Table root, OptionalDouble speed) {
    String key = key(root);
    Value stated = root.get(key);
    String given = stated.formula();
    if (key.equals("frequency") && speed.isEmpty()) {
      throw stated.error(
          "a frequency needs the unit of the case's lengths. Add, say, unit = \"mm\" at the top.");
    }
    if (!key.equals("frequency") && given.toLowerCase(Locale.ROOT).matches("[^/]*hz\\s*")) {
      throw stated.error("this is a frequency. Write frequency = \"" + given + "\" in its place.");
    }
    // With these definitions, a frequency that depends on itself is reported as circular.
    Scope scope = root.context.scope;
    scope.define("omega", key, stated.where());
    scope.define(key, given, stated.where());
    double value = stated.positive();
    String unit = key.equals("frequency") ? "Hz" : root.find("unit").map(Value::text).orElse("");
    boolean bare = stated.compiled().isBare() || root.table("parameters").keys().contains(unit);
    scope.define(key, bare ? Double.toString(value) : value + " " + unit, stated.where());
    double omega =
        switch (key) {
          case "frequency" -> 2 * Math.PI * value / speed.getAsDouble();
          case "wavelength" -> 2 * Math.PI / value;
          default -> value;
        };
    if (!Double.isFinite(omega) || omega == 0) {
      throw stated.error("the wavenumber has no finite value above 0. Check the exponent.");
    }
    scope.define("omega", Double.toString(omega), stated.where());
    return omega;
  }

  /** A key and the value that it has at a wavenumber, such as "frequency" and "10 GHz". */
  static List<String> show(String key, double omega, OptionalDouble hertz, Optional<String> unit) {
    if (key.equals("frequency")) {
      int power = Math.clamp((long) Math.floor(Math.log10(hertz.orElseThrow()) / 3 + 1e-12), 0, 4);
      String prefix = List.of("", "k", "M", "G", "T").get(power);
      return List.of(
          key, Digits.of(hertz.orElseThrow() / Math.pow(1000, power), 12) + " " + prefix + "Hz");
    }
    return key.equals("wavelength")
        ? List.of(key, Digits.of(2 * Math.PI / omega, 12) + unit.map(name -> " " + name).orElse(""))
        : List.of(key, Digits.of(omega, 12) + unit.map(name -> " per " + name).orElse(""));
  }
}
