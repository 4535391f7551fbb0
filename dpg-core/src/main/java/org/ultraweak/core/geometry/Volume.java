package org.ultraweak.core.geometry;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;

/**
 * The geometry of a solid: tetrahedra, prisms and hexahedra that meet face to face. {@link Volumes}
 * has boxes and balls, and {@code dpg-io} reads any other from Gmsh. A mesh refines it and gives it
 * orders.
 *
 * <pre>{@code
 * Volume.Builder builder = Volume.builder();
 * int a = builder.vertex(0, 0, 0);
 * int b = builder.vertex(1, 0, 0);
 * int c = builder.vertex(0, 1, 0);
 * int d = builder.vertex(0, 0, 1);
 * Volume corner = builder.cell("air", a, b, c, d).boundary("slope", b, c, d).build();
 * }</pre>
 */
public final class Volume implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * A tetrahedron, a prism or a hexahedron.
   *
   * @param shape the reference cell
   * @param region the name of the region that it belongs to
   * @param corners the numbers of its vertices, in the order of the reference cell's
   * @param map from the reference cell to this one, with a positive Jacobian determinant
   */
  public record Cell(SolidShape shape, String region, int[] corners, VolumeMap map)
      implements Serializable {
    /** The point at reference coordinates. */
    public Point point(double u, double v, double w) {
      double[] out = new double[12];
      map.evaluate(u, v, w, out);
      return new Point(out[0], out[1], out[2], region);
    }

    /** The image of the reference cell's centre. */
    public Point centre() {
      return point(shape.centre(0), shape.centre(1), shape.centre(2));
    }
  }

  /**
   * A face on the boundary.
   *
   * @param cell the index of its cell in {@link #cells}
   * @param face its index in the {@link SolidShape#faces} of that cell
   * @param boundary its name, which is {@link Section#WALL} if it was given none
   */
  public record Face(int cell, int face, String boundary) implements Serializable {}

  /**
   * A position as a cell and reference coordinates in it.
   *
   * @param cell the index in {@link #cells}
   * @param u the first reference coordinate
   * @param v the second
   * @param w the third
   */
  public record Position(int cell, double u, double v, double w) {}

  private final List<Cell> cells;
  private final Map<FaceKey, String> names;
  private final List<Face> faces;
  private transient volatile @Nullable CellIndex index;

  private Volume(List<Cell> cells, Map<FaceKey, String> names) {
    if (cells.isEmpty()) {
      throw new BadInputException("a volume needs at least one cell");
    }
    this.cells = List.copyOf(cells);
    this.names = new HashMap<>(names);
    faces = VolumeChecks.outerFaces(this.cells, names);
  }

  /** A new builder, for a volume that is given cell by cell. */
  public static Builder builder() {
    return new Builder();
  }

  /** The cells, in the order in which they were added. */
  public List<Cell> cells() {
    return cells;
  }

  /** The faces that only one cell has, in the order of the cells. */
  public List<Face> faces() {
    return faces;
  }

  /** The names of the regions, in alphabetical order. The unnamed region is "". */
  public Set<String> regions() {
    return new TreeSet<>(cells.stream().map(Cell::region).toList());
  }

  /** The names of the boundaries, in alphabetical order. */
  public Set<String> boundaries() {
    return new TreeSet<>(faces.stream().map(Face::boundary).toList());
  }

  /** The same cells, each in the region that the function names for its centre. */
  public Volume withRegions(Function<Point, String> region) {
    return new Volume(
        cells.stream()
            .map(c -> new Cell(c.shape, region.apply(c.centre()), c.corners, c.map))
            .toList(),
        names);
  }

  /**
   * The cells whose centres pass the test. New boundaries are called {@link Section#WALL}, unless
   * their faces were named.
   *
   * @throws BadInputException if no cell passes
   */
  public Volume restricted(Predicate<Point> kept) {
    return new Volume(cells.stream().filter(c -> kept.test(c.centre())).toList(), names);
  }

  /**
   * The image under a smooth map of space, such as a rotation or a bend. The cells follow it
   * exactly.
   *
   * @param motion takes x, y and z as its u, v and w
   * @throws BadInputException if it folds or flattens a cell
   */
  public Volume mapped(VolumeMap motion) {
    return new Volume(
        cells.stream()
            .map(c -> new Cell(c.shape, c.region, c.corners, VolumeMaps.composed(c.map, motion)))
            .map(VolumeChecks::rightHanded)
            .toList(),
        names);
  }

  /**
   * The cells that hold a point, with the reference coordinates there: several on a face, and none
   * outside.
   */
  public Stream<Position> positions(Point point) {
    return index().around(point);
  }

  private CellIndex index() {
    CellIndex known = index;
    if (known == null) {
      known = new CellIndex(cells);
      index = known;
    }
    return known;
  }

  /** Collects vertices, cells and the names of boundaries. */
  public static final class Builder {
    private final List<double[]> vertices = new ArrayList<>();
    private final List<Cell> cells = new ArrayList<>();
    private final Map<FaceKey, String> names = new HashMap<>();

    private Builder() {}

    /** Adds a vertex and returns its number. */
    public int vertex(double x, double y, double z) {
      vertices.add(new double[] {x, y, z});
      return vertices.size() - 1;
    }

    /**
     * Adds a cell with straight edges by its four, six or eight corners, in the order of a {@link
     * SolidShape}'s or its mirror image.
     *
     * @throws BadInputException if the corners are too many, too few or repeated, or the cell is
     *     flat or folded
     */
    public Builder cell(String region, int... corners) {
      SolidShape shape = shape(corners);
      double[][] p = Arrays.stream(corners).mapToObj(vertices::get).toArray(double[][]::new);
      return cell(region, corners, VolumeMaps.straight(shape, p));
    }

    /**
     * Adds a curved cell. The maps of two neighbours must agree point by point on their common
     * face, though each may have its own orientation there.
     *
     * @throws BadInputException if the corners are too many, too few or repeated, or the cell is
     *     flat or folded
     */
    public Builder cell(String region, int[] corners, VolumeMap map) {
      cells.add(VolumeChecks.rightHanded(new Cell(shape(corners), region, corners.clone(), map)));
      return this;
    }

    /** Names the face with these three or four vertices, in any order. */
    public Builder boundary(String name, int... corners) {
      names.put(FaceKey.of(corners), name);
      return this;
    }

    /**
     * The volume of the cells added so far.
     *
     * @throws BadInputException if there is none, or cells overlap, or touch without sharing a
     *     whole face. The message gives the place.
     */
    public Volume build() {
      Volume volume = new Volume(cells, names);
      VolumeChecks.requireApart(volume);
      return volume;
    }

    private SolidShape shape(int[] corners) {
      for (int corner : corners) {
        if (corner < 0 || corner >= vertices.size()) {
          throw new BadInputException(
              "a cell has the corner " + corner + ", which is no vertex of this builder");
        }
      }
      for (SolidShape shape : SolidShape.values()) {
        if (shape.corners() == corners.length
            && Arrays.stream(corners).distinct().count() == corners.length) {
          return shape;
        }
      }
      double[] p = corners.length == 0 ? new double[3] : vertices.get(corners[0]);
      throw new BadInputException(
          "the cell at "
              + VolumeChecks.describe(new Point(p[0], p[1], p[2]))
              + " needs four, six or eight different corners: cut a pyramid into two tetrahedra, and its neighbour to match");
    }
  }
}
