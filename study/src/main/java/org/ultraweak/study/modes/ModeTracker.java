package org.ultraweak.study.modes;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.study.json.Json;
import org.ultraweak.study.json.JsonValues;

/**
 * Gives a mode one name through a study. A single run names a mode after the reference field that
 * it is nearest to, or by its rank, and either can change from one point to the next. So each row
 * stores its modes' {@link ModeShapes}, and a mode takes the name of the one that it overlaps most
 * at the point before.
 */
public final class ModeTracker {
  /** The key under which a row stores the shapes. */
  public static final String SHAPES = "shapes";

  /** Of several orthogonal modes, at most one can have a squared overlap above a half. */
  private static final double SAME = 0.5;

  /** A mode's name in the study, and the sign that keeps its phase from jumping with its name. */
  private record Identity(String name, int sign) {}

  /** The last shape of every mode so far, by its name in the study. */
  private final Map<String, Vector> known = new TreeMap<>();

  /** The modes of the last solved row that got another name, by their own. */
  private final Map<String, Identity> changed = new LinkedHashMap<>();

  /**
   * Replaces the rows in which a mode gets another name, or cannot be followed.
   *
   * @param before the point from which modes are followed to each, or -1, each after that point
   */
  public static void follow(Map<Integer, Integer> before, Map<Integer, JsonObject> rows) {
    Map<Integer, Integer> successors = new HashMap<>();
    before.values().forEach(point -> successors.merge(point, 1, Integer::sum));
    Map<Integer, ModeTracker> trackers = new HashMap<>();
    before.forEach((point, former) -> {
      ModeTracker tracker = new ModeTracker();
      ModeTracker last = trackers.getOrDefault(former, new ModeTracker());
      tracker.known.putAll(last.known);
      tracker.changed.putAll(last.changed);
      rows.computeIfPresent(point, (p, row) -> tracker.next(row));
      // Only the trackers that are still needed are kept, since shapes are large.
      if (successors.merge(former, -1, Integer::sum) == 0) {
        trackers.remove(former);
      }
      if (successors.containsKey(point)) {
        trackers.put(point, tracker);
      }
    });
  }

  /** An interpolated row has the names of the solved row before it. */
  private JsonObject next(JsonObject row) {
    if (!row.has(SHAPES) && !row.has("interpolated")) {
      return row;
    }
    List<String> lost = row.has(SHAPES) ? match(row) : List.of();
    return changed.isEmpty() && lost.isEmpty() ? row : renamed(row.deepCopy(), lost);
  }

  /** Pairs the row's modes with the known ones, and gives the known names that found no match. */
  private List<String> match(JsonObject stored) {
    Map<String, Vector> shapes = new LinkedHashMap<>();
    stored
        .getAsJsonObject(SHAPES)
        .asMap()
        .forEach((name, shape) -> shapes.put(name, ModeShapes.decode(shape.getAsString())));
    Map<String, String> names = new LinkedHashMap<>();
    for (String own : shapes.keySet()) {
      if (overlap(known.get(own), shapes.get(own)) > SAME) {
        names.put(own, own);
      }
    }
    shapes.forEach((own, shape) ->
        known.keySet().stream()
            .filter(name -> !names.containsKey(own) && !names.containsValue(name))
            .filter(name -> end(name).equals(end(own)))
            .filter(name -> overlap(known.get(name), shape) > SAME)
            .max(Comparator.comparingDouble(name -> overlap(known.get(name), shape)))
            .ifPresent(name -> names.put(own, name)));
    List<String> lost = new ArrayList<>();
    changed.clear();
    shapes.forEach((own, shape) -> {
      String name = names.get(own);
      if (name == null) {
        name = own;
        while (names.containsValue(name)) {
          name += "'";
        }
        names.put(own, name);
        lost.addAll(known.containsKey(name) ? List.of(name) : List.of());
      }
      Vector former = known.getOrDefault(name, shape);
      int sign = name.equals(own) || former.dot(shape).getReal() >= 0 ? 1 : -1;
      known.put(name, shape.times(new Complex(sign)));
      if (!name.equals(own)) {
        changed.put(own, new Identity(name, sign));
      }
    });
    return lost;
  }

  private JsonObject renamed(JsonObject row, List<String> lost) {
    Function<String, Identity> of = own -> changed.getOrDefault(own, new Identity(own, 1));
    if (row.get("modes") instanceof JsonArray modes) {
      for (JsonElement mode : modes) {
        JsonObject entry = mode.getAsJsonObject();
        entry.addProperty("name", of.apply(entry.get("name").getAsString()).name);
      }
    }
    if (row.get("s") instanceof JsonObject s) {
      JsonObject entries = new JsonObject();
      for (String entry : s.keySet()) {
        List<Identity> pair = Stream.of(entry.split(",", 2)).map(of).toList();
        Complex value =
            JsonValues.complex(s.get(entry)).multiply(pair.get(0).sign * pair.get(1).sign);
        entries.add(pair.get(0).name + "," + pair.get(1).name, Json.of("s", value));
      }
      row.add("s", entries);
    }
    if (row.get("mode_power") instanceof JsonObject powers) {
      JsonObject entries = new JsonObject();
      powers.asMap().forEach((own, p) -> entries.add(of.apply("2:" + own).name.substring(2), p));
      row.add("mode_power", entries);
    }
    List<Warning> warnings = new ArrayList<>(JsonValues.diagnostics(row));
    if (!changed.isEmpty()) {
      JsonObject own = new JsonObject();
      changed.forEach((name, identity) -> own.addProperty(identity.name, name));
      row.add("renamed", own);
    }
    if (!changed.isEmpty() && row.has("s")) {
      warnings.add(
          Warning.of(
              "mode-renamed",
              "a single run gives the names %s to other modes than the study does.",
              "If the case launches one of them, read its results from s: power and the errors"
                  + " belong to the mode that a single run launches.",
              String.join(", ", changed.keySet())));
    }
    if (!lost.isEmpty()) {
      warnings.add(
          Warning.of(
              "mode-not-followed",
              "%s overlaps too little with any mode of the point before, so the name may now"
                  + " stand for another mode",
              "take smaller steps",
              String.join(", ", lost)));
    }
    return JsonValues.withWarnings(row, warnings);
  }

  /** "1:" or "2:" for a mode of a port, and nothing for one of a section. */
  public static String end(String name) {
    return name.substring(0, name.indexOf(':') + 1);
  }

  private static double overlap(@Nullable Vector a, @Nullable Vector b) {
    return a == null || b == null ? 0 : Math.pow(a.dot(b).abs(), 2);
  }
}
