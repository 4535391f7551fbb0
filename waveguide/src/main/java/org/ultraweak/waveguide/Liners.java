package org.ultraweak.waveguide;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.sampling.Gain;
import org.ultraweak.core.sampling.Sampling;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * Finds the boundaries that the liners of a filling cover. A {@link MaterialField} keeps their
 * impedances among its tensors, under "impedance" or "impedance.NAME", so that they are covered,
 * moved and compared as materials are.
 *
 * @param boundaries the names in the section or the body
 * @param named the boundaries that were given a kind of wall by name
 * @param soft those on which the pressure vanishes
 */
record Liners(Supplier<Set<String>> boundaries, Set<String> named, Set<String> soft) {
  static final String KEY = "impedance";

  static String key(String boundary) {
    return KEY + "." + boundary.toLowerCase(Locale.ROOT);
  }

  static boolean isKey(String key) {
    return key.startsWith(KEY);
  }

  static boolean isLined(MaterialField filling) {
    return filling.tensors().keySet().stream().anyMatch(Liners::isKey);
  }

  /** The place of a key below its table, which has two steps for a named boundary. */
  static PartPath path(PartPath table, String key) {
    return key.startsWith(KEY + ".")
        ? table.child(KEY).child(key.substring(KEY.length() + 1))
        : table.child(key);
  }

  /** Warns where an impedance gives power. */
  static Optional<Warning> gain(Tensor impedance, Sampling sampling) {
    return Gain.of(impedance.times(Complex.I.negate()), sampling)
        .map(_ ->
            new Warning(
                "gain",
                "an impedance with a negative real part gives power.",
                "For a liner that absorbs, change that sign."));
  }

  /** Refuses liners on boundaries that do not exist or are soft. */
  void check(MaterialField filling) {
    for (MaterialField.Entry entry : filling.entries()) {
      for (String key : entry.given().keySet().stream().filter(Liners::isKey).toList()) {
        List<String> covered = all().filter(name -> covers(key, name)).toList();
        PartPath path = path(entry.path(), key);
        if (covered.isEmpty()) {
          throw path.error(
              "there is no such boundary. Choose from " + String.join(", ", all().toList()) + ".");
        }
        if (covered.stream().anyMatch(soft::contains)) {
          throw path.error("a soft wall takes no liner. Make it hard, or line the others by name.");
        }
        if (key.equals(KEY)
            && !boundaries.get().isEmpty()
            && boundaries.get().stream().noneMatch(covered::contains)) {
          throw path.error(
              "every wall has a kind by name, so none is left to line. Name the lined ones here.");
        }
      }
    }
  }

  /** The Y in u · n = Y p, by boundary. */
  Map<String, Coefficient> admittances(MaterialField filling) {
    Map<String, Coefficient> admittances = new TreeMap<>();
    for (String name : isLined(filling) ? all().toList() : List.<String>of()) {
      Stream.of(key(name), KEY)
          .filter(key -> filling.tensors().containsKey(key) && covers(key, name))
          .findFirst()
          .ifPresent(
              key -> admittances.put(name, filling.get(key).get(0, 0).map(Complex::reciprocal)));
    }
    return admittances;
  }

  /** Some walls under the liners of a filling, with z stretched by a complex factor. */
  Boundaries over(Boundaries walls, MaterialField filling, Physics physics, Complex stretch) {
    Boundaries lined = walls;
    for (var liner : admittances(filling).entrySet()) {
      lined = lined.with(liner.getKey(), physics.admittance(liner.getValue().times(stretch)));
    }
    return lined;
  }

  private boolean covers(String key, String boundary) {
    return key.equals(KEY)
        ? named.stream().noneMatch(boundary::equalsIgnoreCase)
        : key.equals(key(boundary));
  }

  private Stream<String> all() {
    return Stream.concat(boundaries.get().stream(), Stream.of(Section.WALL)).distinct();
  }
}
