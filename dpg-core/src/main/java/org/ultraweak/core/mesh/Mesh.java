package org.ultraweak.core.mesh;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.geometry.SolidShape;
import org.ultraweak.core.geometry.Volume;
import org.ultraweak.core.topology.CellComplex;
import org.ultraweak.core.topology.Forest;
import org.ultraweak.core.topology.Prism;
import org.ultraweak.core.topology.ProductEntity;
import org.ultraweak.core.topology.ReferenceCell;
import org.ultraweak.core.topology.Topology;
import org.ultraweak.core.topology.VolumeTopology;

/**
 * An immutable hp mesh: a section alone, a section times layers along z, or a volume. Elements of
 * the first two can be split along any of their axes, and neighbours may differ by any number of
 * levels. Where their sizes or orders differ, the traces are constrained to those of the coarser
 * side. In a volume tetrahedra are bisected, and the mesh stays conforming.
 *
 * <pre>{@code
 * Mesh coarse = Mesh.of(Sections.rectangle(1, 1, 4, 4), 3);
 * Mesh graded = coarse.refined(element -> coarse.centre(element).x() < 0.25);
 * Mesh block = coarse.extruded(0, 0.5, 1);
 * Mesh ball = Mesh.of(Volumes.ball(1, 2), 3);
 * }</pre>
 */
public final class Mesh implements Serializable {
  /** The boundary at the least z. */
  public static final String INLET = Topology.INLET;

  /** The boundary at the greatest z. */
  public static final String OUTLET = Topology.OUTLET;

  private static final long serialVersionUID = 1;

  private final CellComplex topology;
  private final List<Element> elements;
  private transient volatile @Nullable Locator locator;

  private Mesh(CellComplex topology, List<Element> elements) {
    if (elements.isEmpty()) {
      throw new BadInputException("no element of the mesh is left");
    }
    this.topology = topology;
    this.elements = List.copyOf(elements);
  }

  /**
   * The cells of a section as a mesh, with one order along all axes.
   *
   * @throws BadInputException unless the order lies between 1 and {@link Order#LIMIT}
   */
  public static Mesh of(Section section, int order) {
    return of(section, Order.of(order));
  }

  /**
   * The cells of a section as a mesh, with these orders in each. The order along z applies once the
   * mesh is extruded, or serves as the section of a guide.
   */
  public static Mesh of(Section section, Order order) {
    Forest forest = new Forest(section);
    List<Element> elements = new ArrayList<>();
    for (int cell : forest.rootCells()) {
      elements.add(new Element(cell, 0, order.on(forest.shape(cell))));
    }
    return new Mesh(Topology.of(forest, elements), elements);
  }

  /**
   * The cells of a volume as a mesh. Each of its elements has one order for all axes.
   *
   * @throws BadInputException unless the order lies between 1 and {@link Order#LIMIT}
   */
  public static Mesh of(Volume volume, int order) {
    Order same = Order.of(order);
    return new Mesh(
        VolumeTopology.of(volume),
        IntStream.range(0, volume.cells().size())
            .mapToObj(cell -> new Element(cell, 0, same))
            .toList());
  }

  /**
   * This cross-section times the layers between the given z. Each element takes its order along z
   * from its cell. The two ends are the boundaries {@link #INLET} and {@link #OUTLET}.
   *
   * @throws BadInputException if this mesh is a volume or has layers already, or the z do not rise
   */
  public Mesh extruded(double... z) {
    if (isLayered()) {
      throw new BadInputException("this mesh has layers already");
    }
    Forest axis = new Forest(Sections.interval(z));
    List<Element> products = new ArrayList<>();
    for (int interval : axis.rootCells()) {
      elements.forEach(e -> products.add(new Element(e.cell(), interval, e.order())));
    }
    return new Mesh(topology().extruded(axis, products), products);
  }

  /**
   * A copy with a hole. An element of the unrefined mesh is removed, with all that it was split
   * into, if its centre passes the test.
   *
   * @param boundary the name of the new boundary around the hole
   * @throws BadInputException if no element is left
   */
  public Mesh without(String boundary, Predicate<Point> removed) {
    List<Element> kept = elements.stream().filter(e -> !removed.test(centre(root(e)))).toList();
    return new Mesh(topology.restricted(kept, boundary), kept);
  }

  /**
   * A copy in which part of a boundary has another name.
   *
   * @param name the new name
   * @param formerly the name of the boundary to take the part from
   * @param chosen picks the faces, by the centres of the unrefined elements that they belong to
   */
  public Mesh withBoundary(String name, String formerly, Predicate<Point> chosen) {
    Map<ProductEntity, String> names = new HashMap<>(topology.boundary());
    for (Element element : elements) {
      Element root = root(element);
      if (chosen.test(centre(root))) {
        topology.faces(root).forEach(f -> names.replace(topology.part(root, f), formerly, name));
      }
    }
    return new Mesh(topology.withBoundary(names), elements);
  }

  /**
   * A copy in which each element has the order that the function gives for it. In a volume that is
   * the largest of the three.
   */
  public Mesh withOrders(Function<Element, Order> order) {
    return new Mesh(
        topology,
        elements.stream()
            .map(e ->
                new Element(
                    e.cell(),
                    e.interval(),
                    isVolume() ? order.apply(e).largest() : order.apply(e).on(shape(e))))
            .toList());
  }

  /**
   * A copy in which the chosen elements are halved along all of their axes. A tetrahedron is
   * bisected three times.
   *
   * @throws BadInputException where {@link #refinedAlong} does
   */
  public Mesh refined(Predicate<Element> chosen) {
    return refinedAlong(e -> chosen.test(e) ? Set.of(0, 1, 2) : Set.of());
  }

