package org.ultraweak.scattering.cylinder;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.scattering.Fields;
import org.ultraweak.scattering.conical.Conical;

/**
 * The series outside an enclosure: cylindrical waves for several axial wavenumbers.
 *
 * @param standing whether each wave comes with its image in a metal plate at z = 0. With γ = mπ/gap
 *     that makes them the modes of the plates' Calderón operator.
 */
record Exterior(List<CylindricalWaves> rows, boolean standing) implements Serializable {
  Waves waves() {
    int count = rows.stream().mapToInt(row -> row.count() / stride(row)).sum();
    return new Waves(count, point -> Conical.columns(at(point)));
  }

  Fields sum(Vector amplitudes, Point point) {
    List<Fields> waves = at(point);
    Fields sum = Fields.ZERO;
    for (int k = 0; k < waves.size(); k++) {
      sum = sum.plus(waves.get(k).times(amplitudes.get(k)));
    }
    return sum;
  }

  private List<Fields> at(Point point) {
    List<Fields> all = new ArrayList<>();
    for (CylindricalWaves row : rows) {
      List<Fields> waves = row.at(point.x(), point.y());
      Complex phase = new Complex(0, -row.gamma() * point.z()).exp();
      for (int k = 0; k < waves.size(); k += stride(row)) {
        Fields wave = waves.get(k).times(phase);
        all.add(standing ? wave.plus(waves.get(k).mirrored().times(phase.conjugate())) : wave);
      }
    }
    return all;
  }

  /** Plates allow only one wave that is constant along z, and both helical waves give that one. */
  private int stride(CylindricalWaves row) {
    return standing && row.gamma() == 0 ? 2 : 1;
  }
}
