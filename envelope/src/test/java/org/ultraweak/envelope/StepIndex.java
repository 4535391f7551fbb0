package org.ultraweak.envelope;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.BesselJ;

/** The exact modes of a step-index fibre with an unbounded cladding. */
record StepIndex(double radius, double core, double cladding) {
  /** n_eff of a mode with a name such as HE11a: the root of that rank on its branch. */
  double index(String name, double omega) {
    int m = name.charAt(2) - '0';
    int rank = name.charAt(3) - '0';
    int sign = name.startsWith("HE") || name.startsWith("TM") ? -1 : 1;
    DoubleUnaryOperator f = n -> characteristic(m, sign, n, omega);
    double step = (core - cladding) / 300;
    for (double n = core - step / 2; n > cladding + step; n -= step) {
      if (f.applyAsDouble(n) * f.applyAsDouble(n - step) < 0 && --rank == 0) {
        return new BrentSolver(1e-15, 1e-15, 0).solve(200, f::applyAsDouble, n - step, n);
      }
    }
    return Double.NaN;
  }

  /** (J + K)(J + ρK) = (m n/core)² (1/u² + 1/w²)², solved for J = J′/(uJ) and freed of poles. */
  private double characteristic(int m, int sign, double n, double omega) {
    double u = omega * radius * Math.sqrt(core * core - n * n);
    double w = omega * radius * Math.sqrt(n * n - cladding * cladding);
    double k = m / (w * w) - besselK(m + 1, w) / (w * besselK(m, w));
    double rho = cladding * cladding / (core * core);
    double root = Math.hypot((1 - rho) * k / 2, m * n / core * (1 / (u * u) + 1 / (w * w)));
    double j = -(1 + rho) * k / 2 + sign * root;
    return (m / (u * u) - j) * BesselJ.value(m, u) - BesselJ.value(m + 1, u) / u;
  }

  /** ∫ exp(−x cosh t) cosh mt dt, for which the trapezoidal rule converges exponentially. */
  private static double besselK(int m, double x) {
    double sum = Math.exp(-x) / 2;
    for (int i = 1; i < 120; i++) {
      sum += Math.exp(-x * Math.cosh(0.1 * i)) * Math.cosh(0.1 * m * i);
    }
    return 0.1 * sum;
  }
}
