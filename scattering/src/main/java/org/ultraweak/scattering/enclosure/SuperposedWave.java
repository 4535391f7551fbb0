package org.ultraweak.scattering.enclosure;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.scattering.wave.Fields;
import org.ultraweak.scattering.wave.ScatteredWave;

/** A scattered wave as the sum of the solutions of several DPG problems. */
record SuperposedWave(
    List<Function<Vector3D, Optional<Fields>>> parts,
    long unknowns,
    double residual,
    int azimuthalOrders,
    int axialOrders)
    implements ScatteredWave {

  @Override
  public Optional<Fields> at(Vector3D point) {
    Optional<Fields> sum = Optional.of(Fields.ZERO);
    for (Function<Vector3D, Optional<Fields>> part : parts) {
      sum = sum.flatMap(earlier -> part.apply(point).map(earlier::plus));
    }
    return sum;
  }

  /** The sum with a wave of other axial wavenumbers. */
  SuperposedWave plus(SuperposedWave other) {
    return new SuperposedWave(
        Stream.concat(parts.stream(), other.parts.stream()).toList(),
        unknowns + other.unknowns,
        Math.hypot(residual, other.residual),
        Math.max(azimuthalOrders, other.azimuthalOrders),
        axialOrders + other.axialOrders);
  }
}
