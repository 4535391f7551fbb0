package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.core.sampling.CutCells;
import org.ultraweak.core.sampling.LayerInterval;
import org.ultraweak.core.sampling.MeshSampling;
import org.ultraweak.core.sampling.Sampling;

/** The shape of a cross-section, before it is meshed. Its axes are x (0), y (1) and r (2). */
final class SectionShape implements Domain {
  static final int MOST_CELLS = 20_000;

  /** How the section is given. */
  enum Family {
    INTERVAL,
    RECTANGLE,
    DISC,
    MESH
  }

  private final Family kind;

  /** The least and greatest x, y and r. */
  private final double[][] box;

  private final int[] cells;
  private final @Nullable Section file;

  /** By the edges that they follow: every segment asks for them, most for the same. */
  private final Map<List<Double>, List<Point>> samples = new ConcurrentHashMap<>();

  private SectionShape(Family kind, double[][] box, int[] cells, @Nullable Section file) {
    this.kind = kind;
    this.box = box;
    this.cells = cells;
    this.file = file;
  }

  /** From the origin; an interval has no height. */
  static SectionShape box(double width, double height) {
    return new SectionShape(
        height == 0 ? Family.INTERVAL : Family.RECTANGLE,
        new double[][] {{0, width}, {0, height}, {0, 0}},
        new int[2],
        null);
  }

  static SectionShape disc(double r) {
    return new SectionShape(
        Family.DISC, new double[][] {{-r, r}, {-r, r}, {0, r}}, new int[2], null);
  }

  static SectionShape meshed(Section section) {
    if (section.dimension() != 2) {
      throw new BadInputException("a meshed section must be a plane one. Use an interval instead.");
    }
    var measured = Outline.of(Mesh.of(section, 1));
    double[][] box = new double[3][];
    for (int axis = 0; axis < 2; axis++) {
      box[axis] = new double[] {measured.start(axis), measured.start(axis) + measured.extent(axis)};
    }
    box[2] =
        new double[] {
          0, measured.rim().stream().mapToDouble(p -> Math.hypot(p.x(), p.y())).max().orElseThrow()
        };
    return new SectionShape(Family.MESH, box, new int[2], section);
  }

  SectionShape withCells(int first, int second) {
    if (kind == Family.MESH) {
      throw new BadInputException(
          "a meshed section has its cells already. Refine that mesh instead.");
    }
    if (Math.min(first, second) < 0
        || (long) Math.max(1, first) * Math.max(1, second) > MOST_CELLS) {
      throw new BadInputException(
          "a section has at most " + MOST_CELLS + " cells. Use fewer, of a higher order.");
    }
    return new SectionShape(kind, box, new int[] {first, second}, file);
  }

  Family kind() {
    return kind;
  }

  /** Along x (0) or y (1), or the radius and the angle, where they are given; otherwise 0. */
  int cells(int axis) {
    return cells[axis];
  }

  /** The dimension of the section. */
  int dimension() {
    return kind == Family.INTERVAL ? 1 : 2;
  }

  boolean isBox() {
    return kind == Family.INTERVAL || kind == Family.RECTANGLE;
  }

  @Override
  public String noun() {
    return "section";
  }

  @Override
  public boolean hasAxis(int axis) {
    return !isBox() || axis < dimension();
  }

  @Override
  public String axes() {
    return kind == Family.INTERVAL ? "x" : "x or y";
  }

  @Override
  public double[] bounds(int axis) {
    return box[axis];
  }

  double extent(int axis) {
    return box[axis][1] - box[axis][0];
  }

  double centre(int axis) {
    return (box[axis][0] + box[axis][1]) / 2;
  }

  @Override
  public Set<String> regions() {
    return file == null ? Set.of() : file.regions();
  }

  /** Whether cells that follow some patches end on lines of constant x (0), y (1) or r (2). */
  boolean hasLines(int axis, List<Patch> patches) {
    return kind == Family.DISC
        ? axis == 2 || reach(patches) > 0
        : kind != Family.MESH && axis < dimension();
  }

