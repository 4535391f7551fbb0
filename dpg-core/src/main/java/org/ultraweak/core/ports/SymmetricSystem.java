package org.ultraweak.core.ports;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.element.DifferentialOperator;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;

/**
 * A system that does not depend on z, as W S A W. The {@link Symmetriser} S makes the D_d
 * Hermitian. The diagonal W takes the units out of the variables, u = W ũ, so that C is about 1 and
 * each D_d is a length.
 *
 * @param combination S
 * @param units W
 */
record SymmetricSystem(DifferentialOperator operator, Matrix combination, Matrix units)
    implements Serializable {
  /**
   * Finds S and W from samples on a section.
   *
   * @throws BadInputException if the system is not square, may depend on z, has no derivative along
   *     z, or has no flux of energy
   */
  static SymmetricSystem of(FirstOrderSystem system, List<Point> points, double diameter) {
    int n = system.components();
    if (system.source().rows() != n || n == 0) {
      throw new BadInputException(
          "modes need as many equations as unknown components, and the system has "
              + system.source().rows()
              + " for "
              + n);
    }
    var operator = DifferentialOperator.of(system.equations(), n, system.dimension());
    if (dependence(operator) == Dependence.GENERAL) {
      throw new BadInputException(
          "a system has modes only if it does not depend on z, and a coefficient of this one may: declare it with Coefficient.transverse");
    }
    if (operator.derivatives().get(system.dimension() - 1).isZero()) {
      throw new BadInputException(
          "the system has no modes, since it has no derivative along the guide, which is the last axis");
    }
    List<LocalOperator> samples =
        points.stream()
            .limit(dependence(operator) == Dependence.CONSTANT ? 1 : points.size())
            .map(point -> LocalOperator.of(operator, point))
            .toList();
    Matrix s = Symmetriser.of(samples);
    return new SymmetricSystem(
        operator,
        s,
        units(samples.stream().map(a -> a.between(s, Matrix.identity(n))).toList(), diameter));
  }

  int size() {
    return units.rows();
  }

  Dependence dependence() {
    return dependence(operator);
  }

  LocalOperator at(Point point) {
    return LocalOperator.of(operator, point).between(Matrices.product(units, combination), units);
  }

  /** W⁻¹. */
  Matrix perUnit() {
    return SmallMatrices.diagonal(
        IntStream.range(0, size()).mapToDouble(j -> 1 / units.real(j, j)).toArray());
  }

  private static Dependence dependence(DifferentialOperator operator) {
    return operator.derivatives().stream()
        .map(Tensor::dependence)
        .reduce(operator.zeroth().dependence(), Dependence::and);
  }

  /** A component that C lacks gets the unit at which its derivatives are as long as the section. */
  private static Matrix units(List<LocalOperator> samples, double diameter) {
    int n = samples.get(0).zeroth().rows();
    double[] units = new double[n];
    for (int j = 0; j < n; j++) {
      int own = j;
      double mean =
          samples.stream().mapToDouble(a -> a.zeroth().get(own, own).abs()).average().orElseThrow();
      units[j] = mean > 0 ? 1 / Math.sqrt(mean) : 0;
    }
    for (int j = 0; j < n; j++) {
      double coupling = 0;
      for (Matrix d : samples.get(0).derivatives()) {
        for (int i = 0; i < n; i++) {
          coupling = Math.max(coupling, d.get(i, j).abs() * units[i]);
        }
      }
      units[j] = units[j] > 0 ? units[j] : coupling > 0 ? diameter / coupling : Math.sqrt(diameter);
    }
    return SmallMatrices.diagonal(units);
  }
}
