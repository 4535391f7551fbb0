package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * A {@link Port} on its face: where it lies, how it is turned, and its modes. Vectors are x, y and
 * z in the coordinates of the mesh.
 */
public final class PlacedPort {
  /**
   * The radians by which a stated up may miss the face, or a rectangle's side, as if typed short.
   */
  private static final double ALIGNED = 2e-3;

  final FlatFace face;
  final PartPath path;
  final Optional<DevicePlan> guide;

  /** Joins the guide by all its channels, or else lets the propagating modes enter. */
  final BodyPort onBody;

  private final FaceSection section;
  private final Spectrum spectrum;
  private final LocalSection slice;
  private final boolean stated;

  PlacedPort(Port port, FilledBody body, Method method, PartPath path) {
    this.path = path;
    face = FlatFace.of(body.stated().shape, port.boundary, path.child("boundary"));
    stated = port.up.isPresent();
    Vector3D up = port.up.map(given -> aligned(given, path.child("up"))).orElseGet(this::usualUp);
    section = FaceSection.of(body, face, up, path.child("boundary"));
    Device device = Device.leaving(body.physics(), section.section(), port.segments, method);
    guide = port.segments.isEmpty() ? Optional.empty() : Optional.of(blame(device::plan));
    Optional<GuideEnd> inlet = guide.map(plan -> plan.device.inlet);
    slice = inlet.map(GuideEnd::slice).orElseGet(() -> blame(() -> device.slice(PartPath.root())));
    if (!slice.opening.equals(Patch.WHOLE)) {
      throw path.child("segment")
          .entry(0)
          .child("opening")
          .error(
              "a port's guide must start with the whole face open. Put a short plain segment first.");
    }
    spectrum = upright(blame(() -> BodyPort.modes(slice, inlet.map(GuideEnd::spectrum))), slice);
    Modes modes = spectrum.modes();
    List<String> channels =
        inlet.map(GuideEnd::channelModes).orElseGet(() -> Channels.propagating(modes));
    onBody = BodyPort.of(face.boundary(), section.frame(), slice, modes, true, channels);
  }

  /** The name of its face. */
  public String boundary() {
    return face.boundary();
  }

  /**
   * The point of the face at x = y = 0: the centre of a round one, and otherwise the least x and y.
   */
  public double[] origin() {
    return section.frame().origin().toArray();
  }

  /** The x axis of its section. */
  public double[] across() {
    return section.frame().x().toArray();
  }

  /** The y axis of its section. */
  public double[] up() {
    return section.frame().y().toArray();
  }

  /** Whether the port stated its y axis, rather than leaving it to the program. */
  public boolean isUpStated() {
    return stated;
  }

  /** The unit normal into the junction. */
  public double[] inward() {
    return Vector3D.ZERO.subtract(section.frame().z()).toArray();
  }

  /** The shape, the materials and the walls of its face, in its own x and y. */
  public CrossSection section() {
    return section.section();
  }

  /** The modes at its face. The forward ones leave the junction. */
  public Spectrum modes() {
    return spectrum;
  }

  /** From the face to the reference plane: the length of its segments, or 0. */
  public double length() {
    return guide.map(DevicePlan::length).orElse(0.0);
  }

  /** The modes at the reference plane. */
  Modes farModes() {
    return guide.map(DevicePlan::outletModes).orElse(spectrum).modes();
  }

  /** Those modes with their section. */
  PortModes.Plane plane() {
    return guide
        .map(plan -> new PortModes.Plane(plan.outletModes(), plan.device.outlet.slice()))
        .orElseGet(() -> new PortModes.Plane(spectrum, slice));
  }

  /** Says where the first of those modes is cut off. */
  String belowCutOff(OptionalDouble speed) {
    LocalSection far = guide.map(plan -> plan.device.outlet.slice()).orElse(slice);
    return new LaunchedModes(far, farModes(), speed).belowCutOff(farModes().list().get(0));
  }

