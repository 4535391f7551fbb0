package org.ultraweak.study.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.lang.reflect.Array;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.NumericalException;

/**
 * Turns plain values into JSON. A complex number becomes [re, im]; NaN and infinity are refused.
 */
public final class Json {
  private Json() {}

  /** An object from alternating keys and values, in their order. */
  public static JsonObject object(Object... keysAndValues) {
    JsonObject object = new JsonObject();
    for (int k = 0; k < keysAndValues.length; k += 2) {
      String key = keysAndValues[k].toString();
      object.add(key, of(key, keysAndValues[k + 1]));
    }
    return object;
  }

  /** Converts a number, Complex, text, boolean, array, list or map; the key is for the message. */
  public static JsonElement of(String key, Object value) {
    if (value instanceof JsonPrimitive primitive && primitive.isNumber()) {
      return of(key, primitive.getAsNumber());
    }
    if (value instanceof JsonObject object) {
      return of(key, object.asMap());
    }
    if (value instanceof Number number) {
      if (!Double.isFinite(number.doubleValue())) {
        throw new NumericalException(
            "the computation broke down: "
                + key
                + " is not finite. Check the case for extreme values, or change the discretisation in [method].");
      }
      return new JsonPrimitive(number);
    }
    if (value instanceof Complex c) {
      return of(key, new double[] {c.getReal(), c.getImaginary()});
    }
    if (value instanceof Map<?, ?> map) {
      JsonObject object = new JsonObject();
      map.forEach((name, entry) -> object.add(String.valueOf(name), of(key, entry)));
      return object;
    }
    JsonArray array = new JsonArray();
    if (value instanceof Iterable<?> items) {
      items.forEach(item -> array.add(of(key, item)));
      return array;
    }
    if (value.getClass().isArray()) {
      for (int k = 0; k < Array.getLength(value); k++) {
        array.add(of(key, Array.get(value, k)));
      }
      return array;
    }
    if (value instanceof JsonElement element) {
      return element;
    }
    return value instanceof Boolean flag
        ? new JsonPrimitive(flag)
        : new JsonPrimitive(value.toString());
  }
}
