package org.ultraweak.cli.input;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** Carries the program's choices into the resolved case. */
final class Resolved {
  private Resolved() {}

  /** The value that a case would have to state to get a choice. */
  static Value of(Object choice, String path, String origin, Context context) {
    Object content = choice;
    if (choice instanceof int[] array) {
      content = Arrays.stream(array).boxed().toList();
    } else if (choice instanceof double[] array) {
      content = Arrays.stream(array).boxed().toList();
    } else if (choice instanceof Complex c) {
      content =
          c.getImaginary() == 0
              ? (Object) c.getReal()
              : c.getReal() + " + " + c.getImaginary() + "*i";
    }
    if (content instanceof List<?> list) {
      content =
          new Value.Items(list.stream().map(item -> of(item, path, origin, context)).toList());
    }
    return new Value(content, path, origin, context);
  }

  /** A value with the choices in it filled in. */
  static JsonElement json(Value value) {
    Object content = value.content;
    if (content instanceof Table table) {
      return table.resolved();
    }
    if (content instanceof Value.Items items) {
      JsonArray array = new JsonArray();
      items.values().forEach(item -> array.add(json(item)));
      return array;
    }
    if (content instanceof Number number && Double.isFinite(number.doubleValue())) {
      return new JsonPrimitive(number);
    }
    return content instanceof Boolean flag
        ? new JsonPrimitive(flag)
        : new JsonPrimitive(content.toString());
  }
}
