package org.ultraweak.cli.study;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.ultraweak.study.json.Json;
import org.ultraweak.study.json.JsonValues;

/** The power balance that follows from S when a single mode, such as "1:TE10", is launched. */
record Power(String launched, double incident) {
  /** The launch that gives the power balance of every row, if there is one. */
  static Optional<Power> explaining(Collection<JsonObject> rows) {
    JsonObject first = rows.iterator().next();
    if (!(first.get("power") instanceof JsonObject power) || !power.has("incident")) {
      return Optional.empty();
    }
    return first.getAsJsonObject("s").keySet().stream()
        .map(
            entry ->
                new Power(
                    entry.substring(entry.indexOf(',') + 1), power.get("incident").getAsDouble()))
        .filter(candidate -> rows.stream().allMatch(candidate::explains))
        .findFirst();
  }

  JsonObject of(JsonObject s) {
    double reflected = 0;
    double transmitted = 0;
    for (Map.Entry<String, JsonElement> entry : s.entrySet()) {
      if (entry.getKey().endsWith("," + launched)) {
        double leaving = incident * Math.pow(JsonValues.complex(entry.getValue()).abs(), 2);
        boolean back = entry.getKey().charAt(0) == launched.charAt(0);
        reflected += back ? leaving : 0;
        transmitted += back ? 0 : leaving;
      }
    }
    return Json.object("incident", incident, "reflected", reflected, "transmitted", transmitted);
  }

  private boolean explains(JsonObject row) {
    return row.get("power") instanceof JsonObject given
        && of(row.getAsJsonObject("s")).entrySet().stream()
            .allMatch(
                e ->
                    given.has(e.getKey())
                        && Math.abs(
                                given.get(e.getKey()).getAsDouble() - e.getValue().getAsDouble())
                            <= 1e-6 * incident);
  }
}
