package org.ultraweak.cli.guide;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Result;
import org.ultraweak.waveguide.PortModes;

/**
 * Adds what guides and junctions say of their ports.
 *
 * @param normalisation the word of {@code output.normalisation}, if the case has one
 */
record PortResults(Optional<String> normalisation) {
  static PortResults read(Case input) {
    return new PortResults(
        input
            .table("output")
            .find("normalisation")
            .map(value -> value.word("power", "unconjugated")));
  }

  /** Adds the S-parameters, which come for modes of power 1, and the line impedances. */
  void add(Result result, Map<String, Complex> s, PortModes ports) {
    if (normalisation.isEmpty()) {
      ports.diagnostics(s).forEach(result::warn);
    }
    if (!s.isEmpty()) {
      result.put(
          "s", normalisation.equals(Optional.of("unconjugated")) ? ports.unconjugated(s) : s);
    }
    Map<String, Object> lines = new LinkedHashMap<>();
    ports
        .lineImpedances()
        .forEach((channel, z) ->
            lines.put(
                channel, Math.abs(z.getImaginary()) > 1e-9 * z.abs() ? z : (Object) z.getReal()));
    if (!lines.isEmpty()) {
      result.put("line_impedance", lines);
    }
  }
}
