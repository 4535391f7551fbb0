package org.ultraweak.core.solve;

import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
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
 *
 * <pre>{@code
 * Acoustics air = new Acoustics(2, 2);
 * Mesh square = Mesh.of(Sections.rectangle(1, 1, 1, 1), 2);
 * Problem problem = Problem.of(air.system(Coefficient.ONE), square, Boundaries.everywhere(air.hard()));
 * Variable v = problem.system().tests().get(0);
 * Complex atCentre = problem.optimalTests(0).at(0, 0.5, 0.5, 0).scalar(v);
 * }</pre>
 */
public final class OptimalTests {
  private final Mesh mesh;
  private final PlacedElement placement;
  private final ReferenceElement reference;
  private final ElementForm form;
  private final Matrix gram;
  private final Matrix stiffness;
  private final Vector load;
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
    Matrix all = form.stiffness(algebra);
    load =
        form.isLoaded()
            ? all.column(all.columns() - 1).times(new Complex(-1))
            : new Vector(all.rows());
    stiffness = all.block(0, gram.rows(), 0, fieldCount() + traceCount());
    coefficients = algebra.solveUpper(upper, algebra.solveUpperAdjoint(upper, stiffness));
  }

  /** The number of trial functions that belong to the fields. They come first. */
  public int fieldCount() {
    return reference.fieldCount();
  }

  /** The number of trial functions that belong to the traces. They follow those of the fields. */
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

  /**
   * l: the source and the data of impedance conditions against each test. Essential data are not in
   * it.
   */
  public Vector load() {
    return load;
  }

  /** G⁻¹B: a column of test coefficients for each trial function. */
  public Matrix coefficients() {
    return coefficients;
  }

  /**
   * The optimal test function of one trial function, at reference coordinates in the element. Read
   * the values with the variables of {@link org.ultraweak.core.form.FirstOrderSystem#tests}.
   *
   * @throws BadInputException if there is no trial function with this number
   */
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
