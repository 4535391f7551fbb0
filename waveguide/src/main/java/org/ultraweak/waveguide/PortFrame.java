package org.ultraweak.waveguide;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.maxwell.Maxwell;

/**
 * The coordinates of a guide in those of a body's mesh: p = origin + Q (x, y, z), for the
 * orthogonal Q whose columns are the three axes. Q may be a reflection. Then H, an axial vector,
 * becomes −QH, and the tensors that couple it to E change their sign.
 */
record PortFrame(Vector3D origin, Vector3D x, Vector3D y, Vector3D z) implements Serializable {
  /** A component of an axis below this is rounding, which would make real tensors full. */
  private static final double ROUNDING = 1e-13;

  PortFrame {
    x = cleaned(x);
    y = cleaned(y);
    z = cleaned(z);
  }

  /** With its origin at this x and y of its own. */
  PortFrame shifted(double alongX, double alongY) {
    return new PortFrame(new Vector3D(1, origin, alongX, x, alongY, y), x, y, z);
  }

  /** The guide's x and y of a point of the mesh, in the plane z = 0. */
  Point local(Vector3D p, String region) {
    Vector3D offset = p.subtract(origin);
    return new Point(offset.dotProduct(x), offset.dotProduct(y), 0, region);
  }

  /** The point of the mesh at the guide's x and y, in the plane z = 0. */
  Point global(Point p, String region) {
    Vector3D image = new Vector3D(1, origin, p.x(), x, p.y(), y);
    return new Point(image.getX(), image.getY(), image.getZ(), region);
  }

  /**
   * QᵀTQ, with the sign that the key's tensor has in this frame. A scalar stays as it is, and a
   * tensor across the last axis is turned in x and y.
   */
  Tensor local(String key, Tensor tensor) {
    double sign = key.equals("xi") || key.equals("zeta") ? handedness() : 1;
    int n = tensor.rows();
    Tensor q = Tensor.of(n, n, (i, j) -> Coefficient.of(axis(j).toArray()[i]));
    Tensor turned =
        n == 1 || tensor.equals(Tensor.isotropic(n, tensor.get(0, 0)))
            ? tensor
            : q.adjoint().times(tensor).times(q);
    return sign == 1 ? turned : turned.times(new Complex(sign));
  }

  /**
   * The waves of the guide as functions of the mesh's coordinates, with components along its axes.
   */
  Waves global(Waves waves, List<Variable> variables) {
    int size = variables.stream().mapToInt(Variable::size).sum();
    Matrix turn = new Matrix(size, size);
    for (Variable variable : variables) {
      int n = variable.size();
      double sign = variable.equals(Maxwell.H) ? handedness() : 1;
      for (int k = 0; k < n * n; k++) {
        // The last component of a guide's vector is that along z, in a plane too.
        double entry = n == 1 ? 1 : axis(k / n == n - 1 ? 2 : k / n).toArray()[k % n];
        turn.add(variable.offset() + k % n, variable.offset() + k / n, sign * entry, 0);
      }
    }
    return new Waves(
        waves.count(),
        p -> Matrices.product(turn, waves.at(local(new Vector3D(p.x(), p.y(), p.z()), ""))));
  }

  private Vector3D axis(int number) {
    return number == 0 ? x : number == 1 ? y : z;
  }

  private double handedness() {
    return Math.signum(x.crossProduct(y).dotProduct(z));
  }

  private static Vector3D cleaned(Vector3D axis) {
    double[] parts = axis.toArray();
    Arrays.setAll(parts, k -> Math.abs(parts[k]) < ROUNDING ? 0 : parts[k]);
    return new Vector3D(parts).normalize();
  }
}
