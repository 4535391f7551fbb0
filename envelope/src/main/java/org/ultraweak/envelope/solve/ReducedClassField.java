package org.ultraweak.envelope.solve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.ReducedSolution;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.core.solve.Values;
import org.ultraweak.envelope.modes.Overlaps;
import org.ultraweak.waveguide.plan.HighestOrders;

/**
 * The field of one class on a reduced cross-section, which resolves all modes in both directions.
 */
final class ReducedClassField extends ClassField {
  /** Readers go plane by plane, several at once. */
  private static final int PLANES_KEPT = 32;

  private static final double DOUBTFUL_UNGUIDED = 0.01;

  private final ReducedSolution solution;
  private final double copies;
  private final Solver solver;
  private final Map<Double, Function<Point, Optional<Values>>> planes = new LinkedHashMap<>();
  private @Nullable GuideSolution full;

  /**
   * Reads a solution into which the light has been launched.
   *
   * @param copies what an integral over the solved part is multiplied by
   */
  ReducedClassField(Excitation feed, ReducedSolution solution, double copies, Solver solver) {
    super(feed);
    this.solver = solver;
    this.solution = solution;
    this.copies = copies;
  }

  @Override
  public synchronized GuideSolution solution() {
    if (full == null) {
      full = guide.solveFull(feed, solver).solution();
    }
    return full;
  }

  @Override
  public Optional<ReducedSolution> reduced() {
    return Optional.of(solution);
  }

  @Override
  ClassField launching(Excitation other) {
    return new ReducedClassField(other, solution.launching(other.channels()), copies, solver);
  }

  @Override
  Optional<ScatteringMatrix> scattering() {
    return feed.unguided().isEmpty() ? Optional.of(solution.scattering()) : Optional.empty();
  }

  @Override
  double errorEstimate() {
    return solution.errorEstimate();
  }

  @Override
  double read(double z, Map<String, Complex> amplitudes) {
    amplitudes.putAll(solution.amplitudes(local(z)));
    return copies * solution.power(local(z))[0];
  }

  @Override
  Map<String, Complex> transmitted() {
    return leaving(guide.modes(false), guide.modes(true).list().size());
  }

  @Override
  Map<String, Complex> reflected() {
    return leaving(guide.modes(true), 0);
  }

  /** Its own error estimate covers that. */
  @Override
  double lost() {
    return 0;
  }

  @Override
  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(solution.diagnostics());
    WallShift.warning(guide.leg, guide.parity, guide.launched).ifPresent(warnings::add);
    if (feed.power() - Excitation.power(feed.guided()) > DOUBTFUL_UNGUIDED * feed.power()) {
      warnings.add(
          Warning.of(
              "unguided-light",
              "some of the power that enters at z = %.6g is not guided, and a reduced section does not follow how it spreads",
              "trust the guided modes, but not the light in the cladding",
              route.start()));
    }
    return warnings;
  }

  @Override
  Vector inFibre(Point point) {
    return plane(point.z()).apply(point).map(Values::components).orElseGet(() -> new Vector(6));
  }

  @Override
  Overlaps overlaps() {
    HighestOrders orders = HighestOrders.of(solution.section());
    return guide.leg.modes.overlaps(
        guide.parity, 1, guide.modes(true), Math.max(orders.x(), orders.y()));
  }

  private Map<String, Complex> leaving(Modes modes, int first) {
    Vector all = solution.leaving();
    Map<String, Complex> amplitudes = new LinkedHashMap<>();
    modes.list().forEach(mode -> amplitudes.put(mode.name(), all.get(first + amplitudes.size())));
    return amplitudes;
  }

  private synchronized Function<Point, Optional<Values>> plane(double z) {
    if (planes.size() >= PLANES_KEPT && !planes.containsKey(z)) {
      planes.remove(planes.keySet().iterator().next());
    }
    return planes.computeIfAbsent(z, solution::plane);
  }
}
