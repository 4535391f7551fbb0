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
  /** x → −x alone, as in a strip under air. */
  UPRIGHT,
  /** Both x → −x and y → −y. */
  QUARTER;

  private static final double ROUNDING = 1e-12;

  /** What a function keeps, as far as a few samples in each cell of a section show at each z. */
  public static Symmetry of(Coefficient function, Mesh section, double[] planes) {
    List<Point> points = new ArrayList<>();
    Outline.integrate(section, 3, (point, weight) -> points.add(point));
    List<Point> acrossX = points.stream().map(p -> image(section, p, p.x(), -p.y())).toList();
    List<Point> acrossY = points.stream().map(p -> image(section, p, -p.x(), p.y())).toList();
    Symmetry kept = QUARTER;
    for (double z : planes) {
      for (int q = 0; q < points.size(); q++) {
        Complex here = function.at(points.get(q).atZ(z));
        if (differ(here, function.at(acrossX.get(q).atZ(z)))) {
          return NONE;
        }
        if (kept == QUARTER && differ(here, function.at(acrossY.get(q).atZ(z)))) {
          kept = HALF;
        }
      }
    }
    return kept;
  }

  /** What two things keep together. */
  public Symmetry and(Symmetry other) {
    return this == other || other == QUARTER ? this : this == QUARTER ? other : NONE;
  }

  /** The number of mirror planes. */
  public int planes() {
    return this == QUARTER ? 2 : this == NONE ? 0 : 1;
  }

  /** The image may lie in another region, as in the other core of a coupler. */
  private static Point image(Mesh section, Point point, double x, double y) {
    String region =
        section
            .locate(new Point(x, y, 0))
            .map(at -> section.centre(section.elements().get(at.element())).region())
            .orElse(point.region());
    return new Point(x, y, 0, region);
  }

  private static boolean differ(Complex a, Complex b) {
    return !(a.subtract(b).abs() < ROUNDING);
  }
}
