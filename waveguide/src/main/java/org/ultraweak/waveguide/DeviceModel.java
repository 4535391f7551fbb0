package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.waveguide.plan.Cascade;
import org.ultraweak.waveguide.plan.Layering;
import org.ultraweak.waveguide.plan.PartPath;

/** A device with its parts checked and the modes of its ends found, before any mesh. */
final class DeviceModel {
  private static final int MOST_SEGMENTS = 10_000;

  /** Beyond this, double precision loses the phase of a wave. */
  private static final double MOST_WAVELENGTHS = 1e14;

  /**
   * An iris of no thickness gets this share of the section's width. That moves S by less than 1e-7,
   * and the layer, whose two faces need traces of their own, loses no digits.
   */
  private static final double THINNEST = 1e-8;

  /** Holds the warnings about the parts. */
  final PartPath root = PartPath.root();

  final Physics physics;
  final FilledSection section;
  final Cascade<FilledSegment> segments;

  /** Those of the system's two equations; an absent one has no components. */
  final List<Coefficient[]> sources = new ArrayList<>();

  final Features features;
  final GuideEnd inlet;
  final GuideEnd outlet;
  final double length;

  /** Whether the inlet meets the face of a junction. */
  final boolean joined;

  /** For x and y, the most half periods that the modes of an end have. */
  final int[] halfPeriods = new int[2];

  private final Optional<Mode> firstMode;
  private final boolean uniform;
  private final IdentityHashMap<FilledSegment, Cascade.Position> positions =
      new IdentityHashMap<>();
  private final IdentityHashMap<FilledSegment, Double> modulations = new IdentityHashMap<>();

  DeviceModel(Device device) {
    physics = device.physics;
    joined = device.joined;
    section = FilledSection.of(device.section, physics, root.child("section"));
    if (device.segments.isEmpty() || device.segments.size() > MOST_SEGMENTS) {
      throw root.error(
          "a guide needs 1 to "
              + MOST_SEGMENTS
              + " segments. Add a segment with a length, or use repeat.");
    }
    segments =
        FilledSegment.of(
            DeviceSegment.repeat(1, device.segments).tree.named(root, "segment"), physics, section);
    for (int e = 0; e < 2; e++) {
      sources.add(device.sources.get(e).toArray(Coefficient[]::new));
      int size = physics.variables().get(e).size();
      if (sources.get(e).length > 0 && sources.get(e).length != size) {
        throw root.child("source")
            .child(physics.sourceKeys().get(e))
            .error("give " + size + " components.");
      }
    }
    uniform = !hasSources() && !section.hasLossyWalls() && isUniform(segments.list());
    boolean formulas = !device.inlet.field.isEmpty() || !device.outlet.field.isEmpty();
    PartPath frequency = root.child("omega");

    // Lengths may be in guided wavelengths, so the inlet comes before all that depends on them.
    EndModes first = endModes(device.inlet, true, 0, formulas || device.joined);
    boolean driven = hasSources() || device.outlet.modes != null;
    GuideEnd start =
        GuideEnd.of(device, true, first.slice(), first.find(new int[2], frequency), driven);
    firstMode = start.firstMode();
    length = segments.total(this::length);
    segments
        .placed(0, this::length, Map::entry)
        .list()
        .forEach(e -> positions.put(e.getKey(), e.getValue()));
    double gap = clearance(segments.first());
    boolean close =
        device.joined && !uniform && EndModes.crosses(first.slice().slowestDecay(), gap);
    features =
        Features.of(
            segments.list(),
            physics,
            section,
            length,
            hasSources() || formulas || close,
            device.method);

    EndModes last = endModes(device.outlet, false, length, formulas);
    int[] atInlet = first.halfPeriods(features, close ? gap / 2 : gap, device.method);
    int[] atOutlet = last.halfPeriods(features, clearance(segments.last()), device.method);
    Arrays.setAll(halfPeriods, axis -> Math.max(atInlet[axis], atOutlet[axis]));
    // Only now is it known how many closed forms the inlet needs.
    GuideEnd whole =
        first.evanescent() && first.slice().isPlain()
            ? start.with(first.find(atInlet, frequency))
            : start;
    inlet = close ? whole.sharing(gap) : whole;
    Spectrum behind = first.serve(last) ? inlet.spectrum() : last.find(atOutlet, frequency);
    outlet = GuideEnd.of(device, false, last.slice(), behind, true);
  }

