package org.ultraweak.core.form;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ultraweak.core.BadInputException;

/**
 * The equations A u = Σ D_d ∂_d u + C(x) u = f, where D_d may vary too. Declare the variables, then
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

  private final Map<Variable, TraceSpace> chosenSpaces = new HashMap<>();
  private final List<Constraint> constraints = new ArrayList<>();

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

  /** Declares a general tensor, whose components are its entries row by row, and returns it. */
  public Variable tensor(String name) {
    return declare(name, new TensorLayout(dimension, false).size());
  }

  /** Declares a symmetric tensor and returns it. {@link TensorAlgebra} lists its components. */
  public Variable symmetricTensor(String name) {
    return declare(name, new TensorLayout(dimension, true).size());
  }

  /**
   * Adds the equation left = right.
   *
   * @param right a source for each component of the left side, or none for zero
   * @return the equation's test function, for use in {@link TestNorm#plus}
   * @throws BadInputException if the left side is no scalar, vector or tensor, has another size
   *     than the source, or holds a variable that this system did not declare
   */
  public Variable equation(Expression left, Coefficient... right) {
    int size = left.size();
    String name = "equation " + (equations.size() + 1);
    if ((size != 1 && size != dimension && !TensorLayout.isTensor(size, dimension))
        || (right.length != 0 && right.length != size)) {
      throw new BadInputException(
          name + " must be a scalar, a vector or a tensor, and its source of the same kind");
    }
    if (!left.terms().stream().allMatch(term -> variables.contains(term.variable()))) {
      throw new BadInputException(name + " has a variable that this system did not declare");
    }
    Variable test = new Variable("the test of " + name, source.size(), size, dimension, true);
    tests.add(test);
    equations.add(test.isSymmetricTensor() ? left.times(weights(test)) : left);
    source.addAll(rightSide(test, right));
    return test;
  }

  /**
   * Adds a constraint on the whole mesh. One that follows from earlier ones does no harm, and one
   * that contradicts them is refused when the system is solved. A guide takes no constraints.
   *
   * @throws BadInputException if it holds a variable that this system did not declare
   */
  public void constrain(Constraint constraint) {
    constraint.integrand().terms().forEach(term -> declared(term.variable()));
    constraints.add(constraint);
  }

  /** The constraints, in the order in which they were added. */
  public List<Constraint> constraints() {
    return List.copyOf(constraints);
  }

  /**
   * A system with the same variables, equations and constraints, which later additions to this one
   * do not change.
   */
  public FirstOrderSystem copy() {
    FirstOrderSystem copy = new FirstOrderSystem(dimension);
    copy.variables.addAll(variables);
    copy.tests.addAll(tests);
    copy.equations.addAll(equations);
    copy.source.addAll(source);
    copy.chosenSpaces.putAll(chosenSpaces);
    copy.constraints.addAll(constraints);
    return copy;
  }

  /**
   * A copy with another source in one equation.
   *
   * @param test what {@link #equation} returned
   * @param right a function for each component, or none for zero
   * @throws BadInputException if this system has no such equation, or it has another size
   */
  public FirstOrderSystem withSource(Variable test, Coefficient... right) {
    if (!tests.contains(test)) {
      throw new BadInputException(
          test.name() + " names no equation of this system: give what equation(...) returned");
    }
    if (right.length != 0 && right.length != test.size()) {
      throw new BadInputException(
          "equation "
              + (tests.indexOf(test) + 1)
              + " needs a source of size "
              + test.size()
              + ", not "
              + right.length);
    }
    FirstOrderSystem copy = copy();
    Collections.copy(
        copy.source.subList(test.offset(), test.offset() + test.size()), rightSide(test, right));
    return copy;
  }

  /**
   * Chooses the space of a variable's trace, in place of the one that follows from the equations.
   * {@link TraceSpace#H1} and {@link TraceSpace#FACES} suit any variable that is differentiated.
   * Another space that the equations do not allow is refused when the system is solved.
   *
   * @throws BadInputException if this system did not declare the variable
   */
  public void setTraceSpace(Variable variable, TraceSpace space) {
    chosenSpaces.put(declared(variable), space);
  }

  /**
   * The space of a variable's trace, chosen or inferred.
   *
   * @throws BadInputException if this system did not declare the variable, or the equations need
   *     more of its trace than the chosen space has, or none of it
   */
  public TraceSpace traceSpace(Variable variable) {
    TraceSpace inferred = TraceSpace.of(declared(variable), equations);
    TraceSpace chosen = chosenSpaces.getOrDefault(variable, inferred);
    boolean whole = chosen == TraceSpace.H1 || chosen == TraceSpace.FACES;
    if (chosen != inferred && (inferred == TraceSpace.NONE || !whole)) {
      throw new BadInputException(
          "the trace of "
              + variable.name()
              + " cannot lie in "
              + chosen
              + (inferred == TraceSpace.NONE
                  ? ", since no equation differentiates it: leave its space unset"
                  : ", which lacks a part that the equations need: choose "
                      + (inferred == TraceSpace.H1 ? "" : inferred + ", ")
                      + "H1 or FACES"));
    }
    return chosen;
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

  /**
   * The left sides, A u. In an equation between symmetric tensors the components off the diagonal
   * are doubled, here and in the {@link #source}, as they are in the product σ : τ with the test.
   * So the D_d of elasticity are symmetric.
   */
  public List<Expression> equations() {
    return List.copyOf(equations);
  }

  /** The right sides f, as one column. */
  public Tensor source() {
    return new Tensor(source.size(), 1, source);
  }

  /**
   * The adjoint A*v = −Σ ∂_d (D_dᴴv) + Cᴴv. It has one expression in the tests for each variable:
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
            terms.add(term.adjoint(tests.get(e)));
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

  private Variable declared(Variable variable) {
    if (!variables.contains(variable)) {
      throw new BadInputException(variable.name() + " is no unknown of this system");
    }
    return variable;
  }

  private static List<Coefficient> rightSide(Variable test, Coefficient... right) {
    if (right.length == 0) {
      return Collections.nCopies(test.size(), Coefficient.ZERO);
    }
    return test.isSymmetricTensor()
        ? weights(test).times(Tensor.column(right)).entries()
        : List.of(right);
  }

  private static Tensor weights(Variable test) {
    return new TensorLayout(test.dimension(), true).weights();
  }
}
