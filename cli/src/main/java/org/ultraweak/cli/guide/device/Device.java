package org.ultraweak.cli.guide.device;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.guide.section.CrossSection;
import org.ultraweak.cli.guide.section.LocalSection;
import org.ultraweak.cli.guide.section.Patch;
import org.ultraweak.cli.guide.section.Physics;
import org.ultraweak.cli.guide.segment.Segments;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Spectrum;

/** A guide as its case describes it: section, segments, ends and sources, before any mesh. */
public final class Device {
  public final Physics physics;
  public final CrossSection section;
  public final Segments<FilledSegment> segments;

  /** Those of the system's two equations; an absent one has no components. */
  public final List<Coefficient[]> sources = new ArrayList<>();

  public final Features features;
  public final GuideEnd inlet;
  public final GuideEnd outlet;
  public final double length;

  /** For x and y, the most half periods that the modes of an end have. */
  public final int[] halfPeriods = new int[2];

  private final Optional<Mode> firstMode;
  private final boolean uniform;

  public Device(Case input, Physics physics, CrossSection section) {
    this.physics = physics;
    this.section = section;
    List<Patch> openings = new ArrayList<>(List.of(Patch.WHOLE));
    segments =
        Segments.read(input.root(), section.outline().dimension())
            .map(keys -> FilledSegment.read(keys, physics, section, openings));
    for (int e = 0; e < 2; e++) {
      int size = physics.variables().get(e).size();
      Optional<Value> source = input.table("source").find(physics.sourceKeys().get(e));
      sources.add(source.map(v -> v.coefficients(size)).orElse(new Coefficient[0]));
    }
    uniform = !hasSources() && !section.hasLossyWalls() && isUniform(segments.list());
    boolean formulas =
        Stream.of("inlet", "outlet")
            .anyMatch(end -> input.table(end).has(physics.variables().get(0).name()));

    // Lengths may be in guided wavelengths, so the inlet comes before all that depends on them.
    EndModes first = endModes(input, true, 0, formulas);
    boolean driven = hasSources() || input.table("outlet").has("modes");
    GuideEnd start =
        GuideEnd.read(
            input, true, first.slice(), first.find(new int[2], input.frequency()), driven);
    firstMode = start.firstMode();
    length = segments.total(this::length);
    features = Features.of(segments.list(), physics, section, length, hasSources() || formulas);

    EndModes last = endModes(input, false, length, formulas);
    int[] atInlet = first.halfPeriods(features, clearance(segments.first()));
    int[] atOutlet = last.halfPeriods(features, clearance(segments.last()));
    Arrays.setAll(halfPeriods, axis -> Math.max(atInlet[axis], atOutlet[axis]));
    // Only now is it known how many closed forms the inlet needs.
    inlet =
        first.evanescent() && first.slice().isPlain()
            ? start.with(first.find(atInlet, input.frequency()))
            : start;
    Spectrum behind = first.serve(last) ? inlet.spectrum() : last.find(atOutlet, input.frequency());
    outlet = GuideEnd.read(input, false, last.slice(), behind, true);
  }

  public boolean hasSources() {
    return sources.stream().anyMatch(source -> source.length > 0);
  }

  /** Whether every z has the same cross-section, so that its modes pass unchanged. */
  public boolean isUniform() {
    return uniform;
  }

  public List<GuideEnd> ends() {
    return List.of(inlet, outlet);
  }

  /** The wavenumber of the first inlet mode, or of the medium if none propagates. */
  public double wavenumber() {
    return firstMode.map(mode -> mode.wavenumber().getReal()).orElse(physics.omega());
  }

  public double length(FilledSegment segment) {
    return segment.keys().length(this::wavelength);
  }

  /** The guided wavelength of the first inlet mode, for a key that counts in it. */
  public double wavelength(Value key) {
    if (firstMode.isEmpty()) {
      throw key.error(
          "no mode propagates at the inlet, so there is no wavelength. Give length and layers.");
    }
    return 2 * Math.PI / wavenumber();
  }

  /**
   * The wavenumbers of all modes that are launched, negative for those that enter by the outlet.
   */
  public Complex[] launched() {
    return Stream.concat(
            inlet.launchedModes().list().stream().map(Mode::wavenumber),
            outlet.launchedModes().list().stream().map(mode -> mode.wavenumber().negate()))
        .toArray(Complex[]::new);
  }

  public LocalSection slice(FilledSegment segment, double z, double[] scale) {
    return new LocalSection(z, physics, section, segment.filling(), segment.opening(), scale);
  }

  private EndModes endModes(Case input, boolean start, double z, boolean formulas) {
    FilledSegment segment = start ? segments.first() : segments.last();
    GuideEnd.Kind kind = GuideEnd.kind(input, start);
    boolean counted = start && segments.list().stream().anyMatch(s -> s.keys().countsWavelengths());
    return new EndModes(
        slice(segment, z, start ? segment.keys().before() : segment.keys().after()),
        kind != GuideEnd.Kind.WALL || counted,
        kind == GuideEnd.Kind.PORT && (formulas || !uniform));
  }

  /** The distance from an end to what may scatter, given the segment next to it. */
  private double clearance(FilledSegment segment) {
    return segment.keys().isStraight() && !hasSources() ? length(segment) : 0;
  }

  private static boolean isUniform(List<FilledSegment> all) {
    FilledSegment first = all.get(0);
    return first.filling().dependence() != Coefficient.Dependence.GENERAL
        && all.stream()
            .allMatch(
                s ->
                    s.keys().isStraight()
                        && s.filling().equals(first.filling())
                        && s.opening().equals(first.opening()));
  }
}
