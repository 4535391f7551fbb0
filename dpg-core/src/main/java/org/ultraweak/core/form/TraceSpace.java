package org.ultraweak.core.form;

import java.util.List;

/**
 * Where a variable's trace lies, which says how much of it neighbouring faces share. A system
 * infers it from the derivatives, and {@link FirstOrderSystem#setTraceSpace} chooses another.
 *
 * <pre>{@code
 * var advection = FirstOrderSystem.inDimension(2);
 * Variable u = advection.scalar("u");
 * advection.equation(partial(u, 0));
 * advection.setTraceSpace(u, TraceSpace.FACES); // u may jump across a line y = const
 * }</pre>
 */
public enum TraceSpace {
  /** Each component is continuous over all faces, and has the element's order as its degree. */
  H1,
  /** The tangential part of a vector, or of each row of a general tensor. */
  H_CURL,
  /** The normal part of a vector, or the vector σn of a tensor σ. */
  H_DIV,
  /**
   * Each component is a polynomial of the fields' degree on each face, and may jump from one face
   * to the next. It suits a variable that is only advected, and needs order 2 or more.
   */
  FACES,
  /** No trace: nothing differentiates the variable. */
  NONE;

  /**
   * The largest space on which some expressions make sense for a variable: {@link #H_DIV} if they
   * see only its divergence, {@link #H_CURL} if only its curl, and otherwise {@link #H1} or {@link
   * #NONE}.
   */
  public static TraceSpace of(Variable variable, List<Expression> expressions) {
    List<GradientFactors> rows = GradientFactors.of(variable, expressions);
    if (rows.stream().allMatch(GradientFactors::isZero)) {
      return NONE;
    }
    if (rows.stream().allMatch(GradientFactors::seesOnlyDivergence)) {
      return H_DIV;
    }
    return rows.stream().allMatch(GradientFactors::seesOnlyCurl) ? H_CURL : H1;
  }
}
