package org.ultraweak.envelope.symmetry;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.outline.Outline;

/** The mirror planes that a guide keeps, and so the share of its section that is solved on. */
public enum Symmetry {
  NONE,
  /** y → −y alone, as in a bend. */
  HALF,
  /** Both x → −x and y → −y. */
  QUARTER;

  private static final double ROUNDING = 1e-12;

  /** What a function keeps, as far as a few samples in each cell of a section show at each z. */
  public static Symmetry of(Coefficient function, Mesh section, double[] planes) {
    List<Point> points = new ArrayList<>();
    Outline.integrate(section, 3, (point, weight) -> points.add(point));
    Symmetry kept = QUARTER;
    for (double z : planes) {
      for (Point p : points) {
        Complex here = function.at(p.atZ(z));
        if (differ(here, function.at(new Point(p.x(), -p.y(), z, p.region())))) {
          return NONE;
        }
        if (kept == QUARTER && differ(here, function.at(new Point(-p.x(), p.y(), z, p.region())))) {
          kept = HALF;
        }
      }
    }
    return kept;
  }

  /** What two things keep together. */
  public Symmetry and(Symmetry other) {
    return compareTo(other) < 0 ? this : other;
  }

  /** The number of mirror planes. */
  public int planes() {
    return this == QUARTER ? 2 : this == HALF ? 1 : 0;
  }

  private static boolean differ(Complex a, Complex b) {
    return !(a.subtract(b).abs() < ROUNDING);
  }
}
