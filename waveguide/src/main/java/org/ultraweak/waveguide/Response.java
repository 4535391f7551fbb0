package org.ultraweak.waveguide;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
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
import org.ultraweak.core.guide.ReducedSolution;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.core.sampling.Sampling;
import org.ultraweak.core.solve.Solution;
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
  public record PortPowers(double incident, double reflected, double transmitted) {}

  private final DevicePlan plan;
  private final BlockNetwork network;
  private final Amplitudes amplitudes;

  Response(DevicePlan plan, BlockNetwork network) {
    this.plan = plan;
    this.network = network;
    amplitudes =
        new Amplitudes(
            plan,
            network.scattering,
            network.leaving,
            network.whole(),
            blocks(SolvedClasses.class).findFirst());
  }

  /** The S-matrix over the propagating modes of the ends that are ports. */
  public ScatteringMatrix scattering() {
    return network.scattering;
  }

  /**
   * Its entries under names such as "2:TE20,1:TE10", with what reaches an absorbing end too. Those
   * that the layers cannot resolve under an envelope are left out.
   */
  public Map<String, Complex> parameters() {
    return amplitudes.parameters();
  }

  /** The line impedances at the ends, and S in another normalisation. */
  public PortModes ports() {
    return new PortModes(
        plan.device.ends().stream()
            .map(end -> new PortModes.Plane(end.spectrum(), end.slice()))
            .toList());
  }

  /** The powers for what was launched. */
  public PortPowers power() {
    return amplitudes.powers();
  }

  /**
   * 10 log₁₀ of the incident power over the transmitted one, in dB. Empty unless the inlet alone
   * drives the guide, and some power leaves by the outlet.
   */
  public OptionalDouble transmissionLoss() {
    PortPowers power = power();
    boolean passes =
        plan.device.outlet.kind() != Termination.EndKind.PRESCRIBED && power.transmitted() > 0;
    return amplitudes.isDrivenByInlet() && passes && power.incident() > 0
        ? OptionalDouble.of(10 * Math.log10(power.incident() / power.transmitted()))
        : OptionalDouble.empty();
  }

  /**
   * (1 + r)/(1 − r) for the reflection r of the first mode that is launched: the impedance at the
   * inlet, relative to that mode's own. For a plane sound wave it is p/(ρc u). Empty unless the
   * inlet alone drives the guide.
   */
  public Optional<Complex> inputImpedance() {
    return amplitudes
        .reflection()
        .map(r -> Complex.ONE.add(r).divide(Complex.ONE.subtract(r)))
        .filter(z -> Double.isFinite(z.abs()));
  }

  /**
   * The fields at a point, with z from the inlet.
   *
   * @throws BadInputException if the point lies outside the guide, or the fields were not kept
   */
  public Values at(Point point) {
    return plane(point.z())
        .apply(point)
        .orElseThrow(() -> new BadInputException("the point " + point + " lies outside the guide"));
  }

  /**
   * The fields in the plane at z, which have no value outside the guide. For many points this is
   * far quicker than {@link #at}.
   *
   * @throws BadInputException if z lies outside the guide, or the fields were not kept
   */
  public Function<Point, Optional<Values>> plane(double z) {
    if (!(z >= -1e-12 * plan.length() && z <= plan.length() * (1 + 1e-12))) {
      throw new BadInputException(
          "z = " + z + " lies outside the guide, whose length is " + plan.length());
    }
    return network.at(z).plane(z);
  }

  /**
   * The net power towards the outlet by z, at about so many planes in each full or reduced part.
   *
   * @throws BadInputException if the fields were not kept
   */
  public NavigableMap<Double, Double> netPower(int planes) {
    NavigableMap<Double, Double> power = new TreeMap<>();
    network.blocks.forEach(
        block -> block.power(planes).forEach((z, net) -> power.put(block.from() + z, net)));
    return power;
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

  /**
   * The estimated largest absolute error of an S-parameter, or of an amplitude that sources send
   * out, summed over the parts. It is empty after {@link Method#withoutEstimate}.
   */
  public OptionalDouble errorEstimate() {
    double sum = network.error();
    return Double.isFinite(sum) ? OptionalDouble.of(sum) : OptionalDouble.empty();
  }

  /**
   * The solves by which full elements at the inlet approached a tolerance; empty without one. Under
   * a symmetry they are those of the least accurate class.
   */
  public List<GuideAdaptivity.Step> history() {
    return switch (network.blocks.getFirst()) {
      case SolvedBlock.Full first -> first.history();
      case SolvedClasses first -> first.leastAccurate().history();
      default -> List.of();
    };
  }

  /**
   * The parts that were solved on full elements, each with z from its own start. If nothing was
   * reduced, there is one, in which the inlet lies at {@link DevicePlan#origin}. Under a {@link
   * #symmetry}, the classes of each part stand in its place.
   */
  public List<GuideSolution> fullParts() {
    return fullClasses().stream().flatMap(List::stream).toList();
  }

  /**
   * For each part on full elements, the guides of its classes of symmetry, or else its one guide.
   * The guide of a class covers a wedge, a half or a quarter of the section, and its modes carry
   * power 1 through that.
   */
  public List<List<GuideSolution>> fullClasses() {
    return network.blocks.stream()
        .map(block ->
            switch (block) {
              case SolvedBlock.Full full -> List.of(full.solution());
              case SolvedClasses split ->
                  split.launched().stream().map(SolvedBlock.Full::solution).toList();
              default -> List.<GuideSolution>of();
            })
        .filter(classes -> !classes.isEmpty())
        .toList();
  }

  /** The symmetry by which full elements were divided, if any were. */
  public Optional<DeviceSymmetry> symmetry() {
    return blocks(SolvedClasses.class).map(split -> split.block().kind()).findFirst();
  }

  /** The parts that were solved on a reduced cross-section, each with z from its own start. */
  public List<ReducedSolution> reducedParts() {
    return blocks(SolvedBlock.Reduced.class).map(SolvedBlock.Reduced::solution).toList();
  }

  /** The fields in the segments that are volume meshes, each in the coordinates of its own mesh. */
  public List<Solution> meshedParts() {
    return blocks(SolvedMesh.class).map(SolvedMesh::field).toList();
  }

  /** Why the results are doubtful and what to change; empty if they are not. */
  public List<Warning> diagnostics() {
    Set<Warning> all = new LinkedHashSet<>(plan.diagnostics());
    all.addAll(network.diagnostics(plan));
    return List.copyOf(all);
  }

  private <T extends SolvedBlock> Stream<T> blocks(Class<T> kind) {
    return network.blocks.stream().filter(kind::isInstance).map(kind::cast);
  }

  private double error(Variable variable, GuideSolution.Exact exact) {
    if (network.whole().isPresent()) {
      return network
          .whole()
          .get()
          .relativeError(variable, exact, plan.origin(), plan.origin() + plan.length());
    }
    double[] squares = new double[2];
    for (int k = 0; k < GuideSolution.SAMPLES; k++) {
      double z = plan.length() * (k + Sampling.coordinate(k, 2)) / GuideSolution.SAMPLES;
      Function<Point, Optional<Values>> plane = plane(z);
      Outline.integrate(
          network.at(z).section(),
          (point, weight) ->
              plane
                  .apply(point)
                  .ifPresent(values -> {
                    Vector difference = exact.apply(point.atZ(z)).slice(0, variable.size());
                    squares[1] += weight * difference.normSquared();
                    difference.add(
                        new Complex(-1),
                        values
                            .components()
                            .slice(variable.offset(), variable.offset() + variable.size()));
                    squares[0] += weight * difference.normSquared();
                  }));
    }
    return Math.sqrt(squares[0] / squares[1]);
  }
}
