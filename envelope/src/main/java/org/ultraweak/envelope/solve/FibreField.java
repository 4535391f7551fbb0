package org.ultraweak.envelope.solve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.modes.Mode;

/** The light in one fibre: the sum of its classes, which are orthogonal. */
public record FibreField(FibreModel leg, List<ClassField> classes) {
  public double start() {
    return leg.route.start();
  }

  public double end() {
    return leg.route.end();
  }

  /** E and H. */
  public Vector at(Point point) {
    Vector sum = new Vector(6);
    classes.forEach(field -> sum.add(Complex.ONE, field.at(point)));
    return sum;
  }

  /** The power that enters. */
  public double incident() {
    return classes.stream().mapToDouble(field -> field.feed.power()).sum();
  }

  /** Adds the amplitudes of the resolved modes at z to a map, and returns all the power there. */
  public double read(double z, Map<String, Complex> amplitudes) {
    Map<String, Complex> found = new HashMap<>();
    double power = 0;
    for (ClassField field : classes) {
      power += field.read(z, found);
    }
    amplitudes.putAll(ordered(z, found));
    return power;
  }

  public Map<String, Complex> transmitted() {
    Map<String, Complex> amplitudes = new HashMap<>();
    classes.forEach(field -> amplitudes.putAll(field.transmitted()));
    return ordered(end(), amplitudes);
  }

  public Map<String, Complex> reflected() {
    Map<String, Complex> amplitudes = new HashMap<>();
    classes.forEach(field -> amplitudes.putAll(field.reflected()));
    return amplitudes.isEmpty() ? amplitudes : ordered(start(), amplitudes);
  }

  /** ‖E − exact‖/‖exact‖, where the truth is known: for modes in a uniform guide. */
  public OptionalDouble relativeError() {
    if (!leg.route.isPlain()
        || incident() == 0
        || classes.stream().anyMatch(field -> !field.feed.unguided().isEmpty())) {
      return OptionalDouble.empty();
    }
    List<double[]> squares = classes.stream().map(ClassField::squaredErrorAndNorm).toList();
    return OptionalDouble.of(
        Math.sqrt(
            squares.stream().mapToDouble(s -> s[0]).sum()
                / squares.stream().mapToDouble(s -> s[1]).sum()));
  }

  /** By falling n_eff, and with a zero for each mode of a class that no light is in. */
  private Map<String, Complex> ordered(double z, Map<String, Complex> amplitudes) {
    double scale = leg.route.scaleAt(z) == leg.route.lastScale() ? leg.route.lastScale() : 1;
    Set<String> lit = new HashSet<>();
    classes.forEach(
        field -> field.guide.modes(scale == 1).list().forEach(mode -> lit.add(mode.name())));
    Map<String, Complex> ordered = new LinkedHashMap<>();
    for (Mode mode : leg.guided(scale).list()) {
      if (amplitudes.containsKey(mode.name()) || !lit.contains(mode.name())) {
        ordered.put(mode.name(), amplitudes.getOrDefault(mode.name(), Complex.ZERO));
      }
    }
    ordered.putAll(amplitudes);
    return ordered;
  }
}
