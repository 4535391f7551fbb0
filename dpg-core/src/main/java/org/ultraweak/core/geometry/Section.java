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
import org.ultraweak.core.BadInputException;

/**
 * The geometry of a cross-section or a plane domain: intervals, or triangles and quadrilaterals
 * that meet corner to corner. {@link Sections} has the common ones. A mesh refines it and gives it
 * orders.
 *
 * <pre>{@code
 * Section.Builder builder = Section.builder();
 * int a = builder.vertex(0, 0);
 * int b = builder.vertex(1, 0);
 * int c = builder.vertex(0, 1);
 * Section triangle = builder.cell("air", a, b, c).boundary("slope", b, c).build();
 * }</pre>
 */
public final class Section implements Serializable {
  /** The name of every boundary that was given no other. */
  public static final String WALL = "wall";

  private static final long serialVersionUID = 1;

  /**
   * An interval, a triangle or a quadrilateral.
   *
   * @param shape the reference cell
   * @param region the name of the region that it belongs to
   * @param corners the numbers of its vertices, counter-clockwise
   * @param map from the reference cell to this one
   */
  public record Cell(Shape shape, String region, int[] corners, CellMap map)
      implements Serializable {
    Point centre() {
      double[] out = new double[6];
      map.evaluate(shape.centre(), shape.dimension() == 1 ? 0 : shape.centre(), out);
      return new Point(out[0], out[1], 0, region);
    }
  }

  private final List<Cell> cells;
  private final Map<Long, String> boundaries;

  private Section(List<Cell> cells, Map<Long, String> boundaries) {
    if (cells.isEmpty()) {
      throw new BadInputException("a section needs at least one cell");
    }
    this.cells = List.copyOf(cells);
    this.boundaries = Map.copyOf(boundaries);
  }

  /** A new builder, for a section that is given cell by cell. */
  public static Builder builder() {
    return new Builder();
  }

  /** 1 for a section of intervals, and 2 for a plane one. */
  public int dimension() {
    return cells.get(0).shape.dimension();
  }

  /** The names of the regions, in alphabetical order. The unnamed region is "". */
  public Set<String> regions() {
    return new TreeSet<>(cells.stream().map(Cell::region).toList());
  }

  /** The same cells, each in the region that the function names for its centre. */
  public Section withRegions(Function<Point, String> region) {
    return new Section(
        cells.stream()
            .map(c -> new Cell(c.shape, region.apply(c.centre()), c.corners, c.map))
            .toList(),
        boundaries);
  }

  /**
   * The cells whose centres pass the test. New boundaries are called {@link #WALL}.
   *
   * @throws BadInputException if no cell passes
   */
  public Section restricted(Predicate<Point> kept) {
    return new Section(cells.stream().filter(c -> kept.test(c.centre())).toList(), boundaries);
  }

  /** The image under (x, y) → (ax, by), for positive a and b. */
  public Section scaled(double a, double b) {
    List<Cell> images = new ArrayList<>();
    for (Cell cell : cells) {
      CellMap image =
          (u, v, out) -> {
            cell.map.evaluate(u, v, out);
            for (int k = 0; k < 6; k++) {
              out[k] *= k == 0 || k == 2 || k == 3 ? a : b;
            }
          };
      images.add(new Cell(cell.shape, cell.region, cell.corners, image));
    }
    return new Section(images, boundaries);
  }

  /** The image under (x, y) → (x + dx, y + dy). */
  public Section moved(double dx, double dy) {
    List<Cell> images = new ArrayList<>();
    for (Cell cell : cells) {
      CellMap image =
          (u, v, out) -> {
            cell.map.evaluate(u, v, out);
            out[0] += dx;
            out[1] += dy;
          };
      images.add(new Cell(cell.shape, cell.region, cell.corners, image));
    }
    return new Section(images, boundaries);
  }

  /** The cells, in the order in which they were added. */
  public List<Cell> cells() {
    return cells;
  }

  /** The name of the boundary edge between two vertices, or {@link #WALL} if it was given none. */
  public String boundary(int from, int to) {
    return boundaries.getOrDefault(side(from, to), WALL);
  }

  private static long side(int from, int to) {
    return (long) Math.min(from, to) * Integer.MAX_VALUE + Math.max(from, to);
  }

  /** Collects vertices, cells and the names of boundaries. */
  public static final class Builder {
    private final List<double[]> vertices = new ArrayList<>();
    private final List<Cell> cells = new ArrayList<>();
    private final Map<Long, String> boundaries = new HashMap<>();

    private Builder() {}

    /** Adds a vertex and returns its number. */
    public int vertex(double x, double y) {
      vertices.add(new double[] {x, y});
      return vertices.size() - 1;
    }

    /**
     * Adds a straight cell: an interval by its two vertices from left to right, or a triangle or a
     * quadrilateral by its corners, clockwise or counter-clockwise.
     *
     * @throws BadInputException if a corner is repeated, or intervals are mixed with plane cells
     */
    public Builder cell(String region, int... corners) {
      double[][] p = Arrays.stream(corners).mapToObj(vertices::get).toArray(double[][]::new);
      double area = 0;
      for (int k = 1; k + 1 < p.length; k++) {
        area +=
            (p[k][0] - p[0][0]) * (p[k + 1][1] - p[0][1])
                - (p[k][1] - p[0][1]) * (p[k + 1][0] - p[0][0]);
      }
      if (area < 0) {
        int[] reversed = new int[p.length];
        Arrays.setAll(reversed, k -> corners[(p.length - k) % p.length]);
        return cell(region, reversed);
      }
      return cell(region, corners, CellMaps.straight(p));
    }

    /**
     * Adds a curved cell with its corners counter-clockwise. The maps of two neighbours must agree
     * point by point on their common edge, though they may run along it in opposite directions.
     *
     * @throws BadInputException unless there are two, three or four different corners, or if
     *     intervals are mixed with plane cells
     */
    public Builder cell(String region, int[] corners, CellMap map) {
      if (corners.length < 2
          || corners.length > 4
          || Arrays.stream(corners).distinct().count() < corners.length) {
        throw new BadInputException("a cell needs two, three or four different corners");
      }
      Shape shape =
          List.of(Shape.INTERVAL, Shape.TRIANGLE, Shape.QUADRILATERAL).get(corners.length - 2);
      if (!cells.isEmpty() && cells.get(0).shape.dimension() != shape.dimension()) {
        throw new BadInputException("a section cannot mix intervals with plane cells");
      }
      cells.add(new Cell(shape, region, corners.clone(), map));
      return this;
    }

    /** Names the boundary edge between two vertices; for the end of an interval give it twice. */
    public Builder boundary(String name, int from, int to) {
      boundaries.put(side(from, to), name);
      return this;
    }

    /**
     * The section of the cells added so far.
     *
     * @throws BadInputException if there is none
     */
    public Section build() {
      return new Section(cells, boundaries);
    }
  }
}
