package org.ultraweak.core.element;

import java.util.Arrays;
import org.ultraweak.core.algebra.Vector;

/**
 * A small complex matrix at each quadrature point of an element, with pointwise algebra.
 *
 * <p>The real and the imaginary part of an entry are arrays over the points, section points running
 * fastest. An array repeats to fill the element, so its length says what it depends on: 0 for zero,
 * 1 for a constant, the number of section points where nothing varies along z. Arrays are shared
 * and never changed.
 */
public final class MatrixField {
  static final double[] ZERO = {};
  private static final double[] ONE = {1};

  private final int rows;
  private final int columns;

  /** The real and then the imaginary part of each entry, by rows. */
  private final double[][] parts;

  /** The zero matrix, to be filled by {@link #set} and {@link #put}. */
  public MatrixField(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    parts = new double[2 * rows * columns][];
    Arrays.fill(parts, ZERO);
  }

  public static MatrixField identity(int size) {
    MatrixField identity = new MatrixField(size, size);
    for (int i = 0; i < size; i++) {
      identity.set(i, i, ONE, ZERO);
    }
    return identity;
  }

  /** A real scalar. */
  public static MatrixField of(double... values) {
    return new MatrixField(1, 1)
        .set(0, 0, values.length == 1 && values[0] == 0 ? ZERO : values, ZERO);
  }

  /** A constant scalar. */
  public static MatrixField complex(double re, double im) {
    return new MatrixField(1, 1).set(0, 0, of(re).re(0, 0), of(im).re(0, 0));
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public double[] re(int row, int column) {
    return parts[2 * (row * columns + column)];
  }

  public double[] im(int row, int column) {
    return parts[2 * (row * columns + column) + 1];
  }

  /** The value of an array at a point. */
  public static double at(double[] values, int point) {
    return values.length == 0 ? 0 : values[point % values.length];
  }

  /** The first column at a point. */
  public Vector at(int point) {
    Vector vector = new Vector(rows);
    for (int i = 0; i < rows; i++) {
      vector.re()[i] = at(re(i, 0), point);
      vector.im()[i] = at(im(i, 0), point);
    }
    return vector;
  }

  public MatrixField set(int row, int column, double[] re, double[] im) {
    parts[2 * (row * columns + column)] = re;
    parts[2 * (row * columns + column) + 1] = im;
    return this;
  }

  /** Overwrites the block whose first entry is at (row, column). */
  public MatrixField put(int row, int column, MatrixField block) {
    for (int i = 0; i < block.rows; i++) {
      System.arraycopy(
          block.parts,
          2 * i * block.columns,
          parts,
          2 * ((row + i) * columns + column),
          2 * block.columns);
    }
    return this;
  }

  public MatrixField block(int row, int column, int height, int width) {
    MatrixField block = new MatrixField(height, width);
    for (int i = 0; i < height; i++) {
      System.arraycopy(
          parts, 2 * ((row + i) * columns + column), block.parts, 2 * i * width, 2 * width);
    }
    return block;
  }

  public MatrixField entry(int row, int column) {
    return block(row, column, 1, 1);
  }

  public MatrixField plus(MatrixField other) {
    return plus(1, other);
  }

  /** This plus factor · other. */
  public MatrixField plus(double factor, MatrixField other) {
    MatrixField sum = new MatrixField(rows, columns);
    for (int k = 0; k < parts.length; k++) {
      sum.parts[k] =
          other.parts[k].length == 0
              ? parts[k]
              : addProduct(parts[k].clone(), factor, other.parts[k], ONE);
    }
    return sum;
  }

  /** The matrix product. */
  public MatrixField times(MatrixField right) {
    MatrixField product = new MatrixField(rows, right.columns);
    for (int i = 0; i < rows; i++) {
      for (int k = 0; k < columns; k++) {
        if (re(i, k).length + im(i, k).length > 0) {
          for (int j = 0; j < right.columns; j++) {
            product.accumulate(
                i * right.columns + j, re(i, k), im(i, k), right.re(k, j), right.im(k, j));
          }
        }
      }
    }
    return product;
  }

  /** Every entry times a scalar. */
  public MatrixField scaled(MatrixField scalar) {
    MatrixField product = new MatrixField(rows, columns);
    for (int k = 0; k < rows * columns; k++) {
      product.accumulate(k, parts[2 * k], parts[2 * k + 1], scalar.parts[0], scalar.parts[1]);
    }
    return product;
  }

  public MatrixField adjoint() {
    MatrixField adjoint = new MatrixField(/* rows= */ columns, /* columns= */ rows);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        adjoint.set(j, i, re(i, j), addProduct(ZERO, -1, im(i, j), ONE));
      }
    }
    return adjoint;
  }

  /** A real scalar raised to a power. */
  public MatrixField power(double exponent) {
    double[] powers = parts[0].clone();
    for (int q = 0; q < powers.length; q++) {
      powers[q] = Math.pow(powers[q], exponent);
    }
    return of(powers);
  }

  /** The length of the longest array: 0 for the zero matrix. */
  public int length() {
    int length = 0;
    for (double[] part : parts) {
      length = Math.max(length, part.length);
    }
    return length;
  }

  /** The largest absolute value of any part at any point. */
  public double largest() {
    double largest = 0;
    for (double[] part : parts) {
      for (double value : part) {
        largest = Math.max(largest, Math.abs(value));
      }
    }
    return largest;
  }

  double[][] parts() {
    return parts;
  }

  private void accumulate(int entry, double[] a, double[] b, double[] c, double[] d) {
    parts[2 * entry] = addProduct(addProduct(parts[2 * entry], 1, a, c), -1, b, d);
    parts[2 * entry + 1] = addProduct(addProduct(parts[2 * entry + 1], 1, a, d), 1, b, c);
  }

  /** Returns sum + factor · a · b, in the array of the sum where that is long enough. */
  private static double[] addProduct(double[] sum, double factor, double[] a, double[] b) {
    if (a.length == 0 || b.length == 0) {
      return sum;
    }
    double[] result = repeated(sum, Math.max(a.length, b.length));
    double[] x = repeated(a, result.length);
    double[] y = repeated(b, result.length);
    for (int q = 0; q < result.length; q++) {
      result[q] += factor * x[q] * y[q];
    }
    return result;
  }

  private static double[] repeated(double[] values, int length) {
    if (values.length >= length) {
      return values;
    }
    double[] longer = Arrays.copyOf(values, length);
    for (int done = values.length; done > 0 && done < length; done *= 2) {
      System.arraycopy(longer, 0, longer, done, Math.min(done, length - done));
    }
    return longer;
  }
}
