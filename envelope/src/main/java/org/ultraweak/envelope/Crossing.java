package org.ultraweak.envelope;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.envelope.solve.FibreField;

/** The light of a {@link Beam} that crosses a plane. */
public final class Crossing {
  private final double z;
  private final Map<String, Complex> amplitudes = new LinkedHashMap<>();
  private final double power;

  Crossing(FibreField light, double z) {
    this.z = z;
    power = light.read(z, amplitudes);
  }

  /** The distance of the plane from the inlet. */
  public double z() {
    return z;
  }

  /**
   * The amplitudes of the modes that are guided here and that the layers resolve, by name and in
   * the order of falling n_eff.
   */
  public Map<String, Complex> amplitudes() {
    return Collections.unmodifiableMap(amplitudes);
  }

  /** The power of all light, guided or not. */
  public double power() {
    return power;
  }

  /**
   * The power in one mode, which is its squared amplitude; NaN if the mode is not guided here, or
   * not resolved.
   */
  public double power(String mode) {
    return Math.pow(amplitudes.getOrDefault(mode, Complex.NaN).abs(), 2);
  }
}
