package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;

/**
 * The materials of a cross-section or of a segment. Later ones cover earlier ones, quantity by
 * quantity: the vacuum, the section's own, its fills, the segment's own, its fills. Coefficients
 * take the x and y of the straight, unstretched section, and z from the inlet. Loss is Im ε &lt; 0.
 *
 * <pre>{@code
 * Filling slab = Filling.NONE.withFill(Patch.x(0, 5), Filling.dielectric(2.2));
 * }</pre>
 */
public final class Filling {
  /** Leaves the material as it is. */
  public static final Filling NONE = new Filling(Map.of(), List.of());

  /** A material in a part of the section. */
  record Fill(Patch patch, Map<String, Tensor> tensors) {}

  /** By the keys of a case file. */
  final Map<String, Tensor> tensors;

  final List<Fill> fills;

  private Filling(Map<String, Tensor> tensors, List<Fill> fills) {
    this.tensors = tensors;
    this.fills = fills;
  }

  /** A lossless dielectric of a relative permittivity. */
  public static Filling dielectric(double eps) {
    return dielectric(Coefficient.of(eps));
  }

  /** An isotropic dielectric, whose relative permittivity may be complex and may vary. */
  public static Filling dielectric(Coefficient eps) {
    return NONE.withEps(Tensor.isotropic(3, eps));
  }

  /** With a relative permittivity, a 3 × 3 tensor. */
  public Filling withEps(Tensor eps) {
    return with("eps", eps);
  }

  /** With a relative permeability, a 3 × 3 tensor. */
  public Filling withMu(Tensor mu) {
    return with("mu", mu);
  }

  /** With the ξ of D = εE + ξH. Unless ζ is given too, it becomes the adjoint of ξ. */
  public Filling withXi(Tensor xi) {
    return with("xi", xi);
  }

  /** With the ζ of B = μH + ζE. */
  public Filling withZeta(Tensor zeta) {
    return with("zeta", zeta);
  }

  /**
   * With the acoustic coefficient a across a duct. Its real part is positive; loss is Im a &gt; 0.
   */
  public Filling withA(Coefficient a) {
    return withA(Tensor.column(a));
  }

  /**
   * With a as a matrix in x and y, for a duct with a plane section. It is symmetric, and its real
   * part is positive definite.
   */
  public Filling withA(Tensor a) {
    return with("a", a);
  }

  /** With a fluid's density, relative to the medium in which ω is given. Loss is Im ρ &lt; 0. */
  public Filling withDensity(Coefficient density) {
    return with("density", Tensor.column(density));
  }

  /** With a fluid's speed of sound, relative to that medium's. Loss is Im c &gt; 0. */
  public Filling withSpeed(Coefficient speed) {
    return with("speed", Tensor.column(speed));
  }

  /**
   * With a liner on the walls of a duct, but for those that were given a kind by name.
   *
   * @param impedance p over the velocity into the wall, relative to ρc of the medium in which ω is
   *     given. A positive real part absorbs, and a positive imaginary part acts as a mass.
   */
  public Filling withLiner(Coefficient impedance) {
    return with(Liners.KEY, Tensor.column(impedance));
  }

  /** With such a liner on one boundary. "wall" names the metal around an opening. */
  public Filling withLiner(String boundary, Coefficient impedance) {
    return with(Liners.key(boundary), Tensor.column(impedance));
  }

  /**
   * With another material in a patch.
   *
   * @throws BadInputException if that material has fills or liners of its own
   */
  public Filling withFill(Patch patch, Filling material) {
    if (!material.fills.isEmpty()) {
      throw new BadInputException("a fill cannot hold fills. Add them one by one.");
    }
    if (material.tensors.keySet().stream().anyMatch(Liners::isKey)) {
      throw new BadInputException("a fill has no walls to line. Line the section or the segment.");
    }
    List<Fill> more = new ArrayList<>(fills);
    more.add(new Fill(patch, material.tensors));
    return new Filling(tensors, more);
  }

  /** With these tensors, by the keys of a case file. */
  static Filling of(Map<String, Tensor> tensors) {
    return new Filling(tensors, List.of());
  }

  /** As it acts in left-handed coordinates, where ξ and ζ change their sign. */
  Filling mirrored() {
    return new Filling(
        mirrored(tensors),
        fills.stream().map(fill -> new Fill(fill.patch, mirrored(fill.tensors))).toList());
  }

  private static Map<String, Tensor> mirrored(Map<String, Tensor> tensors) {
    Map<String, Tensor> images = new LinkedHashMap<>(tensors);
    Stream.of("xi", "zeta")
        .forEach(key -> images.computeIfPresent(key, (k, t) -> t.times(new Complex(-1))));
    return images;
  }

  private Filling with(String key, Tensor tensor) {
    Map<String, Tensor> more = new LinkedHashMap<>(tensors);
    more.put(key, tensor);
    return new Filling(more, fills);
  }
}
