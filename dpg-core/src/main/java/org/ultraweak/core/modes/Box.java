package org.ultraweak.core.modes;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * A rectangle, or an interval if its height is 0, and the standing waves across it. The closed-form
 * modes of every physics are made of these.
 *
 * @param left the least x
 * @param bottom the least y
 * @param width the extent along x
 * @param height the extent along y; 0 for an interval
 */
public record Box(double left, double bottom, double width, double height) implements Serializable {
  /** k² within this share of ω² counts as a cut-off. */
  private static final double AT_CUT_OFF = 1e-12;

  /**
   * A standing wave across a box, such as cos k_x x cos k_y y.
   *
   * @param m the number of half periods along x
   * @param n the number of half periods along y
   * @param kx mπ/width
   * @param ky nπ/height
   */
  public record Harmonic(int m, int n, double kx, double ky) implements Serializable {
    /** The eigenvalue of −Δ. */
    public double eigenvalue() {
      return kx * kx + ky * ky;
    }
  }

  /** All harmonics up to the given indices, by rising eigenvalue and then by falling m. */
  public List<Harmonic> harmonics(int mostX, int mostY) {
    List<Harmonic> all = new ArrayList<>();
    for (int m = mostX; m >= 0; m--) {
      for (int n = 0; n <= (height > 0 ? mostY : 0); n++) {
        all.add(new Harmonic(m, n, m * Math.PI / width, n == 0 ? 0 : n * Math.PI / height));
      }
    }
    // In single precision, so that rounding does not decide the order of a degenerate pair.
    all.sort(Comparator.comparingDouble(harmonic -> (float) harmonic.eigenvalue()));
    return all;
  }

  /** The integral over the box of the square of the harmonic's product of cosines. */
  public double normSquared(Harmonic harmonic) {
    return width
        * (height > 0 ? height : 1)
        * (harmonic.m > 0 ? 0.5 : 1)
        * (harmonic.n > 0 ? 0.5 : 1);
  }

  /**
   * The mode with the given k², on the branch that travels or decays towards +z.
   *
   * @param squared k²
   * @param omega the frequency; a mode whose Re k² is below 1e-12 ω² does not count as propagating
   */
  public static Mode mode(String name, Complex squared, double omega) {
    boolean propagating = squared.getReal() > AT_CUT_OFF * omega * omega;
    Complex k = squared.sqrt();
    return new Mode(name, !propagating && k.getImaginary() > 0 ? k.negate() : k, propagating);
  }
}
