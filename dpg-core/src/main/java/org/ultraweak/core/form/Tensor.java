package org.ultraweak.core.form;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient.Dependence;

/**
 * An immutable matrix of coefficients, such as an anisotropic permittivity.
 *
 * <pre>{@code
 * Tensor uniaxial = Tensor.diagonal(Coefficient.of(2.2), Coefficient.of(2.2), Coefficient.of(2.7));
 * }</pre>
 *
 * @param rows the number of rows
 * @param columns the number of columns
 * @param entries the first row, then the second, and so on
 */
public record Tensor(int rows, int columns, List<Coefficient> entries) implements Serializable {
  /**
   * Checks the size, and copies the entries.
   *
   * @throws BadInputException unless there are rows × columns entries
   */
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

  /** The square matrix with this diagonal, and zeros elsewhere. */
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

  /** The entry in a row and a column, both counted from 0. */
  public Coefficient get(int row, int column) {
    return entries.get(row * columns + column);
  }

  /** The most general dependence that any entry has. */
  public Dependence dependence() {
    return entries.stream()
        .map(Coefficient::dependence)
        .reduce(Dependence.CONSTANT, Dependence::and);
  }

  /** Whether every entry is the constant 0. */
  public boolean isZero() {
    return entries.stream().allMatch(Coefficient::isZero);
  }

  /** Each entry composed with a change of coordinates, as by {@link Coefficient#after}. */
  public Tensor after(Coefficient.Motion motion) {
    return of(rows, columns, (i, j) -> get(i, j).after(motion));
  }

  /**
   * The sum of two tensors.
   *
   * @throws BadInputException if their sizes differ
   */
  public Tensor plus(Tensor other) {
    if (rows != other.rows || columns != other.columns) {
      throw new BadInputException(
          "cannot add a "
              + other.rows
              + " by "
              + other.columns
              + " tensor to a "
              + rows
              + " by "
              + columns
              + " one");
    }
    return of(rows, columns, (i, j) -> get(i, j).plus(other.get(i, j)));
  }

  /** This tensor times a number. */
  public Tensor times(Complex factor) {
    return of(rows, columns, (i, j) -> get(i, j).times(factor));
  }

  /**
   * The matrix product.
   *
   * @throws BadInputException unless the right factor has a row for each column of this one
   */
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

  /** The row that picks one of so many components. */
  static Tensor picking(int index, int size) {
    if (index < 0 || index >= size) {
      throw new BadInputException(
          "there is no component " + index + " among " + size + ": they count from 0");
    }
    return of(1, size, (i, j) -> j == index ? Coefficient.ONE : Coefficient.ZERO);
  }
}
