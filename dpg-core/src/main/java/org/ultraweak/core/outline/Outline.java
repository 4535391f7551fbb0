package org.ultraweak.core.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ObjDoubleConsumer;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.basis.QuadratureRule;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.topology.AffineMap;
import org.ultraweak.core.topology.ProductEntity;

/**
 * The shape of a cross-section, as far as it names modes.
 *
 * @param area its area, or the length of an interval
 * @param rim points all along its boundary, each with the boundary's name as its region
 */
public record Outline(double area, Point centroid, List<Point> rim) {
  private static final int SAMPLES = 8;

  /** How far a meshed circle may be from a true one, relative to its radius. */
  private static final double ROUND = 5e-3;

  public static Outline of(Mesh mesh) {
    double[] sums = new double[3];
    integrate(
        mesh,
        (point, weight) -> {
          sums[0] += weight;
          sums[1] += weight * point.x();
          sums[2] += weight * point.y();
        });
    List<Point> rim = new ArrayList<>();
    for (Element element : mesh.elements()) {
      for (ProductEntity face : mesh.topology().faces(element)) {
        String name = mesh.topology().boundary(element, face);
        AffineMap side = AffineMap.of(mesh.shape(element), face.across());
        for (int k = 0; name != null && k <= SAMPLES; k++) {
          double s = (double) k / SAMPLES;
          Point point = mesh.point(element, side.u(s, 0), side.v(s, 0), 0);
          rim.add(new Point(point.x(), point.y(), 0, name));
        }
      }
    }
    return new Outline(sums[0], new Point(sums[1] / sums[0], sums[2] / sums[0], 0), rim);
  }

  /** Visits quadrature points all over a cross-section, with their weights. */
  public static void integrate(Mesh mesh, ObjDoubleConsumer<Point> visitor) {
    integrate(mesh, 6, visitor);
  }

  /** The same with so many Gauss points along each axis of an element. */
  public static void integrate(Mesh mesh, int points, ObjDoubleConsumer<Point> visitor) {
    if (mesh.isLayered()) {
      throw new BadInputException("modes belong to a cross-section, not to a layered mesh");
    }
    Map<Shape, QuadratureRule> rules = new HashMap<>();
    double[] m = new double[6];
    for (Element element : mesh.elements()) {
      QuadratureRule rule =
          rules.computeIfAbsent(
              mesh.shape(element), shape -> QuadratureRule.gauss(shape, points, points));
      String region = mesh.topology().section().region(element.cell());
      for (int k = 0; k < rule.size(); k++) {
        mesh.topology().section().evaluate(element.cell(), rule.u()[k], rule.v()[k], m);
        double weight = rule.weights()[k] * Math.abs(m[2] * m[5] - m[3] * m[4]);
        visitor.accept(new Point(m[0], m[1], 0, region), weight);
      }
    }
  }

  /** Takes a quadrature point on the rim, and the tangent there times the point's weight. */
  @FunctionalInterface
  public interface RimVisitor {
    /** The point lies just inside the section, and has the boundary's name as its region. */
    void accept(Point point, double dx, double dy);
  }

  /** Visits Gauss points all along the rim of a plane section, in pieces no longer than a step. */
  public static void integrateRim(Mesh mesh, double step, RimVisitor visitor) {
    QuadratureRule rule = QuadratureRule.gauss(Shape.INTERVAL, 12, 1);
    double[] m = new double[6];
    for (Element element : mesh.elements()) {
      double centre = mesh.shape(element).centre();
      int pieces = (int) Math.ceil(Math.max(mesh.size(element, 0), mesh.size(element, 1)) / step);
      for (ProductEntity face : mesh.topology().faces(element)) {
        String name = mesh.topology().boundary(element, face);
        AffineMap side = AffineMap.of(mesh.shape(element), face.across());
        for (int k = 0; name != null && k < pieces * rule.size(); k++) {
          int piece = k / rule.size();
          double s = (piece + rule.u()[k % rule.size()]) / pieces;
          double u = side.u(s, 0) + 1e-9 * (centre - side.u(s, 0));
          double v = side.v(s, 0) + 1e-9 * (centre - side.v(s, 0));
          mesh.topology().section().evaluate(element.cell(), u, v, m);
          double weight = rule.weights()[k % rule.size()] / pieces;
          visitor.accept(
              new Point(m[0], m[1], 0, name),
              weight * (m[2] * side.us() + m[3] * side.vs()),
              weight * (m[4] * side.us() + m[5] * side.vs()));
        }
      }
    }
  }

