package org.ultraweak.helmholtz;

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
 * The modes of a hard interval or rectangle with a uniform fluid, in closed form: p = cos k_x x cos
 * k_y y, u_t = (ia/ωρ) ∇p and u_z = (k/ωρ) p, with k² = ω²/c² − a(k_x² + k_y²).
 *
 * <pre>{@code
 * Acoustics air = new Acoustics(2, 4);
 * End port = End.port(air.admittance(Coefficient.ONE), DuctModes.of(1, air.omega()));
 * }</pre>
 */
public final class DuctModes {
  private DuctModes() {}

  /** The modes P0, P1, … P8 of the interval from 0 to the width, with a = 1. */
  public static Modes of(double width, double omega) {
    return of(new Box(0, 0, width, 0), omega, Complex.ONE, 8, 0);
  }

  /** All modes with at most the given numbers of half periods along x and y. */
  public static Modes of(Box box, double omega, Complex a, int mostX, int mostY) {
    return of(box, omega, a, Complex.ONE, Complex.ONE, mostX, mostY);
  }

  /** The same with the density ρ and the speed of sound c of a {@link Fluid}. */
  public static Modes of(
      Box box, double omega, Complex a, Complex density, Complex speed, int mostX, int mostY) {
    Complex wavenumber = speed.reciprocal().multiply(omega);
    List<Harmonic> harmonics = box.harmonics(mostX, mostY);
    List<Mode> modes =
        harmonics.stream()
            .map(h ->
                Box.mode(
                    box.height() > 0 ? Pattern.name("P", h.m(), h.n()) : "P" + h.m(),
                    a.multiply(-h.eigenvalue()).add(wavenumber.multiply(wavenumber)),
                    omega))
            .toList();
    Complex along = density.multiply(omega).reciprocal();
    Complex across = a.multiply(Complex.I).multiply(along);
    return new Modes(
        modes,
        new Waves(modes.size(), p -> evaluate(box, harmonics, modes, across, along, p)),
        new Waves(modes.size(), p -> evaluate(box, harmonics, modes, across, along.negate(), p)));
  }

  /** The factors turn ∇p into u_t, and kp into u_z. */
  private static Matrix evaluate(
      Box box,
      List<Harmonic> harmonics,
      List<Mode> modes,
      Complex across,
      Complex along,
      Point point) {
    int last = box.height() > 0 ? 3 : 2;
    Matrix values = new Matrix(last + 1, modes.size());
    for (int m = 0; m < modes.size(); m++) {
      Harmonic h = harmonics.get(m);
      Complex admittance = modes.get(m).wavenumber().multiply(along);
      double size =
          Math.sqrt(
              (modes.get(m).propagating() ? 2 / Math.abs(admittance.getReal()) : 1)
                  / box.normSquared(h));
      double x = h.kx() * (point.x() - box.left());
      double y = h.ky() * (point.y() - box.bottom());
      double p = size * Math.cos(x) * Math.cos(y);
      double[] gradient = {
        -size * h.kx() * Math.sin(x) * Math.cos(y), -size * h.ky() * Math.cos(x) * Math.sin(y)
      };
      values.add(0, m, p, 0);
      for (int d = 1; d < last; d++) {
        values.add(
            d, m, across.getReal() * gradient[d - 1], across.getImaginary() * gradient[d - 1]);
      }
      values.add(last, m, p * admittance.getReal(), p * admittance.getImaginary());
    }
    return values;
  }
}
