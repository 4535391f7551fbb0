package org.ultraweak.core.form;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.ultraweak.core.BadInputException;

/**
 * The norm of the broken test functions: ‖Dv‖² + β²‖v‖², plus the squared L² norms of further
 * terms. DPG minimises the residual in the dual of this norm, so the norm decides how stable the
 * method is.
 *
 * <pre>{@code
 * var system = FirstOrderSystem.inDimension(2);
 * Variable u = system.scalar("u");
 * Variable q = system.vector("q");
 * Variable v = system.equation(div(q), Coefficient.ONE);
 * system.equation(q.minus(grad(u)));
 * TestNorm norm = TestNorm.graph(1e-2).plus(grad(v).times(0.1));
 * }</pre>
 *
 * @param kind the operator D
 * @param beta2 the weight β² of the L² term
 * @param terms further expressions in the tests
 */
public record TestNorm(Kind kind, double beta2, List<Expression> terms) implements Serializable {
  /** The operator D. */
  public enum Kind {
    /** The adjoint A*. */
    GRAPH,
    /** The gradient, curl or divergence, whichever each test's space has. */
    SOBOLEV,
    /** None. */
    L2
  }

  /**
   * Checks β², and copies the terms.
   *
   * @throws BadInputException unless β² is positive and finite
   */
  public TestNorm {
    if (!(beta2 > 0 && Double.isFinite(beta2))) {
      throw new BadInputException("beta2 must be positive and finite, not " + beta2);
    }
    terms = terms instanceof MarkedList ? terms : List.copyOf(terms);
  }

  /**
   * The scaled adjoint graph norm ‖A*v‖² + β²‖v‖².
   *
   * @throws BadInputException unless β² is positive and finite
   */
  public static TestNorm graph(double beta2) {
    return new TestNorm(Kind.GRAPH, beta2, List.of());
  }

  /** The plain norm of H¹, H(curl) or H(div) for each test. */
  public static TestNorm sobolev() {
    return new TestNorm(Kind.SOBOLEV, 1, List.of());
  }

  /** ‖v‖² alone, which makes the residual a discrete ‖Au − f‖. */
  public static TestNorm l2() {
    return new TestNorm(Kind.L2, 1, List.of());
  }

  /** The same norm, marked as chosen by the library, so that a problem may choose it anew. */
  public TestNorm asDefault() {
    return new TestNorm(kind, beta2, new MarkedList<>(terms));
  }

  /** Whether the library chose this norm for a mesh, rather than the caller. */
  public boolean isDefault() {
    return terms instanceof MarkedList;
  }

  /**
   * A copy with ‖term‖² added.
   *
   * @param term an expression in the test functions that {@link FirstOrderSystem#equation} returns
   * @throws BadInputException if the term holds an unknown
   */
  public TestNorm plus(Expression term) {
    if (!term.terms().stream().allMatch(t -> t.variable().isTest())) {
      throw new BadInputException(
          "a term of the test norm is made of tests, which equation(...) returns");
    }
    return new TestNorm(kind, beta2, Stream.concat(terms.stream(), Stream.of(term)).toList());
  }
}
