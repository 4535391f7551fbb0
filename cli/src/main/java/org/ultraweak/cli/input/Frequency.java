package org.ultraweak.cli.input;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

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

  /** The formula for omega. */
  static String omega(String key, Value value, OptionalDouble speed) {
    String given = value.formula();
    if (key.equals("frequency")) {
      if (speed.isEmpty()) {
        throw value.error(
            "a frequency needs the unit of the case's lengths. Add, say, unit = \"mm\" at the top.");
      }
      return "2*pi*(" + given + ")/" + speed.getAsDouble();
    }
    if (given.toLowerCase(Locale.ROOT).strip().endsWith("hz")) {
      throw value.error("this is a frequency. Write frequency = \"" + given + "\" in its place.");
    }
    return key.equals("omega") ? given : "2*pi/(" + given + ")";
  }
}
