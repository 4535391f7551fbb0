package org.ultraweak.cli.study;

import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.job.Exhibit;
import org.ultraweak.io.Touchstone;
import org.ultraweak.io.text.AtomicFiles;
import org.ultraweak.study.json.JsonValues;

/** The Touchstone file of a frequency sweep. Each mode at each end is one port of the network. */
final class Networks {
  private Networks() {}

  /**
   * The file for some rows, or none if they have no S-parameters. An entry that a row lacks, as
   * when its mode is cut off, is 0.
   *
   * @param rows the rows by their frequency in hertz
   */
  static List<Exhibit> of(String name, Map<Double, JsonObject> rows, List<String> comments) {
    Set<String> modes = new LinkedHashSet<>();
    rows.values()
        .forEach(
            row ->
                row.getAsJsonObject("s")
                    .keySet()
                    .forEach(entry -> modes.addAll(List.of(entry.split(",", 2)))));
    List<String> ports =
        modes.stream().sorted(Comparator.comparing(port -> port.charAt(0))).toList();
    if (ports.isEmpty()) {
      return List.of();
    }
    Touchstone file = new Touchstone(ports);
    comments.forEach(file::comment);
    rows.forEach(
        (hertz, row) -> file.add(hertz, (out, in) -> entry(row.getAsJsonObject("s"), out, in)));
    int entries = ports.size() * ports.size();
    if (rows.values().stream().anyMatch(row -> row.getAsJsonObject("s").size() < entries)) {
      file.comment(
          "An entry of exactly 0 was not computed: its mode is cut off there, or its end is no port.");
    }
    long interpolated = rows.values().stream().filter(row -> row.has("interpolated")).count();
    if (interpolated > 0) {
      file.comment(
          interpolated
              + " of "
              + rows.size()
              + " frequencies are interpolated; "
              + Table.FILE
              + " says which.");
    }
    return List.of(
        new Exhibit.Attachment(
            name + ".s" + ports.size() + "p",
            "Touchstone; ports " + String.join(", ", ports),
            path -> AtomicFiles.write(path, file.text())));
  }

  private static Complex entry(JsonObject s, String out, String in) {
    return s.has(out + "," + in) ? JsonValues.complex(s.get(out + "," + in)) : Complex.ZERO;
  }
}
