package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.sampling.MeshSampling;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * A metal waveguide or an acoustic duct: one cross-section, and a row of segments from the inlet at
 * z = 0 to the outlet. The program chooses cells, layers, orders and the test norm.
 *
 * <pre>{@code
 * double omega = 2 * Math.PI * 10e9 / 299_792_458e3; // 10 GHz, with lengths in mm
 * Device plug =
 *     Device.maxwell(
 *         omega,
 *         CrossSection.rectangle(22.86, 10.16),
 *         DeviceSegment.of(10),
 *         DeviceSegment.of(15).withFilling(Filling.dielectric(2.2)),
 *         DeviceSegment.of(10));
 * Response response = plug.solve();
 * Complex s21 = response.scattering().get("2:TE10", "1:TE10");
 * response.diagnostics().forEach(warning -> System.out.println(warning.text()));
 * }</pre>
 *
 * <p>Errors and warnings name the part at fault by the keys of a case file, as in {@code
 * segment.2.opening.x}; see {@link BadInputException#part}.
 */
public final class Device {
  final Physics physics;
  final CrossSection section;
  final List<DeviceSegment> segments;

  // Only the method that makes a copy sets these.
  Termination inlet = Termination.PORT;
  Termination outlet = Termination.PORT;
  List<List<Coefficient>> sources = List.of(List.of(), List.of());
  Method method = Method.AUTOMATIC;
  OptionalDouble speed = OptionalDouble.empty();

  /** Whether the inlet meets the face of a junction, from which evanescent modes come too. */
  boolean joined;

  private Device(Physics physics, CrossSection section, List<DeviceSegment> segments) {
    this.physics = physics;
    this.section = section;
    this.segments = segments;
  }

  /**
   * An electromagnetic guide between two ports. Its {@link #modes} need no segments.
   *
   * @param omega the free-space wavenumber, in radians per unit of length
   * @throws BadInputException unless ω is positive and the section is a plane one
   */
  public static Device maxwell(double omega, CrossSection section, DeviceSegment... segments) {
    if (section.outline.dimension() == 1) {
      throw new BadInputException(
          List.of("section", "shape"),
          "a metal guide needs a plane section. Use shape = \"rectangle\", or \"slab\" for a dielectric one.");
    }
    return new Device(
        new MaxwellPhysics(Require.positive("wavenumber", omega)), section, List.of(segments));
  }

  /**
   * A duct between two ports. Its {@link #modes} need no segments.
   *
   * @param omega the wavenumber of free sound, in radians per unit of length
   * @throws BadInputException unless ω is positive
   */
  public static Device acoustic(double omega, CrossSection section, DeviceSegment... segments) {
    int dimension = section.outline.dimension() + 1;
    return new Device(
        new AcousticPhysics(dimension, Require.positive("wavenumber", omega)),
        section,
        List.of(segments));
  }

  /** The guide that leaves a junction by a port. Its x, y and z are left-handed there. */
  static Device leaving(
      Physics physics, CrossSection section, List<DeviceSegment> segments, Method method) {
    Device guide =
        new Device(physics, section, segments.stream().map(DeviceSegment::mirrored).toList());
    guide.inlet = Termination.port(Map.of());
    guide.method = method;
    guide.joined = true;
    return guide;
  }

  /** With another end at z = 0. */
  public Device withInlet(Termination end) {
    return with(copy -> copy.inlet = end);
  }

  /** With another end after the last segment. */
  public Device withOutlet(Termination end) {
    return with(copy -> copy.outlet = end);
  }

  /**
   * With sources in the two equations, by their components with z last. An empty list is no source.
   *
   * @param first the electric current J, or the acoustic source f
   * @param second the magnetic current M, or the force g
   */
  public Device withSources(List<Coefficient> first, List<Coefficient> second) {
    return with(copy -> copy.sources = List.of(List.copyOf(first), List.copyOf(second)));
  }

  /** With parts of the discretisation fixed, or with a tolerance. */
  public Device withMethod(Method choices) {
    return with(copy -> copy.method = choices);
  }

  /**
   * With the speed of a free wave in units of length per second, so that messages speak of hertz.
   *
   * @throws BadInputException unless it is positive and finite
   */
  public Device withWaveSpeed(double unitsPerSecond) {
    return with(copy -> copy.speed = OptionalDouble.of(Require.positive("speed", unitsPerSecond)));
  }

  /** E and H, or the pressure and the velocity, by which the values of a field are read. */
  public List<Variable> variables() {
    return physics.variables();
  }

  /**
   * The modes of the cross-section: in closed form for a uniform box, and otherwise computed. Walls
   * of finite conductivity change the wavenumbers of those that propagate, whose −Im k is then the
   * attenuation in nepers per length. The profiles stay those of perfect walls.
   *
   * @throws BadInputException if the section is faulty, or over a thousand modes propagate
   */
  public Spectrum modes(ModeSearch search) {
    PartPath root = PartPath.root();
    LocalSection slice = slice(root);
    int beyond = search.more() + 1;
    int[] most = {slice.halfPeriods(0) + beyond, slice.halfPeriods(1) + beyond};
    Spectrum found =
        slice
            .section
            .loss()
            .applied(
                slice.modes(most, search),
                slice.wavenumber,
                slice.section.dualWalls(),
                root.child("section").child("conductivity"));
    slice.section.filling().check(MeshSampling.of(found.mesh()), root);
    List<Warning> warnings = new ArrayList<>(root.diagnostics());
    warnings.addAll(Warning.from(found.warnings()));
    return new Spectrum(
        found.modes(), found.mesh(), found.unknowns(), found.error(), Warning.texts(warnings));
  }

  /**
   * About how many propagating modes {@link #modes} must compute; empty if they have a closed form.
   *
   * @throws BadInputException where {@link #modes} would
   */
  public OptionalInt expectedModes() {
    PartPath root = PartPath.root();
    LocalSection slice = slice(root);
    int count = root.child("omega").blame(slice::expectedModes);
    return slice.isPlain() ? OptionalInt.empty() : OptionalInt.of(count);
  }

  /**
   * Finds the modes at the ends and chooses the discretisation. Nothing is solved yet.
   *
   * @throws BadInputException if a part of the device is faulty
   */
  public DevicePlan plan() {
    return new DevicePlan(new DeviceModel(this), method);
  }

  /**
   * Meshes the device and solves it on all cores.
   *
   * @throws BadInputException if a part of the device is faulty, or it does not fit in the heap
   */
  public Response solve() {
    DevicePlan plan = plan();
    double heap = (double) Runtime.getRuntime().maxMemory();
    Require.memory(
        "device",
        plan.estimatedBytes(false),
        "Lower the order or the number of cells",
        PartPath.root());
    return plan.estimatedBytes(true) <= heap
        ? plan.solve(Solver.standard())
        : plan.solvePorts(Solver.standard());
  }

  LocalSection slice(PartPath root) {
    FilledSection filled = FilledSection.of(section, physics, root.child("section"));
    return new LocalSection(0, physics, filled, filled.filling(), Patch.WHOLE, new double[] {1, 1});
  }

  private Device with(Consumer<Device> change) {
    Device copy = new Device(physics, section, segments);
    copy.inlet = inlet;
    copy.outlet = outlet;
    copy.sources = sources;
    copy.method = method;
    copy.speed = speed;
    copy.joined = joined;
    change.accept(copy);
    return copy;
  }
}
