package org.ultraweak.cli.guide.section;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.input.Formulas;
import org.ultraweak.cli.input.Table;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.sampling.Gain;
import org.ultraweak.core.sampling.Sampling;

/**
 * The material of a cross-section: a tensor for each of the physics' keys.
 *
 * @param patches those of its fills, whose edges the mesh must follow
 * @param entries the tables that gave it; a later one covers an earlier one, key by key
 */
public record Filling(Map<String, Tensor> tensors, List<Patch> patches, List<Entry> entries) {
  public static final List<String> KEYS = List.of("eps", "tan_delta", "mu", "xi", "zeta", "a");

  /** A table of material keys, and where it applies. */
  public record Entry(Table table, Patch patch) {}

  /** This filling under a table's own material, key by key, and then under each of its fills. */
  public Filling overlaid(Table table, Physics physics, SectionShape outline) {
    Map<String, Tensor> all = new HashMap<>(tensors);
    all.putAll(physics.material(table, outline.samples(List.of())));
    List<Patch> edges = new ArrayList<>(patches);
    List<Entry> given = new ArrayList<>(entries);
    given.add(new Entry(table, Patch.WHOLE));
    for (Table fill : table.tables("fill")) {
      Patch patch = Patch.read(fill, outline, "the fill");
      Map<String, Tensor> inside = physics.material(fill, outline.samples(List.of(patch)));
      patch
          .cut(outline, 1e-3)
          .ifPresent(
              place ->
                  fill.get(Patch.KEYS.stream().filter(fill::has).findFirst().orElseThrow())
                      .warn(
                          Warning.of(
                              "fill-off-the-mesh",
                              "an edge of the fill runs through a cell of the mesh near %s, so it is moved by up to that cell's width.",
                              Patch.CURE,
                              place)));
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
      given.add(new Entry(fill, patch));
    }
    return all.equals(tensors) ? this : new Filling(all, edges, given);
  }

  public Tensor get(String key) {
    return Objects.requireNonNull(tensors.get(key));
  }

  public Filling map(UnaryOperator<Tensor> change) {
    Map<String, Tensor> changed = new HashMap<>(tensors);
    changed.replaceAll((key, tensor) -> change.apply(tensor));
    return new Filling(changed, patches, entries);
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

  /** Whether a formula of the case names x (0) or y (1). */
  public boolean uses(int axis) {
    return entries.stream()
        .flatMap(entry -> keys(entry).map(key -> Formulas.material(entry.table(), key)))
        .anyMatch(value -> value.uses((char) ('x' + axis)));
  }

  /** Whether the material is the same at all the points. */
  boolean isUniform(List<Point> points) {
    return tensors.values().stream()
        .flatMap(tensor -> tensor.entries().stream())
        .filter(c -> c.dependence() != Dependence.CONSTANT)
        .distinct()
        .allMatch(
            c -> points.stream().allMatch(p -> c.at(p).subtract(c.at(points.get(0))).abs() == 0));
  }

  /** Whether waves die out in the material at a point, as in a metal. */
  public boolean conducts(Point point) {
    Complex eps = tensors.containsKey("eps") ? get("eps").get(0, 0).at(point) : Complex.ONE;
    return eps.getReal() < Math.abs(eps.getImaginary());
  }

  /** Warns of gain and of unresolved formulas, for each key where no later table covers it. */
  public void check(Sampling sampling) {
    for (int k = 0; k < entries.size(); k++) {
      Entry entry = entries.get(k);
      for (String key : keys(entry).toList()) {
        List<Entry> covers =
            entries.stream()
                .skip(k + 1L)
                .filter(e -> e.table().has(key) || (key.equals("zeta") && e.table().has("xi")))
                .toList();
        Sampling own =
            sampling.where(
                p ->
                    entry.patch().contains(p)
                        && covers.stream().noneMatch(cover -> cover.patch().contains(p)));
        Formulas.checkMaterial(entry.table(), key, own);
        if (key.equals("zeta")) {
          Gain.ofCoupling(get("eps"), get("xi"), get("zeta"), get("mu"), own)
              .ifPresent(entry.table().get(key)::warnOnce);
        }
      }
    }
  }

  /** The absolute values of a key's diagonal entries at the points. */
  Stream<Double> sizes(String key, Point point) {
    Tensor tensor = get(key);
    return Stream.iterate(0, i -> i < tensor.rows(), i -> i + 1)
        .map(i -> tensor.get(i, i).at(point).abs());
  }

  /** Those of this physics that a table gives. Reading any other would hide it as a mistake. */
  private Stream<String> keys(Entry entry) {
    return KEYS.stream().filter(tensors::containsKey).filter(entry.table()::has);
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
