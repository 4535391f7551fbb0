package org.ultraweak.io.guide;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.io.Touchstone;

/**
 * The S-parameters of a guide or a junction at one frequency, as a network whose ports are modes.
 *
 * @param s by "leaving,entering"
 * @param channels such as "1:TE10", in the order of the file
 * @param modes by channel, as far as they are known
 * @param impedances the line impedances in ohms, by channel
 */
public record ModalNetwork(
    Map<String, Complex> s,
    List<String> channels,
    Map<String, Mode> modes,
    Map<String, Complex> impedances) {
  /** The channels by which something can enter. */
  public List<String> ports() {
    return channels.stream().filter(c -> s.containsKey(c + "," + c)).toList();
  }

  /**
   * The Touchstone file, whose comments give the effective index of each port.
   *
   * @param hertz the frequency; empty if lengths have no unit
   */
  public Touchstone touchstone(double omega, OptionalDouble hertz) {
    List<String> ports = ports();
    Touchstone file = new Touchstone(ports);
    file.comment(
        "Each mode is a port, normalised as in the result. In a guide, 1: is the inlet and 2: the outlet.");
    file.comment(format("%4s  %-12s %s", "port", "mode", "n_eff"));

    for (int i = 0; i < ports.size(); i++) {
      String port = ports.get(i);
      Mode mode = modes.get(port);
      if (mode == null) {
        file.comment(format("%4d  %s", i + 1, port));
        continue;
      }
      Complex index = mode.wavenumber().divide(omega);
      file.comment(
          format(
              "%4d  %-12s %.9f%+.3ei", i + 1, port, index.getReal(), index.getImaginary() + 0.0));
    }
    if (hertz.isEmpty()) {
      file.comment("The case has no unit, so the frequency is omega/(2 pi) at wave speed 1.");
    }
    double frequency = hertz.orElse(omega / (2 * Math.PI));
    ports.stream()
        .filter(impedances::containsKey)
        .forEach(
            port -> file.impedance(frequency, port, Objects.requireNonNull(impedances.get(port))));
    return file.add(frequency, (out, in) -> s.get(out + "," + in));
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