  /** Whether a segment is a volume mesh. */
  boolean hasVolume() {
    return segments.list().stream().anyMatch(MeshedBlocks::isMeshed);
  }

  /** Whether the cells of the section, or the layers of a segment, are given. */
  boolean fixesCells() {
    return section.outline().cells(0) > 0
        || segments.list().stream().anyMatch(segment -> segment.stated().layers().value() > 0);
  }

  boolean hasSources() {
    return sources.stream().anyMatch(source -> source.length > 0);
  }

  /** Whether every z has the same cross-section, so that its modes pass unchanged. */
  boolean isUniform() {
    return uniform;
  }

  /** Whether the field is just the modes that the inlet launches. */
  boolean hasKnownSolution() {
    return uniform
        && outlet.kind() != Termination.EndKind.WALL
        && outlet.kind() != Termination.EndKind.PRESCRIBED
        && outlet.launched().isEmpty()
        && outlet.impedance().isEmpty()
        && inlet.launched().values().stream().anyMatch(amplitude -> amplitude.abs() > 0);
  }

  /** Whether any wall has a liner. */
  boolean isLined() {
    return segments.list().stream().map(FilledSegment::filling).anyMatch(Liners::isLined);
  }

  /** A straight segment in one layer, for a guide in which the inlet lies at z = origin. */
  private Segment straight(FilledSegment segment, double origin) {
    Coefficient.Motion fromInlet = p -> p.atZ(p.z() - origin);
    MaterialField filling =
        origin == 0 ? segment.filling() : segment.filling().map(tensor -> tensor.after(fromInlet));
    List<Coefficient[]> moved =
        origin == 0
            ? sources
            : sources.stream()
                .map(f -> Stream.of(f).map(c -> c.after(fromInlet)).toArray(Coefficient[]::new))
                .toList();
    Segment plain = Segment.of(physics.system(filling, Complex.ONE, moved), length(segment), 1);
    return section.lined(plain, filling, physics, Complex.ONE);
  }

  /** Where each of its segments and repeats starts, and then its length. */
  double[] planes() {
    double[] planes = new double[segments.parts().size() + 1];
    for (int k = 1; k < planes.length; k++) {
      planes[k] =
          k == planes.length - 1
              ? length
              : planes[k - 1] + segments.parts().get(k - 1).total(this::length);
    }
    return planes;
  }

  /**
   * The segments between two planes, neither of which may lie inside a repeat.
   *
   * @param origin the z of the device's inlet in the run
   * @param layers cuts a segment, or its part between the planes, which comes as one layer
   */
  Run run(double from, double to, double origin, BiFunction<FilledSegment, Segment, Run> layers) {
    double[] planes = planes();
    List<Run> runs = new ArrayList<>();
    for (int k = 0; k + 1 < planes.length; k++) {
      boolean whole = from <= planes[k] && to >= planes[k + 1];
      double start = Math.max(from, planes[k]) - planes[k];
      double end = Math.min(to, planes[k + 1]) - planes[k];
      if (whole || end > start) {
        runs.add(
            segments
                .parts()
                .get(k)
                .run(part -> {
                  Segment plain =
                      straight(part, origin)
                          .withShape(
                              part.stated()
                                  .shape()
                                  .map(part.before(), section.outline(), length(part)))
                          .withOpening(part.opening()::contains);
                  return layers.apply(part, whole ? plain : plain.part(start, end, 1));
                }));
      }
    }
    return new Run.Sequence(runs);
  }

