package org.ultraweak.core.reduced;

import java.util.ArrayList;
import java.util.List;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.mesh.Mesh;

/**
 * The plane in which one guide ends and another starts, each with its own finite elements. It holds
 * the products ∫ w·v of their transverse fields. With X the matrix of these on the two bases, the
 * states u = (e, f) on both sides obey
 *
 * <pre>
 *     e₂ = X e₁,   f₁ = Xᵀ f₂,
 * </pre>
 *
 * as in mode matching. So e₁ᴴf₁ = e₂ᴴf₂, and power and reciprocity are kept on any bases.
 */
public final class Mortar {
  /** The products on the part that two elements share, with a row for each unknown after. */
  private record Block(int[] before, int[] after, Matrix products) {}

  private final SectionSpace before;
  private final SectionSpace after;
  private final List<Block> blocks = new ArrayList<>();

  /**
   * Integrates the products.
   *
   * @param map from the section after the plane to the one before it
   */
  public Mortar(SectionSpace before, SectionSpace after, SectionMap map) {
    this.before = before;
    this.after = after;
    Mesh mesh = after.galerkin.mesh();
    CutQuadrature quadrature = new CutQuadrature(mesh, before.galerkin.mesh(), map);
    PrimalForm form = after.form;
    Matrix transverse =
        form.acrossWithGradient().block(0, form.transverse(), 0, form.across().columns());
    // A vector is pulled back covariantly, as a taper does it.
    Matrix stretch = Matrix.identity(form.transverse());
    if (form.isVector()) {
      stretch.add(0, 0, map.scaleX() - 1, 0);
      stretch.add(1, 1, map.scaleY() - 1, 0);
    }
    Matrix pulled = Matrices.product(stretch, transverse);
    for (int e = 0; e < mesh.elements().size(); e++) {
      for (var shared : quadrature.on(e).entrySet()) {
        List<CutQuadrature.Node> nodes = shared.getValue();
        double[] weights = nodes.stream().mapToDouble(CutQuadrature.Node::weight).toArray();
        Matrix tests = after.galerkin.jets(nodes.stream().map(CutQuadrature.Node::own).toList());
        Matrix trials =
            before.galerkin.jets(nodes.stream().map(CutQuadrature.Node::other).toList());
        Matrix products =
            after.algebra.multiplyAdjoint(
                PointFields.leading(
                    form.transverse(),
                    weights,
                    PointFields.mapped(transverse, tests, nodes.size())),
                PointFields.mapped(pulled, trials, nodes.size()));
        blocks.add(
            new Block(
                before.galerkin.unknownsOf(shared.getKey()),
                after.galerkin.unknownsOf(e),
                products));
      }
    }
  }

  /** X, with a row for each field after the plane and a column for each before it. */
  public Matrix overlaps(SectionBasis first, SectionBasis second) {
    return after.algebra.multiplyAdjoint(
        second.transverse().coefficients(), loads(true, first.transverse().coefficients()));
  }

  /**
   * The products of some fields of the basis on one side with each finite element function on the
   * other.
   *
   * @param forward whether that basis lies before the plane
   * @param amplitudes a column for each field
   */
  public Matrix loads(boolean forward, SectionBasis basis, Matrix amplitudes) {
    return loads(forward, after.algebra.multiply(basis.transverse().coefficients(), amplitudes));
  }

  private Matrix loads(boolean forward, Matrix coefficients) {
    Algebra algebra = after.algebra;
    Matrix loads = new Matrix((forward ? after : before).galerkin.size(), coefficients.columns());
    for (Block block : blocks) {
      Matrix own = Matrices.rows(coefficients, forward ? block.before : block.after);
      Matrices.addRows(
          loads,
          forward ? block.after : block.before,
          1,
          forward
              ? algebra.multiply(block.products, own)
              : algebra.multiplyAdjoint(block.products, own));
    }
    return loads;
  }
}
