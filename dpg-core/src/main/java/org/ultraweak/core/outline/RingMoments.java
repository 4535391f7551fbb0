package org.ultraweak.core.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;

/** Compares modes with angular harmonics on circles, or on arcs from the x axis. */
public final class RingMoments {
  private static final int CIRCLES = 32;

  private final int components;
  private final double[] angles;
  private final List<Matrix> circles = new ArrayList<>();

  /**
   * Samples the first components of the modes.
   *
   * @param radii the ends of one or more rings, each of which gets the same number of circles
   * @param arc 2π, or the angle of a wedge
   * @param order the highest harmonic that will be asked for
   */
  public RingMoments(
      Waves modes, int components, Point centre, double[] radii, double arc, int order) {
    this.components = components;
    int count = (int) Math.ceil((2 * order + 8) * arc / (2 * Math.PI));
    angles = IntStream.range(0, count).mapToDouble(k -> arc * (k + 0.5) / count).toArray();
    int each = Math.max(4, CIRCLES / (radii.length - 1));
    for (int c = 0; c < each * (radii.length - 1); c++) {
      int ring = c / each;
      double r = radii[ring] + (radii[ring + 1] - radii[ring]) * (c % each + 0.5) / each;
      List<Matrix> values = new ArrayList<>();
      for (double angle : angles) {
        Point point =
            new Point(centre.x() + r * Math.cos(angle), centre.y() + r * Math.sin(angle), 0);
        values.add(modes.at(point).block(0, components, 0, modes.count()));
      }
      circles.add(Matrices.stacked(values));
    }
  }

  /**
   * The moments on each circle, from the inside out. For a scalar they are those with cos lφ, or
   * with sin lφ if {@code turned}. For a vector they are those with (cos lφ, sin lφ), or with (−sin
   * lφ, cos lφ): so a mode of angular order m has l = 1 − m and l = 1 + m.
   */
  public Matrix of(int l, boolean turned) {
    Matrix reference = new Matrix(components * angles.length, 1);
    for (int k = 0; k < angles.length; k++) {
      double cos = Math.cos(l * angles[k]);
      double sin = Math.sin(l * angles[k]);
      if (components == 1) {
        reference.add(k, 0, turned ? sin : cos, 0);
      } else {
        reference.add(2 * k, 0, turned ? -sin : cos, 0);
        reference.add(2 * k + 1, 0, turned ? cos : sin, 0);
      }
    }
    Matrix row = Matrices.scaled(new Complex(1 / reference.columnNorm(0)), reference).adjoint();
    return Matrices.stacked(circles.stream().map(c -> Matrices.product(row, c)).toList());
  }
}
