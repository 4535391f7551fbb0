package org.ultraweak.envelope.section;

import java.io.Serializable;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.maxwell.Material;

/**
 * A radial perfectly matched layer: beyond a radius r₀, r becomes r̃ = r₀ + s (r − r₀). That
 * multiplies ε and μ by diag(t/s, s/t, st) in (r, φ, z), where t = r̃/r.
 */
public record Absorber(double radius, Complex stretch) implements Serializable {
  public static final String REGION = "absorber";

  /** Below 45°, so that no mode of the layer itself has an n_eff above the cladding's. */
  private static final Complex DIRECTION = new Complex(0.8, -0.6);

  /** The stretched thickness, in radians of the quickest wave. */
  static final double PHASE = 24;

  /** A wave of transverse wavenumber κ returns weakened by exp(−29 κ / quickest). */
  static Absorber of(double radius, double thickness, double quickest) {
    return new Absorber(radius, DIRECTION.multiply(PHASE / (quickest * thickness)));
  }

  /** The real part of a stretched thickness, through which a guided mode's tail decays. */
  static double depth(double quickest) {
    return DIRECTION.getReal() * PHASE / quickest;
  }

  Material around(Coefficient eps) {
    Tensor metric =
        Tensor.of(
            3,
            3,
            (i, j) ->
                (i == 2) != (j == 2)
                    ? Coefficient.ZERO
                    : Coefficient.transverse(point -> entry(i, j, point)));
    return Material.anisotropic(Tensor.of(3, 3, (i, j) -> metric.get(i, j).times(eps)), metric);
  }

  private Complex entry(int i, int j, Point point) {
    double r = Math.hypot(point.x(), point.y());
    if (r <= radius) {
      return i == j ? Complex.ONE : Complex.ZERO;
    }
    Complex t = stretch.multiply(r - radius).add(radius).divide(r);
    if (i == 2) {
      return stretch.multiply(t);
    }
    double radial = (i == 0 ? point.x() : point.y()) * (j == 0 ? point.x() : point.y()) / (r * r);
    return t.divide(stretch)
        .multiply(radial)
        .add(stretch.divide(t).multiply((i == j ? 1 : 0) - radial));
  }
}
