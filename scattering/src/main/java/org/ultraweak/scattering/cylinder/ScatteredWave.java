package org.ultraweak.scattering.cylinder;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.scattering.Fields;

/** The field that an obstacle scatters, inside its enclosure and outside. */
public final class ScatteredWave {
  private final List<Function<Point, Optional<Fields>>> parts;
  private final long unknowns;
  private final double residual;
  private final int azimuthalOrders;
  private final int axialOrders;

  ScatteredWave(
      List<Function<Point, Optional<Fields>>> parts,
      long unknowns,
      double residual,
      int azimuthalOrders,
      int axialOrders) {
    this.parts = parts;
    this.unknowns = unknowns;
    this.residual = residual;
    this.azimuthalOrders = azimuthalOrders;
    this.axialOrders = axialOrders;
  }

  /** The scattered field; empty inside an impenetrable obstacle. */
  public Optional<Fields> at(Point point) {
    Optional<Fields> sum = Optional.of(Fields.ZERO);
    for (Function<Point, Optional<Fields>> part : parts) {
      sum = sum.flatMap(earlier -> part.apply(point).map(earlier::plus));
    }
    return sum;
  }

  public long unknowns() {
    return unknowns;
  }

  /** The DPG residual. */
  public double residual() {
    return residual;
  }

  /** The number of orders e^{imφ} in the series outside. */
  public int azimuthalOrders() {
    return azimuthalOrders;
  }

  /** The number of axial wavenumbers or plate modes in it. */
  public int axialOrders() {
    return axialOrders;
  }

  /** The sum with a wave of other axial wavenumbers. */
  ScatteredWave plus(ScatteredWave other) {
    return new ScatteredWave(
        Stream.concat(parts.stream(), other.parts.stream()).toList(),
        unknowns + other.unknowns,
        Math.hypot(residual, other.residual),
        Math.max(azimuthalOrders, other.azimuthalOrders),
        axialOrders + other.axialOrders);
  }
}
