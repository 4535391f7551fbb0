package org.ultraweak.cli.guide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.input.Table;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;

/**
 * The material of a cross-section: a tensor for each of the physics' keys.
 *
 * @param areas those of its fills, whose edges the mesh must follow
 */
record Filling(Map<String, Tensor> tensors, List<Area> areas) {
  static final List<String> KEYS = List.of("eps", "mu", "xi", "zeta", "a");

  /** This filling under a table's own material, key by key, and then under each of its fills. */
  Filling overlaid(Table table, Physics physics, Outline outline) {
    Map<String, Tensor> all = new HashMap<>(tensors);
    all.putAll(physics.material(table, outline.samples(List.of())));
    List<Area> edges = new ArrayList<>(areas);
    for (Table fill : table.tables("fill")) {
      Area area = Area.read(fill, outline, "the fill");
      Map<String, Tensor> inside = physics.material(fill, outline.samples(List.of(area)));
      if (inside.isEmpty()) {
        throw fill.error(
            "the fill has no material. Give "
                + String.join(" or ", physics.vacuum().keySet())
                + ".");
      }
      inside.forEach(
          (key, tensor) -> all.merge(key, tensor, (outside, own) -> piecewise(area, own, outside)));
      edges.add(area);
    }
    return all.equals(tensors) ? this : new Filling(all, edges);
  }

  Tensor get(String key) {
    return Objects.requireNonNull(tensors.get(key));
  }

  Filling map(UnaryOperator<Tensor> change) {
    Map<String, Tensor> changed = new HashMap<>(tensors);
    changed.replaceAll((key, tensor) -> change.apply(tensor));
    return new Filling(changed, areas);
  }

  Dependence dependence() {
    return tensors.values().stream()
        .map(Tensor::dependence)
        .reduce(Dependence.CONSTANT, Dependence::and);
  }

  /** The value of a key whose tensor is a constant multiple of the identity. */
  Complex scalar(String key) {
    return get(key).get(0, 0).at(new Point(0, 0, 0));
  }

  /** Whether each tensor is a multiple of the identity at the points, and ξ and ζ vanish. */
  boolean isIsotropic(List<Point> points) {
    return tensors.entrySet().stream()
        .allMatch(
            e ->
                points.stream()
                    .allMatch(
                        p ->
                            isScalar(
                                e.getValue(),
                                p,
                                e.getKey().equals("xi") || e.getKey().equals("zeta"))));
  }

  /** Whether a formula changes between the points and their neighbours along x (0) or y (1). */
  boolean varies(int axis, List<Point> points, double step) {
    return tensors.values().stream()
        .flatMap(tensor -> tensor.entries().stream())
        .anyMatch(
            c ->
                points.stream()
                    .anyMatch(
                        p -> {
                          Point next =
                              new Point(
                                  p.x() + (axis == 0 ? step : 0),
                                  p.y() + (axis == 1 ? step : 0),
                                  p.z(),
                                  p.region());
                          return c.at(p).subtract(c.at(next)).abs() > 0;
                        }));
  }

  /** The absolute values of a key's diagonal entries at the points. */
  Stream<Double> sizes(String key, Point point) {
    Tensor tensor = get(key);
    return Stream.iterate(0, i -> i < tensor.rows(), i -> i + 1)
        .map(i -> tensor.get(i, i).at(point).abs());
  }

  private static boolean isScalar(Tensor tensor, Point p, boolean zero) {
    Complex diagonal = zero ? Complex.ZERO : tensor.get(0, 0).at(p);
    for (int k = 0; k < tensor.entries().size(); k++) {
      if (tensor
              .entries()
              .get(k)
              .at(p)
              .subtract(k % (tensor.rows() + 1) == 0 ? diagonal : Complex.ZERO)
              .abs()
          > 0) {
        return false;
      }
    }
    return true;
  }

  private static Tensor piecewise(Area area, Tensor inside, Tensor outside) {
    return Tensor.of(
        inside.rows(),
        inside.columns(),
        (i, j) -> {
          Coefficient in = inside.get(i, j);
          Coefficient out = outside.get(i, j);
          Coefficient both = p -> (area.contains(p) ? in : out).at(p);
          if (in.isZero() && out.isZero()) {
            return in;
          }
          return in.dependence().and(out.dependence()) == Dependence.GENERAL
              ? both
              : Coefficient.transverse(both);
        });
  }
}
