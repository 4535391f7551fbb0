package org.ultraweak.io.formula;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/**
 * Complex arithmetic on registers: the number at index k is r[k] + i r[k + 1]. Branches are the
 * principal ones, with the negative real axis on the upper side. A function of real numbers gives
 * NaN for any other.
 */
final class Arithmetic {
  private Arithmetic() {}

  /** Stores the operation on the registers p and q in the register {@code to}. */
  static void apply(Operation operation, double[] r, int to, int p, int q) {
    double a = r[p];
    // Adding zero turns -0 into +0, which keeps sqrt(-1) at +i.
    double b = r[p + 1] + 0.0;
    double c = r[q];
    double d = r[q + 1];
    switch (operation) {
      case COPY -> set(r, to, a, b);
      case ADD -> set(r, to, a + c, b + d);
      case SUBTRACT -> set(r, to, a - c, b - d);
      case NEGATE -> set(r, to, -a, -b);
      case MULTIPLY -> {
        if (b == 0 && d == 0) {
          set(r, to, a * c, 0);
        } else {
          set(r, to, a * c - b * d, a * d + b * c);
        }
      }
      case DIVIDE -> divide(r, to, a, b, c, d);
      default -> function(operation, r, to, a, b, c, d);
    }
  }

  private static void function(
      Operation operation, double[] r, int to, double a, double b, double c, double d) {
    switch (operation) {
      case POW -> power(r, to, a, b, c, d);
      case SQRT -> root(r, to, a, b);
      case EXP -> polar(r, to, Math.exp(a), b);
      case LOG -> set(r, to, Math.log(abs(a, b)), arg(a, b));
      case LOG10 -> set(r, to, Math.log10(abs(a, b)), arg(a, b) / Math.log(10));
      case LOG2 -> set(r, to, Math.log(abs(a, b)) / Math.log(2), arg(a, b) / Math.log(2));
      case SIN -> set(r, to, Math.sin(a) * cosh(b), b == 0 ? 0 : Math.cos(a) * Math.sinh(b));
      case COS -> set(r, to, Math.cos(a) * cosh(b), b == 0 ? 0 : -Math.sin(a) * Math.sinh(b));
      case SINH -> set(r, to, Math.sinh(a) * Math.cos(b), b == 0 ? 0 : cosh(a) * Math.sin(b));
      case COSH -> set(r, to, cosh(a) * Math.cos(b), b == 0 ? 0 : Math.sinh(a) * Math.sin(b));
      case ABS -> set(r, to, abs(a, b), 0);
      case ARG -> set(r, to, arg(a, b), 0);
      case RE -> set(r, to, a, 0);
      case IM -> set(r, to, b, 0);
      case CONJ -> set(r, to, a, -b);
      case EQUAL -> set(r, to, a == c && b == d ? 1 : 0, 0);
      case UNEQUAL -> set(r, to, a == c && b == d ? 0 : 1, 0);
      default -> {
        double value = isReal(a, b) && isReal(c, d) ? real(operation, a, c) : Double.NaN;
        if (Double.isNaN(value)) {
          Complex w = continued(operation, new Complex(a, b));
          set(r, to, w.getReal(), w.getImaginary());
        } else {
          set(r, to, value, 0);
        }
      }
    }
  }

  private static double real(Operation operation, double a, double c) {
    return switch (operation) {
      case LESS -> a < c ? 1 : 0;
      case AT_MOST -> a <= c ? 1 : 0;
      case TAN -> Math.tan(a);
      case TANH -> Math.tanh(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case ASINH -> FastMath.asinh(a);
      case ACOSH -> FastMath.acosh(a);
      case ATANH -> FastMath.atanh(a);
      case ATAN2 -> Math.atan2(a + 0.0, c);
      case HYPOT -> Math.hypot(a, c);
      case MIN -> Math.min(a, c);
      case MAX -> Math.max(a, c);
      case MOD -> a - c * Math.floor(a / c);
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a);
      case ROUND -> Math.copySign(Math.floor(Math.abs(a) + 0.5), a);
      case SIGN -> Math.signum(a);
      case ERF -> Erf.erf(a);
      default -> throw new IllegalArgumentException(operation + " is no function");
    };
  }

  /** The rarely used continuations off the real line, which may allocate. */
  private static Complex continued(Operation operation, Complex w) {
    return switch (operation) {
      case TAN -> w.tan();
      case TANH -> w.tanh();
      case ASIN -> w.asin();
      case ACOS -> w.acos();
      case ATAN -> w.atan();
      case ASINH -> w.add(w.multiply(w).add(1).sqrt()).log();
      case ACOSH -> w.add(w.add(1).sqrt().multiply(w.subtract(1).sqrt())).log();
      case ATANH -> w.add(1).log().subtract(Complex.ONE.subtract(w).log()).divide(2);
      default -> Complex.NaN;
    };
  }

  /** Whether a + ib is real but for rounding, as exp(i pi) is. */
  static boolean isReal(double a, double b) {
    return Math.abs(b) <= 1e-14 * Math.abs(a);
  }

  private static void divide(double[] r, int to, double a, double b, double c, double d) {
    if (d == 0) {
      set(r, to, a / c, b == 0 ? 0 : b / c);
    } else {
      double size = Math.max(Math.abs(c), Math.abs(d));
      double u = c / size;
      double v = d / size;
      double scale = c * u + d * v;
      set(r, to, (a * u + b * v) / scale, (b * u - a * v) / scale);
    }
  }

  private static void root(double[] r, int to, double a, double b) {
    if (b == 0) {
      set(r, to, a < 0 ? 0 : Math.sqrt(a), a < 0 ? Math.sqrt(-a) : 0);
      return;
    }
    double large = Math.sqrt((Math.abs(a) + abs(a, b)) / 2);
    double small = Math.abs(b) / (2 * large);
    set(r, to, a < 0 ? small : large, Math.copySign(a < 0 ? large : small, b));
  }

  private static void power(double[] r, int to, double a, double b, double c, double d) {
    if (b == 0 && d == 0 && (a >= 0 || c == Math.rint(c))) {
      set(r, to, Math.pow(a, c), 0);
    } else if (d == 0 && c == 0.5) {
      root(r, to, a, b);
    } else if (d == 0 && c == Math.rint(c) && Math.abs(c) <= 16) {
      // Repeated products keep i^2 exactly real.
      double u = 1;
      double v = 0;
      for (int k = 0; k < Math.abs(c); k++) {
        double next = u * a - v * b;
        v = u * b + v * a;
        u = next;
      }
      if (c < 0) {
        divide(r, to, 1, 0, u, v);
      } else {
        set(r, to, u, v);
      }
    } else if (a == 0 && b == 0 && c > 0) {
      set(r, to, 0, 0);
    } else {
      double log = Math.log(abs(a, b));
      polar(r, to, Math.exp(c * log - d * arg(a, b)), d * log + c * arg(a, b));
    }
  }

  private static void polar(double[] r, int to, double size, double angle) {
    set(r, to, angle == 0 ? size : size * Math.cos(angle), angle == 0 ? 0 : size * Math.sin(angle));
  }

  private static double abs(double a, double b) {
    return b == 0 ? Math.abs(a) : Math.hypot(a, b);
  }

  private static double arg(double a, double b) {
    return b == 0 && a >= 0 ? 0 : Math.atan2(b, a);
  }

  private static double cosh(double a) {
    return a == 0 ? 1 : Math.cosh(a);
  }

  private static void set(double[] r, int to, double re, double im) {
    r[to] = re;
    r[to + 1] = im;
  }
}
