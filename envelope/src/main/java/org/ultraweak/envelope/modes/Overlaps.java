package org.ultraweak.envelope.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.outline.Outline;

/**
 * Powers and overlaps with the modes, by quadrature over the solved part of a section. The weights
 * give the whole section's integrals for fields of one class.
 */
public final class Overlaps {
  private final List<Point> points = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();
  private final List<Matrix> profiles = new ArrayList<>();
  private final int count;

  /** With so many Gauss points along each axis of a cell, and a table of the modes there. */
  public Overlaps(Section part, int gauss, double factor, Waves modes) {
    count = modes.count();
    Outline.integrate(
        Mesh.of(part, 1),
        gauss,
        (point, weight) -> {
          points.add(point);
          weights.add(weight * factor);
          profiles.add(modes.at(point));
        });
  }

  /** ½ Re (E × H̄)·e_z. */
  public static double irradiance(Vector field) {
    return cross(field, field).getReal() / 2;
  }

  /** Where the other methods need a field's values. */
  public List<Point> points() {
    return points;
  }

  /** The power of a field, given at the points. */
  public double power(List<Vector> field) {
    return IntStream.range(0, points.size())
        .mapToDouble(q -> weights.get(q) * irradiance(field.get(q)))
        .sum();
  }

  /** Each mode's amplitude forwards: ∫ (E × H̄_m + Ē_m × H) over the same for the mode itself. */
  public Vector amplitudes(List<Vector> field) {
    Vector amplitudes = new Vector(count);
    for (int m = 0; m < count; m++) {
      Complex overlap = Complex.ZERO;
      double own = 0;
      for (int q = 0; q < points.size(); q++) {
        Vector mode = profiles.get(q).column(m);
        overlap =
            overlap.add(
                cross(field.get(q), mode)
                    .add(cross(mode, field.get(q)).conjugate())
                    .multiply(weights.get(q)));
        own += 4 * weights.get(q) * irradiance(mode);
      }
      amplitudes.set(m, overlap.divide(own));
    }
    return amplitudes;
  }

  /** ‖E − Σ a_m E_m‖² and ‖Σ a_m E_m‖², over every so many points from a first one. */
  public double[] squaredErrorAndNorm(
      Function<Point, Vector> field, Vector amplitudes, int first, int stride) {
    double[] squares = new double[2];
    for (int q = first; q < points.size(); q += stride) {
      Vector mix = profiles.get(q).times(amplitudes).slice(0, 3);
      squares[1] += weights.get(q) * mix.normSquared();
      mix.add(new Complex(-1), field.apply(points.get(q)).slice(0, 3));
      squares[0] += weights.get(q) * mix.normSquared();
    }
    return squares;
  }

  /** ∫ f Ē_n·E_m/(‖E_n‖‖E_m‖) in row n and column m, for the values of f at the points. */
  public Matrix moments(List<Complex> values) {
    Matrix sums = new Matrix(count, count);
    double[] squares = new double[count];
    for (int q = 0; q < points.size(); q++) {
      Matrix e = profiles.get(q);
      Complex f = values.get(q).multiply(weights.get(q));
      for (int m = 0; m < count; m++) {
        for (int n = 0; n < count; n++) {
          double re = 0;
          double im = 0;
          for (int c = 0; c < 3; c++) {
            re += e.real(c, n) * e.real(c, m) + e.imaginary(c, n) * e.imaginary(c, m);
            im += e.real(c, n) * e.imaginary(c, m) - e.imaginary(c, n) * e.real(c, m);
          }
          sums.add(
              n,
              m,
              f.getReal() * re - f.getImaginary() * im,
              f.getReal() * im + f.getImaginary() * re);
          squares[m] += n == m ? weights.get(q) * re : 0;
        }
      }
    }
    Matrix moments = new Matrix(count, count);
    for (int m = 0; m < count; m++) {
      for (int n = 0; n < count; n++) {
        moments.add(n, m, sums.get(n, m).divide(Math.sqrt(squares[n] * squares[m])));
      }
    }
    return moments;
  }

  /** (E × H̄)·e_z, with E of the first field and H of the second. */
  private static Complex cross(Vector first, Vector second) {
    return first
        .get(0)
        .multiply(second.get(4).conjugate())
        .subtract(first.get(1).multiply(second.get(3).conjugate()));
  }
}
