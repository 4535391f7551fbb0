package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Box;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;

/** The guide's cross-section at one z, continued without end, and its modes. */
final class LocalSection {
  final Physics physics;
  final FilledSection section;

  /** Independent of z. */
  final MaterialField filling;

  final Patch opening;

  /** The factors by which tapers have stretched x and y. */
  final double[] scale;

  /** Points all over the open part. */
  final List<Point> samples;

  /** A bound on the local wavenumber. */
  final double wavenumber;

  private final boolean plain;

  LocalSection(
      double z,
      Physics physics,
      FilledSection section,
      MaterialField material,
      Patch opening,
      double[] scale) {
    this.physics = physics;
    this.section = section;
    this.opening = opening;
    this.scale = scale;
    MaterialField frozen =
        material.dependence() == Dependence.GENERAL
            ? material.map(t -> Tensor.of(t.rows(), t.columns(), (i, j) -> frozen(t.get(i, j), z)))
            : material;
    filling = frozen;
    SectionShape outline = section.outline();
    samples = outline.samples(patches()).stream().filter(opening::contains).toList();
    wavenumber =
        physics.omega()
            * samples.stream().mapToDouble(p -> physics.index(frozen, p)).max().orElse(1);
    plain =
        outline.isBox()
            && opening.pieces.size() == 1
            && section.dualWalls().isEmpty()
            && !Liners.isLined(frozen)
            && frozen.patches().isEmpty()
            && frozen.isIsotropic(samples)
            && (frozen.dependence() == Dependence.CONSTANT
                || frozen.isUniform(
                    Stream.concat(
                            samples.stream(),
                            outline.scattered(0).stream().filter(opening::contains))
                        .toList()));
  }

  /** Whether the modes are known in closed form. */
  boolean isPlain() {
    return plain;
  }

  /** The open width along x (0) or y (1), as stretched. */
  double width(int axis) {
    return scale[axis] * (end(axis, 1) - end(axis, 0));
  }

  /** The most half periods along an axis that a propagating mode can have. */
  int halfPeriods(int axis) {
    return (int) Math.min(1e9, wavenumber * width(axis) / Math.PI * (1 - 1e-12));
  }

  /**
   * The propagating modes and more, as functions of the unstretched coordinates.
   *
   * @param most the half periods along x and y up to which closed forms go
   */
  Spectrum modes(int[] most, ModeSearch search) {
    refuseTooManyModes();
    double a = scale[0];
    double b = scale[1];
    Set<String> dual = new HashSet<>(section.dualWalls());
    Mesh mesh = stretchedMesh();
    dual.retainAll(mesh.boundaries());
    Spectrum found;
    if (isPlain()) {
      Box box = new Box(a * end(0, 0), b * end(1, 0), width(0), width(1));
      Modes all =
          physics.modes(
              box, filling, Math.max(most[0], halfPeriods(0)), Math.max(most[1], halfPeriods(1)));
      int count = Math.min(all.list().size(), all.propagating().length + search.more());
      found = new Spectrum(all.select(IntStream.range(0, count).toArray()), mesh, 0, 0, List.of());
    } else {
      Map<String, Coefficient> lined = section.liners().admittances(stretchedFilling());
      lined.keySet().retainAll(mesh.boundaries());
      found = physics.modes(mesh, stretchedFilling(), dual, lined, search);
    }
    Coefficient.Motion stretch = p -> new Point(a * p.x(), b * p.y(), p.z(), p.region());
    Modes modes = found.modes();
    return new Spectrum(
        new Modes(modes.list(), modes.forward().after(stretch), modes.backward().after(stretch)),
        found.mesh(),
        found.unknowns(),
        found.error(),
        found.warnings());
  }

  /** About how many modes must be computed; 0 for closed forms. Refuses as {@link #modes} would. */
  int expectedModes() {
    refuseTooManyModes();
    return isPlain() ? 0 : physics.expectedModes(stretchedMesh(), stretchedFilling());
  }

  /** The rate at which the first evanescent mode decays. */
  double slowestDecay() {
    int[] most = {halfPeriods(0) + 1, halfPeriods(1) + 1};
    ModeSearch rough = ModeSearch.standard().withMore(1).withTolerance(1e-3);
    return modes(most, rough).modes().list().stream()
        .filter(mode -> !mode.propagating())
        .mapToDouble(mode -> Math.abs(mode.wavenumber().getImaginary()))
        .min()
        .orElse(0);
  }

  /** Whether the other section has the same modes. */
  boolean matches(LocalSection other) {
    return filling.equals(other.filling)
        && opening.equals(other.opening)
        && Arrays.equals(scale, other.scale);
  }

  private void refuseTooManyModes() {
    if ((halfPeriods(0) + 1.0) * (halfPeriods(1) + 1.0) > ModeSearch.LIMIT) {
      throw new BadInputException(
          "more than "
              + ModeSearch.LIMIT
              + " modes propagate in this section. Check the frequency, the size and the unit.");
    }
  }

  /** The open part in few cells. */
  Mesh stretchedMesh() {
    return Mesh.of(
        section
            .outline()
            .coarsest(patches())
            .restricted(opening::contains)
            .scaled(scale[0], scale[1]),
        1);
  }

  private MaterialField stretchedFilling() {
    double a = scale[0];
    double b = scale[1];
    return filling.map(t -> t.after(p -> new Point(p.x() / a, p.y() / b, p.z(), p.region())));
  }

  private static Coefficient frozen(Coefficient c, double z) {
    return c.dependence() == Dependence.GENERAL ? Coefficient.transverse(p -> c.at(p.atZ(z))) : c;
  }

  private List<Patch> patches() {
    List<Patch> patches = new ArrayList<>(filling.patches());
    patches.add(opening);
    return patches;
  }

  private double end(int axis, int side) {
    double edge = opening.end(axis, side);
    return Double.isFinite(edge) ? edge : section.outline().bounds(axis)[side];
  }
}
