package org.ultraweak.waveguide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;

/** Assertions about S-matrices. */
final class Networks {
  /** One solve on the planned mesh, where a reference value tells the error. */
  static final Method ONCE = Method.AUTOMATIC.withoutEstimate();

  private Networks() {}

  static void assertEntry(Response response, String entry, double re, double im, double within) {
    Complex found = response.parameters().get(entry);
    assertEquals(0, found.subtract(new Complex(re, im)).abs(), within, entry + " = " + found);
  }

  /** SᴴS = I and S = Sᵀ, without a warning. */
  static void assertLosslessAndReciprocal(Response response, double within) {
    Matrix s = response.scattering().matrix();
    Matrix identity = Matrix.identity(s.rows());
    assertEquals(0, Network.distance(Matrices.product(s.adjoint(), s), identity), within, "power");
    for (int i = 0; i < s.rows(); i++) {
      for (int j = 0; j < i; j++) {
        assertEquals(0, s.get(i, j).subtract(s.get(j, i)).abs(), within, "reciprocity");
      }
    }
    assertEquals(List.of(), response.diagnostics());
  }
}
