package org.ultraweak.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;

/** Compares JSON results: numbers to 1e-9, all else exactly, and times not at all. */
final class Results {
  private Results() {}

  static void assertSame(String expected, String actual) {
    assertSame(JsonParser.parseString(expected), JsonParser.parseString(actual), "");
  }

  private static void assertSame(JsonElement expected, JsonElement actual, String path) {
    if (expected instanceof JsonObject a && actual instanceof JsonObject b) {
      assertEquals(a.keySet(), b.keySet(), path + " in " + b);
      a.remove("seconds");
      // A study fits slopes to its times too.
      a.remove("slopes");
      a.keySet().forEach(key -> assertSame(a.get(key), b.get(key), path + "." + key));
    } else if (expected instanceof JsonArray a && actual instanceof JsonArray b) {
      assertEquals(a.size(), b.size(), path);
      for (int k = 0; k < a.size(); k++) {
        assertSame(a.get(k), b.get(k), path + "." + k);
      }
    } else if (expected instanceof JsonPrimitive a && a.isNumber()) {
      assertEquals(a.getAsDouble(), actual.getAsDouble(), 1e-9, path);
    } else {
      assertEquals(expected, actual, path);
    }
  }
}
