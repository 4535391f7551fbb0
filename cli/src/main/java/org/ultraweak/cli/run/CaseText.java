package org.ultraweak.cli.run;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import org.ultraweak.study.json.JsonValues;

/** Writes a resolved case as TOML that can be run again. */
public final class CaseText {
  private CaseText() {}

  /** The TOML of a resolved case. */
  public static String of(JsonObject resolved) {
    StringBuilder top = new StringBuilder();
    StringBuilder tables = new StringBuilder();
    resolved
        .asMap()
        .forEach((key, value) -> {
          if (value instanceof JsonObject table) {
            section(tables, "[" + key(key) + "]", table);
          } else if (value instanceof JsonArray list
              && !list.isEmpty()
              && list.asList().stream().allMatch(JsonElement::isJsonObject)) {
            list.forEach(table -> section(tables, "[[" + key(key) + "]]", table.getAsJsonObject()));
          } else {
            top.append(assignment(key, value)).append('\n');
          }
        });
    return top.append(tables).toString();
  }

  private static void section(StringBuilder text, String head, JsonObject table) {
    text.append('\n').append(head).append('\n');
    table.asMap().forEach((key, value) -> text.append(assignment(key, value)).append('\n'));
  }

  private static String assignment(String key, JsonElement value) {
    return key(key) + " = " + inline(value);
  }

  private static String inline(JsonElement value) {
    List<String> parts = new ArrayList<>();
    if (value instanceof JsonObject table) {
      table.asMap().forEach((key, item) -> parts.add(assignment(key, item)));
      return "{ " + String.join(", ", parts) + " }";
    }
    if (value instanceof JsonArray list) {
      list.forEach(item -> parts.add(inline(item)));
      return "[" + String.join(", ", parts) + "]";
    }
    return JsonValues.line(value);
  }

  private static String key(String key) {
    return key.matches("[A-Za-z0-9_-]+") ? key : JsonValues.line(new JsonPrimitive(key));
  }
}