  /** The cross-section just after a plane, or just before it. */
  LocalSection slice(double z, boolean after) {
    double[] planes = planes();
    int found = Arrays.binarySearch(planes, z);
    Cascade<FilledSegment> part =
        segments.parts().get(found < 0 ? -found - 2 : after ? found : found - 1);
    FilledSegment segment = after ? part.first() : part.last();
    double share = found < 0 ? (z - planes[-found - 2]) / length(segment) : after ? 0 : 1;
    return slice(
        segment, z, segment.stated().shape().at(segment.before(), section.outline(), share));
  }

  List<GuideEnd> ends() {
    return List.of(inlet, outlet);
  }

  /** The wavenumber of the first inlet mode, or of the medium if none propagates. */
  double wavenumber() {
    return firstMode.map(mode -> mode.wavenumber().getReal()).orElse(physics.omega());
  }

  double length(FilledSegment segment) {
    if (segment.stated().isIris()) {
      return THINNEST * Math.min(section.outline().extent(0), 2 * Math.PI / physics.omega());
    }
    DeviceSegment.Measure length = segment.stated().length();
    return length.byWavelength()
        ? length.value() * wavelength(segment.path().child("wavelengths"))
        : length.value();
  }

  /** Refuses a segment that is too long to be solved. Its modes could still be listed. */
  void requireSolvableLengths() {
    for (FilledSegment part : segments.list()) {
      if (features.wavenumber() * length(part) > 2 * Math.PI * MOST_WAVELENGTHS) {
        throw part.path()
            .child(part.stated().length().byWavelength() ? "wavelengths" : "length")
            .error("this is over 1e14 wavelengths, too many for double precision. Shorten it.");
      }
    }
  }

  Cascade.Position position(FilledSegment segment) {
    return Objects.requireNonNull(positions.get(segment));
  }

  /** {@link Rates#modulation}, which samples the formulas, computed once. */
  synchronized double modulation(FilledSegment segment) {
    return modulations.computeIfAbsent(segment, s -> Rates.modulation(this, s));
  }

  /** The number of layers that a segment states, or 0. */
  long layers(FilledSegment segment) {
    DeviceSegment.Measure stated = segment.stated().layers();
    if (!stated.byWavelength()) {
      return (long) stated.value();
    }
    PartPath key = segment.path().child("layers_per_wavelength");
    double wavelengths = length(segment) / wavelength(key);
    return key.blame(() -> Layering.perWavelength(stated.value(), wavelengths));
  }

  /** The guided wavelength of the first inlet mode, for a key that counts in it. */
  private double wavelength(PartPath key) {
    if (firstMode.isEmpty()) {
      throw key.error(
          "no mode propagates at the inlet, so there is no wavelength. Give length and layers.");
    }
    return 2 * Math.PI / wavenumber();
  }

  /**
   * The wavenumbers of all modes that are launched, negative for those that enter by the outlet.
   */
  Complex[] launched() {
    return Stream.concat(
            inlet.launchedModes().list().stream().map(Mode::wavenumber),
            outlet.launchedModes().list().stream().map(mode -> mode.wavenumber().negate()))
        .toArray(Complex[]::new);
  }

  LocalSection slice(FilledSegment segment, double z, double[] scale) {
    return new LocalSection(z, physics, section, segment.filling(), segment.opening(), scale);
  }

  private EndModes endModes(Termination end, boolean start, double z, boolean formulas) {
    FilledSegment segment = start ? segments.first() : segments.last();
    Termination.EndKind kind = end.kind;
    boolean counted = start && segments.list().stream().anyMatch(FilledSegment::countsWavelengths);
    return new EndModes(
        slice(segment, z, start ? segment.before() : segment.after()),
        kind != Termination.EndKind.WALL || counted,
        kind == Termination.EndKind.PORT && (formulas || !uniform));
  }

  /** The distance from an end to what may scatter, given the segment next to it. */
  private double clearance(FilledSegment segment) {
    return segment.isStraight() && !hasSources() ? length(segment) : 0;
  }

  private static boolean isUniform(List<FilledSegment> all) {
    FilledSegment first = all.get(0);
    return first.filling().dependence() != Coefficient.Dependence.GENERAL
        && all.stream()
            .allMatch(s ->
                s.isStraight()
                    && s.filling().equals(first.filling())
                    && s.opening().equals(first.opening()));
  }
}
