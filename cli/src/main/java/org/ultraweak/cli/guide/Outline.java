package org.ultraweak.cli.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.io.Gmsh;

/**
 * The shape of a cross-section, before it is meshed.
 *
 * @param box the least and greatest x, y and r
 * @param cells along x and y, or the radius and the angle, where the case gives them; otherwise 0
 */
record Outline(Kind kind, double[][] box, int[] cells, @Nullable Section file) {
  static final int MOST_CELLS = 20_000;

  /** How the section is given. */
  enum Kind {
    INTERVAL,
    RECTANGLE,
    DISC,
    MESH
  }

  static Outline read(Table table) {
    if (table.oneOf("shape", "mesh").equals("mesh")) {
      Section section = Gmsh.read(table.get("mesh").file());
      var measured = org.ultraweak.core.outline.Outline.of(Mesh.of(section, 1));
      double[][] box = new double[3][];
      for (int axis = 0; axis < 2; axis++) {
        box[axis] =
            new double[] {measured.start(axis), measured.start(axis) + measured.extent(axis)};
      }
      box[2] =
          new double[] {
            0,
            measured.rim().stream().mapToDouble(p -> Math.hypot(p.x(), p.y())).max().orElseThrow()
          };
      return new Outline(Kind.MESH, box, new int[2], section);
    }
    return switch (table.get("shape").word("interval", "rectangle", "disc", "fibre", "slab")) {
      case "interval" ->
          new Outline(
              Kind.INTERVAL,
              new double[][] {{0, table.get("size").list(1).get(0).positive()}, {0, 0}, {0, 0}},
              cells(table, 1),
              null);
      case "rectangle" -> {
        List<Value> size = table.get("size").list(2);
        yield new Outline(
            Kind.RECTANGLE,
            new double[][] {{0, size.get(0).positive()}, {0, size.get(1).positive()}, {0, 0}},
            cells(table, 2),
            null);
      }
      default -> {
        double r = table.get("radius").positive();
        yield new Outline(
            Kind.DISC, new double[][] {{-r, r}, {-r, r}, {0, r}}, cells(table, 2), null);
      }
    };
  }

  /** The dimension of the section. */
  int dimension() {
    return kind == Kind.INTERVAL ? 1 : 2;
  }

  boolean isBox() {
    return kind == Kind.INTERVAL || kind == Kind.RECTANGLE;
  }

  /** Whether an area may have a range of x (0), y (1) or r (2). */
  boolean hasAxis(int axis) {
    return kind == Kind.MESH || (kind == Kind.DISC ? axis == 2 : axis < dimension());
  }

  String axes() {
    return kind == Kind.DISC ? "r" : kind == Kind.INTERVAL ? "x" : "x or y";
  }

  double[] bounds(int axis) {
    return box[axis];
  }

  double extent(int axis) {
    return box[axis][1] - box[axis][0];
  }

  double centre(int axis) {
    return (box[axis][0] + box[axis][1]) / 2;
  }

  Set<String> regions() {
    return file == null ? Set.of() : file.regions();
  }

  /** The section with cells that end on the given lines along x, y and r. */
  Section section(double[][] lines, int sectors) {
    return switch (kind) {
      case INTERVAL -> Sections.interval(lines[0]);
      case RECTANGLE -> Sections.rectangle(lines[0], lines[1]);
      case DISC -> Sections.rings(sectors, lines[2]);
      case MESH -> Optional.ofNullable(file).orElseThrow();
    };
  }

  /** The fewest cells that follow the edges of the areas. */
  Section coarsest(List<Area> areas) {
    double[][] lines = new double[3][];
    for (int axis = 0; axis < lines.length; axis++) {
      lines[axis] = Lines.through(box[axis], Lines.edges(areas, axis), 1);
    }
    return section(lines, 4);
  }

  /** Points all over the section, some in each area, at which to look at a material. */
  List<Point> samples(List<Area> areas) {
    Mesh mesh = Mesh.of(coarsest(areas), 1);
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
    return points;
  }

  private static int[] cells(Table table, int axes) {
    int[] cells = new int[2];
    Optional<Value> given = table.find("cells");
    for (int axis = 0; axis < axes && given.isPresent(); axis++) {
      cells[axis] = given.get().spread(axes).get(axis).integer(1, MOST_CELLS);
    }
    if ((long) cells[0] * cells[1] > MOST_CELLS) {
      throw given
          .orElseThrow()
          .error("a section has at most " + MOST_CELLS + " cells. Use fewer, of a higher order.");
    }
    return cells;
  }
}
