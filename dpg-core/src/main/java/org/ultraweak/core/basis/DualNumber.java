package org.ultraweak.core.basis;

/** A function's value and gradient at one point, for tabulating the bases of the triangle. */
record DualNumber(double value, double du, double dv) {
  static final DualNumber ZERO = new DualNumber(0, 0, 0);
  static final DualNumber ONE = new DualNumber(1, 0, 0);

  static DualNumber[] barycentric(double u, double v) {
    return new DualNumber[] {
      new DualNumber(1 - u - v, -1, -1), new DualNumber(u, 1, 0), new DualNumber(v, 0, 1)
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

  /** This plus factor · other. */
  DualNumber plus(double factor, DualNumber other) {
    return new DualNumber(
        value + factor * other.value, du + factor * other.du, dv + factor * other.dv);
  }

  DualNumber times(double factor) {
    return new DualNumber(factor * value, factor * du, factor * dv);
  }

  DualNumber times(DualNumber other) {
    return new DualNumber(
        value * other.value,
        du * other.value + value * other.du,
        dv * other.value + value * other.dv);
  }

  /** Stores this as function k of a table of 0-forms. */
  void store(double[][] table, int k) {
    table[0][k] = value;
    table[1][k] = du;
    table[2][k] = dv;
  }

  /** Stores this times the Whitney form a db − b da as function k of a table of 1-forms. */
  void storeTimesWhitney(DualNumber a, DualNumber b, double[][] table, int k) {
    double wu = a.value * b.du - b.value * a.du;
    double wv = a.value * b.dv - b.value * a.dv;
    table[1][k] = value * wu;
    table[2][k] = value * wv;
    table[3][k] = du * wv - dv * wu + 2 * value * (a.du * b.dv - a.dv * b.du);
  }
}
