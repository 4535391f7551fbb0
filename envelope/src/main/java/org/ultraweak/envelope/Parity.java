package org.ultraweak.envelope;

import java.io.Serializable;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.maxwell.Maxwell;

/** A class of fields under reflection, by the walls that stand for it on the x and the y axis. */
record Parity(Wall onX, Wall onY) implements Serializable {
  static final Parity ANY = new Parity(Wall.NONE, Wall.NONE);

  /** What a mirror plane is to the fields of a class. */
  enum Wall {
    NONE,
    METAL,
    MAGNETIC;

    BoundaryCondition condition() {
      return this == MAGNETIC ? Maxwell.MAGNETIC : Maxwell.METAL;
    }
  }

  static Parity of(Mirror mirror) {
    return new Parity(wall(mirror, "start"), wall(mirror, "end"));
  }

  /** The wider class that this one falls into when a symmetry is all that is left. */
  Parity under(Symmetry symmetry) {
    return new Parity(
        symmetry == Symmetry.NONE ? Wall.NONE : onX,
        symmetry == Symmetry.QUARTER ? onY : Wall.NONE);
  }

  /** A field of this class anywhere, from its values on the positive side of the walls. */
  Vector unfolded(Function<Point, Vector> field, Point point) {
    return mirrored(
        field, point, onY != Wall.NONE && point.x() < 0, onX != Wall.NONE && point.y() < 0);
  }

  /** The part of any field that belongs to this class: the mean of its mirror images. */
  Vector projected(Function<Point, Vector> field, Point point) {
    int inX = onY == Wall.NONE ? 1 : 2;
    int inY = onX == Wall.NONE ? 1 : 2;
    Vector sum = new Vector(6);
    for (int k = 0; k < inX * inY; k++) {
      sum.add(new Complex(1.0 / (inX * inY)), mirrored(field, point, k % inX == 1, k / inX == 1));
    }
    return sum;
  }

  private Vector mirrored(Function<Point, Vector> field, Point p, boolean x, boolean y) {
    Vector values =
        field.apply(new Point(x ? -p.x() : p.x(), y ? -p.y() : p.y(), p.z(), p.region()));
    Vector image = new Vector(6);
    for (int row = 0; row < values.size(); row++) {
      double sign =
          (x ? Mirror.sign(row, 0, onY == Wall.MAGNETIC) : 1)
              * (y ? Mirror.sign(row, 1, onX == Wall.MAGNETIC) : 1);
      image.set(row, values.get(row).multiply(sign));
    }
    return image;
  }

  private static Wall wall(Mirror mirror, String boundary) {
    return mirror.magnetic().contains(boundary) ? Wall.MAGNETIC : Wall.METAL;
  }
}
