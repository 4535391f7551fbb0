package org.ultraweak.cli.study;

import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.job.Exhibit;
import org.ultraweak.cli.run.Values;
import org.ultraweak.io.Touchstone;
import org.ultraweak.io.text.AtomicFiles;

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
    boolean gaps = false;
    for (Map.Entry<Double, JsonObject> row : rows.entrySet()) {
      JsonObject s = row.getValue().getAsJsonObject("s");
      Complex[][] matrix = new Complex[ports.size()][ports.size()];
      for (int i = 0; i < ports.size(); i++) {
        for (int j = 0; j < ports.size(); j++) {
          String entry = ports.get(i) + "," + ports.get(j);
          gaps |= !s.has(entry);
          matrix[i][j] = s.has(entry) ? Values.complex(s.get(entry)) : Complex.ZERO;
        }
      }
      file.add(row.getKey(), matrix);
    }
    if (gaps) {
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
}
