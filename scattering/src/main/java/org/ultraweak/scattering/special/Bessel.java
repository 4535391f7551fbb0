package org.ultraweak.scattering.special;

import org.ultraweak.core.BadInputException;

/**
 * The Bessel functions J, Y, I and K of integer order and real argument. A value beyond the range
 * of a double comes back as 0 or as an infinity; {@link Hankel} has ratios that stay in range.
 *
 * <p>Y and K grow with the order, so they are recurred upwards from orders 0 and 1. J and I fall,
 * so their ratios are recurred downwards and the Wronskian with Y or K fixes their size.
 */
public final class Bessel {
  static final double EULER = 0.5772156649015329;

  /** From here on the asymptotic series reaches the rounding error before it diverges. */
  private static final double LARGE = 20;

  /** Up to here the leading term of a power series is exact to the rounding error. */
  private static final double TINY = 1e-9;

  private Bessel() {}

  /** J_n(x). */
  public static double j(int order, double x) {
    int n = Math.abs(order);
    double sign = n % 2 == 1 && (order < 0) != (x < 0) ? -1 : 1;
    double t = Math.abs(x);
    if (t < TINY) {
      return sign * leadingTerm(n, t);
    }
    double[] first = firstTwo(t);
    if (n <= Math.max(1, t)) {
      return sign * upwards(first[0], first[1], n, t, -1)[0];
    }
    double[] y = upwards(first[2], first[3], n, t, -1);
    double ratio = ratioFromAbove(n, n + 20 + (int) (8 * Math.cbrt(t)), t, -1);
    return Double.isInfinite(y[1]) ? 0 : sign * 2 / (Math.PI * t) / (ratio * y[0] - y[1]);
  }

  /** Y_n(x) for x > 0. */
  public static double y(int order, double x) {
    double[] first = firstTwo(positive(x));
    double sign = order < 0 && order % 2 != 0 ? -1 : 1;
    return sign * upwards(first[2], first[3], Math.abs(order), x, -1)[0];
  }

  /** I_n(x). */
  public static double i(int order, double x) {
    double half = Math.exp(Math.abs(x) / 2);
    return scaledI(order, x) * half * half;
  }

  /** K_n(x) for x > 0. */
  public static double k(int order, double x) {
    double half = Math.exp(-x / 2);
    return scaledK(order, x) * half * half;
  }

  /** e^{-|x|} I_n(x). */
  public static double scaledI(int order, double x) {
    int n = Math.abs(order);
    double sign = n % 2 == 1 && x < 0 ? -1 : 1;
    double t = Math.abs(x);
    if (t < TINY) {
      return sign * leadingTerm(n, t) * Math.exp(-t);
    }
    double[] first = firstTwoScaledK(t);
    double[] k = upwards(first[0], first[1], n, t, 1);
    double ratio = ratioFromAbove(n, n + 20 + (int) Math.sqrt(40 * t), t, 1);
    return sign / t / (ratio * k[0] + k[1]);
  }

  /** e^x K_n(x) for x > 0. */
  public static double scaledK(int order, double x) {
    double[] first = firstTwoScaledK(positive(x));
    return upwards(first[0], first[1], Math.abs(order), x, 1)[0];
  }

  /** J_0, J_1, Y_0 and Y_1. */
  static double[] firstTwo(double x) {
    if (x < TINY) {
      double y0 = 2 / Math.PI * (Math.log(x / 2) + EULER);
      return new double[] {1, x / 2, y0, -2 / (Math.PI * x)};
    }
    return x < LARGE ? neumannSeries(x) : asymptoticSeries(x);
  }

