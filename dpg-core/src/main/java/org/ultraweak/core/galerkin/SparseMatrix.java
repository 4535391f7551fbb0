package org.ultraweak.core.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;

/** A square sparse matrix, kept as a sum of dense blocks. */
public final class SparseMatrix {
  /** A dense matrix on some rising unknowns, and where they lie. */
  record DenseBlock(int[] unknowns, double[] centre, Matrix matrix) {}

  private final int size;
  private final List<DenseBlock> blocks;

  SparseMatrix(int size, List<DenseBlock> blocks) {
    this.size = size;
    this.blocks = blocks;
  }

  /** This matrix plus a multiple of another. */
  public SparseMatrix plus(Complex factor, SparseMatrix other) {
    List<DenseBlock> sum = new ArrayList<>(blocks);
    IdentityHashMap<double[], Integer> places = new IdentityHashMap<>();
    for (int b = sum.size() - 1; b >= 0; b--) {
      places.put(sum.get(b).centre, b);
    }
    for (DenseBlock block : other.blocks) {
      Integer b = places.get(block.centre);
      if (b != null && Arrays.equals(sum.get(b).unknowns, block.unknowns)) {
        Matrix both = Matrices.sum(sum.get(b).matrix, factor, block.matrix);
        sum.set(b, new DenseBlock(block.unknowns, block.centre, both));
      } else {
        sum.add(
            new DenseBlock(block.unknowns, block.centre, Matrices.scaled(factor, block.matrix)));
      }
    }
    return new SparseMatrix(size, sum);
  }

  public SparseMatrix plus(SparseMatrix other) {
    return plus(Complex.ONE, other);
  }

  /** AX. */
  public Matrix times(Matrix x) {
    Matrix y = new Matrix(size, x.columns());
    for (DenseBlock block : blocks) {
      Matrix part = Matrices.product(block.matrix, Matrices.rows(x, block.unknowns));
      Matrices.addRows(y, block.unknowns, 1, part);
    }
    return y;
  }

  /** Factors the matrix, for any number of solves. */
  public SparseLu factor(Algebra algebra) {
    return new SparseLu(size, blocks, algebra);
  }

  /** A⁻¹B, with one step of refinement against a part of the mesh that is close to resonance. */
  public Matrix solve(Matrix b, Algebra algebra) {
    SparseLu factors = factor(algebra);
    Matrix x = factors.solve(b);
    Matrix residual = Matrices.sum(b, new Complex(-1), times(x));
    return Matrices.sum(x, Complex.ONE, factors.solve(residual));
  }
}
