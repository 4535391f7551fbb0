package org.ultraweak.core.assembly;

import java.util.List;
import java.util.stream.IntStream;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.elimination.EliminationTree;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.elimination.PlacedPiece;

/** The inverse on one mesh, whole or in the two sweeps that a guide needs of a layer. */
public final class MeshInverse implements Inverse {
  private final Assembly assembly;
  private final EliminationTree elimination;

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
    Vector zero = new Vector(assembly.numbering().load() + 1);
    roots =
        IntStream.range(0, assembly.parts().size())
            .mapToObj(
                e ->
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
    backward(fields, 0, forward(fields, 0), new Vector(elimination.kept().length));
    return fields;
  }

  /**
   * Applies R⁻ᴴUᴴ to the fields from an offset on, in place. Returns the same for the mesh's other
   * unknowns, of which the kept ones hold what is passed on to the next join.
   */
  public Vector forward(Vector fields, int offset) {
    Vector unknowns = new Vector(assembly.numbering().load() + 1);
    int first = offset;
    for (int e = 0; e < roots.size(); e++) {
      PlacedPiece part = assembly.parts().get(e);
      int n = part.piece().inner();
      Vector load = byComponent(fields.slice(first, first + n), roots.get(e), true);
      Vector image = part.piece().recovery().forward(load);
      fields.put(first, image.slice(0, n));
      part.embedding().scatter(image.slice(n, image.size()), unknowns);
      first += n;
    }
    forward(elimination, unknowns);
    return unknowns;
  }

  /** Applies UR⁻¹ to the results of {@link #forward}, given the values of the kept unknowns. */
  public void backward(Vector fields, int offset, Vector unknowns, Vector kept) {
    place(kept, elimination.kept(), unknowns);
    backward(elimination, unknowns);
    int first = offset;
    for (int e = 0; e < roots.size(); e++) {
      PlacedPiece part = assembly.parts().get(e);
      int n = part.piece().inner();
      Vector all =
          part.piece()
              .recovery()
              .backward(fields.slice(first, first + n), part.embedding().gather(unknowns));
      fields.put(first, byComponent(all.slice(0, n), roots.get(e), false));
      first += n;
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

  private static void forward(EliminationTree node, Vector x) {
    node.children().forEach(child -> forward(child, x));
    place(node.piece().recovery().forward(pick(x, node.unknowns())), node.unknowns(), x);
  }

  private static void backward(EliminationTree node, Vector x) {
    Vector local = pick(x, node.unknowns());
    Vector kept = local.slice(node.piece().inner(), local.size());
    place(node.piece().recovery().backward(local, kept), node.unknowns(), x);
    node.children().forEach(child -> backward(child, x));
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

  private static Vector pick(Vector x, int[] numbers) {
    return Embedding.onto(numbers).gather(x);
  }

  private static void place(Vector values, int[] numbers, Vector x) {
    for (int k = 0; k < numbers.length; k++) {
      x.re()[numbers[k]] = values.re()[k];
      x.im()[numbers[k]] = values.im()[k];
    }
  }
}
