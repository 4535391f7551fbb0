package org.ultraweak.study.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.io.text.Digits;

/** Reads and shows the JSON values of results. */
public final class JsonValues {
  private JsonValues() {}

  /** Whether a value is [re, im]: a pair of numbers that are not both written as integers. */
  public static boolean isComplex(JsonElement value) {
    return value instanceof JsonArray pair
        && pair.size() == 2
        && isNumber(pair.get(0))
        && isNumber(pair.get(1))
        && !(isInteger(pair.get(0)) && isInteger(pair.get(1)));
  }

  public static boolean isNumber(JsonElement value) {
    return value.isJsonPrimitive() && value.getAsJsonPrimitive().isNumber();
  }

  public static boolean isInteger(JsonElement value) {
    return isNumber(value)
        && value.getAsString().chars().allMatch(c -> c == '-' || Character.isDigit(c));
  }

  public static Complex complex(JsonElement pair) {
    return new Complex(
        pair.getAsJsonArray().get(0).getAsDouble(), pair.getAsJsonArray().get(1).getAsDouble());
  }

  /** The reason why a row failed. A number under the same key is a result. */
  public static Optional<String> failure(JsonObject row) {
    return row.get("error") instanceof JsonPrimitive reason && reason.isString()
        ? Optional.of(reason.getAsString())
        : Optional.empty();
  }

  /** The warnings of a result. */
  public static List<String> warnings(JsonObject values) {
    List<String> warnings = new ArrayList<>();
    if (values.has("warnings")) {
      values.getAsJsonArray("warnings").forEach(warning -> warnings.add(warning.getAsString()));
    }
    return warnings;
  }

  /** The typed warnings of a result. Release 0.1.0 stored only their texts. */
  public static List<Warning> diagnostics(JsonObject values) {
    if (!(values.get("diagnostics") instanceof JsonArray typed)) {
      return Warning.from(warnings(values));
    }
    return typed.asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(w ->
            new Warning(
                w.get("code").getAsString(),
                w.get("message").getAsString(),
                w.get("cure").getAsString()))
        .toList();
  }

  /** Sets a result's warnings, as texts and typed, and returns it. */
  public static JsonObject withWarnings(JsonObject values, Collection<Warning> warnings) {
    JsonArray typed = new JsonArray();
    warnings.forEach(
        w -> typed.add(Json.object("code", w.code(), "message", w.message(), "cure", w.cure())));
    values.add("warnings", Json.of("warnings", Warning.texts(warnings)));
    values.add("diagnostics", typed);
    return values;
  }

  /** The object in a text, or an empty one if the text is damaged. */
  public static JsonObject parse(String text) {
    try {
      return JsonParser.parseString(text) instanceof JsonObject object ? object : new JsonObject();
    } catch (JsonParseException e) {
      return new JsonObject();
    }
  }

  /** A value for a person, with numbers rounded to some digits. */
  public static String show(JsonElement value, int digits) {
    return show(value, digits, _ -> Double.NaN);
  }

  /** The same with no more digits than its error supports, which is given by a number's size. */
  public static String show(JsonElement value, int digits, DoubleUnaryOperator error) {
    if (isComplex(value)) {
      Complex c = complex(value);
      double own = error.applyAsDouble(c.abs());
      String imaginary = Digits.of(Math.abs(c.getImaginary()), digits, own);
      return Digits.of(c.getReal(), digits, own)
          + (imaginary.equals("0") ? "" : (c.getImaginary() < 0 ? " - " : " + ") + imaginary + "i");
    }
    List<String> parts = new ArrayList<>();
    if (value instanceof JsonArray array) {
      array.forEach(item -> parts.add(show(item, digits, error)));
      return "(" + String.join(", ", parts) + ")";
    }
    if (value instanceof JsonObject object) {
      object.asMap().forEach((key, item) -> parts.add(key + " " + show(item, digits, error)));
      return String.join(", ", parts);
    }
    if (value.isJsonNull()) {
      return "";
    }
    return isNumber(value) && !isInteger(value)
        ? Digits.of(value.getAsDouble(), digits, error.applyAsDouble(Math.abs(value.getAsDouble())))
        : value.getAsString();
  }

  /** JSON on one line. */
  public static String line(JsonElement value) {
    return text(value, "");
  }

  /** Indented JSON, with each list of numbers on one line. */
  public static String indented(JsonElement value) {
    return text(value, "  ") + "\n";
  }

  private static String text(JsonElement value, String indent) {
    StringWriter text = new StringWriter();
    try (JsonWriter writer = new JsonWriter(text)) {
      writer.setStrictness(Strictness.STRICT);
      writer.setIndent(indent);
      write(value, writer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(JsonElement value, JsonWriter writer) throws IOException {
    if (value instanceof JsonObject object) {
      writer.beginObject();
      for (Map.Entry<String, JsonElement> entry : object.entrySet()) {
        write(entry.getValue(), writer.name(entry.getKey()));
      }
      writer.endObject();
    } else if (value instanceof JsonArray array
        && array.asList().stream().allMatch(JsonValues::isNumber)) {
      writer.jsonValue(
          "["
              + String.join(", ", array.asList().stream().map(JsonElement::getAsString).toList())
              + "]");
    } else if (value instanceof JsonArray array) {
      writer.beginArray();
      for (JsonElement item : array) {
        write(item, writer);
      }
      writer.endArray();
    } else if (value.isJsonNull()) {
      writer.nullValue();
    } else if (value.getAsJsonPrimitive().isString()) {
      writer.value(value.getAsString());
    } else {
      writer.jsonValue(value.getAsString());
    }
  }
}
