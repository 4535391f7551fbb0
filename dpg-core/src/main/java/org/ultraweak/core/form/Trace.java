package org.ultraweak.core.form;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient.Dependence;

/**
 * A value on a boundary, built from the traces of variables, given data and the outward unit normal
 * n. For example, Y n × E is {@code Trace.of(e).crossNormal().times(y)}.
 *
 * @param size the number of components
 * @param summands the parts whose sum the value is
 */
public record Trace(int size, List<Summand> summands) implements Serializable {
  /**
   * A matrix that multiplies a trace, and may depend linearly on the normal n.
   *
   * @param parts a single matrix, or one for each axis, in which case the factor is Σ n_d parts[d]
   */
  public record Factor(List<Tensor> parts) implements Serializable {}

  /**
   * One part of a boundary value: some factors applied to a variable's trace.
   *
   * @param variable null for given data, where the factors are applied to the number 1
   * @param factors in the order in which they are applied
   */
  public record Summand(@Nullable Variable variable, List<Factor> factors)
      implements Serializable {}

  /** The trace of a variable. */
  public static Trace of(Variable variable) {
    return new Trace(variable.size(), List.of(new Summand(variable, List.of())));
  }

  /** Known data, with one function for a scalar or one for each component of a vector. */
  public static Trace given(Coefficient... components) {
    return new Trace(1, List.of(new Summand(null, List.of()))).times(Tensor.column(components));
  }

  /**
   * The sum.
   *
   * @throws BadInputException if the sizes differ
   */
  public Trace plus(Trace other) {
    if (size != other.size) {
      throw new BadInputException("cannot add " + other.size + " components to " + size);
    }
    return new Trace(size, Stream.concat(summands.stream(), other.summands.stream()).toList());
  }

  /**
   * The difference.
   *
   * @throws BadInputException if the sizes differ
   */
  public Trace minus(Trace other) {
    return plus(other.times(-1));
  }

  /**
   * One component, counted from 0, as a scalar.
   *
   * @throws BadInputException if there is no such component
   */
  public Trace component(int index) {
    return times(Tensor.picking(index, size));
  }

  /** This value times a real number. */
  public Trace times(double factor) {
    return times(Coefficient.of(factor));
  }

  /** This value times a complex number. */
  public Trace times(Complex factor) {
    return times(Coefficient.of(factor));
  }

  /** This value times a scalar function. */
  public Trace times(Coefficient factor) {
    return times(Tensor.isotropic(size, factor));
  }

  /**
   * The matrix applied to this value.
   *
   * @throws BadInputException unless the matrix has a column for each component
   */
  public Trace times(Tensor matrix) {
    return then(new Factor(List.of(matrix)));
  }

  /**
   * This scalar times n, in the given dimension.
   *
   * @throws BadInputException if this is a vector
   */
  public Trace alongNormal(int dimension) {
    return normal(dimension, dimension, 1, (i, d, j) -> i == d ? 1 : 0);
  }

  /** The scalar n · this for a vector, or the vector σn for the trace σ of a tensor. */
  public Trace dotNormal() {
    int n =
        summands.stream()
            .map(Summand::variable)
            .filter(Objects::nonNull)
            .mapToInt(Variable::dimension)
            .findAny()
            .orElse(size > 4 ? 3 : size > 3 ? 2 : size);
    return size > n
        ? normal(n, n, size, TensorLayout.of("dotNormal", size, n).contraction())
        : normal(size, 1, size, (i, d, j) -> j == d ? 1 : 0);
  }

  /**
   * The part of this vector that is tangential to the boundary, −n × (n × this).
   *
   * @throws BadInputException if this is not a vector
   */
  public Trace tangential() {
    if (size != 2 && size != 3) {
      throw new BadInputException(
          "the tangential part is that of a vector, not of " + size + " components");
    }
    return crossNormal().crossNormal().times(-1);
  }

  /** A tensor σ of the variable's kind for which σn is this vector t. */
  Trace asTractionOf(Variable tensor) {
    int n = tensor.dimension();
    if (!tensor.isSymmetricTensor()) {
      return timesNormal(n);
    }
    // The symmetric part of (t + its tangential part) ⊗ n.
    Tensor symmetrise = new TensorLayout(n, true).from(new TensorLayout(n, false));
    return plus(tangential()).timesNormal(n).times(symmetrise);
  }

  private Trace timesNormal(int n) {
    return normal(n, n * n, n, (i, d, j) -> i == j * n + d ? 1 : 0);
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
            .map(s ->
                new Summand(
                    s.variable, Stream.concat(s.factors.stream(), Stream.of(factor)).toList()))
            .toList());
  }
}
