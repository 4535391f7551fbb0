package org.ultraweak.core.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.geometry.SolidShape;
import org.ultraweak.core.geometry.Volume;

/**
 * The cells of a volume, the tetrahedra that bisection has cut from them, and the names of the
 * unrefined faces on its boundary. An element is named by its cell alone, and an unrefined face by
 * its cell and its index there.
 */
public final class VolumeTopology implements CellComplex {
  private static final long serialVersionUID = 1;

  private record Root(int cell, int interval) implements Prism {}

  private final Volume volume;
  private final List<double[]> vertices;
  private final List<VolumeCell> cells;
  private final Map<ProductEntity, String> boundary;

  private VolumeTopology(
      Volume volume,
      List<double[]> vertices,
      List<VolumeCell> cells,
      Map<ProductEntity, String> boundary) {
    this.volume = volume;
    this.vertices = vertices;
    this.cells = cells;
    this.boundary = boundary;
  }

  public static VolumeTopology of(Volume volume) {
    List<VolumeCell> cells = new ArrayList<>();
    List<double[]> vertices = new ArrayList<>();
    double[] unused = {};
    for (Volume.Cell cell : volume.cells()) {
      cells.add(VolumeCell.root(cells.size(), cell));
      for (int k = 0; k < cell.corners().length; k++) {
        while (vertices.size() <= cell.corners()[k]) {
          vertices.add(unused);
        }
        if (vertices.get(cell.corners()[k]).length == 0) {
          SolidShape shape = cell.shape();
          Point p =
              cell.point(shape.coordinate(k, 0), shape.coordinate(k, 1), shape.coordinate(k, 2));
          vertices.set(cell.corners()[k], new double[] {p.x(), p.y(), p.z()});
        }
      }
    }
    Map<ProductEntity, String> names = new HashMap<>();
    Map<SolidShape, int[]> indices = new EnumMap<>(SolidShape.class);
    for (Volume.Face face : volume.faces()) {
      int[] index =
          indices.computeIfAbsent(
              volume.cells().get(face.cell()).shape(), VolumeTopology::faceIndices);
      names.put(new ProductEntity(face.cell(), index[face.face()]), face.boundary());
    }
    return new VolumeTopology(volume, vertices, cells, names);
  }

  public SolidShape solid(Prism element) {
    return geometry(element.cell()).shape();
  }

  /**
   * The numbers of the vertices of one of an element's entities, in the order of its own shape's.
   */
  public int[] vertices(Prism element, ProductEntity local) {
    int[] corners = reference(element).corners(local);
    Arrays.setAll(corners, k -> cells.get(element.cell()).corners()[corners[k]]);
    return corners;
  }

  /** The x, y and z of a vertex. */
  public double[] position(int vertex) {
    return vertices.get(vertex);
  }

  /** The whole cell that holds a point, and the reference coordinates there. */
  public Optional<Volume.Position> locate(Point point, IntPredicate isUsed) {
    return volume
        .positions(point)
        .map(this::descend)
        .filter(position -> isUsed.test(position.cell()))
        .findFirst();
  }

  /**
   * A copy in which some cells are bisected, and as many others as keep the mesh conforming. A cell
   * stays whole if that would cut an edge of a prism or a hexahedron.
   *
   * @param generations how often to bisect each of the elements in use
   */
  public <T extends Prism> VolumeTopology bisected(List<T> elements, ToIntFunction<T> generations) {
    Bisection bisection = new Bisection(volume, vertices, cells, elements);
    elements.forEach(element -> bisection.refine(element.cell(), generations.applyAsInt(element)));
    return new VolumeTopology(volume, bisection.vertices, bisection.cells, boundary);
  }

  /** The whole cells that a cell has been cut into; the cell itself if it is whole. */
  public IntStream leaves(int cell) {
    int first = cells.get(cell).firstHalf();
    return first < 0 ? IntStream.of(cell) : IntStream.concat(leaves(first), leaves(first + 1));
  }

  @Override
  public ReferenceCell reference(Prism element) {
    return ReferenceCell.of(solid(element));
  }

  @Override
  public Prism root(Prism element) {
    return new Root(cells.get(element.cell()).root(), 0);
  }

  @Override
  public @Nullable String boundary(Prism element, ProductEntity face) {
    return boundary.get(part(element, face));
  }

  @Override
  public Map<ProductEntity, String> boundary() {
    return boundary;
  }

  @Override
  public ProductEntity part(Prism element, ProductEntity local) {
    VolumeCell cell = cells.get(element.cell());
    int sides = solid(element).base().corners();
    int index =
        local.along() == Shape.INTERVAL.interior() ? local.across() - sides : sides + local.along();
    return new ProductEntity(cell.root(), cell.rootFaces()[index]);
  }

  @Override
  public VolumeTopology withBoundary(Map<ProductEntity, String> names) {
    return new VolumeTopology(volume, vertices, cells, names);
  }

  @Override
  public VolumeTopology restricted(List<? extends Prism> elements, String newBoundary) {
    Map<List<Integer>, ProductEntity> single = new HashMap<>();
    for (Prism root : elements.stream().map(this::root).distinct().toList()) {
      for (ProductEntity face : faces(root)) {
        List<Integer> key = Arrays.stream(vertices(root, face)).sorted().boxed().toList();
        if (single.remove(key) == null) {
          single.put(key, part(root, face));
        }
      }
    }
    Map<ProductEntity, String> names = new HashMap<>();
    single.values().forEach(face -> names.put(face, boundary.getOrDefault(face, newBoundary)));
    return withBoundary(names);
  }

  @Override
  public String region(Prism element) {
    return geometry(element.cell()).region();
  }

  @Override
  public Stream<String> regions() {
    return volume.cells().stream().map(Volume.Cell::region);
  }

  @Override
  public void evaluate(Prism element, double u, double v, double w, double[] out) {
    cells.get(element.cell()).evaluate(geometry(element.cell()).map(), u, v, w, out);
  }

  private Volume.Cell geometry(int cell) {
    return volume.cells().get(cells.get(cell).root());
  }

  private Volume.Position descend(Volume.Position inRoot) {
    int cell = inRoot.cell();
    double[] at = {inRoot.u(), inRoot.v(), inRoot.w()};
    while (cells.get(cell).firstHalf() >= 0) {
      int first = cells.get(cell).firstHalf();
      cell = outside(first, at) <= outside(first + 1, at) ? first : first + 1;
    }
    double[] local = cells.get(cell).fromRoot(at);
    return new Volume.Position(cell, local[0], local[1], local[2]);
  }

  private double outside(int cell, double[] inRoot) {
    double[] local = cells.get(cell).fromRoot(inRoot);
    return SolidShape.TETRAHEDRON.distance(local[0], local[1], local[2]);
  }

  /** For each of {@link SolidShape#faces}, its index in {@link ReferenceCell#faces}. */
  private static int[] faceIndices(SolidShape shape) {
    ReferenceCell reference = ReferenceCell.of(shape);
    List<Integer> own =
        reference.faces().stream().map(face -> bits(reference.corners(face))).toList();
    return shape.faces().stream().mapToInt(face -> own.indexOf(bits(face))).toArray();
  }

  private static int bits(int[] corners) {
    return Arrays.stream(corners).map(corner -> 1 << corner).sum();
  }
}
