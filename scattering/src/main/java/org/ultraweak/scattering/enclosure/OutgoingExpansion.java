package org.ultraweak.scattering.enclosure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.scattering.discrete.ConicalMaxwell;
import org.ultraweak.scattering.wave.Fields;

/**
 * Outgoing waves about the axis of an enclosure, in a row for each axial wavenumber. Their
 * amplitudes stand in one vector, row after row.
 *
 * @param standing whether each wave comes with its image in a metal plate at z = 0. With γ = mπ/gap
 *     that makes them the modes of the plates' Calderón operator.
 */
record OutgoingExpansion(List<CylindricalWaves> rows, boolean standing) {
  /** The orders |m| ≤ highest of all the wavenumbers up to a size that the ends allow. */
  static OutgoingExpansion of(
      Enclosure enclosure, double radius, double gamma, double fastest, int highest) {
    boolean plates = enclosure.ends() == Enclosure.Ends.PLATES;
    double step = (plates ? 1 : 2) * Math.PI / enclosure.length();
    return new OutgoingExpansion(
        IntStream.rangeClosed(
                plates ? 0 : (int) Math.ceil((-fastest - gamma) / step),
                (int) Math.floor((fastest - gamma) / step))
            .mapToObj(
                n -> new CylindricalWaves(enclosure.omega(), radius, gamma + n * step, highest))
            .toList(),
        plates);
  }

  /** The field f e^{-iγz}, alone or with its image in the plate at z = 0. */
  static Fields along(Fields f, double gamma, double z, boolean standing) {
    return Fields.of(c -> f.get(c).multiply(axial(c, gamma, z, standing)));
  }

  /** Its factor on one component. The image reverses the tangential E and the normal H. */
  static Complex axial(int component, double gamma, double z, boolean standing) {
    double cos = Math.cos(gamma * z);
    double sin = Math.sin(gamma * z);
    if (!standing) {
      return new Complex(cos, -sin);
    }
    return component < 2 || component == 5 ? new Complex(0, -2 * sin) : new Complex(2 * cos);
  }

  int count() {
    return rows.stream().mapToInt(row -> row.count() / stride(row)).sum();
  }

  Waves waves() {
    return new Waves(count(), point -> ConicalMaxwell.columns(at(point)));
  }

  Fields sum(Vector amplitudes, Point point) {
    Fields sum = Fields.ZERO;
    int next = 0;
    for (CylindricalWaves row : rows) {
      Vector factors = new Vector(row.count());
      for (int k = 0; k < row.count(); k += stride(row)) {
        factors.set(k, amplitudes.get(next++));
      }
      Fields plane = row.sum(factors, point.x(), point.y());
      sum = sum.plus(along(plane, row.gamma(), point.z(), standing));
    }
    return sum;
  }

  /** Plates allow only one wave that is constant along z, and both helical waves give that one. */
  int stride(CylindricalWaves row) {
    return standing && row.gamma() == 0 ? 2 : 1;
  }

  private List<Fields> at(Point point) {
    List<Fields> all = new ArrayList<>();
    for (CylindricalWaves row : rows) {
      List<Fields> waves = row.at(point.x(), point.y());
      Fields factor = Fields.of(c -> axial(c, row.gamma(), point.z(), standing));
      for (int k = 0; k < waves.size(); k += stride(row)) {
        Fields wave = waves.get(k);
        all.add(Fields.of(c -> wave.get(c).multiply(factor.get(c))));
      }
    }
    return all;
  }
}
