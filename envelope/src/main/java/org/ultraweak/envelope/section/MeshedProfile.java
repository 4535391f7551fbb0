package org.ultraweak.envelope.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.envelope.modes.FibreNames;
import org.ultraweak.envelope.symmetry.Parity;
import org.ultraweak.maxwell.Maxwell;
import org.ultraweak.maxwell.MaxwellModes;

/** A section of any shape, solved as a whole on the cells that it comes with. */
public final class MeshedProfile implements IndexProfile {
  private static final int FIRST_ORDER = 3;

  private final Section section;
  private final Coefficient index;
  private final Outline outline;
  private final double cladding;

  /** Quadrature points where the index lies above the cladding's. */
  private final List<Point> core = new ArrayList<>();

  /** The integral of the rise of n² there, and of x and y times it. */
  private final double[] moments = new double[3];

  public MeshedProfile(Section section, Coefficient index) {
    if (section.dimension() != 2) {
      throw new BadInputException(
          "a fibre's mesh must be two-dimensional; a planar guide is a slab");
    }
    this.section = section;
    this.index = index;
    Mesh mesh = Mesh.of(section, 1);
    outline = Outline.of(mesh);
    double atWall =
        outline.rim().stream()
            .flatMap(point -> mesh.locate(point).stream())
            .map(at -> mesh.point(mesh.elements().get(at.element()), at.u(), at.v(), 0))
            .mapToDouble(point -> index.at(point).getReal())
            .max()
            .orElseThrow();
    cladding = atWall;
    Outline.integrate(
        mesh,
        (point, weight) -> {
          double rise = Math.pow(index.at(point).getReal(), 2) - atWall * atWall;
          if (rise > 1e-12) {
            core.add(point);
            moments[0] += weight * rise;
            moments[1] += weight * rise * point.x();
            moments[2] += weight * rise * point.y();
          }
        });
  }

  @Override
  public Coefficient index() {
    return index;
  }

  /** The highest index on the wall. */
  @Override
  public double cladding() {
    return cladding;
  }

  @Override
  public double gap(double omega) {
    return outline.rim().stream()
        .flatMapToDouble(p -> core.stream().mapToDouble(q -> distance(p, q)))
        .min()
        .orElse(0);
  }

  @Override
  public Section cells(double omega) {
    return section;
  }

  @Override
  public Spectrum modes(double omega, ModeSearch search) {
    return modes(omega, Parity.ANY, omega, SectionOrders.of(FIRST_ORDER, 2), search);
  }

  @Override
  public List<Parity> classes() {
    return List.of(Parity.ANY);
  }

  @Override
  public Spectrum modes(
      double omega, Parity narrowest, double finest, SectionOrders orders, ModeSearch search) {
    return MaxwellModes.of(
        orders.on(section), omega, material(omega, eps()), Set.of(), search, names(omega));
  }

  @Override
  public Section part(double omega, Parity parity) {
    return section;
  }

  @Override
  public double copies(Parity parity) {
    return 1;
  }

  @Override
  public Boundaries walls(Parity parity) {
    return Boundaries.everywhere(Maxwell.METAL);
  }

  @Override
  public boolean fitsCells() {
    return false;
  }

  /** By harmonics about the centre of the core. */
  private FibreNames names(double omega) {
    Point centre =
        core.isEmpty()
            ? outline.centroid()
            : new Point(moments[1] / moments[0], moments[2] / moments[0], 0);
    double wall = outline.rim().stream().mapToDouble(p -> distance(p, centre)).max().orElseThrow();
    double reach = core.stream().mapToDouble(p -> distance(p, centre)).max().orElse(wall / 2);
    List<Double> radii = List.of(0.0, reach, Math.min(2 * reach, (reach + wall) / 2), wall);
    return new FibreNames(
        centre, radii, List.of(), Parity.ANY, (int) (omega * Math.sqrt(moments[0] / Math.PI)));
  }

  private static double distance(Point a, Point b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }
}
