package org.ultraweak.envelope;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;

/**
 * TE light that is even in x, in a symmetric slab between metal walls. It is expanded in cosines,
 * and carried forwards exactly through each uniform length by all the modes there.
 */
record EvenModes(double omega, double halfWidth, double wall, double core, double cladding) {
  private static final int TERMS = 120;

  /**
   * The powers in TE0 and TE2, after TE0 has entered periods in which the core's ε is ± depth off.
   */
  double[] powersAfter(int periods, double pitch, double depth) {
    EigenDecomposition plain = modes(0);
    List<EigenDecomposition> halves = List.of(modes(depth), modes(-depth));
    RealVector re = plain.getEigenvector(0);
    RealVector im = re.mapMultiply(0);
    for (int half = 0; half < 2 * periods; half++) {
      EigenDecomposition here = halves.get(half % 2);
      RealVector phases =
          new ArrayRealVector(here.getRealEigenvalues())
              .map(shift -> pitch / 2 * Math.sqrt(Math.pow(omega * cladding, 2) + shift));
      RealVector cos = phases.map(Math::cos);
      RealVector sin = phases.map(Math::sin);
      RealVector a = here.getVT().operate(re);
      RealVector b = here.getVT().operate(im);
      re = here.getV().operate(a.ebeMultiply(cos).add(b.ebeMultiply(sin)));
      im = here.getV().operate(b.ebeMultiply(cos).subtract(a.ebeMultiply(sin)));
    }
    double[] powers = new double[2];
    for (int m = 0; m < 2; m++) {
      RealVector mode = plain.getEigenvector(m);
      powers[m] = Math.pow(Math.hypot(mode.dotProduct(re), mode.dotProduct(im)), 2);
    }
    return powers;
  }

  /** Of d²/dx² + ω²(ε − cladding²), by falling eigenvalue. */
  private EigenDecomposition modes(double change) {
    double rise = omega * omega * (core * core - cladding * cladding + change);
    double[][] matrix = new double[TERMS][TERMS];
    for (int i = 0; i < TERMS; i++) {
      for (int j = 0; j < TERMS; j++) {
        matrix[i][j] = rise * (overCore(Math.abs(i - j)) + overCore(i + j + 1));
      }
      matrix[i][i] -= Math.pow((i + 0.5) * Math.PI / wall, 2);
    }
    return new EigenDecomposition(MatrixUtils.createRealMatrix(matrix));
  }

  /** ∫ cos(nπx/wall) dx/wall over half the core. */
  private double overCore(int n) {
    return n == 0 ? halfWidth / wall : Math.sin(n * Math.PI * halfWidth / wall) / (n * Math.PI);
  }
}
