package org.ultraweak.core.reduced;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleToIntFunction;
import org.ultraweak.core.basis.QuadratureRule;
import org.ultraweak.core.galerkin.Galerkin;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Location;
import org.ultraweak.core.mesh.Mesh;

/**
 * Gauss rules for products of functions on two meshes that do not match. Each element of the one is
 * cut where the edges of the other cross it: along v where they cross its middle line, and along u
 * on every line of Gauss points. That is exact where the edges of both are parallel or concentric.
 *
 * @param map from the own mesh to the other
 */
record CutQuadrature(Mesh own, Mesh other, SectionMap map) {
  private static final int OUTSIDE = -1;

  /** The share of an element to which a crossing is located. */
  private static final double PRECISION = 1e-8;

  /** A quadrature point by its place in both meshes, with its weight in the own one. */
  record Node(Location own, Location other, double weight) {}

  /** The points in an element, by the other mesh's element. Those outside it are left out. */
  Map<Integer, List<Node>> on(int number) {
    Element element = own.elements().get(number);
    QuadratureRule inU = gauss(element.order().u());
    QuadratureRule inV =
        own.dimension() == 1 ? QuadratureRule.at(0, 0) : gauss(element.order().v());
    QuadratureRule lines = own.dimension() == 1 ? inV : composite(inV, v -> cell(element, 0.5, v));
    Map<Integer, List<Node>> nodes = new TreeMap<>();
    double[] m = new double[6];
    for (int j = 0; j < lines.size(); j++) {
      double v = lines.u()[j];
      double width = width(element, v);
      QuadratureRule line = composite(inU, u -> cell(element, u, v));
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

  /** A rule on [0, 1], repeated on each stretch that lies in one cell. */
  private static QuadratureRule composite(QuadratureRule rule, DoubleToIntFunction cell) {
    List<Double> ends = new ArrayList<>(List.of(0.0));
    double from = 10 * PRECISION;
    int before = cell.applyAsInt(from);
    for (int k = 0; k <= rule.size(); k++) {
      double to = k < rule.size() ? rule.u()[k] : 1 - 10 * PRECISION;
      int after = cell.applyAsInt(to);
      addCrossings(cell, from, before, to, after, ends);
      from = to;
      before = after;
    }
    ends.add(1.0);
    int size = (ends.size() - 1) * rule.size();
    QuadratureRule all = new QuadratureRule(new double[size], new double[size], new double[size]);
    for (int k = 0; k < size; k++) {
      double start = ends.get(k / rule.size());
      double length = ends.get(k / rule.size() + 1) - start;
      all.u()[k] = start + length * rule.u()[k % rule.size()];
      all.weights()[k] = length * rule.weights()[k % rule.size()];
    }
    return all;
  }

  /** Bisects a stretch whose ends lie in the cells {@code before} and {@code after}. */
  private static void addCrossings(
      DoubleToIntFunction cell, double from, int before, double to, int after, List<Double> ends) {
    if (before == after) {
      return;
    }
    double middle = (from + to) / 2;
    if (to - from < PRECISION) {
      ends.add(middle);
      return;
    }
    int between = cell.applyAsInt(middle);
    addCrossings(cell, from, before, middle, between, ends);
    addCrossings(cell, middle, between, to, after, ends);
  }
}
