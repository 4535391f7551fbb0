package org.ultraweak.core.form;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient.Dependence;

/**
 * A value on a boundary, built from the traces of variables, given data and the outward unit normal
 * n. For example, Y n × E is {@code Trace.of(e).crossNormal().times(y)}.
 *
 * @param size the number of components
 */
public record Trace(int size, List<Summand> summands) implements Serializable {
  /** A single matrix, or one for each axis, which stand for Σ n_d parts[d]. */
  public record Factor(List<Tensor> parts) implements Serializable {}

  /** The factors applied in turn to a variable's trace, or to the number 1 for given data. */
  public record Summand(@Nullable Variable variable, List<Factor> factors)
      implements Serializable {}

  public static Trace of(Variable variable) {
    return new Trace(variable.size(), List.of(new Summand(variable, List.of())));
  }

  /** A known scalar or vector. */
  public static Trace given(Coefficient... components) {
    return new Trace(1, List.of(new Summand(null, List.of()))).times(Tensor.column(components));
  }

  public Trace plus(Trace other) {
    if (size != other.size) {
      throw new BadInputException("cannot add " + other.size + " components to " + size);
    }
    return new Trace(size, Stream.concat(summands.stream(), other.summands.stream()).toList());
  }

  public Trace times(Coefficient factor) {
    return times(Tensor.isotropic(size, factor));
  }

  public Trace times(Tensor matrix) {
    return then(new Factor(List.of(matrix)));
  }

  /** This scalar times n, in the given dimension. */
  public Trace alongNormal(int dimension) {
    return normal(dimension, dimension, 1, (i, d, j) -> i == d ? 1 : 0);
  }

  /** n · this vector. */
  public Trace dotNormal() {
    return normal(size, 1, size, (i, d, j) -> j == d ? 1 : 0);
  }

  /** n × this. In the plane a scalar is the third component, as in {@link Derivatives#curl}. */
  public Trace crossNormal() {
    return switch (size) {
      case 1 -> normal(2, 2, 1, (i, d, j) -> Derivatives.leviCivita(i, d, 2));
      case 2 -> normal(2, 1, 2, (i, d, j) -> Derivatives.leviCivita(2, d, j));
      default -> normal(3, 3, 3, Derivatives::leviCivita);
    };
  }

  Dependence dependence() {
    return summands.stream()
        .flatMap(summand -> summand.factors.stream())
        .flatMap(factor -> factor.parts.stream())
        .map(Tensor::dependence)
        .reduce(Dependence.CONSTANT, Dependence::and);
  }

  private Trace normal(int dimension, int out, int in, Derivatives.Stencil stencil) {
    return then(
        new Factor(
            Stream.iterate(0, d -> d < dimension, d -> d + 1)
                .map(d -> Tensor.of(out, in, (i, j) -> Coefficient.of(stencil.at(i, d, j))))
                .toList()));
  }

  private Trace then(Factor factor) {
    Tensor first = factor.parts.get(0);
    if (first.columns() != size) {
      throw new BadInputException(
          "this operation takes " + first.columns() + " components, not " + size);
    }
    return new Trace(
        first.rows(),
        summands.stream()
            .map(
                s ->
                    new Summand(
                        s.variable, Stream.concat(s.factors.stream(), Stream.of(factor)).toList()))
            .toList());
  }
}
