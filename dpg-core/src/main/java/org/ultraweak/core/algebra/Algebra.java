package org.ultraweak.core.algebra;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.Workers;

/**
 * Dense factorisations and products. Arguments are left unchanged, and work that is real, up to a
 * factor i in some columns, runs in real arithmetic at a quarter of the cost.
 *
 * <pre>{@code
 * Matrix a = Matrix.identity(2);
 * a.add(0, 1, Complex.I);
 * Matrix inverse = Algebra.standard().solve(a, Matrix.identity(2));
 * }</pre>
 */
public final class Algebra {
  /** The library that does the arithmetic. */
  public enum Library {
    /** JBLAS for real Cholesky factors, which is all that it offers, and OpenBLAS for the rest. */
    JBLAS,
    /** OpenBLAS through JavaCPP, for everything. */
    OPENBLAS,
    /** EJML, which is pure Java and so loads everywhere. */
    EJML
  }

  private final Backend backend;
  private final Workers workers;

  private Algebra(Backend backend, Workers workers) {
    this.backend = backend;
    this.workers = workers;
  }

  /** The first library, in the order of {@link Library}, that loads on this machine. */
  public static Algebra standard() {
    return of(NativeLibraries.best());
  }

  /** A given library, on one thread. Throws a {@link LinkageError} at use if it cannot load. */
  public static Algebra of(Library library) {
    Backend backend =
        switch (library) {
          case JBLAS -> new Jblas(new OpenBlas());
          case OPENBLAS -> new OpenBlas();
          case EJML -> new Ejml();
        };
    return new Algebra(backend, new Workers(1));
  }

  /** A copy that shares large factorisations among those of the workers that are idle. */
  public Algebra with(Workers team) {
    return new Algebra(backend, team);
  }

  /**
   * The upper triangular U with G = UᴴU, from the upper triangle of G, or nothing where G is not
   * positive definite.
   */
  public Optional<Matrix> cholesky(Matrix gram) {
    if (gram.rows() == 0) {
      return Optional.of(gram);
    }
    // A NaN anywhere reaches the last pivot, and not every library reports it.
    int last = gram.rows() - 1;
    return backend.cholesky(gram).filter(u -> Double.isFinite(u.real(last, last)));
  }

  /** U⁻¹B for upper triangular U. */
  public Matrix solveUpper(Matrix upper, Matrix b) {
    return solveTriangular(upper, false, b);
  }

  /** U⁻ᴴB for upper triangular U. */
  public Matrix solveUpperAdjoint(Matrix upper, Matrix b) {
    return solveTriangular(upper, true, b);
  }

  /**
   * The factor R = QᴴA of a QR factorisation, so that ‖Rx‖ = ‖Ax‖ for every x. Rows of A that begin
   * with many zeros cost least if they stand last.
   *
   * @param pivots the number of leading columns in which R must be triangular
   */
  public Matrix triangularise(Matrix a, int pivots) {
    if (a.rows() == 0 || a.columns() == 0) {
      return new Matrix(0, a.columns());
    }
    return RealParts.suitQr(a, pivots)
        ? RealParts.apply(a, 0, parts -> backend.triangularise(parts, workers))
        : backend.triangularise(a, workers);
  }

  /**
   * The factor R of {@link #triangularise(Matrix, int)} for A = U⁻ᴴB, with U upper triangular. It
   * saves the memory of A where it can.
   */
  public Matrix triangularise(Matrix upper, Matrix b, int pivots) {
    if (b.rows() == 0 || b.columns() == 0) {
      return new Matrix(0, b.columns());
    }
    if (!upper.isReal()) {
      return backend.triangularise(upper, b, workers);
    }
    return RealParts.suitQr(b, pivots)
        ? RealParts.apply(b, 0, parts -> backend.triangularise(upper, parts, workers))
        : triangularise(solveUpperAdjoint(upper, b), pivots);
  }

  /** The product AB. */
  public Matrix multiply(Matrix a, Matrix b) {
    return product(a, false, b);
  }

  /** The product AᴴB. */
  public Matrix multiplyAdjoint(Matrix a, Matrix b) {
    return product(a, true, b);
  }

  /**
   * A⁻¹B by LU factorisation with partial pivoting.
   *
   * @throws NumericalException if A is singular
   */
  public Matrix solve(Matrix a, Matrix b) {
    if (a.rows() == 0 || b.columns() == 0) {
      return b;
    }
    return backend
        .solve(a, b)
        .orElseThrow(() -> new NumericalException("a matrix of size " + a.rows() + " is singular"));
  }

  /**
   * The eigenvalues and right eigenvectors of a square matrix.
   *
   * @throws NumericalException if an entry is not finite
   */
  public Eigensystem eigensystem(Matrix a) {
    if (!IntStream.range(0, a.columns()).allMatch(j -> Double.isFinite(a.columnNorm(j)))) {
      throw new NumericalException("an eigenproblem has entries that are not finite");
    }
    return a.rows() < 2 ? Eigensystem.of(a) : backend.eigensystem(a);
  }

  private Matrix solveTriangular(Matrix upper, boolean adjoint, Matrix b) {
    if (upper.rows() == 0 || b.columns() == 0) {
      return b;
    }
    return upper.isReal()
        ? RealParts.apply(
            b, b.rows(), parts -> backend.solveTriangular(upper, adjoint, parts, workers))
        : backend.solveTriangular(upper, adjoint, b, workers);
  }

  private Matrix product(Matrix a, boolean adjoint, Matrix b) {
    int rows = adjoint ? a.columns() : a.rows();
    if (rows == 0 || b.rows() == 0 || b.columns() == 0) {
      return new Matrix(rows, b.columns());
    }
    return a.isReal()
        ? RealParts.apply(b, rows, parts -> backend.multiply(a, adjoint, parts))
        : backend.multiply(a, adjoint, b);
  }
}
