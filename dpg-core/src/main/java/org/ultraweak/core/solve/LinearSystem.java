package org.ultraweak.core.solve;

import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.assembly.Assembly;
import org.ultraweak.core.assembly.CondensedSystem;

/**
 * The global system Sx = g of a {@link Problem}, for work on solvers and preconditioners. S is the
 * sum of the elements' BᴴG⁻¹B with the fields condensed out; {@link OptimalTests} has each G and B.
 *
 * <p>The unknowns are the traces that no essential condition fixes, variable by variable, and then
 * the outgoing amplitudes. S is Hermitian and positive semidefinite. It is singular where the
 * problem is, and where no equation sees some trace, as on an edge along a flow. The library's own
 * solver never forms S, whose condition number is the square of that of its rows.
 *
 * <pre>{@code
 * Acoustics air = new Acoustics(2, 2);
 * Mesh square = Mesh.of(Sections.rectangle(1, 1, 2, 2), 2);
 * Boundaries given = Boundaries.everywhere(BoundaryCondition.essential(air.pressure(), Coefficient.ONE));
 * LinearSystem linear = Problem.of(air.system(Coefficient.ONE), square, given).linearSystem();
 * Vector guess = new Vector(linear.size());
 * Vector product = linear.times(guess);
 * Solution fields = linear.solution(guess);
 * }</pre>
 */
public final class LinearSystem {
  private final Problem problem;
  private final CondensedSystem system;

  LinearSystem(Problem problem, Solver solver) {
    if (!problem.system().constraints().isEmpty()) {
      throw new BadInputException(
          "a constraint couples the fields of all elements, so they cannot be condensed out: state the system without it");
    }
    this.problem = problem;
    system =
        new CondensedSystem(
            new Assembly(problem.domain(), solver.context(), solver.context().progress()));
  }

  /** The number of unknowns. */
  public int size() {
    return system.load().size();
  }

  /**
   * Where each row starts in {@link #columns} and {@link #entries}, and last their length. Like
   * those, it is a copy.
   */
  public int[] rowStarts() {
    return system.starts().clone();
  }

  /**
   * The column of each stored entry, counted from 0 and rising within a row. Both triangles are
   * stored.
   */
  public int[] columns() {
    return system.columns().clone();
  }

  /** The value of each stored entry. */
  public Vector entries() {
    return system.entries().slice(0, system.entries().size());
  }

  /** A copy of g, from the sources, the boundary data and amplitude 1 in every incoming mode. */
  public Vector load() {
    return system.load().slice(0, size());
  }

  /**
   * The rising numbers of the unknowns that an element couples, such as a block of Schwarz's
   * method.
   *
   * @throws BadInputException if there is no such element
   */
  public int[] unknownsOf(int element) {
    problem.requireElement(element);
    return system.rowsOf(element);
  }

  /**
   * The product Sx.
   *
   * @throws BadInputException if the vector has another size
   */
  public Vector times(Vector x) {
    requireSize(x);
    int[] starts = system.starts();
    int[] columns = system.columns();
    Vector s = system.entries();
    Vector y = new Vector(size());
    for (int row = 0; row < size(); row++) {
      for (int k = starts[row]; k < starts[row + 1]; k++) {
        y.re()[row] += s.re()[k] * x.re()[columns[k]] - s.im()[k] * x.im()[columns[k]];
        y.im()[row] += s.re()[k] * x.im()[columns[k]] + s.im()[k] * x.re()[columns[k]];
      }
    }
    return y;
  }

  /**
   * The fields and residuals that belong to values of the unknowns, as another solver found them.
   * Its warnings judge only how the problem is stated.
   *
   * @throws BadInputException if the vector has another size
   */
  public Solution solution(Vector x) {
    requireSize(x);
    return new Solution(system.solution(x), found -> problem.statementWarnings());
  }

  private void requireSize(Vector x) {
    if (x.size() != size()) {
      throw new BadInputException("the system has " + size() + " unknowns, not " + x.size());
    }
  }
}
