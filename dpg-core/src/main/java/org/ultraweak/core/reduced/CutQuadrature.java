package org.ultraweak.core.reduced;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.ultraweak.core.basis.QuadratureRule;
import org.ultraweak.core.galerkin.Galerkin;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Location;
import org.ultraweak.core.mesh.Mesh;

/**
 * Gauss rules for products of functions on two meshes that do not match. Each element of the one is
 * cut into strips, in which all lines along u meet the same cells of the other. Each such line is
 * then cut where it passes from one of those cells to the next.
 *
 * @param map from the own mesh to the other
 */
record CutQuadrature(Mesh own, Mesh other, SectionMap map) {
  private static final int OUTSIDE = -1;

  /** The share of an element to which a crossing is located. */
  private static final double PRECISION = 1e-8;

  private static final double STRIP_PRECISION = 1e-6;

  /** The steps in which a line is searched for crossings. A thinner sliver may be missed. */
  private static final int STEPS = 13;

  /** The part of [0, 1] from a start on, over which something stays the same. */
  private record Part<T>(double start, T value) {}

  /** A quadrature point by its place in both meshes, with its weight in the own one. */
  record Node(Location own, Location other, double weight) {}

  /** The points in an element, by the other mesh's element. Those outside it are left out. */
  Map<Integer, List<Node>> on(int number) {
    Element element = own.elements().get(number);
    QuadratureRule inU = gauss(element.order().u());
    QuadratureRule lines =
        own.dimension() == 1
            ? QuadratureRule.at(0, 0)
            : composite(
                gauss(element.order().v()),
                stretches(v -> cellsAlong(element, v), STRIP_PRECISION));
    Map<Integer, List<Node>> nodes = new TreeMap<>();
    double[] m = new double[6];
    for (int j = 0; j < lines.size(); j++) {
      double v = lines.u()[j];
      double width = width(element, v);
      QuadratureRule line = composite(inU, stretches(u -> cell(element, u, v), PRECISION));
      for (int i = 0; i < line.size(); i++) {
        Location here = new Location(number, width * line.u()[i], v, 0);
        own.topology().section().evaluate(element.cell(), here.u(), v, m);
        double measure = own.dimension() == 1 ? m[2] : m[2] * m[5] - m[3] * m[4];
        double weight = lines.weights()[j] * line.weights()[i] * width * Math.abs(measure);
        other
            .locate(map.of(new Point(m[0], m[1], 0)))
            .ifPresent(there ->
                nodes
                    .computeIfAbsent(there.element(), _ -> new ArrayList<>())
                    .add(new Node(here, there, weight)));
      }
    }
    return nodes;
  }

  private static QuadratureRule gauss(int order) {
    return QuadratureRule.gauss(Shape.INTERVAL, order + Galerkin.EXTRA_POINTS, 1);
  }

  /** The length of the reference cell along u, by which Duffy's map collapses a triangle. */
  private double width(Element element, double v) {
    return own.shape(element) == Shape.TRIANGLE ? 1 - v : 1;
  }

  /** The other mesh's element at a share of the way along the line of some v. */
  private int cell(Element element, double share, double v) {
    return other
        .locate(map.of(own.point(element, share * width(element, v), v, 0)))
        .map(Location::element)
        .orElse(OUTSIDE);
  }

  private List<Integer> cellsAlong(Element element, double v) {
    return stretches(u -> cell(element, u, v), 1e-3).stream().map(Part::value).toList();
  }

  /** A rule on [0, 1], repeated on each of some parts. */
  private static QuadratureRule composite(QuadratureRule rule, List<? extends Part<?>> parts) {
    int size = parts.size() * rule.size();
    QuadratureRule all = new QuadratureRule(new double[size], new double[size], new double[size]);
    for (int k = 0; k < size; k++) {
      int part = k / rule.size();
      double start = parts.get(part).start();
      double length = (part + 1 < parts.size() ? parts.get(part + 1).start() : 1) - start;
      all.u()[k] = start + length * rule.u()[k % rule.size()];
      all.weights()[k] = length * rule.weights()[k % rule.size()];
    }
    return all;
  }

  /** The parts of [0, 1] on which a function is constant, found by bisection. */
  private static <T> List<Part<T>> stretches(DoubleFunction<T> function, double precision) {
    // An edge that both meshes share must not count as a crossing.
    double inset = 10 * PRECISION;
    Part<T> before = new Part<>(inset, function.apply(inset));
    List<Part<T>> parts = new ArrayList<>(List.of(new Part<>(0, before.value)));
    for (int k = 1; k <= STEPS; k++) {
      double to = Math.min((double) k / STEPS, 1 - inset);
      Part<T> after = new Part<>(to, function.apply(to));
      addChanges(function, before, after, precision, parts);
      before = after;
    }
    return parts;
  }

  private static <T> void addChanges(
      DoubleFunction<T> function,
      Part<T> before,
      Part<T> after,
      double precision,
      List<Part<T>> parts) {
    if (before.value.equals(after.value)) {
      return;
    }
    double middle = (before.start + after.start) / 2;
    if (after.start - before.start < precision) {
      parts.add(new Part<>(middle, after.value));
      return;
    }
    Part<T> between = new Part<>(middle, function.apply(middle));
    addChanges(function, before, between, precision, parts);
    addChanges(function, between, after, precision, parts);
  }
}
