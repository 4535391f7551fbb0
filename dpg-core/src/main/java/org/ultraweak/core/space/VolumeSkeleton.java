package org.ultraweak.core.space;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Period;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.topology.AffineMap;
import org.ultraweak.core.topology.ProductEntity;
import org.ultraweak.core.topology.ReferenceCell;
import org.ultraweak.core.topology.VolumeTopology;

/**
 * The vertices, edges and faces of a volume mesh. Each has the least order of the elements that
 * touch it, and its own axes, which follow from the numbers of its vertices.
 */
public final class VolumeSkeleton {
  /**
   * One of an element's entities.
   *
   * @param entity the number of the entity that carries the unknowns, which is its periodic image
   *     if it has one
   * @param place from the element's coordinates on the entity to the entity's own
   * @param periods those that lead to the image
   */
  record Incidence(int entity, Shape shape, AffineMap place, List<Period> periods) {}

  /** By the number of corners. */
  private static final List<Shape> SHAPES =
      List.of(Shape.POINT, Shape.INTERVAL, Shape.TRIANGLE, Shape.QUADRILATERAL);

  private final VolumeTopology topology;
  private final PeriodicFaces periodic;
  private final Map<List<Integer>, Integer> numbers = new HashMap<>();
  private final List<Integer> orders = new ArrayList<>();
  private final Map<AffineMap, AffineMap> places = new HashMap<>();

  /** For each element, its entities in the order of {@link ReferenceCell#skeleton}. */
  private final Map<Element, List<Incidence>> incidences = new HashMap<>();

  /** For each boundary, the entities in its closure. */
  private final Map<String, BitSet> onBoundary = new HashMap<>();

  /** The entities that are their own images, on the axis of a rotation. */
  private final Map<Integer, Period> onAxis = new HashMap<>();

  public VolumeSkeleton(VolumeTopology topology, List<Element> elements, List<Period> periods) {
    this.topology = topology;
    periodic = new PeriodicFaces(topology, elements, periods);
    for (Element element : elements) {
      ReferenceCell cell = topology.reference(element);
      List<ProductEntity> entities = cell.skeleton();
      List<Incidence> own = entities.stream().map(local -> enter(element, local)).toList();
      incidences.put(element, own);
      for (ProductEntity face : cell.faces()) {
        String name = topology.boundary(element, face);
        for (int k = 0; k < own.size() && name != null; k++) {
          if (cell.touches(face, entities.get(k))) {
            onBoundary.computeIfAbsent(name, key -> new BitSet()).set(own.get(k).entity);
          }
        }
      }
    }
  }

  int size() {
    return orders.size();
  }

  int order(int entity) {
    return orders.get(entity);
  }

  Incidence incidence(Element element, ProductEntity local) {
    return Objects.requireNonNull(incidences.get(element))
        .get(topology.reference(element).skeleton().indexOf(local));
  }

  /**
   * The entities on the boundaries that pass the test, and those that a rotation forces to zero.
   */
  BitSet vanishing(Predicate<String> boundaries, int spin) {
    BitSet zero = new BitSet();
    onBoundary.forEach((name, entities) -> {
      if (boundaries.test(name)) {
        zero.or(entities);
      }
    });
    onAxis.forEach((entity, period) -> {
      if (factor(List.of(period), spin).subtract(1).abs() > 1e-9) {
        zero.set(entity);
      }
    });
    return zero;
  }

  /** What some periods do to a quantity that a rotation by θ multiplies by e^{i·spin·θ}. */
  static Complex factor(List<Period> periods, int spin) {
    Complex factor = Complex.ONE;
    for (Period period : periods) {
      factor =
          factor.multiply(period.phase()).multiply(new Complex(0, spin * period.angle()).exp());
    }
    return factor;
  }

  private Incidence enter(Element element, ProductEntity local) {
    PeriodicFaces.Image image = periodic.image(topology.vertices(element, local));
    int[] corners = image.corners();
    int entity = numbers.computeIfAbsent(PeriodicFaces.key(corners), key -> numbers.size());
    if (entity == orders.size()) {
      orders.add(element.order().u());
    }
    orders.set(entity, Math.min(orders.get(entity), element.order().u()));
    image.fixedBy().ifPresent(period -> onAxis.put(entity, period));
    Shape shape = SHAPES.get(corners.length - 1);
    return new Incidence(
        entity,
        shape,
        places.computeIfAbsent(place(shape, corners), same -> same),
        image.periods());
  }

  /**
   * An entity's own origin is its least vertex, and its first axis leads to the lesser neighbour.
   */
  private static AffineMap place(Shape shape, int[] corners) {
    int n = corners.length;
    int origin = 0;
    for (int k = 1; k < n; k++) {
      origin = corners[k] < corners[origin] ? k : origin;
    }
    int sense = corners[(origin + 1) % n] < corners[(origin + n - 1) % n] ? 1 : -1;
    double[][] own = new double[n][];
    for (int k = 0; k < n; k++) {
      int corner = Math.floorMod(sense * (k - origin), n);
      own[k] =
          n == 1
              ? new double[2]
              : new double[] {shape.coordinate(corner, 0), shape.coordinate(corner, 1)};
    }
    return AffineMap.onto(own);
  }
}
