package org.ultraweak.core.algebra;

import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.decompose.chol.CholeskyDecompositionInner_ZDRM;
import org.ejml.dense.row.decompose.qr.QRDecompositionHouseholderColumn_ZDRM;
import org.ultraweak.core.Workers;

/**
 * The kernels in pure Java, for machines where no native library loads. They are all complex:
 * EJML's real and complex jars share packages, so a module can require only one of them.
 */
final class Ejml implements Backend {
  @Override
  public Optional<Matrix> cholesky(Matrix gram) {
    // EJML reads the upper triangle and writes the lower factor.
    var cholesky = new CholeskyDecompositionInner_ZDRM(true);
    ZMatrixRMaj hermitian = complex(gram);
    for (int j = 0; j < gram.rows(); j++) {
      hermitian.setImag(j, j, 0);
    }
    return cholesky.decompose(hermitian)
        ? Optional.of(matrix(cholesky.getT(null), false).adjoint())
        : Optional.empty();
  }

  @Override
  public Matrix solveTriangular(Matrix upper, boolean adjoint, Matrix b, Workers workers) {
    Matrix x = new Matrix(b.rows(), b.columns());
    boolean real = upper.isReal() && b.isReal();
    for (int j = 0; j < b.columns(); j++) {
      Vector column = adjoint ? forward(upper, b.column(j)) : backward(upper, b.column(j));
      x.setColumn(j, column.re(), real ? x.im(j) : column.im());
    }
    return x;
  }

  /** EJML reports a zero column as a failure, but its R is right all the same. */
  @Override
  public Matrix triangularise(Matrix a, Workers workers) {
    var qr = new QRDecompositionHouseholderColumn_ZDRM();
    qr.decompose(complex(a));
    return matrix(qr.getR(null, true), true);
  }

  @Override
  public Matrix multiply(Matrix a, boolean adjoint, Matrix b) {
    Matrix left = adjoint ? a.adjoint() : a;
    ZMatrixRMaj product = zeros(left.rows(), b.columns());
    CommonOps_ZDRM.mult(complex(left), complex(b), product);
    return matrix(product, false);
  }

  @Override
  public Optional<Matrix> solve(Matrix a, Matrix b) {
    ZMatrixRMaj x = zeros(b.rows(), b.columns());
    boolean solved = CommonOps_ZDRM.solve(complex(a), complex(b), x);
    return solved && Double.isFinite(x.getReal(0, 0))
        ? Optional.of(matrix(x, false))
        : Optional.empty();
  }

  /** EJML's own forward substitution needs a real diagonal, which a factor from QR lacks. */
  private static Vector forward(Matrix upper, Vector x) {
    for (int j = 0; j < x.size(); j++) {
      x.re()[j] -= ColumnLoops.dotRe(upper.re(j), upper.im(j), j, x);
      x.im()[j] -= ColumnLoops.dotIm(upper.re(j), upper.im(j), j, x);
      x.set(j, x.get(j).divide(upper.get(j, j).conjugate()));
    }
    return x;
  }

  private static Vector backward(Matrix upper, Vector x) {
    for (int j = x.size() - 1; j >= 0; j--) {
      x.set(j, x.get(j).divide(upper.get(j, j)));
      ColumnLoops.axpy(-x.re()[j], -x.im()[j], upper.re(j), upper.im(j), j, x);
    }
    return x;
  }

  /** EJML keeps a matrix in one array, whose length it computes without a check for overflow. */
  private static ZMatrixRMaj zeros(int rows, int columns) {
    if (2L * rows * columns > Integer.MAX_VALUE) {
      throw new OutOfMemoryError("EJML cannot hold a matrix of " + rows + " by " + columns);
    }
    return new ZMatrixRMaj(rows, columns);
  }

  private static ZMatrixRMaj complex(Matrix matrix) {
    ZMatrixRMaj copy = zeros(matrix.rows(), matrix.columns());
    for (int j = 0; j < matrix.columns(); j++) {
      for (int i = 0; i < matrix.height(j); i++) {
        copy.set(i, j, matrix.real(i, j), matrix.imaginary(i, j));
      }
    }
    return copy;
  }

  private static Matrix matrix(ZMatrixRMaj source, boolean upper) {
    Matrix copy = new Matrix(source.numRows, source.numCols);
    for (int j = 0; j < source.numCols; j++) {
      for (int i = 0; i < (upper ? Math.min(j + 1, source.numRows) : source.numRows); i++) {
        copy.add(i, j, source.getReal(i, j), source.getImag(i, j));
      }
    }
    return copy;
  }
}
