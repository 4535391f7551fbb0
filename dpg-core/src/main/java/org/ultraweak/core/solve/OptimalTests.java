package org.ultraweak.core.solve;

import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.assembly.DiscreteProblem;
import org.ultraweak.core.assembly.SolverContext;
import org.ultraweak.core.element.ElementForm;
import org.ultraweak.core.element.PlacedElement;
import org.ultraweak.core.element.QuadratureGrid;
import org.ultraweak.core.element.ReferenceElement;
import org.ultraweak.core.mesh.Mesh;

/**
 * The optimal test functions G⁻¹B of one element: for each trial function w, the test Tw with (Tw,
 * v)_V = b(w, v) for all tests v.
 *
 * <p>Trial functions are numbered fields first, component by component, in an orthonormal basis
 * that starts with the constant; vectors are in a frame turned to the cell's u axis. Then come the
 * traces, variable by variable. Tests are orthonormal on the reference element, up to factors i.
 */
public final class OptimalTests {
  private final Mesh mesh;
  private final PlacedElement placement;
  private final ReferenceElement reference;
  private final ElementForm form;
  private final Matrix gram;
  private final Matrix stiffness;
  private final Matrix coefficients;

  OptimalTests(DiscreteProblem domain, int element, SolverContext context) {
    Algebra algebra = context.pieces().algebra();
    mesh = domain.mesh();
    placement = domain.placement(element);
    reference = context.reference(domain.formulation().key(placement));
    form =
        new ElementForm(
            domain.formulation(), placement, reference, domain.conditions(placement.element()));
    Matrix upper = form.factor(form.gram(algebra), algebra);
    gram = algebra.multiplyAdjoint(upper, upper);
    stiffness = form.stiffness(algebra).block(0, gram.rows(), 0, fieldCount() + traceCount());
    coefficients = algebra.solveUpper(upper, algebra.solveUpperAdjoint(upper, stiffness));
  }

  public int fieldCount() {
    return reference.fieldCount();
  }

  public int traceCount() {
    return reference.traceCount();
  }

  /** G: the inner products of the tests in the test norm. */
  public Matrix gram() {
    return gram;
  }

  /** B: a row for each test and a column for each trial function. */
  public Matrix stiffness() {
    return stiffness;
  }

  /** G⁻¹B: a column of test coefficients for each trial function. */
  public Matrix coefficients() {
    return coefficients;
  }

  /** The optimal test of a trial function at reference coordinates; read it with test variables. */
  public Values at(int trial, double u, double v, double w) {
    if (trial < 0 || trial >= coefficients.columns()) {
      throw new BadInputException(
          "there is no trial function " + trial + " among " + coefficients.columns());
    }
    return new Values(
        mesh.point(placement.element(), u, v, w),
        form.test(coefficients.column(trial), QuadratureGrid.at(u, v, w)).at(0));
  }
}
