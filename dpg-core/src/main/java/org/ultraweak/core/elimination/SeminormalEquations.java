package org.ultraweak.core.elimination;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;

/**
 * Minimises ‖b − Ax‖ for a new b, with the factor R of A but without its Q.
 *
 * <p>Each step solves RᴴR δ = Aᴴ(b − Ax) and adds δ to x. The residual comes from the rows A
 * themselves, so the steps regain what the product RᴴR loses to rounding. These are the corrected
 * seminormal equations of Å. Björck, Linear Algebra Appl. 88/89 (1987). One step is mostly enough.
 *
 * @param blocks the rows of A
 */
public record SeminormalEquations(
    List<Block> blocks, GlobalFactor factor, ConstraintSet constraints) {
  /** A step below this share of the data is not taken. */
  public static final double CONVERGED = 1e-12;

  private static final int MOST_STEPS = 12;

  /**
   * Some rows of A, on the unknowns that the embedding picks from the factor's vector.
   *
   * @param adjoint stored too, since Java vectorises a sum of columns but not an inner product
   */
  public record Block(Matrix rows, Matrix adjoint, Embedding embedding) {
    /** The rows that a piece has left. */
    public static Block of(PlacedPiece part) {
      return new Block(part.piece().rows(), part.piece().rows().adjoint(), part.embedding());
    }
  }

  /**
   * What a solve leaves, all in the norm of the residual.
   *
   * @param residuals that of each block
   * @param size that of the data, with the given unknowns and the constraints' values
   * @param error the step that was not taken
   * @param forced what the constraints add: the least residual² without them is smaller by its
   *     square
   */
  public record Fit(double[] residuals, double size, double error, double forced) {}

  /**
   * Solves in place.
   *
   * @param loads b, block by block
   * @param x holds the given unknowns, and is zero elsewhere
   */
  public Fit solve(List<Vector> loads, Vector x) {
    double[] residuals = new double[blocks.size()];
    double size = 0;
    double previous = Double.POSITIVE_INFINITY;
    for (int step = 0; ; step++) {
      Vector y = gradient(loads, x, residuals);
      factor.forward(y);
      factor.clearGiven(y);
      double forced = Math.sqrt(y.normSquared());
      constraints.project(y, x);
      double error = Math.sqrt(y.normSquared());
      if (step == 0) {
        size = Math.max(error, Math.sqrt(Arrays.stream(residuals).map(r -> r * r).sum()));
      } else if (!(error > CONVERGED * size && error < previous / 2) || step == MOST_STEPS) {
        return new Fit(residuals, size, error, forced);
      }
      factor.backward(y);
      x.add(Complex.ONE, y);
      previous = error;
    }
  }

  /** Aᴴ(b − Ax). Fills in the norm of each block's residual too. */
  private Vector gradient(List<Vector> loads, Vector x, double[] residuals) {
    Vector gradient = new Vector(x.size());
    for (int k = 0; k < blocks.size(); k++) {
      Block block = blocks.get(k);
      Vector load = loads.get(k);
      Vector residual = block.rows.times(block.embedding.gather(x));
      for (int i = 0; i < load.size(); i++) {
        residual.re()[i] = load.re()[i] - residual.re()[i];
        residual.im()[i] = load.im()[i] - residual.im()[i];
      }
      residuals[k] = Math.sqrt(residual.normSquared());
      block.embedding.scatter(block.adjoint.times(residual), gradient);
    }
    return gradient;
  }
}
