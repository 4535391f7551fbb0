package org.ultraweak.core.algebra;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/**
 * A mutable complex vector, as its real and imaginary parts.
 *
 * @param re the real parts; the array is shared, not copied
 * @param im the imaginary parts, in an array of the same length
 */
public record Vector(double[] re, double[] im) implements Serializable {
  /** The zero vector. */
  public Vector(int size) {
    this(new double[size], new double[size]);
  }

  /** A vector with these entries. */
  public static Vector of(Complex... entries) {
    Vector vector = new Vector(entries.length);
    for (int i = 0; i < entries.length; i++) {
      vector.set(i, entries[i]);
    }
    return vector;
  }

  /** The number of entries. */
  public int size() {
    return re.length;
  }

  /** Entry i, counted from 0. */
  public Complex get(int i) {
    return new Complex(re[i], im[i]);
  }

  /** Overwrites entry i. */
  public void set(int i, Complex value) {
    re[i] = value.getReal();
    im[i] = value.getImaginary();
  }

  /** A copy of the entries from {@code from} up to {@code to}, with zeros past the end. */
  public Vector slice(int from, int to) {
    return new Vector(Arrays.copyOfRange(re, from, to), Arrays.copyOfRange(im, from, to));
  }

  /** Overwrites the entries from {@code offset} on. */
  public void put(int offset, Vector part) {
    System.arraycopy(part.re, 0, re, offset, part.size());
    System.arraycopy(part.im, 0, im, offset, part.size());
  }

  /** Adds factor · x to this vector. */
  public void add(Complex factor, Vector x) {
    ColumnLoops.axpy(factor.getReal(), factor.getImaginary(), x.re, x.im, size(), this);
  }

  /** A new vector, this one times a number. */
  public Vector times(Complex factor) {
    Vector product = new Vector(size());
    product.add(factor, this);
    return product;
  }

  /** The inner product Σ conj(this_i) x_i. */
  public Complex dot(Vector x) {
    return new Complex(ColumnLoops.dotRe(re, im, size(), x), ColumnLoops.dotIm(re, im, size(), x));
  }

  /** The square of the Euclidean norm. */
  public double normSquared() {
    return ColumnLoops.dotRe(re, im, size(), this);
  }
}
