package org.ultraweak.scattering.enclosure;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.maxwell.Material;
import org.ultraweak.scattering.wave.Fields;

/** A filled obstacle on the enclosure's mesh, whose origin is on the axis. */
record MaterialContrast(Enclosure enclosure, Material inside) {
  /** The material throughout the mesh. */
  Material material() {
    return new Material(
        placed(inside.eps(), 1),
        placed(inside.mu(), 1),
        placed(inside.xi(), 0),
        placed(inside.zeta(), 0));
  }

  /** J = iω((ε − 1)E + ξH) of an incident wave, which drives the scattered one. */
  Coefficient[] electricCurrent(Function<Point, Fields> wave) {
    return current(wave, placed(inside.eps(), 1), placed(inside.xi(), 0), 0);
  }

  /** M = iω((μ − 1)H + ζE). */
  Coefficient[] magneticCurrent(Function<Point, Fields> wave) {
    return current(wave, placed(inside.mu(), 1), placed(inside.zeta(), 0), 3);
  }

  /** A bound on the refractive index, from samples along the outline, the axis and between. */
  double largestIndex() {
    double largest = 1;
    Vector3D axis = enclosure.obstacle().axis();
    List<double[]> rim = enclosure.obstacle().outline().points();
    for (int k = 0; k < 200; k++) {
      double[] p = rim.get(k * 37 % rim.size());
      double share = (k % 10 + 0.5) / 10;
      Point at =
          new Point(
              axis.getX() + share * (p[0] - axis.getX()),
              axis.getY() + share * (p[1] - axis.getY()),
              enclosure.start() + enclosure.length() * (k + 0.5) / 200);
      double product = norm(inside.eps(), at) * norm(inside.mu(), at);
      largest = product > largest && Double.isFinite(product) ? product : largest;
    }
    return Math.sqrt(largest);
  }

  private Coefficient[] current(Function<Point, Fields> wave, Tensor own, Tensor cross, int first) {
    Coefficient[] current = new Coefficient[3];
    Arrays.setAll(
        current,
        i ->
            (Coefficient)
                p -> {
                  if (!enclosure.holds(p)) {
                    return Complex.ZERO;
                  }
                  Fields field = wave.apply(p);
                  Complex sum = field.get(first + i).negate();
                  for (int j = 0; j < 3; j++) {
                    sum = sum.add(own.get(i, j).at(p).multiply(field.get(first + j)));
                    sum = sum.add(cross.get(i, j).at(p).multiply(field.get(3 - first + j)));
                  }
                  return sum.multiply(new Complex(0, enclosure.omega()));
                });
    return current;
  }

  private Tensor placed(Tensor tensor, double vacuum) {
    double x = enclosure.obstacle().axis().getX();
    double y = enclosure.obstacle().axis().getY();
    return Tensor.of(
        3,
        3,
        (i, j) -> {
          Coefficient own = tensor.get(i, j);
          Complex outside = new Complex(i.equals(j) ? vacuum : 0);
          if (own.dependence() == Coefficient.Dependence.CONSTANT
              && own.at(new Point(x, y, 0)).equals(outside)) {
            return own;
          }
          return p -> enclosure.holds(p) ? own.at(new Point(p.x() + x, p.y() + y, p.z())) : outside;
        });
  }

  private static double norm(Tensor tensor, Point point) {
    return tensor.entries().stream().mapToDouble(entry -> entry.at(point).abs()).max().orElse(1);
  }
}
