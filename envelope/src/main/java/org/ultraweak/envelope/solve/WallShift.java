package org.ultraweak.envelope.solve;

import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.envelope.symmetry.Parity;

/**
 * How far the outer wall moves the modes from those of a guide whose cladding goes on for ever.
 * Moving the wall outwards changes k at the rate ω ∮ (|H|² − ε|E|²)/4 for a mode of power 1, which
 * is the pressure on it. The shift falls as e^{−2γw} with the wall's distance w, so it is that rate
 * over 2γ.
 */
final class WallShift {
  /** The two parts of the pressure nearly cancel in a round fibre. This share of one is kept. */
  private static final double MARGIN = 0.05;

  /** A phase below this is not worth the integral. */
  private static final double NEGLIGIBLE = 1e-12;

  private WallShift() {}

  /**
   * The largest error of a phase over a fibre. A taper counts by the mean of its two ends.
   *
   * @param launched the modes that enter, each with its weight up to 1
   */
  static double phase(FibreModel leg, Parity parity, Map<String, Double> launched) {
    return leg.way()
        * DoubleStream.of(1, leg.route.lastScale())
            .distinct()
            .map(scale -> largest(leg, leg.modes.exact(parity, scale), scale, launched))
            .average()
            .orElseThrow();
  }

  /** A warning if that phase exceeds the error that the caller accepts. */
  static Optional<Warning> warning(FibreModel leg, Parity parity, Map<String, Double> launched) {
    double phase = phase(leg, parity, launched);
    return phase > leg.acceptedError()
        ? Optional.of(
            new Warning(
                "outer-wall",
                PhaseError.effect("the outer wall", phase / leg.way(), leg.way()),
                "widen the cladding"))
        : Optional.empty();
  }

  private static double largest(
      FibreModel leg, Modes modes, double scale, Map<String, Double> launched) {
    double largest = 0;
    for (int m = 0; m < modes.list().size(); m++) {
      Mode mode = modes.list().get(m);
      double weight = launched.getOrDefault(mode.name(), 0.0);
      // This bound knows of absorbers, and of walls that are meant to be there.
      double bound =
          leg.profile.wallShift(
              leg.omega * scale, new Mode(mode.name(), mode.wavenumber().multiply(scale), true));
      boolean matters = weight * bound * leg.way() > NEGLIGIBLE;
      largest =
          Math.max(
              largest,
              weight * (matters ? Math.min(bound, shift(leg, modes.select(m), scale)) : bound));
    }
    return largest;
  }

  /** That of n_eff, for one mode. */
  private static double shift(FibreModel leg, Modes mode, double scale) {
    Mesh mesh = Mesh.of(leg.profile.cells(leg.omega), 1);
    Outline outline = Outline.of(mesh);
    double[] lengths = outline.rimLengths();
    double pressure = 0;
    double axial = 0;
    for (int k = 0; k < lengths.length; k++) {
      Point point = outline.rim().get(k);
      Vector field = mode.forward().at(point).column(0);
      // A point of the rim has the name of its boundary, and not of its region.
      Point inside =
          mesh.locate(point)
              .map(at -> mesh.point(mesh.elements().get(at.element()), at.u(), at.v(), 0))
              .orElse(point);
      double eps = leg.profile.eps().at(inside).getReal();
      pressure +=
          lengths[k] * (field.slice(3, 6).normSquared() - eps * field.slice(0, 3).normSquared());
      axial += lengths[k] * field.slice(5, 6).normSquared();
    }
    double k = mode.list().getFirst().wavenumber().getReal();
    double decay = Math.sqrt(Math.max(0, k * k - Math.pow(leg.omega * leg.profile.cladding(), 2)));
    return Math.pow(scale, leg.profile.dimension() - 1)
        * (Math.abs(pressure) + MARGIN * axial)
        / (8 * decay + Double.MIN_NORMAL);
  }
}
