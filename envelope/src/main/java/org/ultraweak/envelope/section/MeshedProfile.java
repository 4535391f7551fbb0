package org.ultraweak.envelope.section;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.envelope.modes.FibreNames;
import org.ultraweak.envelope.symmetry.Parity;
import org.ultraweak.envelope.symmetry.Symmetry;

/** A section of any shape, solved as a whole on the cells that it comes with. */
public final class MeshedProfile implements IndexProfile {
  private static final int FIRST_ORDER = 3;

  private final Section section;
  private final Coefficient index;
  private final Exterior exterior;
  private final Absorber absorber;
  private final OuterWall wall;
  private final double cladding;
  private final DoubleSummaryStatistics indices = new DoubleSummaryStatistics();

  /** Quadrature points where the index lies above the cladding's. */
  private final List<Point> core = new ArrayList<>();

  /** The integral of the rise of n² there, and of x and y times it. */
  private final double[] moments = new double[3];

  public MeshedProfile(Section section, Coefficient index) {
    this(section, index, Exterior.METAL, Absorber.none());
  }

  private MeshedProfile(Section section, Coefficient index, Exterior exterior, Absorber absorber) {
    if (section.dimension() != 2) {
      throw new BadInputException(
          "a fibre's mesh must be two-dimensional; a planar guide is a slab");
    }
    if (exterior.absorber() > 0) {
      throw new BadInputException("a mesh brings its own absorber; give the name of that region");
    }
    this.section = section;
    this.index = index;
    this.exterior = exterior;
    this.absorber = absorber;
    Mesh mesh = Mesh.of(section, 1);
    exterior.require(mesh.boundaries());
    wall = new OuterWall(mesh, permittivity(eps()), exterior);
    double atWall = exterior.cladding() > 0 ? exterior.cladding() : wall.highestIndex();
    cladding = atWall;
    Outline.integrate(
        mesh,
        (point, weight) -> {
          double n = index.at(point).getReal();
          double rise = n * n - atWall * atWall;
          indices.accept(n);
          if (rise > 1e-12) {
            core.add(point);
            moments[0] += weight * rise;
            moments[1] += weight * rise * point.x();
            moments[2] += weight * rise * point.y();
          }
        });
  }

  /** With a region as its absorber, which must be the outermost ring about the origin. */
  public MeshedProfile withAbsorber(String region) {
    if (!section.regions().contains(region)) {
      throw new BadInputException(
          "there is no region " + region + "; choose from " + String.join(", ", section.regions()));
    }
    String cure = "; an absorber must be the outermost ring about the origin, or a sector of it";
    if (section.regions().size() == 1) {
      throw new BadInputException("the region " + region + " is the whole section" + cure);
    }
    double[] inner = rim(p -> !p.region().equals(region));
    double[] ring = rim(p -> p.region().equals(region));
    double radius = inner[inner.length - 1];
    double thickness = ring[ring.length - 1] - radius;
    // The straight edges of a polygon dip below its circle.
    if (thickness < 1e-6 * radius || radius - ring[0] > Math.min(0.1 * radius, thickness / 2)) {
      throw new BadInputException("the region " + region + " is no such ring" + cure);
    }
    boolean gradual = radius - ring[0] > 1e-6 * thickness;
    return new MeshedProfile(
        section, index, exterior, new Absorber.Ring(radius, thickness, gradual));
  }

  @Override
  public Exterior exterior() {
    return exterior;
  }

  @Override
  public MeshedProfile with(Exterior other) {
    return new MeshedProfile(section, index, other, absorber);
  }

  @Override
  public Absorber absorber() {
    return absorber;
  }

  @Override
  public Coefficient index() {
    return index;
  }

  @Override
  public double cladding() {
    return cladding;
  }

  @Override
  public double cladding(double omega) {
    return exterior.cladding() > 0 ? cladding : wall.cladding(omega);
  }

  @Override
  public double[] outerIndices(double omega) {
    return wall.indices(omega);
  }

  @Override
  public double contrast(double omega) {
    double squared = indices.getMax() * indices.getMax() - indices.getMin() * indices.getMin();
    return Math.max(omega * Math.sqrt(squared), 1 / wall.outline().diameter());
  }

  @Override
  public double wallShift(double omega, Mode mode) {
    return wall.shift(this, omega, mode)
        .orElseGet(
            () -> wallShift(omega, mode, cladding, wall.distance(core) - absorber.thickness()));
  }

  @Override
  public Section cells(double omega) {
    return section;
  }

  @Override
  public List<ClassProblem> problems(double omega, Symmetry kept, double tolerance) {
    if (kept != Symmetry.QUARTER && wall.mirrors().onY() != Parity.Wall.NONE) {
      throw new BadInputException(
          "a bend breaks the symmetry about the wall at x = 0; mesh both sides of it");
    }
    return List.of(problem(SectionOrders.of(FIRST_ORDER, 2), omega));
  }

  @Override
  public List<Parity> classes() {
    return List.of(Parity.ANY);
  }

  @Override
  public Spectrum modes(
      double omega, Parity narrowest, double finest, SectionOrders orders, ModeSearch search) {
    return problem(orders, omega).modes(omega, material(omega, eps()), search);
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
    return exterior.conditions();
  }

  @Override
  public boolean fitsCells() {
    return false;
  }

  private ClassProblem problem(SectionOrders orders, double omega) {
    Set<String> magnetic = exterior.magnetic(Mesh.of(section, 1).boundaries());
    return new ClassProblem(Parity.ANY, section, orders, magnetic, names(omega));
  }

  /** By harmonics about the centre of the core, which lies on any mirror plane. */
  private FibreNames names(double omega) {
    Outline outline = wall.outline();
    Parity mirrors = wall.mirrors();
    Point middle =
        core.isEmpty()
            ? outline.centroid()
            : new Point(moments[1] / moments[0], moments[2] / moments[0], 0);
    Point centre =
        new Point(
            mirrors.onY() == Parity.Wall.NONE ? middle.x() : 0,
            mirrors.onX() == Parity.Wall.NONE ? middle.y() : 0,
            0);
    double far = outline.rim().stream().mapToDouble(p -> distance(p, centre)).max().orElseThrow();
    double end = far - absorber.thickness();
    double reach = core.stream().mapToDouble(p -> distance(p, centre)).max().orElse(end / 2);
    return new FibreNames(
        centre,
        List.of(0.0, reach, Math.min(2 * reach, (reach + end) / 2), end),
        absorber.exists() ? List.of(end, far) : List.of(),
        mirrors,
        (int) (omega * Math.sqrt(mirrors.copies() * moments[0] / Math.PI)));
  }

  /** The rising radii of points all around some of the cells. */
  private double[] rim(Predicate<Point> cells) {
    return Outline.of(Mesh.of(section.restricted(cells), 1)).rim().stream()
        .mapToDouble(p -> Math.hypot(p.x(), p.y()))
        .sorted()
        .toArray();
  }

  private static double distance(Point a, Point b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }
}
