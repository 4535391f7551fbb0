package org.ultraweak.core.algebra;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/**
 * A dense complex matrix. Each column is two arrays, its real and its imaginary part, and an array
 * may end early: the entries past its end are zero. So a triangular matrix takes half the memory, a
 * real or purely imaginary column half again, and {@link Algebra} can see both and save the work.
 */
public final class Matrix implements Serializable {
  private static final long serialVersionUID = 1;
  private static final double[] ZEROS = {};

  private final int rows;
  private final double[][] re;
  private final double[][] im;

  /** The zero matrix. */
  public Matrix(int rows, int columns) {
    this.rows = rows;
    re = new double[columns][];
    im = new double[columns][];
    Arrays.fill(re, ZEROS);
    Arrays.fill(im, ZEROS);
  }

  /** The identity matrix with this many rows and columns. */
  public static Matrix identity(int size) {
    Matrix identity = new Matrix(size, size);
    for (int j = 0; j < size; j++) {
      identity.re(j, j + 1)[j] = 1;
    }
    return identity;
  }

  /** The number of rows. */
  public int rows() {
    return rows;
  }

  /** The number of columns. */
  public int columns() {
    return re.length;
  }

  /** The stored real part of a column, not a copy. */
  public double[] re(int column) {
    return re[column];
  }

  /** The real part of a column for writing, grown to at least the given length. */
  public double[] re(int column, int length) {
    return grown(re, column, length);
  }

  /** The stored imaginary part of a column, not a copy. */
  public double[] im(int column) {
    return im[column];
  }

  /** The imaginary part of a column for writing, grown to at least the given length. */
  public double[] im(int column, int length) {
    return grown(im, column, length);
  }

  /** Adopts the arrays as a column, without copying. */
  public void setColumn(int column, double[] real, double[] imaginary) {
    re[column] = real;
    im[column] = imaginary;
  }

  /** The stored length of a column. All its entries from this row on are zero. */
  public int height(int column) {
    return Math.max(re[column].length, im[column].length);
  }

  /** The real part of an entry. */
  public double real(int row, int column) {
    return row < re[column].length ? re[column][row] : 0;
  }

  /** The imaginary part of an entry. */
  public double imaginary(int row, int column) {
    return row < im[column].length ? im[column][row] : 0;
  }

  /** An entry. Rows and columns count from 0. */
  public Complex get(int row, int column) {
    return new Complex(real(row, column), imaginary(row, column));
  }

  /** Adds a number, given by its real and imaginary parts, to an entry. */
  public void add(int row, int column, double real, double imaginary) {
    if (real != 0) {
      re(column, rows)[row] += real;
    }
    if (imaginary != 0) {
      im(column, rows)[row] += imaginary;
    }
  }

  /** Adds a number to an entry. */
  public void add(int row, int column, Complex value) {
    add(row, column, value.getReal(), value.getImaginary());
  }

  /** Adds factor · block, with the block's first entry at (row, column). */
  public void add(int row, int column, Complex factor, Matrix block) {
    double a = factor.getReal();
    double b = factor.getImaginary();
    for (int j = 0; j < block.columns(); j++) {
      for (int i = 0; i < block.height(j); i++) {
        double x = block.real(i, j);
        double y = block.imaginary(i, j);
        add(row + i, column + j, a * x - b * y, a * y + b * x);
      }
    }
  }

  /** A copy of a column. */
  public Vector column(int column) {
    return new Vector(Arrays.copyOf(re[column], rows), Arrays.copyOf(im[column], rows));
  }

  /** The Euclidean norm of a column. */
  public double columnNorm(int column) {
    double sum = 0;
    for (double[] part : new double[][] {re[column], im[column]}) {
      for (double entry : part) {
        sum += entry * entry;
      }
    }
    return Math.sqrt(sum);
  }

  /**
   * A copy of the rows from {@code top} to {@code bottom} − 1 in the columns from {@code left} to
   * {@code right} − 1.
   */
  public Matrix block(int top, int bottom, int left, int right) {
    Matrix block = new Matrix(bottom - top, right - left);
    for (int j = left; j < right; j++) {
      block.setColumn(j - left, range(re[j], top, bottom), range(im[j], top, bottom));
    }
    return block;
  }

  /** The conjugate transpose. */
  public Matrix adjoint() {
    Matrix adjoint = new Matrix(/* rows= */ columns(), /* columns= */ rows);
    for (int j = 0; j < columns(); j++) {
      for (int i = 0; i < height(j); i++) {
        adjoint.add(j, i, real(i, j), -imaginary(i, j));
      }
    }
    return adjoint;
  }

  /**
   * Whether no imaginary part is stored. It is false if one is stored, even if that holds only
   * zeros.
   */
  public boolean isReal() {
    for (double[] part : im) {
      if (part.length > 0) {
        return false;
      }
    }
    return true;
  }

  /** The product Ax, as a new vector. */
  public Vector times(Vector x) {
    Vector y = new Vector(rows);
    for (int j = 0; j < columns(); j++) {
      ColumnLoops.axpy(x.re()[j], x.im()[j], re[j], im[j], rows, y);
    }
    return y;
  }

  /** The product Aᴴx, as a new vector. */
  public Vector adjointTimes(Vector x) {
    Vector y = new Vector(columns());
    for (int j = 0; j < columns(); j++) {
      y.re()[j] = ColumnLoops.dotRe(re[j], im[j], rows, x);
      y.im()[j] = ColumnLoops.dotIm(re[j], im[j], rows, x);
    }
    return y;
  }

  private static double[] grown(double[][] parts, int column, int length) {
    if (parts[column].length < length) {
      parts[column] = Arrays.copyOf(parts[column], length);
    }
    return parts[column];
  }

  private static double[] range(double[] part, int from, int to) {
    return from >= part.length ? ZEROS : Arrays.copyOfRange(part, from, Math.min(to, part.length));
  }
}
