package org.ultraweak.waveguide.symmetry;

import java.io.Serializable;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;

/** A rotation or a reflection p → Ap + t of the cross-section, which leaves z as it is. */
public record Isometry(double xx, double xy, double yx, double yy, double tx, double ty)
    implements Serializable {
  public static final Isometry IDENTITY = new Isometry(1, 0, 0, 1, 0, 0);

  /** Counter-clockwise about the origin. */
  public static Isometry rotation(double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new Isometry(cos, -sin, sin, cos, 0, 0);
  }

  /** The reflection that reverses x (0) or y (1) about a value. */
  public static Isometry mirror(int axis, double centre) {
    return axis == 0
        ? new Isometry(-1, 0, 0, 1, 2 * centre, 0)
        : new Isometry(1, 0, 0, -1, 0, 2 * centre);
  }

  /** The other one first, and then this. */
  Isometry after(Isometry other) {
    Point shift = apply(new Point(other.tx, other.ty, 0));
    return new Isometry(
        xx * other.xx + xy * other.yx,
        xx * other.xy + xy * other.yy,
        yx * other.xx + yy * other.yx,
        yx * other.xy + yy * other.yy,
        shift.x(),
        shift.y());
  }

  /** The image of a point, which keeps the name of its region. */
  public Point apply(Point p) {
    return new Point(xx * p.x() + xy * p.y() + tx, yx * p.x() + yy * p.y() + ty, p.z(), p.region());
  }

  /** The point whose image is given. */
  public Point preimage(Point p) {
    double x = p.x() - tx;
    double y = p.y() - ty;
    return new Point(xx * x + yx * y, xy * x + yy * y, p.z(), p.region());
  }

  /** −1 for a reflection, and 1 for a rotation. */
  public double determinant() {
    return Math.signum(xx * yy - xy * yx);
  }

  /**
   * An entry of the matrix that turns a scalar, a vector (x, y) or (x, z), or a vector (x, y, z). A
   * guide over an interval is only reflected in x, so the same matrix serves both pairs.
   */
  public double entry(int size, int row, int column) {
    if (size == 1 || row > 1 || column > 1) {
      return row == column ? 1 : 0;
    }
    return row == 0 ? (column == 0 ? xx : xy) : (column == 0 ? yx : yy);
  }

  /**
   * A factor times the matrix that turns all components of E and H, or of p and u. H is an axial
   * vector, so a reflection reverses it once more.
   */
  Matrix on(List<Variable> variables, Complex factor) {
    int n = variables.stream().mapToInt(Variable::size).sum();
    Matrix turn = new Matrix(n, n);
    for (Variable variable : variables) {
      boolean axial = variable.offset() > 0 && variables.getFirst().size() > 1;
      int size = variable.size();
      for (int k = 0; k < size * size; k++) {
        double value = (axial ? determinant() : 1) * entry(size, k / size, k % size);
        turn.add(
            variable.offset() + k / size, variable.offset() + k % size, factor.multiply(value));
      }
    }
    return turn;
  }
}
