package org.ultraweak.core.form;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;

/**
 * The equations A u = Σ D_d ∂_d u + C(x) u = f, with constant D_d. Declare the variables, then
 * state the equations; the adjoint, the traces and the test spaces follow from them.
 *
 * <pre>{@code
 * Complex iOmega = new Complex(0, 2);
 * var maxwell = FirstOrderSystem.inDimension(3);
 * var e = maxwell.vector("E");
 * var h = maxwell.vector("H");
 * maxwell.equation(curl(h).minus(e.times(iOmega)));
 * maxwell.equation(curl(e).plus(h.times(iOmega)));
 * }</pre>
 */
public final class FirstOrderSystem implements Serializable {
  private static final long serialVersionUID = 1;

  private final int dimension;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Variable> tests = new ArrayList<>();
  private final List<Expression> equations = new ArrayList<>();
  private final List<Coefficient> source = new ArrayList<>();

  private FirstOrderSystem(int dimension) {
    this.dimension = dimension;
  }

  /**
   * A new system, without variables or equations.
   *
   * @throws BadInputException unless the dimension is 2 or 3
   */
  public static FirstOrderSystem inDimension(int dimension) {
    if (dimension != 2 && dimension != 3) {
      throw new BadInputException("the dimension must be 2 or 3, not " + dimension);
    }
    return new FirstOrderSystem(dimension);
  }

  /** Declares a scalar unknown and returns it. The name is for messages and output. */
  public Variable scalar(String name) {
    return declare(name, 1);
  }

  /** Declares an unknown with a component for each axis, and returns it. */
  public Variable vector(String name) {
    return declare(name, dimension);
  }

  /**
   * Adds the equation left = right.
   *
   * @param right a source for each component of the left side, or none for zero
   * @return the equation's test function, for use in {@link TestNorm#plus}
   * @throws BadInputException if the left side is neither a scalar nor a vector, has another size
   *     than the source, or holds a variable that this system did not declare
   */
  public Variable equation(Expression left, Coefficient... right) {
    int size = left.size();
    String name = "equation " + (equations.size() + 1);
    if ((size != 1 && size != dimension) || (right.length != 0 && right.length != size)) {
      throw new BadInputException(
          name + " must be a scalar or a vector, and its source of the same kind");
    }
    if (!left.terms().stream().allMatch(term -> variables.contains(term.variable()))) {
      throw new BadInputException(name + " has a variable that this system did not declare");
    }
    Variable test = new Variable("the test of " + name, source.size(), size, dimension, true);
    tests.add(test);
    equations.add(left);
    source.addAll(right.length > 0 ? List.of(right) : Collections.nCopies(size, Coefficient.ZERO));
    return test;
  }

  /** The dimension of space, 2 or 3. */
  public int dimension() {
    return dimension;
  }

  /** The unknowns, in the order of their declaration. */
  public List<Variable> variables() {
    return List.copyOf(variables);
  }

  /** The number of components of all variables together. */
  public int components() {
    return variables.stream().mapToInt(Variable::size).sum();
  }

  /** The test function of each equation, in the order of the equations. */
  public List<Variable> tests() {
    return List.copyOf(tests);
  }

  /** The left sides, A u. */
  public List<Expression> equations() {
    return List.copyOf(equations);
  }

  /** The right sides f, as one column. */
  public Tensor source() {
    return new Tensor(source.size(), 1, source);
  }

  /**
   * The adjoint A*v = −Σ D_dᴴ ∂_d v + Cᴴv. It has one expression in the tests for each variable:
   * the one that multiplies that variable in the ultraweak form.
   *
   * @throws BadInputException if a variable occurs in no equation
   */
  public List<Expression> adjoint() {
    List<Expression> adjoint = new ArrayList<>();
    for (Variable variable : variables) {
      List<Term> terms = new ArrayList<>();
      for (int e = 0; e < equations.size(); e++) {
        for (Term term : equations.get(e).terms()) {
          if (term.variable().equals(variable)) {
            Complex sign = new Complex(term.derivative() == Term.NO_DERIVATIVE ? 1 : -1);
            terms.add(
                new Term(term.factor().adjoint().times(sign), term.derivative(), tests.get(e)));
          }
        }
      }
      if (terms.isEmpty()) {
        throw new BadInputException("the variable " + variable.name() + " is in no equation");
      }
      adjoint.add(new TermSum(terms));
    }
    return adjoint;
  }

  private Variable declare(String name, int size) {
    Variable variable = new Variable(name, components(), size, dimension, false);
    variables.add(variable);
    return variable;
  }
}
