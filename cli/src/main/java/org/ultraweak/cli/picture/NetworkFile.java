package org.ultraweak.cli.picture;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.io.guide.ModalNetwork;
import org.ultraweak.io.text.AtomicFiles;
import org.ultraweak.study.json.JsonValues;

/** Adds the S-parameters of one run to its report, as a Touchstone file. */
public final class NetworkFile {
  private NetworkFile() {}

  /** Of the S that the result has; nothing if no mode can enter. See {@link ModalNetwork}. */
  public static void add(
      Result result, Case input, List<String> channels, Map<String, Mode> modes) {
    add(result, input, numbers(result, "s"), channels, modes);
  }

  /** The same for another S. */
  public static void add(
      Result result,
      Case input,
      Map<String, Complex> s,
      List<String> channels,
      Map<String, Mode> modes) {
    var network = new ModalNetwork(s, channels, modes, numbers(result, "line_impedance"));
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

  private static Map<String, Complex> numbers(Result result, String key) {
    Map<String, Complex> numbers = new LinkedHashMap<>();
    if (result.values().get(key) instanceof JsonObject named) {
      named
          .asMap()
          .forEach((name, value) ->
              numbers.put(
                  name,
                  value.isJsonArray()
                      ? JsonValues.complex(value)
                      : new Complex(value.getAsDouble())));
    }
    return numbers;
  }
}
