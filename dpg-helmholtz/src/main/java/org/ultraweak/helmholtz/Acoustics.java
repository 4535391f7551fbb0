package org.ultraweak.helmholtz;

import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;

import java.io.Serializable;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.form.Variable;

/**
 * Linear acoustics in two or three dimensions, with the time factor e^{iωt}:
 *
 * <pre>
 *     iωp + div u = f,   iω 𝔞⁻¹u + ∇p = g,   𝔞 = diag(a, 1)
 * </pre>
 *
 * where the 1 belongs to the last axis, along which a duct runs. A {@link Fluid} adds a density and
 * a speed of sound.
 *
 * <pre>{@code
 * Acoustics air = new Acoustics(2, 2 * Math.PI);
 * Boundaries boundaries = Boundaries.everywhere(air.hard())
 *     .with("left", BoundaryCondition.essential(air.pressure(), Coefficient.ONE))
 *     .with("right", air.admittance(Coefficient.ONE));
 * Mesh mesh = Mesh.of(Sections.rectangle(2, 1, 8, 2), 4);
 * Solution solution = Problem.of(air.system(Coefficient.ONE), mesh, boundaries).solve();
 * Complex p = solution.at(new Point(0.25, 0.5, 0)).scalar(air.pressure());
 * }</pre>
 *
 * @param dimension 2 or 3. A duct over an interval has 2.
 * @param omega the angular frequency, in units where the speed of sound along the duct is 1
 */
public record Acoustics(int dimension, double omega) implements Serializable {
  /** The scalar p, for boundary conditions and for reading a solution. */
  public Variable pressure() {
    return declared().variables().get(0);
  }

  /** The vector u, for boundary conditions and for reading a solution. */
  public Variable velocity() {
    return declared().variables().get(1);
  }

  /**
   * The system without sources.
   *
   * @param a the square of the speed of sound across the duct, relative to that along it
   * @throws BadInputException unless the dimension is 2 or 3
   */
  public FirstOrderSystem system(Coefficient a) {
    return system(a, Coefficient.ONE, Coefficient.ZERO);
  }

  /**
   * The system with the sources f and g.
   *
   * @param a the square of the speed of sound across the duct, relative to that along it
   * @param stretch the factor s by which a perfectly matched layer stretches the last axis, else 1
   * @param g a component for each axis, or none
   * @throws BadInputException unless the dimension is 2 or 3, or if g has another number of
   *     components
   */
  public FirstOrderSystem system(
      Coefficient a, Coefficient stretch, Coefficient f, Coefficient... g) {
    return system(Fluid.of(Tensor.isotropic(dimension == 3 ? 2 : 1, a)), stretch, f, g);
  }

  /**
   * The system in a fluid, without sources.
   *
   * @throws BadInputException unless the dimension is 2 or 3, and the fluid's a has one row less
   */
  public FirstOrderSystem system(Fluid fluid) {
    return system(fluid, Coefficient.ONE, Coefficient.ZERO);
  }

  /**
   * The system in a fluid, with the sources f and g.
   *
   * @param stretch the factor s by which a perfectly matched layer stretches the last axis, else 1
   * @param g a component for each axis, or none
   * @throws BadInputException unless the dimension is 2 or 3 and the fluid's a has one row less, or
   *     if g has another number of components
   */
  public FirstOrderSystem system(
      Fluid fluid, Coefficient stretch, Coefficient f, Coefficient... g) {
    FirstOrderSystem acoustics = declared();
    int last = dimension - 1;
    if (fluid.a().rows() != last) {
      throw new BadInputException("here the tensor a must be " + last + " by " + last);
    }
    Complex iOmega = new Complex(0, omega);
    Coefficient across = fluid.density().combine(stretch, Complex::divide);
    Tensor density =
        Tensor.of(
            dimension,
            dimension,
            (i, j) ->
                i < last && j < last
                    ? fluid.inverseOfA(i, j).times(across)
                    : i.equals(j) ? fluid.density().times(stretch) : Coefficient.ZERO);
    Coefficient compressibility = fluid.compressibility().times(stretch);
    acoustics.equation(pressure().times(compressibility).times(iOmega).plus(div(velocity())), f);
    acoustics.equation(velocity().times(iOmega, density).plus(grad(pressure())), g);
    return acoustics;
  }

  /** The sound-hard wall, u · n = 0. */
  public BoundaryCondition hard() {
    return BoundaryCondition.zero(velocity());
  }

  /** The sound-soft wall, p = 0. */
  public BoundaryCondition soft() {
    return BoundaryCondition.zero(pressure());
  }

  /** u · n = Y p for the outward normal n: it absorbs a wave of admittance Y. */
  public BoundaryCondition admittance(Coefficient admittance) {
    return BoundaryCondition.replace(
        velocity(), Trace.of(pressure()).alongNormal(dimension).times(admittance));
  }

  private FirstOrderSystem declared() {
    FirstOrderSystem system = FirstOrderSystem.inDimension(dimension);
    system.scalar("p");
    system.vector("u");
    return system;
  }
}
