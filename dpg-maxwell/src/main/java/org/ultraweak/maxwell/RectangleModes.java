package org.ultraweak.maxwell;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.modes.Box;
import org.ultraweak.core.modes.Box.Harmonic;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Pattern;

/**
 * The TE and TM modes of a metal rectangle with a uniform isotropic filling, in closed form. With e
 * = (e_x cos k_x x sin k_y y, e_y sin k_x x cos k_y y) of unit norm and k² = ω²εμ − k_x² − k_y²:
 *
 * <pre>
 *     TE: div e = 0,  E_t = e,        H_t = (k/ωμ) ẑ × e,  H_z = (i/ωμ) curl e
 *     TM: curl e = 0, E_t = (k/ωε) e, H_t = ẑ × e,         E_z = div e/(iωε)
 * </pre>
 *
 * <pre>{@code
 * // WR-90 at 10 GHz, in millimetres.
 * double omega = 2 * Math.PI / 29.98;
 * End port = End.port(Maxwell.admittance(Coefficient.ONE), RectangleModes.of(22.86, 10.16, omega));
 * }</pre>
 */
public final class RectangleModes {
  /** The factors of the products of sines and cosines in E_x, E_y, E_z, H_x, H_y and H_z. */
  private record RectangleProfile(Harmonic harmonic, Complex[] factors) implements Serializable {}

  private RectangleModes() {}

  /** The modes of an empty rectangle from the origin, with indices up to 8. */
  public static Modes of(double width, double height, double omega) {
    return of(new Box(0, 0, width, height), omega, Complex.ONE, Complex.ONE, 8, 8);
  }

  /** All modes with at most the given numbers of half periods along x and y. */
  public static Modes of(Box box, double omega, Complex eps, Complex mu, int mostX, int mostY) {
    List<Mode> modes = new ArrayList<>();
    List<RectangleProfile> profiles = new ArrayList<>();
    for (Harmonic h : box.harmonics(mostX, mostY)) {
      Complex squared = eps.multiply(mu).multiply(omega * omega).subtract(h.eigenvalue());
      double scale = 1 / Math.sqrt(box.normSquared(h) * h.eigenvalue());
      double kx = scale * h.kx();
      double ky = scale * h.ky();
      if (h.m() + h.n() > 0) {
        Mode mode = Box.mode(Pattern.name("TE", h.m(), h.n()), squared, omega);
        double sign = h.m() == 0 ? -1 : 1;
        Complex curl = Complex.I.multiply(sign * scale * h.eigenvalue() / omega).divide(mu);
        modes.add(mode);
        profiles.add(
            profile(
                h,
                mode,
                -sign * ky,
                sign * kx,
                Complex.ONE,
                mode.wavenumber().divide(mu).divide(omega),
                Complex.ZERO,
                curl));
      }
      if (h.m() * h.n() > 0) {
        Mode mode = Box.mode(Pattern.name("TM", h.m(), h.n()), squared, omega);
        Complex divergence = Complex.I.multiply(scale * h.eigenvalue() / omega).divide(eps);
        modes.add(mode);
        profiles.add(
            profile(
                h,
                mode,
                kx,
                ky,
                mode.wavenumber().divide(eps).divide(omega),
                Complex.ONE,
                divergence,
                Complex.ZERO));
      }
    }
    return new Modes(
        modes,
        new Waves(modes.size(), p -> evaluate(box, profiles, 1, p)),
        new Waves(modes.size(), p -> evaluate(box, profiles, -1, p)));
  }

  private static RectangleProfile profile(
      Harmonic h,
      Mode mode,
      double ex,
      double ey,
      Complex electric,
      Complex magnetic,
      Complex ez,
      Complex hz) {
    Complex[] factors = {
      electric.multiply(ex),
      electric.multiply(ey),
      ez,
      magnetic.multiply(-ey),
      magnetic.multiply(ex),
      hz
    };
    // Unit power, with a real transverse E.
    Complex amplitude =
        mode.propagating()
            ? electric.reciprocal().multiply(Math.sqrt(2 / magnetic.divide(electric).getReal()))
            : Complex.ONE;
    for (int c = 0; c < factors.length; c++) {
      factors[c] = factors[c].multiply(amplitude);
    }
    return new RectangleProfile(h, factors);
  }

  private static Matrix evaluate(
      Box box, List<RectangleProfile> profiles, int direction, Point point) {
    Matrix values = new Matrix(6, profiles.size());
    for (int m = 0; m < profiles.size(); m++) {
      RectangleProfile profile = profiles.get(m);
      double x = profile.harmonic.kx() * (point.x() - box.left());
      double y = profile.harmonic.ky() * (point.y() - box.bottom());
      double cx = Math.cos(x);
      double sx = Math.sin(x);
      double cy = Math.cos(y);
      double sy = Math.sin(y);
      double[] shapes = {
        cx * sy, sx * cy, direction * sx * sy, direction * sx * cy, direction * cx * sy, cx * cy
      };
      for (int c = 0; c < shapes.length; c++) {
        values.add(
            c,
            m,
            shapes[c] * profile.factors[c].getReal(),
            shapes[c] * profile.factors[c].getImaginary());
      }
    }
    return values;
  }
}
