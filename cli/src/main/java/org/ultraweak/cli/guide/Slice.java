package org.ultraweak.cli.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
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

/**
 * The guide's cross-section at one z, continued without end, and its modes.
 *
 * @param filling independent of z
 * @param scale the factors by which tapers have stretched x and y
 */
record Slice(Physics physics, CrossSection section, Filling filling, Area opening, double[] scale) {
  static Slice at(
      double z,
      Physics physics,
      CrossSection section,
      Filling filling,
      Area opening,
      double[] scale) {
    Filling frozen =
        filling.dependence() == Dependence.GENERAL
            ? filling.map(t -> Tensor.of(t.rows(), t.columns(), (i, j) -> frozen(t.get(i, j), z)))
            : filling;
    return new Slice(physics, section, frozen, opening, scale);
  }

  /** Points all over the open part. */
  List<Point> samples() {
    return section.outline().samples(areas()).stream().filter(opening::contains).toList();
  }

  /** A bound on the local wavenumber. */
  double wavenumber() {
    return physics.omega()
        * samples().stream().mapToDouble(p -> physics.index(filling, p)).max().orElse(1);
  }

  /** Whether the modes are known in closed form. */
  boolean isPlain() {
    List<Point> points = samples();
    Outline outline = section.outline();
    return outline.isBox()
        && section.dualWalls().isEmpty()
        && filling.areas().isEmpty()
        && filling.isIsotropic(points)
        && !filling.varies(0, points, outline.extent(0) / 97)
        && !filling.varies(1, points, outline.extent(1) / 97);
  }

  /** The open width along x (0) or y (1), as stretched. */
  double width(int axis) {
    return scale[axis] * (end(axis, 1) - end(axis, 0));
  }

  /** The most half periods along an axis that a propagating mode can have. */
  int halfPeriods(int axis) {
    return (int) Math.min(1e9, wavenumber() * width(axis) / Math.PI * (1 - 1e-12));
  }

  /**
   * The propagating modes and more, as functions of the unstretched coordinates.
   *
   * @param most the half periods along x and y up to which closed forms go
   */
  Spectrum modes(int[] most, ModeSearch search) {
    if ((halfPeriods(0) + 1.0) * (halfPeriods(1) + 1.0) > ModeSearch.LIMIT) {
      throw new BadInputException(
          "more than "
              + ModeSearch.LIMIT
              + " modes propagate in this section. Check the frequency, the size and the unit.");
    }
    double a = scale[0];
    double b = scale[1];
    Set<String> dual = new HashSet<>(section.dualWalls());
    Mesh mesh =
        Mesh.of(section.outline().coarsest(areas()).restricted(opening::contains).scaled(a, b), 1);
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
      found =
          physics.modes(
              mesh,
              filling.map(t -> t.after(p -> new Point(p.x() / a, p.y() / b, p.z(), p.region()))),
              dual,
              search);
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

  /** Whether the other slice has the same modes. */
  boolean matches(Slice other) {
    return filling.equals(other.filling)
        && opening.equals(other.opening)
        && Arrays.equals(scale, other.scale);
  }

  private static Coefficient frozen(Coefficient c, double z) {
    return c.dependence() == Dependence.GENERAL ? Coefficient.transverse(p -> c.at(p.atZ(z))) : c;
  }

  private List<Area> areas() {
    List<Area> areas = new ArrayList<>(filling.areas());
    areas.add(opening);
    return areas;
  }

  private double end(int axis, int side) {
    double edge = opening.ranges()[axis][side];
    return Double.isFinite(edge) ? edge : section.outline().bounds(axis)[side];
  }
}
