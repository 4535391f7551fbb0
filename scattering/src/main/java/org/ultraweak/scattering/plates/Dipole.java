package org.ultraweak.scattering.plates;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Point;

/** A point source whose field is E = G(·, position) moment. */
public record Dipole(Point position, List<Complex> moment) implements Serializable {
  public Dipole {
    if (moment.size() != 3) {
      throw new BadInputException("a dipole's moment has three components");
    }
    moment = List.copyOf(moment);
  }

  /** A dipole with a real moment. */
  public static Dipole of(Point position, double x, double y, double z) {
    return new Dipole(position, List.of(new Complex(x), new Complex(y), new Complex(z)));
  }

  /**
   * Dipoles at equal angles on a cylinder about the z axis, along φ and along z at each place.
   *
   * @param heights the z of each ring of them
   */
  public static List<Dipole> tangential(double radius, int angles, double... heights) {
    List<Dipole> dipoles = new ArrayList<>();
    for (double z : heights) {
      for (int k = 0; k < angles; k++) {
        double cos = Math.cos(2 * Math.PI * k / angles);
        double sin = Math.sin(2 * Math.PI * k / angles);
        Point place = new Point(radius * cos, radius * sin, z);
        dipoles.addAll(List.of(of(place, -sin, cos, 0), of(place, 0, 0, 1)));
      }
    }
    return dipoles;
  }

  /** The moment times a vector, without conjugation. */
  public Complex dot(Complex[] vector) {
    Complex sum = Complex.ZERO;
    for (int k = 0; k < 3; k++) {
      sum = sum.add(moment.get(k).multiply(vector[k]));
    }
    return sum;
  }

  double distanceFromAxis() {
    return Math.hypot(position.x(), position.y());
  }

  /** The image in a metal plane z = 0. */
  Dipole mirrored() {
    return new Dipole(
        position.atZ(-position.z()),
        List.of(moment.get(0).negate(), moment.get(1).negate(), moment.get(2)));
  }
}
