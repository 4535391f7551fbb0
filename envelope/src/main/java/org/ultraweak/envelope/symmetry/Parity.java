package org.ultraweak.envelope.symmetry;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.maxwell.Maxwell;

/** A class of fields under reflection, by the walls that stand for it on the x and the y axis. */
public record Parity(Wall onX, Wall onY) implements Serializable {
  public static final Parity ANY = new Parity(Wall.NONE, Wall.NONE);

  /** The classes of a round fibre: those of HE11a, HE11b, TM01 and TE01. */
  public static final List<Parity> QUARTERS =
      List.of(
          new Parity(Wall.MAGNETIC, Wall.METAL),
          new Parity(Wall.METAL, Wall.MAGNETIC),
          new Parity(Wall.MAGNETIC, Wall.MAGNETIC),
          new Parity(Wall.METAL, Wall.METAL));

  /** What a mirror plane is to the fields of a class. */
  public enum Wall {
    NONE,
    METAL,
    MAGNETIC;

    public BoundaryCondition condition() {
      return this == MAGNETIC ? Maxwell.MAGNETIC : Maxwell.METAL;
    }
  }

  /** How many mirror images of the part that this class is solved on make the whole section. */
  public int copies() {
    return (onX == Wall.NONE ? 1 : 2) * (onY == Wall.NONE ? 1 : 2);
  }

  /** Whether the fields of a narrower class belong to this one. */
  public boolean contains(Parity other) {
    return (onX == Wall.NONE || onX == other.onX) && (onY == Wall.NONE || onY == other.onY);
  }

  /** Whether a quarter's class has modes with E_r like sin mφ, or else like cos mφ. */
  public boolean holds(int m, boolean sine) {
    return sine == (onX == Wall.METAL) && (m % 2 == 0) == (onX == onY);
  }

  /** The wider class that this one falls into when a symmetry is all that is left. */
  public Parity under(Symmetry symmetry) {
    return new Parity(
        symmetry.and(Symmetry.HALF) == Symmetry.NONE ? Wall.NONE : onX,
        symmetry.and(Symmetry.UPRIGHT) == Symmetry.NONE ? Wall.NONE : onY);
  }

  /** A field of this class anywhere, from its values on the positive side of the walls. */
  public Vector unfolded(Function<Point, Vector> field, Point point) {
    return mirrored(
        field, point, onY != Wall.NONE && point.x() < 0, onX != Wall.NONE && point.y() < 0);
  }

  /** Modes on the positive side of the walls, continued over the section with the same power. */
  public Modes unfolded(Modes part) {
    return new Modes(part.list(), unfolded(part.forward()), unfolded(part.backward()));
  }

  /** The part of any field that belongs to this class: the mean of its mirror images. */
  public Vector projected(Function<Point, Vector> field, Point point) {
    int inX = onY == Wall.NONE ? 1 : 2;
    int inY = onX == Wall.NONE ? 1 : 2;
    Vector sum = new Vector(6);
    for (int k = 0; k < inX * inY; k++) {
      sum.add(new Complex(1.0 / (inX * inY)), mirrored(field, point, k % inX == 1, k / inX == 1));
    }
    return sum;
  }

  /** The same for any fields. */
  public Waves unfolded(Waves part) {
    return new Waves(
        part.count(),
        p -> {
          boolean x = onY != Wall.NONE && p.x() < 0;
          boolean y = onX != Wall.NONE && p.y() < 0;
          Matrix signs = new Matrix(6, 6);
          for (int row = 0; row < 6; row++) {
            signs.add(row, row, sign(row, x, y) / Math.sqrt(copies()), 0);
          }
          return Matrices.product(signs, part.at(image(p, x, y)));
        });
  }

  private Vector mirrored(Function<Point, Vector> field, Point p, boolean x, boolean y) {
    Vector values = field.apply(image(p, x, y));
    Vector image = new Vector(6);
    for (int row = 0; row < values.size(); row++) {
      image.set(row, values.get(row).multiply(sign(row, x, y)));
    }
    return image;
  }

  private static Point image(Point p, boolean x, boolean y) {
    return new Point(x ? -p.x() : p.x(), y ? -p.y() : p.y(), p.z(), p.region());
  }

  /** Of a component of (E, H), where x or y or both are reversed. */
  private int sign(int row, boolean x, boolean y) {
    return (x && flips(row, 0, onY)) == (y && flips(row, 1, onX)) ? 1 : -1;
  }

  /** Across a magnetic wall normal E and tangential H change sign; across metal, the others. */
  private static boolean flips(int row, int normal, Wall wall) {
    return ((row % 3 == normal) == (row < 3)) == (wall == Wall.MAGNETIC);
  }
}
