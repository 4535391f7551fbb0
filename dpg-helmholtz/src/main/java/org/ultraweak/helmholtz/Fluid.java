package org.ultraweak.helmholtz;

import java.io.Serializable;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;

/**
 * The material of {@link Acoustics}, relative to a medium whose density and speed of sound are 1:
 *
 * <pre>
 *     iωp/(ρc²) + div u = f,   iωρ 𝔞⁻¹u + ∇p = g,   𝔞 = diag(a, 1)
 * </pre>
 *
 * Loss is Im ρ &lt; 0, Im 1/(ρc²) &lt; 0 or Im a &gt; 0.
 *
 * <pre>{@code
 * Fluid hot = Fluid.of(2, Coefficient.of(1 / 3.0), Coefficient.of(Math.sqrt(3)));
 * FirstOrderSystem system = new Acoustics(2, 4).system(hot);
 * }</pre>
 *
 * @param density ρ
 * @param speed c, which acts along every axis
 * @param a acts across the last axis: it has a row and a column for each of the others
 */
public record Fluid(Coefficient density, Coefficient speed, Tensor a) implements Serializable {
  /**
   * Checks the size of a.
   *
   * @throws BadInputException unless it is 1 by 1 or 2 by 2
   */
  public Fluid {
    if (a.rows() != a.columns() || a.rows() > 2) {
      throw new BadInputException("the tensor a must be 1 by 1 or 2 by 2");
    }
  }

  /** An isotropic fluid in two or three dimensions. */
  public static Fluid of(int dimension, Coefficient density, Coefficient speed) {
    return new Fluid(density, speed, Tensor.isotropic(dimension - 1, Coefficient.ONE));
  }

  /** 1/(ρc²). */
  public Coefficient compressibility() {
    return density.times(speed).times(speed).map(Complex::reciprocal);
  }

  static Fluid of(Tensor a) {
    return new Fluid(Coefficient.ONE, Coefficient.ONE, a);
  }

  /** An entry of a⁻¹. */
  Coefficient inverseOfA(int i, int j) {
    if (a.rows() == 1 || (a.get(0, 1).isZero() && a.get(1, 0).isZero())) {
      return i == j ? a.get(i, i).map(Complex::reciprocal) : Coefficient.ZERO;
    }
    Coefficient determinant =
        a.get(0, 0).times(a.get(1, 1)).combine(a.get(0, 1).times(a.get(1, 0)), Complex::subtract);
    Coefficient cofactor = i == j ? a.get(1 - i, 1 - i) : a.get(i, j).map(Complex::negate);
    return cofactor.combine(determinant, Complex::divide);
  }
}
