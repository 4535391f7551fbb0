package org.ultraweak.cli.picture;

import java.util.Optional;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Value;
import org.ultraweak.io.text.Digits;

/** The key output.window: the z between which a report shows the field. */
public record OutputWindow(double from, double to) {
  /** The one that the case gives, cut to the guide's length, of at most so many wavelengths. */
  public static Optional<OutputWindow> read(
      Case input, double length, double wavelength, int most) {
    return input.table("output").find("window").map(given -> read(given, length, wavelength, most));
  }

  private static OutputWindow read(Value given, double length, double wavelength, int most) {
    double[] z = given.reals(2);
    if (!(z[0] >= 0 && z[0] < length && z[1] - z[0] > 1e-9 * Math.max(z[1], wavelength))) {
      throw given.error(
          "the guide runs from z = 0 to "
              + Digits.of(length, 9)
              + ". Give [from, to], with from inside it and below to.");
    }
    double to = Math.min(z[1], length);
    if (to - z[0] > most * wavelength) {
      throw given.error(
          "a window holds at most "
              + most
              + " wavelengths. Make it no longer than "
              + Digits.of(0.999 * most * wavelength, 4)
              + ".");
    }
    return new OutputWindow(z[0], to);
  }
}
