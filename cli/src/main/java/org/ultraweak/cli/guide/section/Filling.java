package org.ultraweak.cli.guide.section;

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
 * @param patches those of its fills, whose edges the mesh must follow
 */
public record Filling(Map<String, Tensor> tensors, List<Patch> patches) {
  public static final List<String> KEYS = List.of("eps", "tan_delta", "mu", "xi", "zeta", "a");

  /** This filling under a table's own material, key by key, and then under each of its fills. */
  public Filling overlaid(Table table, Physics physics, SectionShape outline) {
    Map<String, Tensor> all = new HashMap<>(tensors);
    all.putAll(physics.material(table, outline.samples(List.of())));
    List<Patch> edges = new ArrayList<>(patches);
    for (Table fill : table.tables("fill")) {
      Patch patch = Patch.read(fill, outline, "the fill");
      Map<String, Tensor> inside = physics.material(fill, outline.samples(List.of(patch)));
      if (inside.isEmpty()) {
        throw fill.error(
            "the fill has no material. Give "
                + String.join(" or ", physics.vacuum().keySet())
                + ".");
      }
      inside.forEach(
          (key, tensor) ->
              all.merge(key, tensor, (outside, own) -> piecewise(patch, own, outside)));
      edges.add(patch);
    }
    return all.equals(tensors) ? this : new Filling(all, edges);
  }

  public Tensor get(String key) {
    return Objects.requireNonNull(tensors.get(key));
  }

  public Filling map(UnaryOperator<Tensor> change) {
    Map<String, Tensor> changed = new HashMap<>(tensors);
    changed.replaceAll((key, tensor) -> change.apply(tensor));
    return new Filling(changed, patches);
  }

  public Dependence dependence() {
    return tensors.values().stream()
        .map(Tensor::dependence)
        .reduce(Dependence.CONSTANT, Dependence::and);
  }

  /** The value of a key whose tensor is a constant multiple of the identity. */
  Complex scalar(String key) {
    return get(key).get(0, 0).at(new Point(0, 0, 0));
  }

  /** Whether each tensor is a multiple of the identity at the points, and ξ and ζ vanish. */
  public boolean isIsotropic(List<Point> points) {
    for (Map.Entry<String, Tensor> entry : tensors.entrySet()) {
      Tensor tensor = entry.getValue();
      boolean zero = entry.getKey().equals("xi") || entry.getKey().equals("zeta");
      long count = tensor.dependence() == Dependence.CONSTANT ? 1 : points.size();
      if (!points.stream().limit(count).allMatch(p -> isScalar(tensor, p, zero))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a formula changes between the points and their neighbours along x (0) or y (1). */
  public boolean varies(int axis, List<Point> points, SectionShape outline) {
    double step = outline.extent(axis) / 97;
    UnaryOperator<Point> next =
        p ->
            new Point(
                p.x() + (axis == 0 ? step : 0), p.y() + (axis == 1 ? step : 0), p.z(), p.region());
    return tensors.values().stream()
        .flatMap(tensor -> tensor.entries().stream())
        .filter(c -> c.dependence() != Dependence.CONSTANT)
        .anyMatch(
            c -> points.stream().anyMatch(p -> c.at(p).subtract(c.at(next.apply(p))).abs() > 0));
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
      Complex wanted = k % (tensor.rows() + 1) == 0 ? diagonal : Complex.ZERO;
      if (tensor.entries().get(k).at(p).subtract(wanted).abs() > 0) {
        return false;
      }
    }
    return true;
  }

  private static Tensor piecewise(Patch patch, Tensor inside, Tensor outside) {
    return Tensor.of(
        inside.rows(),
        inside.columns(),
        (i, j) -> {
          Coefficient in = inside.get(i, j);
          Coefficient out = outside.get(i, j);
          Coefficient both = p -> (patch.contains(p) ? in : out).at(p);
          if (in.isZero() && out.isZero()) {
            return in;
          }
          return in.dependence().and(out.dependence()) == Dependence.GENERAL
              ? both
              : Coefficient.transverse(both);
        });
  }
}
