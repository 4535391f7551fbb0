package org.ultraweak.cli.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.run.Memory;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;

/** A guide as its case describes it: section, segments, ends and sources, before any mesh. */
final class Device {
  /** A port keeps the modes that come back from the nearest edge with more than this amplitude. */
  private static final double RETURNING = 1e-4;

  private static final int MOST_HALF_PERIODS = 24;
  private static final int EVANESCENT_IN_CLOSED_FORM = 80;
  private static final int EVANESCENT_COMPUTED = 20;

  final Physics physics;
  final CrossSection section;
  final Layout layout;
  final Method method;

  /** Those of the system's two equations; an absent one has no components. */
  final List<Coefficient[]> sources = new ArrayList<>();

  final Structure structure;
  final Terminal inlet;
  final Terminal outlet;
  final double length;

  /** For x and y, the highest wavenumber that a port's modes need resolved, unstretched. */
  final double[] portRates = new double[2];

  private final Optional<Mode> firstMode;

  Device(Case input, Physics physics, CrossSection section) {
    this.physics = physics;
    this.section = section;
    layout = Layout.read(input.root(), physics, section);
    method = Method.read(input.table("method"), section.outline().dimension() + 1);
    refuseLargeFile(input);
    input.table("output").ignore("modes");
    for (int e = 0; e < 2; e++) {
      int size = physics.variables().get(e).size();
      sources.add(
          input
              .table("source")
              .find(physics.sourceKeys().get(e))
              .map(v -> v.coefficients(size))
              .orElse(new Coefficient[0]));
    }
    boolean fedFromBehind = input.table("outlet").has("modes");
    // Lengths may be in guided wavelengths, so the inlet is first read with few modes.
    Slice first = slice(true, 0);
    Spectrum known = spectrum(input, true, first, new int[2], 0);
    firstMode = Terminal.read(input, true, first, known, hasSources() || fedFromBehind).firstMode();
    length = layout.total(this::length);
    boolean formulas =
        Stream.of("inlet", "outlet")
            .anyMatch(end -> input.table(end).has(physics.variables().get(0).name()));
    structure = Structure.of(layout, physics, section, length, hasSources() || formulas);
    Slice last = slice(false, length);
    int more =
        isUniform() && !formulas
            ? 0
            : first.isPlain() ? EVANESCENT_IN_CLOSED_FORM : EVANESCENT_COMPUTED;
    Spectrum atInlet =
        more == 0 ? known : spectrum(input, true, first, halfPeriods(first, true), more);
    boolean shared =
        last.matches(first) && !first.isPlain() && Terminal.kind(input, true) == Terminal.Kind.PORT;
    int moreBehind =
        more == 0 ? 0 : last.isPlain() ? EVANESCENT_IN_CLOSED_FORM : EVANESCENT_COMPUTED;
    Spectrum atOutlet =
        shared ? atInlet : spectrum(input, false, last, halfPeriods(last, false), moreBehind);
    inlet = Terminal.read(input, true, first, atInlet, hasSources() || fedFromBehind);
    outlet = Terminal.read(input, false, last, atOutlet, true);
  }

  /** Comes before the ports' modes, which would take long on such a mesh. */
  private void refuseLargeFile(Case input) {
    Section file = section.outline().file();
    int order =
        method.order().map(p -> Math.min(p.u(), p.v())).orElse(Mesher.LEAST_ORDER_ON_A_FILE);
    if (file != null && Cost.atLeast(file.cells().size(), order) > Memory.total()) {
      throw input
          .table("section")
          .get("mesh")
          .error(
              "a guide over "
                  + file.cells().size()
                  + " cells does not fit in this machine's memory. Use a coarser mesh, with curved elements, or a lower method.order.");
    }
  }

  boolean hasSources() {
    return sources.stream().anyMatch(source -> source.length > 0);
  }

