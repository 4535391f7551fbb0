package org.ultraweak.io.formula;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit that may follow a number.
 *
 * @param size in metres, seconds, radians and siemens
 */
public record Unit(double size, Dimension dimension) {
  /** The usual spelling of each length unit. */
  public static final List<String> LENGTHS =
      List.of("km", "m", "cm", "mm", "um", "nm", "ft", "in", "mil");

  static final Unit INCH = new Unit(0.0254, Dimension.LENGTH);
  private static final Pattern SUFFIX =
      Pattern.compile("[\\d.)¼-¾⅐-⅞]\\s*+(°|\\p{L}++(/\\p{L}++)?)$");

  /** The unit with this name. Letter case only tells MS/m from mS/m. */
  public static Optional<Unit> named(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replace('µ', 'u').replace('μ', 'u');
    return Optional.ofNullable(
        switch (plain) {
          case "km" -> length(1e3);
          case "m", "metre", "meter", "metres", "meters" -> length(1);
          case "cm" -> length(1e-2);
          case "mm" -> length(1e-3);
          case "um", "micron", "microns" -> length(1e-6);
          case "nm" -> length(1e-9);
          case "ft", "foot", "feet" -> length(0.3048);
          case "in", "inch", "inches" -> INCH;
          case "mil", "mils", "thou" -> length(2.54e-5);
          case "hz" -> new Unit(1, Dimension.FREQUENCY);
          case "khz" -> new Unit(1e3, Dimension.FREQUENCY);
          case "mhz" -> new Unit(1e6, Dimension.FREQUENCY);
          case "ghz" -> new Unit(1e9, Dimension.FREQUENCY);
          case "thz" -> new Unit(1e12, Dimension.FREQUENCY);
          case "deg", "degree", "degrees", "°" -> new Unit(Math.PI / 180, Dimension.ANGLE);
          case "rad", "radian", "radians" -> new Unit(1, Dimension.ANGLE);
          case "m/s" -> new Unit(1, Dimension.SPEED);
          case "km/s" -> new Unit(1e3, Dimension.SPEED);
          case "s/m" -> new Unit(1, Dimension.CONDUCTIVITY);
          case "s/cm" -> new Unit(100, Dimension.CONDUCTIVITY);
          case "ms/m" -> new Unit(name.startsWith("M") ? 1e6 : 1e-3, Dimension.CONDUCTIVITY);
          default -> null;
        });
  }

  /** The name of the unit that ends a value such as "10GHz", or an empty text. */
  public static String suffix(String value) {
    Matcher suffix = SUFFIX.matcher(value.strip());
    return suffix.find() && named(suffix.group(1)).isPresent() ? suffix.group(1) : "";
  }

  private static Unit length(double metres) {
    return new Unit(metres, Dimension.LENGTH);
  }
}
