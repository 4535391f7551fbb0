package org.ultraweak.cli.scattering;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.scattering.grating.Axial;
import org.ultraweak.scattering.wave.Phasor;

/** Reads points, directions and amplitudes. */
final class VectorReader {
  static final List<Integer> ORIGIN = List.of(0, 0, 0);

  private VectorReader() {}

  static Vector3D point(Value value) {
    return new Vector3D(value.reals(3));
  }

  static Vector3D direction(Value value) {
    Vector3D vector = point(value);
    if (vector.getNorm() == 0) {
      throw value.error("a direction cannot be [0, 0, 0]. Give any other vector.");
    }
    return vector.normalize();
  }

  static Phasor amplitude(Value value) {
    Complex[] c = value.complexes(3);
    Phasor phasor = new Phasor(c[0], c[1], c[2]);
    if (phasor.norm() == 0) {
      throw value.error("this cannot be [0, 0, 0]. Give any other vector.");
    }
    return phasor;
  }

  /** The vectors of an optional key; one may stand without the outer brackets. */
  static List<Value> listed(Table table, String key) {
    return table
        .find(key)
        .map(value ->
            value.list().stream().anyMatch(Value::isList) || value.list().isEmpty()
                ? value.list()
                : List.of(value))
        .orElse(List.of());
  }

  /** The amplitudes Ez and Hz of a plane wave: 1 and 0, or 0 and Hz if only that is given. */
  static Axial axial(Table table) {
    Complex hz = table.get("Hz", 0).complex();
    Complex ez = table.get("Ez", table.has("Hz") ? 0 : 1).complex();
    if (ez.abs() + hz.abs() == 0) {
      throw table.error("Ez and Hz are both 0, so there is no wave. Set one of them.");
    }
    return new Axial(ez, hz);
  }
}