  /** Whether every z has the same cross-section, so that its modes pass unchanged. */
  boolean isUniform() {
    Stretch first = layout.end(true);
    return !hasSources()
        && !section.hasLossyWalls()
        && first.filling().dependence() != Coefficient.Dependence.GENERAL
        && layout.stretches().stream()
            .allMatch(
                s ->
                    s.isStraight()
                        && s.filling().equals(first.filling())
                        && s.opening().equals(first.opening()));
  }

  /** The wavenumber of the first inlet mode, or of the medium if none propagates. */
  double wavenumber() {
    return firstMode.map(mode -> mode.wavenumber().getReal()).orElse(physics.omega());
  }

  double length(Stretch stretch) {
    Table table = stretch.table();
    return table.oneOf("length", "wavelengths").equals("length")
        ? table.get("length").positive()
        : table.get("wavelengths").positive() * wavelength(table.get("wavelengths"));
  }

  /** The guided wavelength of the first inlet mode, for a key that counts in it. */
  double wavelength(Value key) {
    return 2
        * Math.PI
        / firstMode
            .orElseThrow(
                () ->
                    key.error(
                        "no mode propagates at the inlet, so there is no wavelength. Give length and layers."))
            .wavenumber()
            .getReal();
  }

  /** The wavenumbers of all modes that are launched. */
  Complex[] launched() {
    return Stream.of(inlet, outlet)
        .flatMap(
            end ->
                end.launched().keySet().stream().map(m -> end.modes().list().get(m).wavenumber()))
        .toArray(Complex[]::new);
  }

  Slice slice(Stretch stretch, double z, double[] scale) {
    return Slice.at(z, physics, section, stretch.filling(), stretch.opening(), scale);
  }

  private Slice slice(boolean start, double z) {
    Stretch stretch = layout.end(start);
    return slice(stretch, z, start ? stretch.before() : stretch.after());
  }

  /** How many half periods along x and y the modes of a port need. */
  private int[] halfPeriods(Slice slice, boolean start) {
    Stretch stretch = layout.end(start);
    double distance = stretch.isStraight() && !hasSources() ? length(stretch) : 0;
    int[] most = new int[2];
    for (int axis = 0; axis < 2; axis++) {
      double reaching = -Math.log(RETURNING) / 2 * slice.width(axis) / Math.PI / distance;
      boolean sharp = Lines.edges(structure.singular(), axis).length > 0;
      int wanted = (int) Math.min(sharp ? MOST_HALF_PERIODS : 6, Math.ceil(reaching));
      most[axis] =
          structure.varies()[axis] && slice.width(axis) > 0 ? slice.halfPeriods(axis) + wanted : 0;
      if (sharp) {
        // Half of their rate is enough, since they are faint at the port.
        portRates[axis] =
            Math.max(
                portRates[axis],
                most[axis]
                    * Math.PI
                    / section.outline().extent(axis)
                    / (structure.isSingularBothWays() ? 6 : 3));
      }
    }
    return most;
  }

  /** A closed end needs no modes, and any other than a port only the propagating ones. */
  private Spectrum spectrum(Case input, boolean start, Slice slice, int[] most, int more) {
    Terminal.Kind kind = Terminal.kind(input, start);
    boolean counted =
        start
            && layout.stretches().stream()
                .anyMatch(
                    s -> s.table().has("wavelengths") || s.table().has("layers_per_wavelength"));
    if (kind == Terminal.Kind.WALL && !counted && !slice.isPlain()) {
      return new Spectrum(
          new Modes(List.of(), Waves.NONE, Waves.NONE),
          Mesh.of(section.outline().coarsest(List.of()), 1),
          0,
          0,
          List.of());
    }
    int extra = kind == Terminal.Kind.PORT ? more : 0;
    boolean none = slice.halfPeriods(0) + slice.halfPeriods(1) == 0;
    int[] range = none ? new int[] {Math.max(1, most[0]), Math.max(1, most[1])} : most;
    return input
        .frequency()
        .blame(
            () ->
                slice.modes(
                    range, ModeSearch.standard().withMore(Math.max(extra, 1)).withAccurate(0)));
  }
}
