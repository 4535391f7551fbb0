package org.ultraweak.waveguide;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.adapt.GuideAdaptivity;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.solve.Values;

/**
 * A solved {@link Device}: its S-parameters, its powers, its fields, and the reasons to doubt them.
 *
 * <pre>{@code
 * Response response =
 *     Device.acoustic(2, CrossSection.interval(1), DeviceSegment.of(10)).solve();
 * double transmitted = response.power().transmitted();
 * Complex pressure = response.at(new Point(0.5, 0, 5)).components().get(0);
 * }</pre>
 */
public final class Response {
  /**
   * The powers in propagating modes. The two directions count apart at a port, and at a prescribed
   * end that alone drives the guide. At any other end only the net power counts.
   *
   * @param incident enters by both ends
   * @param reflected leaves by the inlet
   * @param transmitted leaves by the outlet
   */
  public record Powers(double incident, double reflected, double transmitted) {}

  private final DevicePlan plan;
  private final GuideSolution solution;
  private final List<GuideAdaptivity.Step> history;
  private final boolean converged;

  Response(
      DevicePlan plan,
      GuideSolution solution,
      List<GuideAdaptivity.Step> history,
      boolean converged) {
    this.plan = plan;
    this.solution = solution;
    this.history = history;
    this.converged = converged;
  }

  /** The S-matrix over the propagating modes of the ends that are ports. */
  public ScatteringMatrix scattering() {
    return solution.scattering();
  }

  /**
   * Its entries under names such as "2:TE20,1:TE10", with what reaches an absorbing end too. Those
   * that the layers cannot resolve under an envelope are left out.
   */
  public Map<String, Complex> parameters() {
    return new Amplitudes(plan, solution).parameters();
  }

  /** The powers for what was launched. */
  public Powers power() {
    return new Amplitudes(plan, solution).powers();
  }

  /**
   * The fields at a point, with z from the inlet.
   *
   * @throws BadInputException if the point lies outside the guide, or the fields were not kept
   */
  public Values at(Point point) {
    return solution.at(point.atZ(point.z() + plan.origin()));
  }

  /** The relative L² error of E or p, where the truth is known: for modes in a uniform guide. */
  public OptionalDouble relativeError() {
    if (!plan.device.hasKnownSolution()) {
      return OptionalDouble.empty();
    }
    Variable primary = plan.device.physics.variables().get(0);
    Function<Point, Vector> wave = plan.device.inlet.wave();
    return OptionalDouble.of(error(primary, p -> wave.apply(p).slice(0, primary.size())));
  }

  /**
   * The relative L² error of a variable against its true components, outside any matched layers.
   *
   * @throws BadInputException if the fields were not kept
   */
  public double relativeError(Variable variable, Coefficient... exact) {
    double origin = plan.origin();
    return error(
        variable,
        p ->
            Vector.of(
                Stream.of(exact).map(f -> f.at(p.atZ(p.z() - origin))).toArray(Complex[]::new)));
  }

  /** The estimated largest error of an amplitude, if the method has a tolerance. */
  public OptionalDouble errorEstimate() {
    return history.stream()
        .skip(Math.max(0, history.size() - 1))
        .mapToDouble(GuideAdaptivity.Step::error)
        .filter(Double::isFinite)
        .findFirst();
  }

  /** The solves by which a tolerance was approached; empty without one. */
  public List<GuideAdaptivity.Step> history() {
    return history;
  }

  /** The solution of the guide, in which the inlet lies at {@link DevicePlan#origin}. */
  public GuideSolution solution() {
    return solution;
  }

  /** Why the results are doubtful and what to change; empty if they are not. */
  public List<Warning> diagnostics() {
    Set<Warning> all = new LinkedHashSet<>(plan.diagnostics());
    all.addAll(DeviceFormulas.check(plan.device, solution.guide(), plan.origin()));
    if (!converged) {
      String reached =
          errorEstimate().isPresent()
              ? String.format(
                  Locale.ROOT, "at an estimated error of %.1e", errorEstimate().getAsDouble())
              : "before it could estimate the error";
      all.add(
          new Warning(
              "refinement-budget",
              "refinement reached its budget " + reached,
              "raise method.budget or method.tolerance, or use symmetry walls to halve the section"));
    }
    all.addAll(solution.diagnostics(plan.isGraded()));
    return List.copyOf(all);
  }

  private double error(Variable variable, GuideSolution.Exact exact) {
    return solution.relativeError(variable, exact, plan.origin(), plan.origin() + plan.length());
  }
}
