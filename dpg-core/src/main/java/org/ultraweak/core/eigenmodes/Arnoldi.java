package org.ultraweak.core.eigenmodes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Eigensystem;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;

/**
 * The eigenvalues of largest modulus of an operator, by the block Arnoldi method. A block of b
 * vectors finds up to b copies of a value, so the block widens whenever it has found that many.
 */
public final class Arnoldi {
  private static final double RESIDUAL = 1e-10;

  /** Enough for the last value, which only shows that none of those before it is missing. */
  private static final double LAST_RESIDUAL = 1e-5;

  private static final double SAME = 1e-8;
  private static final double NEGLIGIBLE = 1e-12;
  private static final int MOST_VECTORS = 4000;

  private final int size;
  private final UnaryOperator<Matrix> operator;
  private final Algebra algebra;
  private final Random random = new Random(1);

  /** Orthonormal vectors, the first of which have their images expanded in all of them. */
  private final List<Vector> basis = new ArrayList<>();

  private final List<Vector> images = new ArrayList<>();
  private int width;

  public Arnoldi(int size, UnaryOperator<Matrix> operator, Algebra algebra) {
    this.size = size;
    this.operator = operator;
    this.algebra = algebra;
  }

  /**
   * The leading eigenvalues by falling modulus; fewer than wanted only if there are no more.
   *
   * @param guess about how many will be wanted
   * @param wanted says from estimates of the leading values how many are needed
   * @param lastIsMarker whether the last of those only marks the end of the others, and so may be
   *     less accurate. In a cluster, such as a cladding's modes, it would take most of the work.
   */
  public Eigensystem leading(int guess, ToIntFunction<List<Complex>> wanted, boolean lastIsMarker) {
    width = guess > 24 ? 8 : 4;
    // Without a marker a few values often stand far out, as around a shift, and settle early.
    for (int goal = 2 * guess + (lastIsMarker ? 10 : 4) * width; goal < MOST_VECTORS; ) {
      boolean complete = !growTo(goal);
      int m = images.size();
      Matrix h = Matrices.of(basis.size(), m, j -> images.get(j).slice(0, basis.size()));
      Eigensystem ritz = algebra.eigensystem(h.block(0, m, 0, m));
      int[] order = ritz.byModulus();
      List<Complex> values =
          Arrays.stream(order)
              .mapToObj(ritz.values()::get)
              .filter(v -> v.abs() > 100 * NEGLIGIBLE * ritz.values().get(order[0]).abs())
              .toList();
      int needed = wanted.applyAsInt(values);
      int count = Math.min(needed, values.size());
      Matrix vectors = Matrices.columns(ritz.vectors(), Arrays.copyOf(order, count));
      Matrix residuals = Matrices.product(h.block(m, basis.size(), 0, m), vectors);
      int settled = 0;
      while (settled < count
          && residuals.columnNorm(settled)
              <= (lastIsMarker && settled == needed - 1 ? LAST_RESIDUAL : RESIDUAL)
                  * values.get(settled).abs()) {
        settled++;
      }
      if (!complete && multiplicity(values.subList(0, settled)) >= width) {
        goal = m + 20 * width;
        width *= 2;
      } else if (complete || settled == needed) {
        Matrix span = Matrices.of(size, basis.subList(0, m));
        return new Eigensystem(values.subList(0, count), algebra.multiply(span, vectors));
      } else {
        goal = m + Math.max(Math.max(2 * width, m / 6), Math.min(m, 2 * (needed - settled)));
      }
    }
    throw new NumericalException(
        "the modes did not separate within " + MOST_VECTORS + " Krylov vectors; ask for fewer");
  }

  /** Expands images until there are enough; false if the operator's range is exhausted. */
  private boolean growTo(int goal) {
    while (images.size() < goal) {
      int missing = width - (basis.size() - images.size());
      if (missing > 0) {
        Matrix noise =
            Matrices.of(
                size,
                missing,
                j -> new Vector(random.doubles(size, -1, 1).toArray(), new double[size]));
        append(operator.apply(noise));
      }
      if (images.size() == basis.size()) {
        return false;
      }
      Matrix block = Matrices.of(size, basis.subList(images.size(), basis.size()));
      images.addAll(append(operator.apply(block)));
    }
    return true;
  }

  /** Adds what is new in each column to the basis, and returns the columns' expansions. */
  private List<Vector> append(Matrix block) {
    int old = basis.size();
    Matrix span = Matrices.of(size, basis);
    int[] all = IntStream.range(0, size).toArray();
    Matrix rest = block;
    Matrix known = new Matrix(old, block.columns());
    Matrix fresh = Matrix.identity(block.columns());
    // Twice: the second pass mends what cancellation has spoilt in the first.
    for (int pass = 0; pass < 2; pass++) {
      double[] lengths = IntStream.range(0, rest.columns()).mapToDouble(rest::columnNorm).toArray();
      Matrix shares = algebra.multiplyAdjoint(span, rest);
      Matrices.addRows(rest, all, -1, algebra.multiply(span, shares));
      known.add(0, 0, Complex.ONE, Matrices.product(shares, fresh));
      GramSchmidt factors = GramSchmidt.of(rest, j -> NEGLIGIBLE * lengths[j]);
      fresh = Matrices.product(factors.shares(), fresh);
      rest = factors.basis();
    }
    IntStream.range(0, rest.columns()).mapToObj(rest::column).forEach(basis::add);
    List<Vector> expansions = new ArrayList<>();
    for (int j = 0; j < block.columns(); j++) {
      expansions.add(known.column(j).slice(0, basis.size()));
      expansions.get(j).put(old, fresh.column(j));
    }
    return expansions;
  }

  private static long multiplicity(List<Complex> values) {
    return values.stream()
        .mapToLong(a -> values.stream().filter(b -> a.subtract(b).abs() < SAME * a.abs()).count())
        .max()
        .orElse(0);
  }
}
