package org.ultraweak.envelope;

import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.outline.Outline;

/** The mirror planes that a guide keeps, and so the share of its section that is solved on. */
public enum Symmetry {
  /** Both x → −x and y → −y. */
  QUARTER,
  /** y → −y alone, as in a bend. */
  HALF,
  NONE;

  private static final double ROUNDING = 1e-12;

  /**
   * What a function keeps, as far as samples show: a few in each cell of a whole section, on so
   * many planes between two z.
   */
  public static Symmetry of(
      Coefficient function, Mesh section, double from, double to, int planes) {
    Symmetry[] kept = {QUARTER};
    int count = function.dependence() == Dependence.GENERAL ? planes : 1;
    for (int k = 0; k < count; k++) {
      double z = from + (to - from) * (k + (k + 1) * Math.sqrt(2) % 1) / count;
      Outline.integrate(
          section,
          3,
          (p, weight) -> {
            Complex here = function.at(p.atZ(z));
            boolean inX =
                here.subtract(function.at(new Point(-p.x(), p.y(), z, p.region()))).abs()
                    < ROUNDING;
            boolean inY =
                here.subtract(function.at(new Point(p.x(), -p.y(), z, p.region()))).abs()
                    < ROUNDING;
            kept[0] = kept[0].and(!inY ? NONE : inX ? QUARTER : HALF);
          });
    }
    return kept[0];
  }

  /** What two things keep together. */
  Symmetry and(Symmetry other) {
    return compareTo(other) < 0 ? other : this;
  }
}
