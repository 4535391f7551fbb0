package org.ultraweak.core.form;

import java.io.Serializable;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;

/**
 * A condition on the integral of the fields over the whole mesh, which the solution meets exactly.
 * It fixes what the equations leave free, such as the level of a pressure.
 *
 * <pre>{@code
 * var neumann = FirstOrderSystem.inDimension(2);
 * Variable u = neumann.scalar("u");
 * Variable q = neumann.vector("q");
 * neumann.equation(div(q));
 * neumann.equation(q.minus(grad(u)));
 * neumann.constrain(Constraint.mean(u, 0));
 * }</pre>
 */
public final class Constraint implements Serializable {
  private static final long serialVersionUID = 1;

  private final Expression integrand;
  private final boolean mean;
  private final Complex value;

  private Constraint(Expression integrand, boolean mean, Complex value) {
    if (integrand.size() != 1) {
      throw new BadInputException("a constraint takes a scalar: give one for each component");
    }
    if (integrand.terms().stream().anyMatch(term -> term.derivative() != Term.NO_DERIVATIVE)) {
      throw new BadInputException(
          "a constraint cannot hold a derivative, since the fields are discontinuous: use the variable that equals it");
    }
    if (!Double.isFinite(value.abs())) {
      throw new BadInputException("a constraint's value must be finite, not " + value);
    }
    this.integrand = integrand;
    this.mean = mean;
    this.value = value;
  }

  /**
   * The mean of a scalar over the mesh has a value.
   *
   * @throws BadInputException if the expression is no scalar or holds a derivative, or the value is
   *     not finite
   */
  public static Constraint mean(Expression scalar, Complex value) {
    return new Constraint(scalar, true, value);
  }

  /** As {@link #mean(Expression, Complex)}, with a real value. */
  public static Constraint mean(Expression scalar, double value) {
    return mean(scalar, new Complex(value));
  }

  /**
   * The integral of a scalar over the mesh has a value. A factor {@link Coefficient#byRegion}
   * confines it to a region.
   *
   * @throws BadInputException if the expression is no scalar or holds a derivative, or the value is
   *     not finite
   */
  public static Constraint integral(Expression scalar, Complex value) {
    return new Constraint(scalar, false, value);
  }

  /** As {@link #integral(Expression, Complex)}, with a real value. */
  public static Constraint integral(Expression scalar, double value) {
    return integral(scalar, new Complex(value));
  }

  /** The scalar that is integrated. */
  public Expression integrand() {
    return integrand;
  }

  /** Whether the integral is divided by the mesh's area or volume. */
  public boolean isMean() {
    return mean;
  }

  /** What the integral or the mean must be. */
  public Complex value() {
    return value;
  }
}