  /** The section with cells that follow some patches, and end on lines along x, y and r. */
  Section section(double[][] lines, int sectors, List<Patch> patches) {
    return switch (kind) {
      case INTERVAL -> Sections.interval(lines[0]);
      case RECTANGLE -> Sections.rectangle(lines[0], lines[1]);
      case DISC ->
          reach(patches) > 0 ? clippedGrid(lines, patches) : Sections.rings(sectors, lines[2]);
      case MESH -> Optional.ofNullable(file).orElseThrow();
    };
  }

  /** The fewest cells that follow the edges of the patches. */
  Section coarsest(List<Patch> patches) {
    double[][] lines = new double[3][];
    for (int axis = 0; axis < lines.length; axis++) {
      lines[axis] = GridLines.through(box[axis], GridLines.edges(patches, axis), 1);
    }
    return section(lines, 4, patches);
  }

  /** A disc's straight edges lie in a grid, which ends at the first circle beyond them. */
  private Section clippedGrid(double[][] lines, List<Patch> patches) {
    double reach = Math.min(reach(patches), extent(2)) * (1 - 1e-9);
    double[] circles = GridLines.edges(patches, 2);
    double first = DoubleStream.of(circles).min().orElse(extent(2));
    if (first < reach) {
      throw new BadInputException(
          List.of("section"),
          "the cells of a disc cannot follow both a circle of radius "
              + first
              + " and straight edges that reach further out. Draw the section in a mesh file, and name its regions.");
    }
    double inner = circles.length == 0 ? first : reach;
    return Sections.clippedGrid(
        lines[0],
        lines[1],
        DoubleStream.of(lines[2]).filter(r -> r >= inner * (1 - 1e-12)).toArray());
  }

  private static double reach(List<Patch> patches) {
    return patches.stream()
        .flatMap(patch -> patch.pieces.stream())
        .mapToDouble(PatchPiece::reachOfStraightEdges)
        .max()
        .orElse(0);
  }

  /** Only the cells of a mesh file can be cut, since other sections follow all edges. */
  @Override
  public Optional<String> cut(Patch patch, double margin) {
    if (kind != Family.MESH) {
      return Optional.empty();
    }
    List<Point> probes = new ArrayList<>();
    for (int k = 0; k < 256 * patch.pieces.size(); k++) {
      PatchPiece piece = patch.pieces.get(k / 256);
      double[] at = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        double from = Math.max(piece.end(axis, 0), box[axis][0]);
        double to = Math.min(piece.end(axis, 1), box[axis][1]);
        at[axis] = from + (to - from) * Sampling.coordinate(k, axis);
      }
      probes.add(new Point(at[0], at[1], 0));
      probes.add(new Point(at[2] * Math.cos(k), at[2] * Math.sin(k), 0));
    }
    return CutCells.find(Mesh.of(coarsest(List.of()), 1), patch::contains, margin, probes)
        .map(point -> Sampling.place(point, Dependence.TRANSVERSE));
  }

  @Override
  public List<Point> samples(List<Patch> patches) {
    List<Double> edges = new ArrayList<>();
    for (int axis = 0; axis < 3 && file == null; axis++) {
      DoubleStream.of(GridLines.edges(patches, axis)).forEach(edges::add);
      edges.add(Double.NaN);
    }
    edges.add(reach(patches));
    return samples.computeIfAbsent(edges, key -> samples(Mesh.of(coarsest(patches), 1)));
  }

  /** Many more points, which also lie at all z from 0 to a length, for a formula. */
  List<Point> scattered(double length) {
    if (file != null && file.cells().size() > 100) {
      return List.of(); // The samples of so many cells are as many.
    }
    return MeshSampling.of(Mesh.of(coarsest(List.of()), 1))
        .along(() -> List.of(new LayerInterval(0, length, 1)), 32)
        .points(Dependence.GENERAL)
        .toList();
  }

  private static List<Point> samples(Mesh mesh) {
    double[] at =
        mesh.elements().size() > 100
            ? new double[] {0.3}
            : new double[] {0.03, 0.27, 0.47, 0.71, 0.96};
    List<Point> points = new ArrayList<>();
    for (var cell : mesh.elements()) {
      for (double u : at) {
        for (double v : at) {
          if (mesh.shape(cell).distance(u, v) < 0) {
            points.add(mesh.point(cell, u, v, 0));
          }
        }
      }
    }
    return List.copyOf(points);
  }
}
