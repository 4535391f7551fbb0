package org.ultraweak.core.reduced;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;

/**
 * The solution of the reduced equations in a uniform guide, where each wave of the port keeps its
 * shape. An excitation holds the n amplitudes that enter by the inlet, and then the n of the
 * outlet.
 *
 * @param exponents of each wave over a unit of length in its own direction, the forward ones first
 */
public record UniformWaves(ReducedPort port, List<Complex> exponents, double length) {
  /**
   * Finds the exponents.
   *
   * @param m the matrix of u′ = M u
   * @param wavenumbers those of the named modes, which are known better than M gives them
   */
  public static UniformWaves of(
      ReducedPort port, Matrix m, List<Complex> wavenumbers, double length, Algebra algebra) {
    int n = port.forward().columns();
    Matrix waves = Matrices.sideBySide(List.of(port.forward(), port.backward()));
    Matrix diagonal = algebra.multiply(port.duals(), algebra.multiply(m, waves));
    double gain = wavenumbers.stream().mapToDouble(Complex::getImaginary).reduce(0, Math::max);
    List<Complex> exponents = new ArrayList<>();
    for (int j = 0; j < 2 * n; j++) {
      Complex own = diagonal.get(j, j).multiply(j < n ? 1 : -1);
      // Projected on a basis, an absorber can amplify a wave that is not resolved.
      exponents.add(
          j % n < wavenumbers.size()
              ? wavenumbers.get(j % n).multiply(new Complex(0, -1))
              : new Complex(Math.min(own.getReal(), gain), own.getImaginary()));
    }
    return new UniformWaves(port, exponents, length);
  }

  /** The amplitudes that leave by the inlet, and then those that leave by the outlet. */
  public Vector leaving(Vector excitation) {
    int n = excitation.size() / 2;
    Vector leaving = new Vector(2 * n);
    for (int j = 0; j < 2 * n; j++) {
      leaving.set((j + n) % (2 * n), after(length, excitation, j));
    }
    return leaving;
  }

  /** The state u at z. */
  public Vector at(Vector excitation, double z) {
    int n = excitation.size() / 2;
    double way = Math.clamp(z, 0, length);
    Vector state = new Vector(2 * n);
    for (int j = 0; j < n; j++) {
      state.add(after(way, excitation, j), port.forward().column(j));
      state.add(after(length - way, excitation, n + j), port.backward().column(j));
    }
    return state;
  }

  private Complex after(double way, Vector excitation, int wave) {
    return excitation.get(wave).multiply(exponents.get(wave).multiply(way).exp());
  }
}
