package org.ultraweak.core.basis;

/**
 * A function's value and gradient at one point, for tabulating the bases of simplices. A table of a
 * triangle has four rows, and takes nothing along w.
 */
record DualNumber(double value, double du, double dv, double dw) {
  static final DualNumber ZERO = new DualNumber(0, 0, 0, 0);
  static final DualNumber ONE = new DualNumber(1, 0, 0, 0);

  /** Those of the tetrahedron. At w = 0 the first three are the triangle's. */
  static DualNumber[] barycentric(double u, double v, double w) {
    return new DualNumber[] {
      new DualNumber(1 - u - v - w, -1, -1, -1),
      new DualNumber(u, 1, 0, 0),
      new DualNumber(v, 0, 1, 0),
      new DualNumber(w, 0, 0, 1)
    };
  }

  /** The homogeneous Legendre polynomials (a + b)ⁿ Pₙ((b − a)/(a + b)), up to a degree. */
  static DualNumber[] legendre(int degree, DualNumber a, DualNumber b) {
    DualNumber x = b.plus(-1, a);
    DualNumber square = a.plus(1, b).times(a.plus(1, b));
    DualNumber[] p = new DualNumber[degree + 1];
    p[0] = ONE;
    for (int n = 1; n <= degree; n++) {
      DualNumber older = n > 1 ? square.times(p[n - 2]) : ZERO;
      p[n] = x.times(p[n - 1]).times((2.0 * n - 1) / n).plus((1.0 - n) / n, older);
    }
    return p;
  }

  /** The same for the Jacobi polynomials Pₙ^(α,0), with α > 0. */
  static DualNumber[] jacobi(int degree, double alpha, DualNumber a, DualNumber b) {
    DualNumber x = b.plus(-1, a);
    DualNumber sum = a.plus(1, b);
    DualNumber[] p = new DualNumber[degree + 1];
    p[0] = ONE;
    for (int j = 0; j < degree; j++) {
      double s = 2 * j + alpha;
      double scale = 2 * (j + 1) * (j + alpha + 1) * s;
      DualNumber factor =
          x.times((s + 1) * (s + 2) * s / scale).plus((s + 1) * alpha * alpha / scale, sum);
      DualNumber older = j > 0 ? sum.times(sum).times(p[j - 1]) : ZERO;
      p[j + 1] = factor.times(p[j]).plus(-2 * (j + alpha) * j * (s + 2) / scale, older);
    }
    return p;
  }

  /** The sign with which one differential, wedged before others, gives them all in rising order. */
  static int sign(int bit, int mask) {
    return Integer.bitCount(mask & (bit - 1)) % 2 == 0 ? 1 : -1;
  }

  /** This plus factor · other. */
  DualNumber plus(double factor, DualNumber other) {
    return new DualNumber(
        value + factor * other.value,
        du + factor * other.du,
        dv + factor * other.dv,
        dw + factor * other.dw);
  }

  DualNumber times(double factor) {
    return new DualNumber(factor * value, factor * du, factor * dv, factor * dw);
  }

  DualNumber times(DualNumber other) {
    return new DualNumber(
        value * other.value,
        du * other.value + value * other.du,
        dv * other.value + value * other.dv,
        dw * other.value + value * other.dw);
  }

  /** Stores this as function k of a table of 0-forms, or its gradient in one of 1-forms. */
  void store(double[][] table, int k) {
    if (table[0].length > 0) {
      table[0][k] = value;
    }
    for (int bit = 1; bit < table.length; bit *= 2) {
      table[bit][k] = along(bit);
    }
  }

  /** Adds a multiple of this, times the differentials of a mask, to function k of a table. */
  void addTimes(double factor, int mask, double[][] table, int k) {
    table[mask][k] += factor * value;
    for (int bit = 1; bit < table.length; bit *= 2) {
      if ((mask & bit) == 0) {
        table[mask | bit][k] += sign(bit, mask) * factor * along(bit);
      }
    }
  }

  /** Stores this times the Whitney form a db − b da as function k, so far zero, of a table. */
  void storeTimesWhitney(DualNumber a, DualNumber b, double[][] table, int k) {
    for (int bit = 1; bit < table.length; bit *= 2) {
      times(a.times(b.along(bit)).plus(-a.along(bit), b)).addTimes(1, bit, table, k);
    }
  }

  /** Adds this times da ∧ db, for linear a and b, to function k of a table. */
  void addTimesWedge(DualNumber a, DualNumber b, double[][] table, int k) {
    for (int high = 2; high < table.length; high *= 2) {
      for (int low = 1; low < high; low *= 2) {
        addTimes(a.along(low) * b.along(high) - a.along(high) * b.along(low), low | high, table, k);
      }
    }
  }

  private double along(int bit) {
    return bit == 1 ? du : bit == 2 ? dv : dw;
  }
}