  /** The length of boundary that each point of the rim stands for; an interval's ends count 1. */
  public double[] rimLengths() {
    double[] lengths = new double[rim.size()];
    for (int k = 0; k < rim.size(); k++) {
      Point first = rim.get(k - k % (SAMPLES + 1));
      Point before = rim.get(k % (SAMPLES + 1) == 0 ? k : k - 1);
      Point after = rim.get(k % (SAMPLES + 1) == SAMPLES ? k : k + 1);
      lengths[k] =
          first.equals(rim.get(k - k % (SAMPLES + 1) + 1))
              ? 1.0 / (SAMPLES + 1)
              : Math.hypot(after.x() - before.x(), after.y() - before.y()) / 2;
    }
    return lengths;
  }

  /** The least x (axis 0) or y (axis 1). */
  public double start(int axis) {
    return rim.stream().mapToDouble(p -> coordinate(p, axis)).min().orElseThrow();
  }

  public double extent(int axis) {
    return rim.stream().mapToDouble(p -> coordinate(p, axis)).max().orElseThrow() - start(axis);
  }

  /** The diagonal of the bounding box. */
  public double diameter() {
    return Math.hypot(extent(0), extent(1));
  }

  /** Whether it fills its bounding box. */
  public boolean isRectangle() {
    return Math.abs(extent(0) * extent(1) - area) < 1e-8 * area;
  }

  /** The share of one side of the bounding box (end 0 or 1) that has one of the given names. */
  public double share(int axis, int end, Set<String> names) {
    double place = start(axis) + end * extent(axis);
    double near = 1e-8 * extent(axis);
    double across = start(1 - axis) + extent(1 - axis) / 2;
    double reach = extent(1 - axis) * (0.5 - 1e-8);
    return rim.stream()
        .filter(p -> Math.abs(coordinate(p, axis) - place) <= near)
        .filter(p -> Math.abs(coordinate(p, 1 - axis) - across) <= reach)
        .mapToInt(p -> names.contains(p.region()) ? 1 : 0)
        .average()
        .orElse(0);
  }

  /** The inner and outer radius, if this is a disc (inner radius 0) or a ring. */
  public Optional<double[]> radii() {
    double[] all = rim.stream().mapToDouble(this::radius).sorted().toArray();
    double outer = all[all.length - 1];
    double inner = all[0] > (1 - ROUND) * outer ? 0 : all[0];
    boolean round =
        Arrays.stream(all).allMatch(r -> r > (1 - ROUND) * outer || r < inner * (1 + ROUND));
    return round && extent(1) > 0 ? Optional.of(new double[] {inner, outer}) : Optional.empty();
  }

  /** Whether each circle of a disc or ring is wholly among the given boundaries, or wholly not. */
  public boolean hasWholeCircles(Set<String> names) {
    double outer = (1 - ROUND) * rim.stream().mapToDouble(this::radius).max().orElseThrow();
    return rim.stream()
            .map(p -> List.of(radius(p) > outer, names.contains(p.region())))
            .distinct()
            .count()
        == rim.stream().map(p -> radius(p) > outer).distinct().count();
  }

  /** The distance from the centroid. */
  public double radius(Point point) {
    return Math.hypot(point.x() - centroid.x(), point.y() - centroid.y());
  }

  /** Refuses a name that no boundary has. */
  public void require(Set<String> boundaries) {
    Set<String> known = new TreeSet<>(rim.stream().map(Point::region).toList());
    for (String name : new TreeSet<>(boundaries)) {
      if (!known.contains(name)) {
        throw new BadInputException(
            "there is no boundary " + name + "; the boundaries are " + String.join(", ", known));
      }
    }
  }

  private static double coordinate(Point point, int axis) {
    return axis == 0 ? point.x() : point.y();
  }
}
