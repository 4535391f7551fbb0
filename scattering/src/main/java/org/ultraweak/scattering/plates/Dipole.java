package org.ultraweak.scattering.plates;

import java.io.Serializable;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.mesh.Point;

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

  /** The image in a metal plane z = 0. */
  Dipole mirrored() {
    return new Dipole(
        position.atZ(-position.z()),
        List.of(moment.get(0).negate(), moment.get(1).negate(), moment.get(2)));
  }
}
