package org.ultraweak.envelope.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.envelope.section.SectionOrders;
import org.ultraweak.envelope.symmetry.Parity;

/** What the cross-section costs the phases of one class's modes, and the orders that bound it. */
final class PhaseError {
  /** The phase that the section's discretisation may cost a launched mode over the route. */
  private static final double PHASE = 2e-3;

  /**
   * Bounds on the error of n_eff that this asks for. The lower keeps the cost from growing with L.
   */
  private static final double FINEST = 3.4e-10;

  private static final double COARSEST = 1e-7;

  /** The weight of a mode that is not launched, but that light may couple to. */
  private static final double BYSTANDER = 0.01;

  /** As measured on fibres, DPG's phase drifts up to this much faster than the mode solver's. */
  private static final double BEYOND_GALERKIN = 6;

  private static final double DOUBTFUL_PHASE = 0.05;

  private final FibreModel leg;
  private final Parity parity;
  private final Map<String, Double> launched;
  private final boolean coupled;
  private final Map<SectionOrders, Double> known = new HashMap<>();

  /** The phase per unit of n_eff. */
  private final double way;

  PhaseError(FibreModel leg, Parity parity, Map<String, Double> launched, boolean coupled) {
    this.leg = leg;
    this.parity = parity;
    this.launched = launched;
    this.coupled = coupled;
    way = leg.way();
  }

  /** The caller's, or else the cheapest that keep the phases. */
  SectionOrders orders(Section part) {
    int dimension = leg.profile.dimension();
    double tolerance = Math.max(FINEST, Math.min(COARSEST, PHASE / way));
    return leg.method.across() > 0
        ? SectionOrders.of(leg.method.across(), dimension)
        : SectionOrders.of(leg.profile.fitsCells() ? 4 : 2, dimension)
            .raised(part, dimension, trial -> ofIndex(trial) / tolerance);
  }

  /** Whether some orders keep the phases as well as is asked of a guide of this length. */
  boolean keepsPhases(SectionOrders orders) {
    return ofIndex(orders) <= Math.max(FINEST, PHASE / way);
  }

  /** The phase that these orders cost the mode solver, which DPG does not undercut. */
  double leastPhase(SectionOrders orders) {
    return ofIndex(orders) / BEYOND_GALERKIN * way;
  }

  List<Warning> warnings(SectionOrders orders) {
    List<Warning> warnings = new ArrayList<>();
    if (ofIndex(orders) * way > DOUBTFUL_PHASE) {
      warnings.add(
          new Warning(
              "section-order",
              effect("the order across the section", ofIndex(orders), way),
              "raise it"));
    }
    WallShift.warning(leg, parity, launched).ifPresent(warnings::add);
    return warnings;
  }

  static String effect(String cause, double error, double way) {
    return String.format(
        Locale.ROOT,
        "%s leaves n_eff off by about %.1e, which over this length is %.2g radians of phase",
        cause,
        error,
        error * way);
  }

  /** The largest weighted error of an n_eff at these orders, at the route's two ends. */
  private double ofIndex(SectionOrders orders) {
    return known.computeIfAbsent(
        orders,
        trial ->
            BEYOND_GALERKIN
                * DoubleStream.of(1, leg.route.lastScale())
                    .distinct()
                    .map(scale -> ofIndex(trial, scale))
                    .max()
                    .orElseThrow());
  }

  private double ofIndex(SectionOrders orders, double scale) {
    List<Mode> discrete = leg.modes.discrete(parity, scale, orders).list();
    double worst = Double.MIN_NORMAL;
    for (Mode mode : leg.modes.exact(parity, scale).list()) {
      // A faint mode may be lost on coarse cells.
      Complex found =
          discrete.stream()
              .filter(other -> other.name().equals(mode.name()))
              .map(Mode::wavenumber)
              .findFirst()
              .orElse(new Complex(leg.omega * leg.profile.cladding()));
      worst = Math.max(worst, weight(mode) * found.subtract(mode.wavenumber()).abs() / leg.omega);
    }
    return worst;
  }

  private double weight(Mode mode) {
    double own = isPhaseMatched(mode) ? 1 : launched.getOrDefault(mode.name(), 0.0);
    return Math.max(own, coupled ? BYSTANDER : 0);
  }

  /** Whether a period is within a tenth of the beat of a mode with a launched one. */
  private boolean isPhaseMatched(Mode mode) {
    return leg.modes.exact(parity, 1).list().stream()
        .filter(other -> launched.containsKey(other.name()))
        .mapToDouble(other -> other.wavenumber().subtract(mode.wavenumber()).abs() / (2 * Math.PI))
        .anyMatch(beats ->
            leg.route.pieces().stream().anyMatch(p -> Math.abs(beats * p.pitch() - 1) < 0.1));
  }
}
