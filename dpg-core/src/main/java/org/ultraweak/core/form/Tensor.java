package org.ultraweak.core.form;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient.Dependence;

/** A matrix of coefficients, stored by rows. */
public record Tensor(int rows, int columns, List<Coefficient> entries) implements Serializable {
  public Tensor {
    if (entries.size() != rows * columns) {
      throw new BadInputException(
          "a " + rows + " by " + columns + " tensor cannot have " + entries.size() + " entries");
    }
    entries = List.copyOf(entries);
  }

  /** The tensor whose entry in row i and column j is {@code entry(i, j)}. */
  public static Tensor of(int rows, int columns, BiFunction<Integer, Integer, Coefficient> entry) {
    List<Coefficient> entries = new ArrayList<>();
    for (int k = 0; k < rows * columns; k++) {
      entries.add(entry.apply(k / columns, k % columns));
    }
    return new Tensor(rows, columns, entries);
  }

  public static Tensor diagonal(Coefficient... diagonal) {
    int n = diagonal.length;
    return of(n, n, (i, j) -> i.equals(j) ? diagonal[i] : Coefficient.ZERO);
  }

  /** A multiple of the n by n identity. */
  public static Tensor isotropic(int n, Coefficient value) {
    return of(n, n, (i, j) -> i.equals(j) ? value : Coefficient.ZERO);
  }

  /** A column, which turns a scalar into a vector. */
  public static Tensor column(Coefficient... entries) {
    return new Tensor(entries.length, 1, Arrays.asList(entries));
  }

  public Coefficient get(int row, int column) {
    return entries.get(row * columns + column);
  }

  public Dependence dependence() {
    return entries.stream()
        .map(Coefficient::dependence)
        .reduce(Dependence.CONSTANT, Dependence::and);
  }

  /** Whether every entry is the constant 0. */
  public boolean isZero() {
    return entries.stream().allMatch(Coefficient::isZero);
  }

  /** The tensor as a function of a moved point, whose x and y must not depend on z. */
  public Tensor after(Coefficient.Motion motion) {
    return of(rows, columns, (i, j) -> get(i, j).after(motion));
  }

  public Tensor plus(Tensor other) {
    return of(rows, columns, (i, j) -> get(i, j).plus(other.get(i, j)));
  }

  public Tensor times(Complex factor) {
    return of(rows, columns, (i, j) -> get(i, j).times(factor));
  }

  /** The matrix product. */
  public Tensor times(Tensor right) {
    if (columns != right.rows) {
      throw new BadInputException(
          "a tensor of " + columns + " columns cannot multiply " + right.rows + " components");
    }
    return of(
        rows,
        right.columns,
        (i, j) -> {
          Coefficient sum = Coefficient.ZERO;
          for (int k = 0; k < columns; k++) {
            sum = sum.plus(get(i, k).times(right.get(k, j)));
          }
          return sum;
        });
  }

  /** The conjugate transpose. */
  public Tensor adjoint() {
    return of(
        /* rows= */ columns, /* columns= */ rows, (i, j) -> get(j, i).map(Complex::conjugate));
  }
}
