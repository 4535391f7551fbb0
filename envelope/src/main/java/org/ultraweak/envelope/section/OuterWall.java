package org.ultraweak.envelope.section;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.envelope.modes.SlabNames;
import org.ultraweak.envelope.symmetry.Parity;
import org.ultraweak.maxwell.MaxwellModes;

/**
 * The materials that go on beyond the outer wall of a plane section. Along a side of a rectangle
 * they form a slab, and a mode is guided if its n_eff lies above that of every such slab's own
 * modes. Along any other wall, it must lie above the highest index.
 */
final class OuterWall {
  private static final double ROUNDING = 1e-9;

  /** Keeps a film's own mode, which the section has too, from passing for a guided one. */
  private static final double MARGIN = 1e-8;

  /**
   * A side of the bounding box.
   *
   * @param axis 0 if x is constant along it, and 1 if y is
   * @param end 0 at the low end of that axis, and 1 at the high one
   */
  private record Side(int axis, int end) {}

  private final Mesh mesh;
  private final Tensor eps;
  private final Outline outline;
  private final Exterior exterior;

  /** The sides that are planes of symmetry or real walls. */
  private final Set<Side> closed = new HashSet<>();

  /** Points just inside the rest of the wall. */
  private final List<Point> rim;

  /** The regions along each open side of a rectangle, by the coordinate at which each starts. */
  private final Map<Side, NavigableMap<Double, String>> stacks = new ConcurrentHashMap<>();

  private final Map<List<Object>, Double> slabs = new ConcurrentHashMap<>();
  private final Map<Side, Double> gaps = new ConcurrentHashMap<>();

  OuterWall(Mesh mesh, Tensor eps, Exterior exterior) {
    this.mesh = mesh;
    this.eps = eps;
    this.exterior = exterior;
    outline = Outline.of(mesh);
    List<Side> sides = IntStream.range(0, 4).mapToObj(k -> new Side(k / 2, k % 2)).toList();
    sides.stream().filter(this::isClosed).forEach(closed::add);
    if (outline.rim().stream().allMatch(this::isOnClosedSide)) {
      closed.clear();
    }
    rim =
        outline.rim().stream()
            .filter(p -> !isOnClosedSide(p))
            .flatMap(p -> inside(p).stream())
            .toList();
    sides.stream()
        .filter(side -> outline.isRectangle() && !closed.contains(side))
        .forEach(side -> stacks.put(side, stack(side)));
  }

  /** The highest index for a wave along z. */
  static double index(Tensor eps, Point point) {
    return Math.max(
        eps.get(0, 0).at(point).sqrt().getReal(), eps.get(1, 1).at(point).sqrt().getReal());
  }

  Outline outline() {
    return outline;
  }

  /** The mirror planes x = 0 and y = 0, as far as the section ends at them from above. */
  Parity mirrors() {
    Parity.Wall[] walls = {Parity.Wall.NONE, Parity.Wall.NONE};
    closed.stream()
        .filter(side -> side.end == 0 && isOnAxis(side))
        .forEach(side -> walls[side.axis] = kind(side));
    return new Parity(walls[1], walls[0]);
  }

  double highestIndex() {
    return rim.stream().mapToDouble(p -> index(eps, p)).max().orElseThrow();
  }

  /** The index above which a mode is guided. */
  double cladding(double omega) {
    return stacks.keySet().stream().mapToDouble(s -> slab(s, omega)).max().orElse(highestIndex());
  }

  /** The indices of the materials at the wall, and of the slabs that they form. */
  double[] indices(double omega) {
    double cladding = cladding(omega);
    return DoubleStream.concat(
            rim.stream().mapToDouble(p -> index(eps, p)).filter(n -> n <= cladding),
            stacks.keySet().stream().mapToDouble(side -> slab(side, omega)))
        .distinct()
        .toArray();
  }

  /** The largest shift of a mode's n_eff by a side; empty unless the section is a rectangle. */
  Optional<Double> shift(IndexProfile profile, double omega, Mode mode) {
    return stacks.keySet().stream()
        .map(side ->
            profile.wallShift(
                omega, mode, slab(side, omega), gaps.computeIfAbsent(side, this::gap)))
        .max(Double::compare);
  }

  /** The least distance from some points to the wall; 0 without points. */
  double distance(List<Point> points) {
    return rim.stream()
        .flatMapToDouble(
            p -> points.stream().mapToDouble(q -> Math.hypot(p.x() - q.x(), p.y() - q.y())))
        .min()
        .orElse(0);
  }

  /** A named side is closed. So is a straight wall on an axis, as of a quarter of a disc. */
  private boolean isClosed(Side side) {
    boolean straight = outline.share(side.axis, side.end, mesh.boundaries()) > 0;
    return outline.share(side.axis, side.end, exterior.named().keySet()) > 0.5
        || (straight && !outline.isRectangle() && isOnAxis(side));
  }

  private boolean isOnAxis(Side side) {
    return Math.abs(place(side)) < ROUNDING * outline.diameter();
  }

  private boolean isOnClosedSide(Point point) {
    return closed.stream().anyMatch(side -> depth(side, point) < ROUNDING * outline.diameter());
  }

