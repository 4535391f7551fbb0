package org.ultraweak.scattering.medium;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.maxwell.Material;
import org.ultraweak.scattering.shape.Solid;
import org.ultraweak.scattering.wave.Phasor;
import org.ultraweak.scattering.wave.PlaneWave;

/** Media that several tests use. */
public final class Media {
  public static final PlaneWave ALONG_Z = new PlaneWave(Vector3D.PLUS_K, Phasor.of(1, 0, 0));

  private Media() {}

  static Material isotropic(Complex eps, Complex mu) {
    return Material.anisotropic(
        Tensor.isotropic(3, Coefficient.of(eps)), Tensor.isotropic(3, Coefficient.of(mu)));
  }

  static Medium unitBall(Material material) {
    return Medium.empty(1).with(new Solid.Ball(Vector3D.ZERO, 1), material);
  }

  /** The paper's h: smooth, r at the centre and 0 from the distance r on. */
  public static Coefficient bump(Vector3D centre, double r) {
    return p -> {
      double s = new Vector3D(p.x(), p.y(), p.z()).distanceSq(centre) / (r * r);
      return new Complex(s < 1 ? r * Math.exp(1 - 1 / (1 - s)) : 0);
    };
  }

  /** The paper's ε = 1 + a h, 1/μ = 1 + b h and ξ = ζ = c h, with diagonal a, b and c. */
  public static Material graded(Coefficient h, double[] a, double[] b, double[] c) {
    Tensor xi = diagonal(h, c, v -> v);
    return new Material(
        diagonal(h, a, v -> v.add(1)), diagonal(h, b, v -> v.add(1).reciprocal()), xi, xi);
  }

  /** The paper's Example 1. */
  static Medium smoothBall() {
    return Medium.of(
        1,
        graded(
            bump(Vector3D.ZERO, 1),
            new double[] {2.4, 2.5, 2.2},
            new double[] {2.1, 2.3, 2.2},
            new double[] {0.01, 0.02, 0.05}));
  }

  private static Tensor diagonal(Coefficient h, double[] scale, Coefficient.Unary then) {
    return Tensor.of(
        3, 3, (i, j) -> i.equals(j) ? h.times(new Complex(scale[i])).map(then) : Coefficient.ZERO);
  }
}
