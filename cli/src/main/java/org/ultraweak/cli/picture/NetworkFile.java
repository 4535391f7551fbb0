package org.ultraweak.cli.picture;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.io.Touchstone;
import org.ultraweak.io.text.AtomicFiles;

/** The S-parameters of one run as a Touchstone file. */
public final class NetworkFile {

  private NetworkFile() {}

  /**
   * Adds the file, which has a port for each channel by which something can enter.
   *
   * @param s by "leaving,entering"
   * @param modes by channel, such as "1:TE10"
   */
  public static void add(
      Result result, Case input, Map<String, Complex> s, Map<String, Mode> modes) {
    List<String> ports = modes.keySet().stream().filter(c -> s.containsKey(c + "," + c)).toList();
    if (ports.isEmpty()) {
      return;
    }
    result.file(
        "network.s" + ports.size() + "p",
        "Touchstone; ports " + String.join(", ", ports),
        path -> AtomicFiles.write(path, touchstone(input, ports, s, modes).text()));
  }

  private static Touchstone touchstone(
      Case input, List<String> ports, Map<String, Complex> s, Map<String, Mode> modes) {
    Touchstone file = new Touchstone(ports);
    file.comment("Each mode at the inlet (1) and the outlet (2) is a port, normalised to power 1.");
    file.comment(format("%4s  %-12s %s", "port", "mode", "n_eff"));

    for (int i = 0; i < ports.size(); i++) {
      String port = ports.get(i);
      Complex index = Objects.requireNonNull(modes.get(port)).wavenumber().divide(input.omega());
      file.comment(
          format(
              "%4d  %-12s %.9f%+.3ei", i + 1, port, index.getReal(), index.getImaginary() + 0.0));
    }
    if (input.unit().isEmpty()) {
      file.comment("The case has no unit, so the frequency is omega/(2 pi) at wave speed 1.");
    }
    return file.add(
        input.hertz(input.omega()).orElse(input.omega() / (2 * Math.PI)),
        (out, in) -> s.get(out + "," + in));
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
