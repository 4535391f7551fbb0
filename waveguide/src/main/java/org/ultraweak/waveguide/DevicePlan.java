package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.adapt.GuideAdaptivity;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.core.stability.Stability;
import org.ultraweak.waveguide.plan.Carriers;
import org.ultraweak.waveguide.plan.GuideCost;
import org.ultraweak.waveguide.plan.Layering;
import org.ultraweak.waveguide.plan.MatchedLayer;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * A device with all that it left open chosen: the {@link Guide} to solve, and what that will cost.
 *
 * <pre>{@code
 * DevicePlan plan =
 *     Device.maxwell(4, CrossSection.rectangle(1, 0.5), DeviceSegment.of(1000)).plan();
 * System.out.println(plan.layers() + " layers, " + plan.estimatedBytes(true) + " bytes");
 * Response response = plan.solve(Solver.standard().withThreads(1));
 * }</pre>
 */
public final class DevicePlan {
  private static final double FIELD_ERROR = 2e-3;

  /** The share of the tolerance that errors may add up to along the guide. */
  private static final double SHARE_OF_DRIFT = 0.05;

  /** Beyond this, double precision loses the phase of a wave. */
  private static final double MOST_WAVELENGTHS = 1e14;

  final DeviceModel device;
  private final Method method;
  private final OptionalDouble carrier;
  private final double origin;
  private final Mesher mesher;
  private final Guide guide;
  private final GuideCost cost;
  private final List<Long> layers = new ArrayList<>();
  private final Set<Warning> warnings = new LinkedHashSet<>();

  DevicePlan(DeviceModel device, Method method) {
    this.device = device;
    this.method = method;
    PartPath keys = device.root.child("method");
    carrier =
        method.envelope && method.carrier.isEmpty()
            ? OptionalDouble.of(
                keys.child("envelope").blame(() -> Carriers.middle(device.launched())))
            : method.carrier;
    origin = device.inlet.kind() == Termination.Kind.PML ? device.inlet.matchedLayer().depth() : 0;
    SectionShape outline = device.section.outline();
    double error =
        Layering.errorPerElement(
            FIELD_ERROR,
            SHARE_OF_DRIFT * method.tolerance.orElse(1e-4),
            device.features.wavenumber() * device.length);
    mesher =
        new Mesher(
            outline,
            device.features,
            method.order(outline.dimension() + 1, keys),
            error,
            Rates.across(device));
    Mesh section = mesher.section();
    warnings.addAll(device.root.diagnostics());
    List<Run> runs = new ArrayList<>(List.of(device.segments.run(this::run)));
    for (GuideEnd end : device.ends()) {
      warnings.addAll(Warning.from(end.spectrum().warnings()));
      if (end.kind() == Termination.Kind.PML) {
        runs.add(end.inlet() ? 0 : runs.size(), matchedLayer(end));
      }
    }
    double beta2 =
        method.beta2.orElse(
            Guide.automaticBeta2(device.physics.omega(), device.wavenumber(), device.length));
    guide =
        new Guide(
            section,
            device.section.walls(),
            new Run.Sequence(runs),
            device.inlet.end(device.inlet),
            device.outlet.end(device.inlet),
            TestNorm.graph(beta2),
            method.enrichment);
    cost = GuideCost.of(guide);
  }

  /**
   * The discretised guide, for {@link Stability} too. Its z counts from {@link #origin} earlier.
   */
  public Guide guide() {
    return guide;
  }

  /** The z of the device's inlet in the {@link #guide}: 0, or the depth of a matched layer. */
  public double origin() {
    return origin;
  }

  /** From the inlet to the outlet. */
  public double length() {
    return device.length;
  }

  /** The shortest wavelength in any of its materials, or in free space. */
  public double shortestWavelength() {
    return 2 * Math.PI / Math.max(device.physics.omega(), device.features.wavenumber());
  }

  /** The number of layers in each segment, before grading; those of a period once. */
  public List<Long> layers() {
    return List.copyOf(layers);
  }

  /** The k of the envelope, if the method asks for one. */
  public OptionalDouble carrier() {
    return carrier;
  }

  /** The modes of the cross-section at the inlet. */
  public Spectrum inletModes() {
    return device.inlet.spectrum();
  }

  /** The modes of the cross-section at the outlet. */
  public Spectrum outletModes() {
    return device.outlet.spectrum();
  }

  /** The amplitudes of the modes that the inlet launches, by their own names. */
  public Map<String, Complex> launched() {
    return Collections.unmodifiableMap(device.inlet.launched());
  }

