package org.ultraweak.waveguide;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.SectionModel;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.core.stability.Stability;
import org.ultraweak.waveguide.plan.Carriers;
import org.ultraweak.waveguide.plan.Layering;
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

  /** A reduced solve that misses its tolerance by more than this gives way to full elements. */
  private static final double MISSED = 10;

  /** The most layers that differ which are then solved. */
  private static final double AFFORDABLE_LAYERS = 2000;

  final DeviceModel device;
  private final Method method;
  private final OptionalDouble carrier;
  private final DeviceLayers layers;
  private final Block.Full whole;
  private final BlockPlanner planner;
  private final List<Block> blocks;
  private final Set<Warning> warnings = new LinkedHashSet<>();

  DevicePlan(DeviceModel device, Method method) {
    device.requireSolvableLengths();
    this.device = device;
    this.method = method;
    PartPath keys = device.root.child("method");
    carrier =
        method.envelope && method.carrier.isEmpty()
            ? OptionalDouble.of(
                keys.child("envelope").blame(() -> Carriers.middle(device.launched())))
            : method.carrier;
    double origin =
        device.inlet.kind() == Termination.EndKind.PML ? device.inlet.matchedLayer().depth() : 0;
    SectionShape outline = device.section.outline();
    double error =
        Layering.errorPerElement(
            FIELD_ERROR,
            SHARE_OF_DRIFT * method.tolerance.orElse(BlockPlanner.TOLERANCE),
            device.features.wavenumber() * device.length);
    // The error of an amplitude is the square of the field's.
    error *= Math.pow(10, -device.features.level() / 2.0);
    Mesher mesher =
        new Mesher(
            outline,
            device.features,
            method.order(outline.dimension() + 1, keys),
            error,
            Rates.across(
                device,
                device.features,
                device.segments.list(),
                List.of(device.inlet.slice(), device.outlet.slice())));
    Mesh section = mesher.section(Patch.WHOLE);
    warnings.addAll(device.root.diagnostics());
    layers = new DeviceLayers(device, mesher, carrier, following(), warnings);
    Run run = layers.whole(origin);
    device.ends().forEach(end -> warnings.addAll(Warning.from(end.spectrum().warnings())));
    double beta2 =
        method.beta2.orElse(
            Guide.automaticBeta2(device.physics.omega(), device.wavenumber(), device.length));
    Guide guide =
        new Guide(
            section,
            device.section.walls(),
            run,
            device.inlet.end(device.inlet),
            device.outlet.end(device.inlet),
            TestNorm.graph(beta2),
            method.enrichment);
    whole = new Block.Full(-origin, guide);
    planner =
        new BlockPlanner(
            device,
            method,
            whole,
            new DeviceLayers(device, mesher, OptionalDouble.empty(), Map.of(), warnings));
    blocks = planner.blocks(warnings);
  }

  /**
   * The whole device on full elements, even if a solve would reduce parts of it. {@link Stability}
   * takes it. The device's inlet lies at its z = {@link #origin}.
   *
   * @throws BadInputException if a segment is a volume mesh
   */
  public Guide guide() {
    if (device.hasVolume()) {
      throw new BadInputException(
          "a device that holds a volume mesh is no single guide of layers.");
    }
    return whole.guide();
  }

  /** Whether a solve carries any part of the device on a reduced cross-section. */
  public boolean isReduced() {
    return blocks.stream().anyMatch(Block.Reduced.class::isInstance);
  }

  /** The symmetry by which a solve divides the full elements of the device, if it has one. */
  public Optional<DeviceSymmetry> symmetry() {
    return blocks.stream()
        .flatMap(block ->
            block instanceof Block.Symmetric split ? Stream.of(split.kind()) : Stream.empty())
        .findFirst();
  }

  /** The z of the device's inlet in the {@link #guide}: 0, or the depth of a matched layer. */
  public double origin() {
    return 0 - whole.from();
  }

  /** From the inlet to the outlet. */
  public double length() {
    return device.length;
  }

  /** The shortest wavelength in any of its materials, or in free space. */
  public double shortestWavelength() {
    return 2 * Math.PI / Math.max(device.physics.omega(), device.features.wavenumber());
  }

  /** The number of full layers in each segment, before grading; those of a period once. */
  public List<Long> layers() {
    return device.segments.list().stream().map(layers::count).toList();
  }

  /** The k of the envelope, if the method asks for one. Where it varies, that at the inlet. */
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
    return blocks.stream().mapToDouble(block -> block.cost().unknowns()).sum();
  }

  /** About how much memory {@link #solve} takes, or without fields {@link #solvePorts}. */
  public double estimatedBytes(boolean fields) {
    return blocks.stream().mapToDouble(block -> block.cost().bytes(fields || needsFields())).sum();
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
    return DeviceFormulas.check(device, whole.guide(), origin());
  }

  /**
   * Solves, estimates the error, and refines where that asks for it. Fields can be read afterwards.
   */
  public Response solve(Solver solver) {
    return new Response(this, network(solver, true));
  }

  /**
   * The same without keeping fields, so that memory does not grow with the number of layers that
   * differ. They are kept all the same where the amplitudes or their error are read from them.
   */
  public Response solvePorts(Solver solver) {
    return new Response(this, network(solver, needsFields()));
  }

  /** Whether the program itself has chosen the mesh around sharp edges. */
  boolean isGraded() {
    return !device.features.singular().isEmpty() && method.order.length == 0;
  }

  /** A carrier that follows the guide takes local modes, so it is sought only for full elements. */
  private Map<FilledSegment, FollowingCarrier> following() {
    // It drops the waves that enter by the outlet from the results, so it has to be asked for.
    return method.section == SectionModel.FULL && method.envelope && method.carrier.isEmpty()
        ? FollowingCarrier.of(device, method.tolerance.orElse(BlockPlanner.TOLERANCE))
        : Map.of();
  }

  private boolean needsFields() {
    return isReduced()
        || device.hasVolume()
        || !isDrivenByPorts()
        || device.hasKnownSolution()
        || method.tolerance.isPresent();
  }

  /** Whether all results follow from the S-matrix. */
  private boolean isDrivenByPorts() {
    return !device.hasSources()
        && device.ends().stream().allMatch(end -> end.kind() == Termination.EndKind.PORT);
  }

  /** The blocks, solved and joined. */
  BlockNetwork network(Solver solver, boolean fields) {
    Map<String, Complex> entering = new LinkedHashMap<>(device.inlet.channels());
    entering.putAll(device.outlet.channels());
    List<SolvedBlock> solved =
        blocks.stream().map(block -> solve(block, solver, fields, entering)).toList();
    double missed = MISSED * method.tolerance.orElse(BlockPlanner.TOLERANCE);
    if (method.section == SectionModel.AUTO
        && solved.stream()
            .anyMatch(block -> block instanceof SolvedBlock.Reduced && block.error() > missed)
        && whole.cost().distinctLayers() <= AFFORDABLE_LAYERS) {
      Block full = planner.allFull();
      if (full.cost().bytes(true) <= (double) Runtime.getRuntime().maxMemory() / 2) {
        solved = List.of(solve(full, solver, true, entering));
      }
    }
    return new BlockNetwork(solved, entering, solver.algebra());
  }

  private SolvedBlock solve(
      Block block, Solver solver, boolean fields, Map<String, Complex> entering) {
    if (block instanceof Block.Meshed meshed) {
      meshed.plan().requireMemory();
      return SolvedMesh.of(meshed, solver);
    }
    if (block instanceof Block.Reduced reduced) {
      return new SolvedBlock.Reduced(block.from(), reduced.guide().solve(solver));
    }
    FullSolver full = new FullSolver(device, method, solver, fields);
    if (block instanceof Block.Symmetric symmetric) {
      return SolvedClasses.of(symmetric, full, device.physics.variables());
    }
    Guide guide = ((Block.Full) block).guide();
    return block.equals(whole) && !device.joined && !isDrivenByPorts()
        ? full.solve(
            block.from(),
            guide,
            s -> s.launching(entering),
            s -> Amplitudes.of(this, s).quantities())
        : full.solve(block.from(), guide);
  }
}
