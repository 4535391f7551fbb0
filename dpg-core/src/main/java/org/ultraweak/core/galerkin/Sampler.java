package org.ultraweak.core.galerkin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ultraweak.core.basis.QuadratureRule;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.topology.AffineMap;

/** Samples the basis functions of elements and their sides at Gauss points. Serves one thread. */
final class Sampler {
  private record Key(Shape shape, Order order, int entity) {}

  private record Table(QuadratureRule rule, double[][][][] values) {}

  private final Jets jets;
  private final int extraPoints;
  private final Map<Key, Table> tables = new HashMap<>();

  /** Uses order + {@code extraPoints} points along each axis. */
  Sampler(Jets jets, int extraPoints) {
    this.jets = jets;
    this.extraPoints = extraPoints;
  }

  Quadrature inside(int element) {
    return on(element, jets.mesh().shape(jets.mesh().elements().get(element)).interior());
  }

  /** The samples on one of the element's entities: a side, or its interior. */
  Quadrature on(int number, int entity) {
    Mesh mesh = jets.mesh();
    Element element = mesh.elements().get(number);
    Shape shape = mesh.shape(element);
    Table table =
        tables.computeIfAbsent(
            new Key(shape, element.order(), entity),
            key -> {
              QuadratureRule rule =
                  QuadratureRule.gauss(
                      shape, entity, key.order.u() + extraPoints, key.order.v() + extraPoints);
              return new Table(rule, jets.reference(element, rule));
            });
    QuadratureRule rule = table.rule;
    AffineMap side = AffineMap.of(shape, entity);
    List<Point> points = new ArrayList<>();
    List<double[]> normals = new ArrayList<>();
    double[] weights = rule.weights().clone();
    double[] m = new double[6];
    String region = mesh.topology().section().region(element.cell());
    for (int k = 0; k < rule.size(); k++) {
      mesh.topology().section().evaluate(element.cell(), rule.u()[k], rule.v()[k], m);
      points.add(new Point(m[0], m[1], 0, region));
      if (entity == shape.interior()) {
        weights[k] *= Math.abs(m[2] * m[5] - m[3] * m[4]);
      } else if (shape == Shape.INTERVAL) {
        normals.add(new double[] {2 * entity - 1, 0});
      } else {
        double tx = m[2] * side.us() + m[3] * side.vs();
        double ty = m[4] * side.us() + m[5] * side.vs();
        double length = Math.hypot(tx, ty);
        boolean anticlockwise =
            shape.end(entity, 1) == (shape.end(entity, 0) + 1) % shape.corners();
        double sign = anticlockwise ? 1 : -1;
        weights[k] *= length;
        normals.add(new double[] {sign * ty / length, -sign * tx / length});
      }
    }
    return new Quadrature(
        number, points, weights, normals, jets.mapped(element, rule, table.values));
  }
}
