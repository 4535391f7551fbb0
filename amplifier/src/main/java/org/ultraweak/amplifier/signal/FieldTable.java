package org.ultraweak.amplifier.signal;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.reduced.ForwardEquations;

/**
 * The basis fields of a {@link ReducedFibre} at the P points of a quadrature rule. They are scaled
 * by √(n w/2), with n the index and w the weight. So the squares of a field's three components at a
 * point add up to the power n|E|²w/2 that passes through that point's share of the area.
 */
public final class FieldTable {
  private final int points;
  private final Algebra algebra;

  /** The x and then the y components of the transverse fields, and the z ones of the axial. */
  private final Matrix transverse;

  private final Matrix axial;

  /** Fields at the points, a column each: E_x above E_y, and E_z. */
  public record Samples(Matrix transverse, Matrix axial) {
    /** The power through each point, in one field. */
    public double[] powers(int column) {
      int count = axial.rows();
      double[] sums = new double[count];
      for (Matrix part : List.of(transverse, axial)) {
        for (double[] values : List.of(part.re(column), part.im(column))) {
          for (int first = 0; first < values.length; first += count) {
            for (int q = 0; q < Math.min(count, values.length - first); q++) {
              sums[q] += values[first + q] * values[first + q];
            }
          }
        }
      }
      return sums;
    }

    /** Multiplies one field by a real factor at each point, in place. */
    public void scale(int column, double[] factors) {
      for (Matrix part : List.of(transverse, axial)) {
        for (double[] values : List.of(part.re(column), part.im(column))) {
          for (int first = 0; first < values.length; first += factors.length) {
            for (int q = 0; q < Math.min(factors.length, values.length - first); q++) {
              values[first + q] *= factors[q];
            }
          }
        }
      }
    }

    /** Ē·F at each point, for one field E of these and a column for each F of the others. */
    public Matrix products(int column, Samples others) {
      int count = axial.rows();
      Matrix products = new Matrix(count, others.axial.columns());
      for (int c = 0; c < 3; c++) {
        Vector e = (c < 2 ? transverse : axial).column(column);
        int first = c % 2 * count;
        for (int j = 0; j < products.columns(); j++) {
          Vector f = (c < 2 ? others.transverse : others.axial).column(j);
          double[] re = products.re(j, count);
          double[] im = products.im(j, count);
          for (int q = 0, r = first; q < count; q++, r++) {
            re[q] += e.re()[r] * f.re()[r] + e.im()[r] * f.im()[r];
            im[q] += e.re()[r] * f.im()[r] - e.im()[r] * f.re()[r];
          }
        }
      }
      return products;
    }
  }

  /** Evaluates the basis at the points of a rule. */
  public FieldTable(ReducedFibre fibre, List<Point> at, double[] weights, Algebra algebra) {
    this.algebra = algebra;
    points = at.size();
    ForwardEquations equations = fibre.equations();
    Coefficient index = fibre.cold().profile().index();
    int n = equations.size();
    transverse = new Matrix(2 * points, n);
    axial = new Matrix(points, fibre.frames().get(0).lift().rows() - n);
    for (int q = 0; q < points; q++) {
      Matrix values = equations.values(at.get(q));
      double root = Math.sqrt(index.at(at.get(q)).getReal() * weights[q] / 2);
      for (int j = 0; j < n; j++) {
        transverse.add(q, j, root * values.real(0, j), 0);
        transverse.add(points + q, j, root * values.real(1, j), 0);
      }
      for (int j = 0; j < axial.columns(); j++) {
        axial.add(q, j, root * values.real(2, n + j), 0);
      }
    }
  }

  /** The fields whose coefficients are the columns. */
  public Samples fields(Matrix coefficients) {
    int n = transverse.columns();
    int count = coefficients.columns();
    return new Samples(
        algebra.multiply(transverse, coefficients.block(0, n, 0, count)),
        algebra.multiply(axial, coefficients.block(n, coefficients.rows(), 0, count)));
  }

  /** The adjoint of {@link #fields}: the moments of sampled fields against the basis. */
  public Matrix moments(Samples fields) {
    return Matrices.stacked(
        List.of(
            algebra.multiplyAdjoint(transverse, fields.transverse),
            algebra.multiplyAdjoint(axial, fields.axial)));
  }

  /** The matrix of the moments of each basis field times a real factor at each point. */
  public Matrix weighted(double[] factors) {
    int n = transverse.columns();
    Matrix across = transverse.block(0, 2 * points, 0, n);
    Matrix along = axial.block(0, points, 0, axial.columns());
    Samples one = new Samples(across, new Matrix(points, n));
    IntStream.range(0, n).forEach(j -> one.scale(j, factors));
    Samples other = new Samples(new Matrix(2 * points, along.columns()), along);
    IntStream.range(0, along.columns()).forEach(j -> other.scale(j, factors));
    Matrix both = new Matrix(n + along.columns(), n + along.columns());
    both.add(0, 0, Complex.ONE, algebra.multiplyAdjoint(transverse, across));
    both.add(n, n, Complex.ONE, algebra.multiplyAdjoint(axial, along));
    return both;
  }
}
