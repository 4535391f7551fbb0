package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.sampling.Gain;
import org.ultraweak.core.sampling.Sampling;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * The material of a cross-section: a tensor for each of the physics' keys.
 *
 * @param patches those of its fills, whose edges the mesh must follow
 * @param entries the statements that gave it; a later one covers an earlier one, key by key
 */
record MaterialField(Map<String, Tensor> tensors, List<Patch> patches, List<Entry> entries) {

  /** Materials as they were stated, and where they apply. */
  record Entry(Map<String, Tensor> given, Patch patch, PartPath path) {
    boolean covers(String key) {
      return given.containsKey(key)
          || (key.equals("zeta") && given.containsKey("xi"))
          || (Liners.isKey(key) && given.containsKey(Liners.KEY));
    }
  }

  static MaterialField vacuum(Physics physics) {
    return new MaterialField(physics.vacuum(), List.of(), List.of());
  }

  /** This material under a filling's own, key by key, and then under each of its fills. */
  MaterialField overlaid(Filling filling, PartPath path, Physics physics, Domain outline) {
    Map<String, Tensor> all = new HashMap<>(tensors);
    List<Patch> edges = new ArrayList<>(patches);
    List<Entry> given = new ArrayList<>(entries);
    given.add(new Entry(filling.tensors, Patch.WHOLE, path));
    all.keySet().removeIf(given.getLast()::covers);
    all.putAll(material(given.get(given.size() - 1), physics, outline));
    for (int k = 0; k < filling.fills.size(); k++) {
      Filling.Fill fill = filling.fills.get(k);
      PartPath own = path.child("fill").entry(k);
      Patch patch = fill.patch().in(outline, own, "the fill");
      if (fill.tensors().isEmpty()) {
        throw own.error("the fill has no material. Give " + keys(physics) + ".");
      }
      outline
          .cut(patch, 1e-3)
          .ifPresent(place -> own.child(fill.patch().firstKey()).warn(offTheMesh(place)));
      edges.add(patch);
      given.add(new Entry(fill.tensors(), patch, own));
      material(given.get(given.size() - 1), physics, outline)
          .forEach((key, tensor) ->
              all.merge(key, tensor, (outside, inside) -> piecewise(patch, inside, outside)));
    }
    return all.equals(tensors) ? this : new MaterialField(all, edges, given);
  }

  /** The materials that were stated for a point, as if they filled all space, without liners. */
  Map<String, Tensor> around(Point point, Physics physics) {
    Map<String, Tensor> all = new TreeMap<>(physics.vacuum());
    entries.stream()
        .filter(entry -> entry.patch.contains(point))
        .forEach(entry -> all.putAll(physics.material(entry.given, PartPath.root(), List.of())));
    all.keySet().removeIf(Liners::isKey);
    return all;
  }

  /**
   * Whether M = f(Mᵀ) at a point for each tensor, where ξ and ζ are each other's partners.
   *
   * @param sign multiplies those partners
   */
  boolean equalsItsTranspose(Point point, UnaryOperator<Complex> f, int sign) {
    for (Map.Entry<String, Tensor> entry : tensors.entrySet()) {
      String key = entry.getKey();
      String partner = key.equals("xi") ? "zeta" : key.equals("zeta") ? "xi" : key;
      int n = entry.getValue().rows();
      for (int k = 0; k < n * n; k++) {
        Complex own = entry.getValue().get(k / n, k % n).at(point);
        Complex other = f.apply(get(partner).get(k % n, k / n).at(point));
        if (own.subtract(other.multiply(partner.equals(key) ? 1 : sign)).abs() > 1e-12) {
          return false;
        }
      }
    }
    return true;
  }

  Tensor get(String key) {
    return Objects.requireNonNull(tensors.get(key));
  }

  MaterialField map(UnaryOperator<Tensor> change) {
    Map<String, Tensor> changed = new HashMap<>(tensors);
    changed.replaceAll((key, tensor) -> change.apply(tensor));
    return new MaterialField(changed, patches, entries);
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

  /** Whether a stated coefficient may vary along x (0) or y (1). */
  boolean uses(int axis) {
    return entries.stream()
        .flatMap(entry -> entry.given.values().stream())
        .flatMap(tensor -> tensor.entries().stream())
        .anyMatch(coefficient -> coefficient.variesAlong(axis));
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
  boolean conducts(Point point) {
    Complex eps = tensors.containsKey("eps") ? get("eps").get(0, 0).at(point) : Complex.ONE;
    return eps.getReal() < Math.abs(eps.getImaginary());
  }

  /** Warns of gain and of unresolved coefficients, each where no later entry covers it. */
  void check(Sampling sampling, PartPath root) {
    for (int k = 0; k < entries.size(); k++) {
      Entry entry = entries.get(k);
      List<Entry> later = entries.subList(k + 1, entries.size());
      entry.given.forEach((key, tensor) -> {
        List<Patch> covers = later.stream().filter(e -> e.covers(key)).map(Entry::patch).toList();
        Sampling own =
            sampling.where(p ->
                entry.patch.contains(p) && covers.stream().noneMatch(cover -> cover.contains(p)));
        PartPath path = Liners.path(entry.path.under(root), key);
        DeviceFormulas.check(tensor.entries(), own, path);
        gain(key, tensor, own).ifPresent(path::warn);
      });
    }
  }

  /** The absolute values of a key's diagonal entries at the points. */
  Stream<Double> sizes(String key, Point point) {
    Tensor tensor = get(key);
    return Stream.iterate(0, i -> i < tensor.rows(), i -> i + 1)
        .map(i -> tensor.get(i, i).at(point).abs());
  }

  private Optional<Warning> gain(String key, Tensor tensor, Sampling sampling) {
    return switch (key) {
      case "eps", "mu" -> Gain.of(tensor, sampling);
      case "density" -> Gain.of(tensor, sampling).or(() -> compressionGain(sampling));
      case "speed" -> compressionGain(sampling);
      case "zeta" -> Gain.ofCoupling(get("eps"), get("xi"), get("zeta"), get("mu"), sampling);
      case "a" -> Gain.ofReciprocal(tensor, sampling);
      default -> Liners.isKey(key) ? Liners.gain(tensor, sampling) : Optional.empty();
    };
  }

  private Optional<Warning> compressionGain(Sampling sampling) {
    return Gain.of(Tensor.column(AcousticPhysics.fluid(this).compressibility()), sampling)
        .map(_ ->
            new Warning(
                "gain",
                "density times speed squared has a negative imaginary part, which means gain, since the time factor is exp(+i omega t).",
                "For loss, give speed a positive one, as in \"1 + 0.01*i\"."));
  }

  private static Map<String, Tensor> material(Entry entry, Physics physics, Domain outline) {
    for (String key : entry.given.keySet()) {
      boolean liner = Liners.isKey(key) && physics instanceof AcousticPhysics;
      if (!liner && !physics.vacuum().containsKey(key)) {
        throw Liners.path(entry.path, key)
            .error("this belongs to the other physics. Give " + keys(physics) + ".");
      }
    }
    return physics.material(entry.given, entry.path, outline.samples(List.of(entry.patch)));
  }

  private static String keys(Physics physics) {
    return String.join(" or ", physics.vacuum().keySet());
  }

  private static Warning offTheMesh(String place) {
    return Warning.of(
        "fill-off-the-mesh",
        "an edge of the fill runs through a cell of the mesh near %s, so it is moved by up to that cell's width.",
        Patch.CURE,
        place);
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
