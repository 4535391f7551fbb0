package org.ultraweak.envelope.solve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.Diagnosis;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.ReducedSolution;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.envelope.modes.Overlaps;

/** The field of one class on full elements. Modes that the layers do not resolve are left out. */
final class FullClassField extends ClassField {
  /** The share of the entering power above which a mode must not go unreported. */
  private static final double DOUBTFUL_POWER = 1e-3;

  private final FullClassGuide plan;
  private final GuideSolution solution;
  private final PlaneReader planes;

  /** 0 until it is {@link #estimated}. */
  private final double error;

  /** Launches the modes of an excitation into a solution of its guide. */
  FullClassField(Excitation feed, GuideSolution factorised) {
    this(feed, factorised, 0);
  }

  private FullClassField(Excitation feed, GuideSolution factorised, double error) {
    super(feed);
    this.error = error;
    plan = guide.full();
    solution = factorised.launching(feed.channels());
    planes = new PlaneReader(solution, !plan.resolvesBackward());
  }

  @Override
  public GuideSolution solution() {
    return solution;
  }

  @Override
  public Optional<ReducedSolution> reduced() {
    return Optional.empty();
  }

  @Override
  ClassField launching(Excitation other) {
    return new FullClassField(other, solution, error);
  }

  /** The same field with the estimate of its error, unless that is turned off. */
  FullClassField estimated(Solver solver) {
    if (!guide.leg.method.estimate()) {
      return this;
    }
    return new FullClassField(feed, solution, FullClassError.of(this, solver));
  }

  @Override
  Optional<ScatteringMatrix> scattering() {
    return plan.resolvesBackward() && !guide.leg.endsInPml && feed.unguided().isEmpty()
        ? Optional.of(solution.scattering())
        : Optional.empty();
  }

  @Override
  double errorEstimate() {
    return error;
  }

  @Override
  List<Warning> warnings() {
    return Stream.concat(plan.warnings.stream(), unreported().stream()).toList();
  }

  /** A warning if guided modes that the results leave out carry light at the outlet. */
  private Optional<Warning> unreported() {
    double scale = route.lastScale();
    List<Mode> modes = plan.modes(scale).list();
    if (route.isPlain() || modes.stream().allMatch(mode -> plan.resolves(mode.name()))) {
      return Optional.empty();
    }
    Overlaps overlaps = plan.overlaps(scale);
    Vector amplitudes = overlaps.amplitudes(sampled(overlaps, route.end()));
    List<String> names =
        IntStream.range(0, modes.size())
            .filter(m -> Math.pow(amplitudes.get(m).abs(), 2) > DOUBTFUL_POWER * feed.power())
            .mapToObj(m -> modes.get(m).name())
            .filter(name -> !plan.resolves(name))
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Warning.of(
                "unresolved-mode",
                "at z = %.6g there is light in %s, which the layers do not resolve, so the results leave it out",
                "give the segments more layers, or set method.section to \"reduced\"",
                route.end(),
                String.join(", ", names)));
  }

  @Override
  Vector inFibre(Point point) {
    return planes.at(point);
  }

  @Override
  Overlaps overlaps() {
    return plan.overlaps(1);
  }

  @Override
  double read(double z, Map<String, Complex> amplitudes) {
    double scale = route.scaleAt(z);
    Overlaps overlaps = plan.overlaps(scale);
    List<Vector> field = sampled(overlaps, z);
    amplitudes.putAll(resolved(plan.modes(scale), overlaps.amplitudes(field)));
    return overlaps.power(field);
  }

  @Override
  Map<String, Complex> transmitted() {
    if (guide.leg.endsInPml) {
      Map<String, Complex> amplitudes = new HashMap<>();
      read(route.end(), amplitudes);
      return amplitudes;
    }
    Vector all = solution.leaving();
    Modes modes = plan.modes(route.lastScale());
    return resolved(modes, all.slice(all.size() - modes.list().size(), all.size()));
  }

  @Override
  Map<String, Complex> reflected() {
    return plan.resolvesBackward() ? resolved(plan.modes(1), solution.leaving()) : Map.of();
  }

  /**
   * The share of the entering power that nothing physical accounts for. The solution's own balance
   * also counts the spurious wave that {@link PlaneReader} leaves out.
   */
  @Override
  double lost() {
    if (plan.resolvesBackward() || !(feed.power() > 0)) {
      return Math.abs(solution.diagnosis().lost());
    }
    if (guide.leg.isLossless()) {
      return Math.abs(1 - read(route.end(), new HashMap<>()) / feed.power());
    }
    Diagnosis diagnosis = solution.diagnosis();
    double launched = feed.power() / guide.leg.profile.copies(guide.parity);
    double spurious = Math.abs(launched - diagnosis.entering());
    return Math.max(0, Math.abs(diagnosis.lost()) - spurious / (launched + spurious));
  }

  private Map<String, Complex> resolved(Modes modes, Vector values) {
    Map<String, Complex> amplitudes = new HashMap<>();
    for (int m = 0; m < modes.list().size(); m++) {
      String name = modes.list().get(m).name();
      if (plan.resolves(name)) {
        amplitudes.put(name, values.get(m));
      }
    }
    return amplitudes;
  }
}
