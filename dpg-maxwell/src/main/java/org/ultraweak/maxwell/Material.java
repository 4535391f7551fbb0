package org.ultraweak.maxwell;

import java.io.Serializable;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;

/**
 * A bi-anisotropic material, D = εE + ξH and B = μH + ζE, relative to vacuum. With the time factor
 * e^{iωt}, loss is Im ε &lt; 0.
 *
 * <pre>{@code
 * Material lossy = Material.dielectric(Coefficient.of(new Complex(2.25, -0.01)));
 * Material absorber = Material.VACUUM.stretched(new Complex(1, -2));
 * }</pre>
 *
 * @param eps the relative permittivity ε
 * @param mu the relative permeability μ
 * @param xi the coupling ξ of H into D
 * @param zeta the coupling ζ of E into B
 */
public record Material(Tensor eps, Tensor mu, Tensor xi, Tensor zeta) implements Serializable {
  /** Empty space: ε = μ = 1 and ξ = ζ = 0. */
  public static final Material VACUUM = dielectric(Coefficient.ONE);

  /**
   * Checks the tensors.
   *
   * @throws BadInputException unless each is 3 by 3
   */
  public Material {
    for (Tensor tensor : List.of(eps, mu, xi, zeta)) {
      if (tensor.rows() != 3 || tensor.columns() != 3) {
        throw new BadInputException("the tensors of a material are 3 by 3");
      }
    }
  }

  /** An isotropic, non-magnetic material. */
  public static Material dielectric(Coefficient eps) {
    return anisotropic(Tensor.isotropic(3, eps), Tensor.isotropic(3, Coefficient.ONE));
  }

  /**
   * The perfectly matched layer that stretches z by the complex factor s: each tensor T becomes s
   * ΛTΛ with Λ = diag(1, 1, 1/s). It absorbs where Im s &lt; 0.
   */
  public Material stretched(Complex s) {
    Tensor lambda =
        Tensor.diagonal(Coefficient.ONE, Coefficient.ONE, Coefficient.of(s.reciprocal()));
    UnaryOperator<Tensor> stretch = tensor -> lambda.times(tensor).times(lambda).times(s);
    return new Material(
        stretch.apply(eps), stretch.apply(mu), stretch.apply(xi), stretch.apply(zeta));
  }

  /**
   * A material without magneto-electric coupling.
   *
   * @throws BadInputException unless both tensors are 3 by 3
   */
  public static Material anisotropic(Tensor eps, Tensor mu) {
    Tensor zero = Tensor.isotropic(3, Coefficient.ZERO);
    return new Material(eps, mu, zero, zero);
  }
}
