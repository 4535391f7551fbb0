package org.ultraweak.core.galerkin;

import java.io.Serializable;
import java.util.Set;

/**
 * An unknown function of a Galerkin problem. Its jet at a point is three numbers: (u, ∂u/∂x, ∂u/∂y)
 * for a scalar in H¹, and (Ex, Ey, curl E) for a vector in H(curl). On an interval nothing depends
 * on y.
 *
 * @param zeroOn the boundaries on which it, or its tangential part, vanishes
 */
public record Unknown(boolean isVector, Set<String> zeroOn) implements Serializable {
  /** The length of a jet. */
  public static final int JET = 3;

  public Unknown {
    zeroOn = Set.copyOf(zeroOn);
  }

  public static Unknown scalar(Set<String> zeroOn) {
    return new Unknown(false, zeroOn);
  }

  public static Unknown vector(Set<String> zeroOn) {
    return new Unknown(true, zeroOn);
  }
}
