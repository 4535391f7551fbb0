package org.ultraweak.study.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The absolute errors of the values in one result. "error_estimate" is that of its main quantities.
 * The errors of others follow from it, or stand under "errors".
 */
public record ErrorBars(JsonObject values) {
  /** The key of the errors that are stated one by one. */
  public static final String KEY = "errors";

  private static final double DECIBELS = 20 / Math.log(10);

  /**
   * The keys whose error is the estimate itself. In a list of objects, the innermost key counts.
   */
  private static final Set<String> MAIN =
      Set.of("s", "n_eff", "efficiency", "absorbed", "E", "H", "Ez", "Hz", "position", "centre");

  /** The estimate, with the error of an interpolation; NaN if there is none. */
  public double estimate() {
    double interpolation = number(values.get("interpolation_error"));
    return number(values.get("error_estimate")) + (Double.isNaN(interpolation) ? 0 : interpolation);
  }

  /**
   * The error of a value; NaN if nothing is known of it.
   *
   * @param key at the top of the result
   * @param inner the name of the value in an object below that key, or the key once more
   * @param size its absolute value
   */
  public double of(String key, String inner, double size) {
    JsonObject stated = values.get(KEY) instanceof JsonObject errors ? errors : new JsonObject();
    if (stated.has(key + "." + inner) || stated.has(key)) {
      boolean place = Set.of("direction", "point", "incident").contains(inner);
      return place
          ? Double.NaN
          : number(stated.get(stated.has(key + "." + inner) ? key + "." + inner : key));
    }
    double error = estimate();
    double incident =
        values.get("power") instanceof JsonObject power
            ? Math.sqrt(number(power.get("incident")))
            : 1;
    return switch (key) {
      case "power", "mode_power" ->
          inner.equals("incident")
              ? Double.NaN
              : values.has("efficiency")
                  ? error
                  : error * incident * (2 * Math.sqrt(size) + error * incident);
      case "transmission_loss_db" -> DECIBELS * error * Math.pow(10, size / 20);
      case "input_impedance" ->
          error * Math.pow(JsonValues.complex(values.get(key)).add(1).abs(), 2) / 2;
      default -> MAIN.contains(key) || MAIN.contains(inner) ? error : Double.NaN;
    };
  }

  /** The error in decibels of an amplitude of this size. */
  public double decibels(double size) {
    return DECIBELS * estimate() / size;
  }

  /** The error in degrees of its phase. */
  public double degrees(double size) {
    return estimate() >= size ? 180 : Math.toDegrees(Math.asin(estimate() / size));
  }

  private static double number(@Nullable JsonElement value) {
    return value != null && JsonValues.isNumber(value) ? value.getAsDouble() : Double.NaN;
  }
}