  private Parity.Wall kind(Side side) {
    return outline.share(side.axis, side.end, exterior.magnetic(mesh.boundaries())) > 0.5
        ? Parity.Wall.MAGNETIC
        : Parity.Wall.METAL;
  }

  private double place(Side side) {
    return outline.start(side.axis) + side.end * outline.extent(side.axis);
  }

  private double depth(Side side, Point point) {
    return Math.abs((side.axis == 0 ? point.x() : point.y()) - place(side));
  }

  /** A point of the wall, moved a little into its cell and with that cell's region. */
  private Optional<Point> inside(Point point) {
    return mesh.locate(point)
        .map(at -> {
          Element element = mesh.elements().get(at.element());
          double centre = mesh.shape(element).centre();
          return mesh.point(
              element,
              at.u() + ROUNDING * (centre - at.u()),
              at.v() + ROUNDING * (centre - at.v()),
              0);
        });
  }

  private Point on(Side side, double along, String region) {
    double across = place(side) + (1 - 2 * side.end) * 1e-12 * outline.diameter();
    return side.axis == 0
        ? new Point(across, along, 0, region)
        : new Point(along, across, 0, region);
  }

  /** The last entry marks the side's end. */
  private NavigableMap<Double, String> stack(Side side) {
    double near = ROUNDING * outline.diameter();
    NavigableMap<Double, String> regions = new TreeMap<>();
    for (Element element : mesh.elements()) {
      var shape = mesh.shape(element);
      double[] ends =
          IntStream.range(0, shape.corners())
              .mapToObj(c -> mesh.point(element, shape.coordinate(c, 0), shape.coordinate(c, 1), 0))
              .filter(p -> depth(side, p) < near)
              .mapToDouble(p -> side.axis == 0 ? p.y() : p.x())
              .sorted()
              .toArray();
      if (ends.length > 1) {
        regions.put(ends[0], mesh.centre(element).region());
      }
    }
    regions.put(outline.start(1 - side.axis) + outline.extent(1 - side.axis), "");
    return regions;
  }

  private Point on(Side side, double along) {
    NavigableMap<Double, String> stack = Objects.requireNonNull(stacks.get(side));
    var entry = Objects.requireNonNullElse(stack.floorEntry(along), stack.firstEntry());
    return on(side, along, entry.getValue());
  }

  /** The highest n_eff of a wave that runs along z in the materials of a side. */
  private double slab(Side side, double omega) {
    return slabs.computeIfAbsent(List.of(side, omega), _ -> solveSlab(side, omega));
  }

  private double solveSlab(Side side, double omega) {
    double[] ends =
        Objects.requireNonNull(stacks.get(side)).keySet().stream().mapToDouble(t -> t).toArray();
    double step = ROUNDING * outline.diameter();
    double[] tips = {ends[0] + step, ends[ends.length - 1] - step};
    Mesh line = Mesh.of(Sections.interval(ends), 4);
    List<Double> indices = new ArrayList<>();
    Outline.integrate(line, (p, _) -> indices.add(index(eps, on(side, p.x()))));
    double bulk =
        IntStream.of(0, 1)
            .filter(end -> !closed.contains(new Side(1 - side.axis, end)))
            .mapToDouble(end -> index(eps, on(side, tips[end])))
            .max()
            .orElse(indices.stream().min(Double::compare).orElseThrow());
    if (indices.stream().allMatch(n -> n <= bulk + ROUNDING)) {
      return bulk;
    }
    // The slab's x runs along the side.
    int[] axes = side.axis == 0 ? new int[] {1, 0, 2} : new int[] {0, 1, 2};
    Tensor turned =
        Tensor.of(3, 3, (i, j) -> eps.get(axes[i], axes[j]).after(p -> on(side, p.x())));
    Set<String> magnetic = new HashSet<>();
    IntStream.of(0, 1)
        .filter(end -> kind(new Side(1 - side.axis, end)) == Parity.Wall.MAGNETIC)
        .forEach(end -> magnetic.add(end == 0 ? "left" : "right"));
    ModeSearch search = ModeSearch.standard().withMore(0).withCladding(bulk).withTolerance(1e-9);
    return MaxwellModes.of(
            line,
            omega,
            Absorber.none().around(turned, 0, 0),
            magnetic,
            search,
            new SlabNames(Outline.of(line)))
        .modes()
        .list()
        .stream()
        .mapToDouble(mode -> mode.wavenumber().getReal() / omega + MARGIN)
        .reduce(bulk, Math::max);
  }

  /** How far inwards the materials of a side go on before they change noticeably. */
  private double gap(Side side) {
    List<double[]> changes = new ArrayList<>();
    Outline.integrate(
        mesh,
        (p, _) -> {
          double own = index(eps, on(side, side.axis == 0 ? p.y() : p.x()));
          changes.add(new double[] {depth(side, p), Math.abs(index(eps, p) - own)});
        });
    double largest = changes.stream().mapToDouble(c -> c[1]).max().orElse(0);
    return changes.stream()
        .filter(c -> c[1] > 1e-3 * largest)
        .mapToDouble(c -> c[0])
        .min()
        .orElse(0);
  }
}
