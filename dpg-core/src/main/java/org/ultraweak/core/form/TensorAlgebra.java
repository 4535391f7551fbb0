package org.ultraweak.core.form;

import java.util.stream.IntStream;
import org.ultraweak.core.BadInputException;

/**
 * The algebra of tensor expressions. A general tensor has its entries as components, row by row. A
 * symmetric one has xx, yy, xy in the plane and xx, yy, zz, yz, xz, xy in space, with no factor 2.
 * The two kinds can be added, and the sum is general.
 *
 * <pre>{@code
 * // Plane strain: σ/2μ − λ tr σ I/(4μ(λ + μ)) = ε(u), and div σ = 0.
 * double lambda = 2, mu = 1;
 * var system = FirstOrderSystem.inDimension(2);
 * Variable u = system.vector("u");
 * Variable sigma = system.symmetricTensor("sigma");
 * Expression spherical = TensorAlgebra.timesIdentity(TensorAlgebra.trace(sigma));
 * Expression strain = sigma.minus(spherical.times(lambda / (2 * (lambda + mu)))).times(0.5 / mu);
 * system.equation(div(sigma));
 * system.equation(TensorAlgebra.sym(grad(u)).minus(strain));
 * }</pre>
 *
 * Each method throws a {@link BadInputException} if its argument is of another kind than it says.
 */
public final class TensorAlgebra {
  private TensorAlgebra() {}

  /** The symmetric part (T + Tᵀ)/2 of a tensor, as a symmetric tensor. */
  public static Expression sym(Expression tensor) {
    return tensor.times(new TensorLayout(tensor.dimension(), true).from(layout("sym", tensor)));
  }

  /** The transpose of a tensor. */
  public static Expression transpose(Expression tensor) {
    TensorLayout layout = layout("transpose", tensor);
    int n = layout.dimension();
    return layout.symmetric()
        ? tensor
        : tensor.times(Tensor.of(n * n, n * n, (a, b) -> oneIf(b == layout.index(a % n, a / n))));
  }

  /** The sum of a tensor's diagonal entries. */
  public static Expression trace(Expression tensor) {
    TensorLayout layout = layout("trace", tensor);
    return IntStream.range(0, layout.dimension())
        .mapToObj(i -> tensor.component(layout.index(i, i)))
        .reduce(Expression::plus)
        .orElseThrow();
  }

  /**
   * The symmetric tensor pI, for a scalar p.
   *
   * @throws BadInputException if the argument is not a scalar
   */
  public static Expression timesIdentity(Expression scalar) {
    if (scalar.size() != 1) {
      throw new BadInputException("timesIdentity takes 1 component, not " + scalar.size());
    }
    int n = scalar.dimension();
    return scalar.times(Tensor.of(new TensorLayout(n, true).size(), 1, (a, b) -> oneIf(a < n)));
  }

  /** One entry of a tensor, as a scalar. Rows and columns count from 0. */
  public static Expression entry(Expression tensor, int row, int column) {
    return tensor.component(layout("entry", tensor).index(row, column));
  }

  /** A tensor of either kind as a general one. */
  static Expression general(Expression tensor) {
    return tensor.times(new TensorLayout(tensor.dimension(), false).from(layout("plus", tensor)));
  }

  private static TensorLayout layout(String operation, Expression tensor) {
    return TensorLayout.of(operation, tensor.size(), tensor.dimension());
  }

  private static Coefficient oneIf(boolean condition) {
    return condition ? Coefficient.ONE : Coefficient.ZERO;
  }
}
