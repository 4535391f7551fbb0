package org.ultraweak.study;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.study.json.Json;

/** Gives the rows of a sweep what follows from their S-parameters, without changing the store. */
final class ResultsOfS {
  static final String LINE_IMPEDANCE = "line_impedance";
  private static final String LOSS = "transmission_loss_db";
  private static final String IMPEDANCE = "input_impedance";

  /** Results that differ by less than this share are the same. */
  private static final double SAME = 1e-5;

  private ResultsOfS() {}

  /** The rows, of which the interpolated ones get the results at the ports that the others have. */
  static List<Row> atPorts(List<Row> rows) {
    List<Row> solved =
        rows.stream().filter(row -> !row.isInterpolated() && row.scattering().isPresent()).toList();
    if (solved.isEmpty() || solved.size() == rows.size()) {
      return rows;
    }
    List<String> channels = solved.getFirst().scattering().orElseThrow().channels();
    Optional<String> byLoss =
        channels.stream()
            .filter(c -> solved.stream().allMatch(row -> givesLoss(row, c)))
            .findFirst();
    Optional<String> byImpedance =
        channels.stream()
            .filter(c -> solved.stream().allMatch(row -> givesImpedance(row, c)))
            .findFirst();
    boolean constant = solved.stream().allMatch(row -> hasSameLines(row, solved.getFirst()));
    return rows.stream()
        .map(row -> {
          ScatteringMatrix s = row.isInterpolated() ? row.scattering().orElse(null) : null;
          if (s == null) {
            return row;
          }
          JsonObject json = row.json.deepCopy();
          byLoss
              .map(s::transmissionLoss)
              .filter(Double::isFinite)
              .ifPresent(loss -> json.addProperty(LOSS, loss));
          byImpedance
              .map(s::inputImpedance)
              .filter(z -> Double.isFinite(z.abs()))
              .ifPresent(z -> json.add(IMPEDANCE, Json.of(IMPEDANCE, z)));
          if (constant && solved.getFirst().json.get(LINE_IMPEDANCE) instanceof JsonObject lines) {
            json.add(LINE_IMPEDANCE, lines);
          }
          return new Row(json);
        })
        .toList();
  }

  /** The rows with "group_delay", by the entries of S for which it is resolved. */
  static List<Row> withGroupDelay(List<Row> rows, double[] hertz) {
    List<JsonObject> delays = Stream.generate(JsonObject::new).limit(rows.size()).toList();
    for (String entry :
        rows.stream().flatMap(row -> row.entryNames().stream()).distinct().toList()) {
      String[] channels = entry.split(",", 2);
      double[] delay = GroupDelay.of(rows, hertz, channels[0], channels[1]);
      IntStream.range(0, delay.length)
          .filter(k -> Double.isFinite(delay[k]))
          .forEach(k -> delays.get(k).addProperty(entry, delay[k]));
    }
    return IntStream.range(0, rows.size())
        .mapToObj(k -> {
          JsonObject json = rows.get(k).json.deepCopy();
          json.add("group_delay", delays.get(k));
          return delays.get(k).isEmpty() ? rows.get(k) : new Row(json);
        })
        .toList();
  }

  /** The line impedance of a channel in ohms, if the row has one. */
  static Optional<Complex> lineImpedance(Row row, String channel) {
    String name = LINE_IMPEDANCE + "." + channel;
    return Stream.of(new Complex(row.number(name)), row.complex(name))
        .filter(z -> !z.isNaN())
        .findFirst();
  }

  private static boolean givesLoss(Row row, String channel) {
    return row.entryNames().contains(channel + "," + channel)
        && Math.abs(row.scattering().orElseThrow().transmissionLoss(channel) - row.number(LOSS))
            <= SAME;
  }

  private static boolean givesImpedance(Row row, String channel) {
    return row.entryNames().contains(channel + "," + channel)
        && isSame(row.scattering().orElseThrow().inputImpedance(channel), row.complex(IMPEDANCE));
  }

  private static boolean hasSameLines(Row row, Row other) {
    return other.json.get(LINE_IMPEDANCE) instanceof JsonObject lines
        && lines.keySet().stream()
            .allMatch(c ->
                isSame(
                    lineImpedance(row, c).orElse(Complex.NaN),
                    lineImpedance(other, c).orElse(Complex.NaN)));
  }

  private static boolean isSame(Complex a, Complex b) {
    return a.subtract(b).abs() <= SAME * a.abs();
  }
}