  /** Runs code on the guide, whose complaints name the parts of a device, as about this port. */
  <T> T blame(Supplier<T> code) {
    try {
      return code.get();
    } catch (BadInputException e) {
      String first = e.part().isEmpty() ? "" : e.part().get(0);
      if (first.equals("omega") || first.equals("method")) {
        throw e;
      }
      List<String> part = new ArrayList<>(path.steps());
      part.addAll(first.equals("segment") ? e.part() : List.of());
      throw new BadInputException(part, e.reason());
    }
  }

  /** Warnings about the guide as about this port. The body reports the materials of the face. */
  Stream<Warning> own(List<Warning> warnings) {
    return warnings.stream()
        .filter(warning -> !warning.message().startsWith("section."))
        .map(warning -> warning.at(String.join(".", path.steps())));
  }

  /**
   * Beside a magnetic wall at x = 0, the modes of a rectangle have TE10 along −y. Negating them all
   * turns it along up, and changes nothing in the S-matrix of the port's guide.
   */
  private static Spectrum upright(Spectrum found, LocalSection slice) {
    Modes modes = found.modes();
    String first = modes.list().get(0).name();
    if (!(first.equals("TE10") || first.equals("TEM"))
        || slice.section.dualWalls().isEmpty()
        || slice.samples.stream().anyMatch(p -> modes.forward().at(p).real(1, 0) > 0)) {
      return found;
    }
    Modes negated = new Modes(modes.list(), negated(modes.forward()), negated(modes.backward()));
    return new Spectrum(negated, found.mesh(), found.unknowns(), found.error(), found.warnings());
  }

  private static Waves negated(Waves waves) {
    return new Waves(waves.count(), p -> Matrices.scaled(new Complex(-1), waves.at(p)));
  }

  private Vector3D aligned(Vector3D up, PartPath key) {
    if (!(up.getNorm() > 0) || up.isInfinite()) {
      throw key.error("give a direction by three finite numbers that are not all zero.");
    }
    Vector3D unit = up.normalize();
    if (face.isInterval() && unit.crossProduct(Vector3D.PLUS_K).getNorm() > ALIGNED) {
      throw key.error(
          "in a plane domain, up points out of the plane. Give [0, 0, 1] or [0, 0, -1].");
    }
    if (Math.abs(unit.dotProduct(face.normal())) > ALIGNED) {
      throw key.error(
          "this does not lie in the face, whose normal is "
              + FlatFace.describe(face.normal())
              + ". Give a direction along the face, such as "
              + FlatFace.describe(usualUp())
              + ".");
    }
    return (face.isInterval()
            ? List.of(Vector3D.PLUS_K)
            : face.sidesOfRectangle().orElse(List.of()))
        .stream()
            .flatMap(side -> Stream.of(side, side.negate()))
            .filter(side -> side.distance(unit) < 2 * ALIGNED)
            .findFirst()
            .orElse(unit);
  }

  private Vector3D usualUp() {
    if (face.isInterval()) {
      return Vector3D.PLUS_K;
    }
    Vector3D preferred = Math.abs(face.normal().getY()) < 0.9 ? Vector3D.PLUS_J : Vector3D.PLUS_K;
    List<Vector3D> sides = face.sidesOfRectangle().orElse(List.of());
    if (sides.isEmpty()) {
      return preferred;
    }
    var outline = face.outline(face.frame(sides.get(0)));
    boolean square = outline.extent(0) < (1 + 1e-6) * outline.extent(1);
    Vector3D side =
        Collections.max(
            sides.subList(0, square ? 2 : 1),
            Comparator.comparingDouble(s -> Math.abs(s.dotProduct(preferred))));
    // Of its two senses, that with a clearly positive y, or else z, or else x.
    double lead =
        DoubleStream.of(side.getY(), side.getZ(), side.getX())
            .filter(c -> Math.abs(c) > 0.5)
            .findFirst()
            .orElseThrow();
    return lead > 0 ? side : side.negate();
  }
}
