package org.ultraweak.study;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.study.modes.ModeTracker;

/** The power balance that follows from S when a single mode, such as "1:TE10", is launched. */
record PowerBalance(String launched, double incident) {
  /** The launch that gives the powers of every row, if there is one. */
  static Optional<PowerBalance> explaining(Collection<Row> rows, List<String> channels) {
    double incident = rows.iterator().next().number("power.incident");
    return channels.stream()
        .map(channel -> new PowerBalance(channel, incident))
        .filter(balance -> rows.stream().allMatch(row -> balance.explains(row, channels)))
        .findFirst();
  }

  Map<String, Double> of(ScatteringMatrix s) {
    Map<String, Double> powers = new LinkedHashMap<>();
    powers.put("incident", incident);
    powers.put("reflected", 0.0);
    powers.put("transmitted", 0.0);
    for (String channel : s.channels()) {
      boolean back = ModeTracker.end(channel).equals(ModeTracker.end(launched));
      double leaving = incident * Math.pow(s.get(channel, launched).abs(), 2);
      powers.merge(back ? "reflected" : "transmitted", leaving, Double::sum);
    }
    return powers;
  }

  private boolean explains(Row row, List<String> channels) {
    return row.entryNames().contains(launched + "," + launched)
        && of(row.scattering(channels)).entrySet().stream()
            .allMatch(
                e -> Math.abs(row.number("power." + e.getKey()) - e.getValue()) <= 1e-6 * incident);
  }
}