  /** About how many unknowns the solve has, from counting alone. */
  public double estimatedUnknowns() {
    return cost.unknowns();
  }

  /** About how much memory {@link #solve} takes, or without fields {@link #solvePorts}. */
  public double estimatedBytes(boolean fields) {
    return cost.bytes(fields || needsFields());
  }

  /** The doubts about the device and its plan that are known before a solve. */
  public List<Warning> diagnostics() {
    return List.copyOf(warnings);
  }

  /**
   * Warns of gain, and of coefficients that the {@link #guide} does not resolve. This samples them
   * finely. A {@link Response} has these warnings already.
   */
  public List<Warning> checkCoefficients() {
    return DeviceFormulas.check(device, guide, origin);
  }

  /** Solves, and refines first if the method has a tolerance. Fields can be read afterwards. */
  public Response solve(Solver solver) {
    if (method.tolerance.isEmpty()) {
      return new Response(this, launch(guide.solve(solver)), List.of(), true);
    }
    GuideAdaptivity.Outcome outcome =
        new GuideAdaptivity(method.tolerance.getAsDouble(), method.budget)
            .solve(guide, solver, this::launch, s -> new Amplitudes(this, s).quantities());
    return new Response(this, outcome.solution(), outcome.history(), outcome.converged());
  }

  /**
   * The same without keeping fields, so that memory does not grow with the number of layers that
   * differ. They are kept all the same where the amplitudes or their error are read from them.
   */
  public Response solvePorts(Solver solver) {
    return needsFields()
        ? solve(solver)
        : new Response(this, launch(guide.solvePorts(solver)), List.of(), true);
  }

  /** Whether the program itself has chosen the mesh around sharp edges. */
  boolean isGraded() {
    return !device.features.singular().isEmpty() && mesher.given().isEmpty();
  }

  private boolean needsFields() {
    return device.ends().stream().anyMatch(end -> end.kind() != Termination.Kind.PORT)
        || device.hasKnownSolution()
        || device.hasSources()
        || method.tolerance.isPresent();
  }

  private GuideSolution launch(GuideSolution solution) {
    Map<String, Complex> entering = new LinkedHashMap<>(device.inlet.channels());
    entering.putAll(device.outlet.channels());
    return solution.launching(entering);
  }

  private Run run(FilledSegment part) {
    double length = device.length(part);
    if (device.features.wavenumber() * length > 2 * Math.PI * MOST_WAVELENGTHS) {
      throw part.path()
          .child(part.stated().length().byWavelength() ? "wavelengths" : "length")
          .error("this is over 1e14 wavelengths, too many for double precision. Shorten it.");
    }
    double rate = Rates.along(device, part, carrier);
    long given = device.layers(part);
    long count = given > 0 ? given : mesher.layers(length, rate);
    if (count > Run.MOST_LAYERS) {
      throw part.path()
          .error(
              "this segment would need more than 2^40 layers. Shorten it"
                  + (carrier.isEmpty() ? ", or set method.envelope." : "."));
    }
    layers.add(count);
    Segment segment =
        Segment.of(device.system(part, origin), length, count)
            .withShape(part.stated().shape().map(part.before(), device.section.outline(), length))
            .withOpening(part.opening()::contains)
            .withCarrier(carrier.orElse(0));
    Run run = mesher.along(segment, rate, given == 0);
    if (carrier.isPresent()) {
      int order =
          mesher
              .given()
              .map(Order::z)
              .orElse(run.segments().get(run.segments().size() / 2).order());
      new Layering(length, count, order)
          .unresolved(Carriers.spread(carrier.getAsDouble(), device.launched()), 0, "the layers")
          .ifPresent(warnings::add);
    }
    return run;
  }

  private Run matchedLayer(GuideEnd end) {
    LocalSection slice = end.slice();
    MatchedLayer layer = end.matchedLayer();
    List<Coefficient[]> noSources = List.of(new Coefficient[0], new Coefficient[0]);
    Segment segment =
        Segment.of(
                slice.physics.system(slice.filling, MatchedLayer.STRETCH, noSources),
                layer.depth(),
                mesher.layers(layer.depth(), layer.rate()))
            .withShape(
                new SegmentShape.Straight()
                    .map(slice.scale, slice.section.outline(), layer.depth()))
            .withOpening(slice.opening::contains);
    return mesher.along(segment, layer.rate(), false);
  }
}
