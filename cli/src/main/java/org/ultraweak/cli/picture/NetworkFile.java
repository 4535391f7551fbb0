package org.ultraweak.cli.picture;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.io.guide.ModalNetwork;
import org.ultraweak.io.text.AtomicFiles;

/** Adds the S-parameters of one run to its report, as a Touchstone file. */
public final class NetworkFile {
  private NetworkFile() {}

  /** Adds nothing if no mode can enter. See {@link ModalNetwork} for the last three. */
  public static void add(
      Result result,
      Case input,
      Map<String, Complex> s,
      List<String> channels,
      Map<String, Mode> modes) {
    var network = new ModalNetwork(s, channels, modes);
    List<String> ports = network.ports();
    if (!ports.isEmpty()) {
      result.file(
          "network.s" + ports.size() + "p",
          "Touchstone; ports " + String.join(", ", ports),
          path ->
              AtomicFiles.write(
                  path, network.touchstone(input.omega(), input.hertz(input.omega())).text()));
    }
  }
}
