package org.ultraweak.core.algebra;

import java.util.Optional;
import org.ultraweak.core.Workers;

/**
 * The dense kernels that a library must supply. Arguments are never empty and never changed. Real
 * arguments give real results. {@link Algebra} documents each.
 */
interface Backend {
  Optional<Matrix> cholesky(Matrix gram);

  Matrix solveTriangular(Matrix upper, boolean adjoint, Matrix b, Workers workers);

  Matrix triangularise(Matrix a, Workers workers);

  default Matrix triangularise(Matrix upper, Matrix b, Workers workers) {
    return triangularise(solveTriangular(upper, true, b, workers), workers);
  }

  Matrix multiply(Matrix a, boolean adjoint, Matrix b);

  Optional<Matrix> solve(Matrix a, Matrix b);

  default Eigensystem eigensystem(Matrix a) {
    return Eigensystem.of(a);
  }
}
