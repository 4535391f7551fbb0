package org.ultraweak.io.formula;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** The units that may follow a number. */
public final class Units {
  /** The usual spelling of each length unit. */
  public static final List<String> LENGTHS =
      List.of("km", "m", "cm", "mm", "um", "nm", "in", "mil");

  private Units() {}

  /** The size of a length unit in metres. */
  public static OptionalDouble metres(String name) {
    return known(
        switch (name.toLowerCase(Locale.ROOT).replace('µ', 'u').replace('μ', 'u')) {
          case "km" -> 1e3;
          case "m", "metre", "meter", "metres", "meters" -> 1;
          case "cm" -> 1e-2;
          case "mm" -> 1e-3;
          case "um", "micron", "microns" -> 1e-6;
          case "nm" -> 1e-9;
          case "in", "inch", "inches" -> 0.0254;
          case "mil" -> 2.54e-5;
          default -> 0;
        });
  }

  /** Whether a word is a unit of length or frequency. */
  public static boolean isUnit(String name) {
    return metres(name).isPresent() || hertz(name).isPresent();
  }

  /** The size of a frequency unit in hertz. */
  static OptionalDouble hertz(String name) {
    return known(
        switch (name.toLowerCase(Locale.ROOT)) {
          case "hz" -> 1;
          case "khz" -> 1e3;
          case "mhz" -> 1e6;
          case "ghz" -> 1e9;
          case "thz" -> 1e12;
          default -> 0;
        });
  }

  private static OptionalDouble known(double size) {
    return size == 0 ? OptionalDouble.empty() : OptionalDouble.of(size);
  }
}
