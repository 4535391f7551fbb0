package org.ultraweak.envelope.section;

import java.io.Serializable;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.maxwell.Material;

/**
 * The place of a perfectly matched layer around a section. It stretches the coordinate across it,
 * so that its thickness becomes the complex length {@link #DIRECTION} · depth.
 *
 * <p>A change of coordinates with the Jacobian J turns ε and μ into det J · J⁻¹ ε J⁻ᵀ. A bend is
 * one too, with J_zz = 1 + x/R, and in the layer that x is the stretched one.
 */
public sealed interface Absorber extends Serializable {
  /** The region of the cells that a section adds for its absorber. */
  String REGION = "absorber";

  /** Below 45°, so that no mode of the layer itself has an n_eff above the cladding's. */
  Complex DIRECTION = new Complex(0.8, -0.6);

  /** The usual depth, in radians of the quickest wave. */
  double PHASE = 24;

  /** The phase that radiation may turn through in one cell. */
  double CELL_PHASE = 6;

  /** No layer at all. */
  static Absorber none() {
    return new Frame(-Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, Double.MAX_VALUE, 0);
  }

  double thickness();

  boolean contains(Point point);

  /** The x at which it starts, on the side of positive or of negative x. */
  double edge(boolean positive);

  /** A tensor in the stretched and bent coordinates. */
  Tensor transformed(Tensor tensor, Complex stretch, double curvature);

  default boolean exists() {
    return thickness() > 0;
  }

  /** A dielectric with this layer at a depth, in a guide with the curvature 1/R. */
  default Material around(Tensor eps, double depth, double curvature) {
    Tensor mu = Tensor.isotropic(3, Coefficient.ONE);
    if (!exists() && curvature == 0) {
      return Material.anisotropic(eps, mu);
    }
    Complex stretch = exists() ? DIRECTION.multiply(depth / thickness()) : Complex.ONE;
    return Material.anisotropic(
        transformed(eps, stretch, curvature), transformed(mu, stretch, curvature));
  }

  /**
   * The ends of three cells across it, from its inner edge outwards, as shares of its thickness.
   */
  static double[] shares() {
    // The quickest waves fade first, so the first cell is the thinnest.
    return new double[] {0.16, 0.48, 1};
  }

  /**
   * A ring about the origin, in isotropic materials. The radius r becomes r̃ with the slope s,
   * which multiplies ε and μ by diag(t/s, s/t, st) in (r, φ, z), where t = r̃/r.
   *
   * @param gradual whether s rises linearly from 1, for cells that do not follow the inner circle
   */
  record Ring(double radius, double thickness, boolean gradual) implements Absorber {
    @Override
    public boolean contains(Point point) {
      return Math.hypot(point.x(), point.y()) > radius;
    }

    @Override
    public double edge(boolean positive) {
      return positive ? radius : -radius;
    }

    @Override
    public Tensor transformed(Tensor tensor, Complex stretch, double curvature) {
      return Tensor.of(
          3,
          3,
          (i, j) ->
              (i == 2) != (j == 2)
                  ? Coefficient.ZERO
                  : Coefficient.transverse(p -> entry(i, j, p, stretch, curvature))
                      .times(tensor.get(0, 0)));
    }

    private Complex entry(int i, int j, Point point, Complex stretch, double curvature) {
      double r = Math.sqrt(point.x() * point.x() + point.y() * point.y());
      if (r <= radius) {
        double h = 1 + curvature * point.x();
        return i != j ? Complex.ZERO : new Complex(i == 2 ? 1 / h : h);
      }
      Complex excess = stretch.subtract(1).multiply(gradual ? (r - radius) / thickness : 1);
      Complex s = excess.multiply(gradual ? 2 : 1).add(1);
      Complex t = excess.multiply(1 - radius / r).add(1);
      Complex h = t.multiply(curvature * point.x()).add(1);
      if (i == 2) {
        return s.multiply(t).divide(h);
      }
      double radial = (i == 0 ? point.x() : point.y()) * (j == 0 ? point.x() : point.y()) / (r * r);
      return t.divide(s)
          .multiply(radial)
          .add(s.divide(t).multiply((i == j ? 1 : 0) - radial))
          .multiply(h);
    }
  }

  /** All that lies outside a rectangle. A side without a layer is infinitely far away. */
  record Frame(double left, double right, double bottom, double top, double thickness)
      implements Absorber {
    @Override
    public boolean contains(Point p) {
      return p.x() < left || p.x() > right || p.y() < bottom || p.y() > top;
    }

    @Override
    public double edge(boolean positive) {
      return positive ? right : left;
    }

    @Override
    public Tensor transformed(Tensor tensor, Complex stretch, double curvature) {
      return Tensor.of(
          3,
          3,
          (i, j) ->
              tensor
                  .get(i, j)
                  .times(Coefficient.transverse(p -> factor(i, j, p, stretch, curvature))));
    }

    private Complex factor(int i, int j, Point p, Complex stretch, double curvature) {
      double x = Math.clamp(p.x(), left, right);
      Complex[] jacobian = {
        x == p.x() ? Complex.ONE : stretch,
        p.y() >= bottom && p.y() <= top ? Complex.ONE : stretch,
        stretch.multiply(p.x() - x).add(x).multiply(curvature).add(1)
      };
      return jacobian[0]
          .multiply(jacobian[1])
          .multiply(jacobian[2])
          .divide(jacobian[i].multiply(jacobian[j]));
    }
  }
}
