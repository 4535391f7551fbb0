package org.ultraweak.core.assembly;

import java.util.List;
import java.util.stream.IntStream;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.elimination.ConstraintSet;
import org.ultraweak.core.elimination.EliminationTree;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.elimination.GlobalFactor;

/** The inverse on one mesh, whole or in the two sweeps that a guide needs of a layer. */
public final class MeshInverse implements Inverse {
  private final Assembly assembly;
  private final EliminationTree elimination;
  private final GlobalFactor factor;
  private final ConstraintSet constraints;

  /** For each element, the U that all its components share. */
  private final List<Matrix> roots;

  private final double[] weights;
  private final int size;

  public MeshInverse(Assembly assembly, EliminationTree elimination) {
    this(assembly, elimination, new double[0]);
  }

  /** With a weight for each component in the size of a field, or with none. */
  MeshInverse(Assembly assembly, EliminationTree elimination, double[] weights) {
    this.weights = weights;
    this.assembly = assembly;
    this.elimination = elimination;
    size = Math.toIntExact(assembly.fieldCount());
    Algebra algebra = assembly.algebra();
    factor = new GlobalFactor(assembly.parts(), elimination, assembly.numbering().load() + 1);
    constraints = Constraints.of(assembly, factor);
    Vector zero = new Vector(0);
    roots =
        IntStream.range(0, assembly.parts().size())
            .mapToObj(e ->
                algebra
                    .cholesky(assembly.field(e, zero, assembly.domain()).mass(algebra))
                    .orElseThrow())
            .toList();
  }

  @Override
  public long unknowns() {
    return size + elimination.eliminated();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Vector times(Vector x) {
    Vector fields = x.slice(0, size);
    Vector image = forward(fields, 0);
    factor.clearGiven(image);
    constraints.project(image);
    backward(fields, 0, image, new Vector(elimination.kept().length));
    return fields;
  }

  /**
   * R⁻ᴴUᴴ times the fields from an offset on, laid out as by {@link GlobalFactor}. The kept
   * unknowns hold what is passed on to the next join.
   */
  public Vector forward(Vector fields, int offset) {
    Vector image = new Vector(factor.size());
    int shift = offset - factor.firstInner(0);
    for (int e = 0; e < roots.size(); e++) {
      Vector own = fields.slice(shift + factor.firstInner(e), shift + factor.firstInner(e + 1));
      image.put(factor.firstInner(e), byComponent(own, roots.get(e), true));
    }
    factor.forward(image);
    return image;
  }

  /**
   * Puts UR⁻¹ times a result of {@link #forward} among the fields, given the values of the kept
   * unknowns.
   */
  public void backward(Vector fields, int offset, Vector image, Vector kept) {
    factor.clearGiven(image);
    Embedding.onto(elimination.kept()).scatter(kept, image);
    factor.backward(image);
    int shift = offset - factor.firstInner(0);
    for (int e = 0; e < roots.size(); e++) {
      Vector own = image.slice(factor.firstInner(e), factor.firstInner(e + 1));
      fields.put(shift + factor.firstInner(e), byComponent(own, roots.get(e), false));
    }
  }

  /** The weighted L² norm of a solution's fields. */
  double norm(DiscreteSolution solution) {
    double squares = 0;
    for (int e = 0; e < roots.size(); e++) {
      int n = assembly.parts().get(e).piece().inner();
      Vector fields = solution.field(e).coefficients().slice(0, n);
      squares += byComponent(fields, roots.get(e), false).normSquared();
    }
    return Math.sqrt(squares);
  }

  private Vector byComponent(Vector x, Matrix root, boolean adjoint) {
    for (int first = 0; first < x.size(); first += root.rows()) {
      Vector component = x.slice(first, first + root.rows());
      x.put(first, adjoint ? root.adjointTimes(component) : root.times(component));
      for (int k = first; k < first + root.rows() && weights.length > 0; k++) {
        x.re()[k] *= weights[first / root.rows()];
        x.im()[k] *= weights[first / root.rows()];
      }
    }
    return x;
  }
}