  /**
   * A copy in which each element is halved along the reference axes that the function gives for it:
   * 0 (u), 1 (v) or 2 (z). A triangle is cut in four for u or v. The parts keep the element's
   * order.
   *
   * <p>A tetrahedron is bisected at its longest edge once for each axis given, and its neighbours
   * as far as they must be. Curved walls stay as they are.
   *
   * @throws BadInputException if a chosen element of a volume is a prism or a hexahedron, or its
   *     bisection would cut one
   */
  public Mesh refinedAlong(Function<Element, Set<Integer>> axes) {
    if (topology instanceof VolumeTopology volume) {
      return bisected(volume, axes);
    }
    Topology finer = topology().copy();
    List<Element> parts = new ArrayList<>();
    for (Element element : elements) {
      for (Prism part : finer.split(element, axes.apply(element))) {
        parts.add(new Element(part.cell(), part.interval(), element.order()));
      }
    }
    return new Mesh(finer, parts);
  }

  /** The elements. Elsewhere, the number of an element is its index in this list. */
  public List<Element> elements() {
    return elements;
  }

  /** Whether the mesh has layers along z, as after {@link #extruded}. */
  public boolean isLayered() {
    return topology instanceof Topology product
        && product.axis().shape(elements.get(0).interval()) == Shape.INTERVAL;
  }

  /** Whether the mesh was made from a {@link Volume}. */
  public boolean isVolume() {
    return topology instanceof VolumeTopology;
  }

  /**
   * The dimension of the domain: that of the section, plus 1 if there are layers, or 3 for a
   * volume.
   */
  public int dimension() {
    return topology.reference(elements.get(0)).dimension();
  }

  /** The names of the boundaries, in alphabetical order. */
  public Set<String> boundaries() {
    return new TreeSet<>(topology.boundary().values());
  }

  /** The names of the regions, in alphabetical order. The unnamed region is "". */
  public Set<String> regions() {
    return topology.regions().collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * The shape of the element's cell in the section. In a volume it is the base of the {@link
   * #solid}.
   */
  public Shape shape(Element element) {
    return topology.reference(element).across();
  }

  /**
   * The reference cell of an element in three dimensions.
   *
   * @throws BadInputException if the mesh has fewer
   */
  public SolidShape solid(Element element) {
    ReferenceCell cell = topology.reference(element);
    if (cell.dimension() < 3) {
      throw new BadInputException("the elements of this mesh are no solids: ask for their shape");
    }
    return cell.isTetrahedron()
        ? SolidShape.TETRAHEDRON
        : cell.across() == Shape.TRIANGLE ? SolidShape.PRISM : SolidShape.HEXAHEDRON;
  }

  /**
   * The point at reference coordinates (u, v) in the cell and w along z, or (u, v, w) in a solid.
   */
  public Point point(Element element, double u, double v, double w) {
    double[] out = new double[12];
    topology.evaluate(element, u, v, w, out);
    return new Point(out[0], out[1], out[2], topology.region(element));
  }

  /** The image of the reference element's centre, with the name of its region. */
  public Point centre(Element element) {
    ReferenceCell cell = topology.reference(element);
    return point(element, cell.centre(0), cell.centre(1), cell.centre(2));
  }

  /**
   * The element's length through its centre along axis 0 (u), 1 (v) or 2 (z or w); 0 if it has
   * none.
   */
  public double size(Element element, int axis) {
    ReferenceCell cell = topology.reference(element);
    double[] out = new double[12];
    topology.evaluate(element, cell.centre(0), cell.centre(1), cell.centre(2), out);
    return Math.hypot(Math.hypot(out[3 + axis], out[6 + axis]), out[9 + axis]);
  }

  /**
   * The element that holds a point, and the reference coordinates there; empty if the point lies
   * outside. Coordinates that the mesh lacks are ignored.
   */
  public Optional<Location> locate(Point point) {
    Locator index = locator;
    if (index == null) {
      index = Locator.of(topology, elements);
      locator = index;
    }
    return index.locate(point);
  }

  /**
   * The entities behind a section and its layers. Not API: its type is not exported.
   *
   * @throws BadInputException if this is a volume
   */
  public Topology topology() {
    if (topology instanceof Topology product) {
      return product;
    }
    throw new BadInputException("this needs the mesh of a section, not that of a volume");
  }

  /** The cells behind the elements of any mesh. Not API: its type is not exported. */
  public CellComplex cells() {
    return topology;
  }

  private Mesh bisected(VolumeTopology volume, Function<Element, Set<Integer>> axes) {
    Map<Element, Integer> times = new HashMap<>();
    elements.forEach(element -> times.put(element, axes.apply(element).size()));
    VolumeTopology finer = volume.bisected(elements, element -> times.getOrDefault(element, 0));
    List<Element> parts = new ArrayList<>();
    for (Element element : elements) {
      int[] leaves = finer.leaves(element.cell()).toArray();
      if (leaves.length == 1 && times.getOrDefault(element, 0) > 0) {
        Point p = centre(element);
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "refining the element at (x, y, z) = (%.4g, %.4g, %.4g) would cut a prism or a hexahedron, and only tetrahedra are bisected: raise its order instead",
                p.x(),
                p.y(),
                p.z()));
      }
      Arrays.stream(leaves).forEach(cell -> parts.add(new Element(cell, 0, element.order())));
    }
    return new Mesh(finer, parts);
  }

  private Element root(Element element) {
    Prism root = topology.root(element);
    return new Element(root.cell(), root.interval(), element.order());
  }
}
