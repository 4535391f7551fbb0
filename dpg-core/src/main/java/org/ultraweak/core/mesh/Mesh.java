package org.ultraweak.core.mesh;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.topology.Forest;
import org.ultraweak.core.topology.Prism;
import org.ultraweak.core.topology.ProductEntity;
import org.ultraweak.core.topology.Topology;

/**
 * An immutable hp mesh: a section alone, or a section times layers along z. Elements can be split
 * along any of their axes, and neighbours may differ by any number of levels. Where their sizes or
 * orders differ, the traces are constrained to those of the coarser side.
 *
 * <pre>{@code
 * Mesh coarse = Mesh.of(Sections.rectangle(1, 1, 4, 4), 3);
 * Mesh graded = coarse.refined(element -> coarse.centre(element).x() < 0.25);
 * Mesh block = coarse.extruded(0, 0.5, 1);
 * }</pre>
 */
public final class Mesh implements Serializable {
  /** The boundary at the least z. */
  public static final String INLET = Topology.INLET;

  /** The boundary at the greatest z. */
  public static final String OUTLET = Topology.OUTLET;

  private static final long serialVersionUID = 1;

  private final Topology topology;
  private final List<Element> elements;
  private transient volatile @Nullable Locator locator;

  private Mesh(Topology topology, List<Element> elements) {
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
   * This cross-section times the layers between the given z. Each element takes its order along z
   * from its cell. The two ends are the boundaries {@link #INLET} and {@link #OUTLET}.
   *
   * @throws BadInputException if this mesh has layers already, or the z do not rise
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
    return new Mesh(topology.extruded(axis, products), products);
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
    return new Mesh(new Topology(topology.section(), topology.axis(), names), elements);
  }

  /** A copy in which each element has the order that the function gives for it. */
  public Mesh withOrders(Function<Element, Order> order) {
    return new Mesh(
        topology,
        elements.stream()
            .map(e -> new Element(e.cell(), e.interval(), order.apply(e).on(shape(e))))
            .toList());
  }

  /** A copy in which the chosen elements are halved along all of their axes. */
  public Mesh refined(Predicate<Element> chosen) {
    return refinedAlong(e -> chosen.test(e) ? Set.of(0, 1, 2) : Set.of());
  }

  /**
   * A copy in which each element is halved along the reference axes that the function gives for it:
   * 0 (u), 1 (v) or 2 (z). A triangle is cut in four for u or v. The parts keep the element's
   * order.
   */
  public Mesh refinedAlong(Function<Element, Set<Integer>> axes) {
    Topology finer = topology.copy();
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
    return topology.axis().shape(elements.get(0).interval()) == Shape.INTERVAL;
  }

  /** The dimension of the domain: that of the section, plus 1 if there are layers. */
  public int dimension() {
    return shape(elements.get(0)).dimension() + (isLayered() ? 1 : 0);
  }

  /** The names of the boundaries, in alphabetical order. */
  public Set<String> boundaries() {
    return new TreeSet<>(topology.boundary().values());
  }

  /** The names of the section's regions, in alphabetical order. The unnamed region is "". */
  public Set<String> regions() {
    Forest section = topology.section();
    Set<String> names = new TreeSet<>();
    for (int cell : section.rootCells()) {
      names.add(section.region(cell));
    }
    return names;
  }

  /** The shape of the element's cell in the section. */
  public Shape shape(Element element) {
    return topology.section().shape(element.cell());
  }

  /** The point at reference coordinates (u, v) in the cell and w along z. */
  public Point point(Element element, double u, double v, double w) {
    double[] across = new double[6];
    double[] along = new double[6];
    topology.section().evaluate(element.cell(), u, v, across);
    topology.axis().evaluate(element.interval(), w, 0, along);
    return new Point(across[0], across[1], along[0], topology.section().region(element.cell()));
  }

  /** The image of the reference element's centre, with the name of its region. */
  public Point centre(Element element) {
    return point(element, shape(element).centre(), shape(element).centre(), 0.5);
  }

  /** The element's length through its centre along axis 0 (u), 1 (v) or 2 (z); 0 if it has none. */
  public double size(Element element, int axis) {
    double[] out = new double[6];
    Shape shape = shape(element);
    if (axis == 2) {
      topology.axis().evaluate(element.interval(), 0.5, 0, out);
      return out[2];
    }
    topology.section().evaluate(element.cell(), shape.centre(), shape.centre(), out);
    return axis < shape.dimension() ? Math.hypot(out[2 + axis], out[4 + axis]) : 0;
  }

  /**
   * The element that holds a point, and the reference coordinates there; empty if the point lies
   * outside. Coordinates that the mesh lacks are ignored.
   */
  public Optional<Location> locate(Point point) {
    Locator index = locator;
    if (index == null) {
      index = new Locator(topology, elements);
      locator = index;
    }
    return index.locate(point);
  }

  /** The entities behind the elements. Not API: its type is not exported. */
  public Topology topology() {
    return topology;
  }

  private Element root(Element element) {
    Prism root = topology.root(element);
    return new Element(root.cell(), root.interval(), element.order());
  }
}