  /**
   * e^x K_0 and e^x K_1, as ∫ e^{-x(cosh t − 1)} cosh(nt) dt over t > 0 by the trapezoidal rule.
   */
  static double[] firstTwoScaledK(double x) {
    if (x < TINY) {
      return new double[] {-(Math.log(x / 2) + EULER) * Math.exp(x), Math.exp(x) / x};
    }
    double step = 0.7 / Math.sqrt(x + 10);
    double k0 = 0.5;
    double k1 = 0.5;
    double excess = 0;
    for (int node = 1; x * excess < 42; node++) {
      double grown = Math.expm1(node * step);
      excess = grown * grown / (2 * (1 + grown));
      double weight = Math.exp(-x * excess);
      k0 += weight;
      k1 += weight * (1 + excess);
    }
    return new double[] {k0 * step, k1 * step};
  }

  /** Miller's recurrence, normalised by J_0 + 2 Σ J_2k = 1, and Neumann's series for Y in J. */
  private static double[] neumannSeries(double x) {
    int top = 2 * (int) (6 + x / 2 + 5 * Math.cbrt(x));
    double[] j = new double[top + 2];
    j[top] = 1e-150;
    for (int n = top; n > 0; n--) {
      j[n - 1] = 2 * n / x * j[n] - j[n + 1];
    }
    double norm = j[0];
    double even = 0;
    double odd = 0;
    for (int k = top / 2; k > 0; k--) {
      double weight = (k % 2 == 0 ? 1.0 : -1.0) / k;
      norm += 2 * j[2 * k];
      even += weight * j[2 * k];
      odd += weight * (j[2 * k - 1] - j[2 * k + 1]);
    }
    double log = Math.log(x / 2) + EULER;
    double scale = 2 / (Math.PI * norm);
    return new double[] {
      j[0] / norm,
      j[1] / norm,
      scale * (log * j[0] - 2 * even),
      scale * (log * j[1] - j[0] / x + odd)
    };
  }

  /** Hankel's expansion: J + iY = sqrt(2/πx) (P + iQ) e^{i(x − nπ/2 − π/4)}. */
  private static double[] asymptoticSeries(double x) {
    // The phase is split by the addition theorem, because x − π/4 would be rounded.
    double cos = (Math.cos(x) + Math.sin(x)) / Math.sqrt(Math.PI * x);
    double sin = (Math.sin(x) - Math.cos(x)) / Math.sqrt(Math.PI * x);
    double[] p = {1, 1};
    double[] q = {0, 0};
    for (int n = 0; n < 2; n++) {
      double term = 1;
      for (int k = 1; Math.abs(term) > 1e-17; k += 2) {
        term *= (4 * n - (2 * k - 1) * (2 * k - 1)) / (8 * k * x);
        q[n] += term;
        term *= -(4 * n - (2 * k + 1) * (2 * k + 1)) / (8 * (k + 1) * x);
        p[n] += term;
      }
    }
    return new double[] {
      p[0] * cos - q[0] * sin,
      p[1] * sin + q[1] * cos,
      p[0] * sin + q[0] * cos,
      q[1] * sin - p[1] * cos
    };
  }

  /** f_n and f_{n+1} from f_{k+1} = (2k/x) f_k + sign f_{k−1}. */
  private static double[] upwards(double f0, double f1, int n, double x, int sign) {
    double lower = f0;
    double upper = f1;
    for (int k = 1; k <= n; k++) {
      double next = Double.isInfinite(upper) ? upper : 2.0 * k / x * upper + sign * lower;
      lower = upper;
      upper = next;
    }
    return new double[] {lower, upper};
  }

  /** J_{n+1}/J_n (sign −1) or I_{n+1}/I_n (sign 1), by the continued fraction cut at top. */
  private static double ratioFromAbove(int n, int top, double x, int sign) {
    double ratio = 0;
    for (int k = top; k > n; k--) {
      ratio = 1 / (2.0 * k / x + sign * ratio);
    }
    return ratio;
  }

  /** (x/2)^n / n!. */
  private static double leadingTerm(int n, double x) {
    double term = 1;
    for (int k = 1; k <= n && term != 0; k++) {
      term *= x / (2.0 * k);
    }
    return term;
  }

  static double positive(double x) {
    if (!(x > 0) || Double.isInfinite(x)) {
      throw new BadInputException("Y, K and H need a finite argument above 0, not " + x);
    }
    return x;
  }
}
