package org.ultraweak.core.space;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.ultraweak.core.form.Period;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.topology.AffineMap;
import org.ultraweak.core.topology.Forest;
import org.ultraweak.core.topology.Prism;
import org.ultraweak.core.topology.ProductEntity;
import org.ultraweak.core.topology.Topology;

/**
 * Decides which entities of an hp mesh carry unknowns, and of what order. An entity that lies
 * inside a larger one hangs on that master, and a master has the least order of all that touch it.
 */
public final class Skeleton {
  private static final int ANY = Integer.MAX_VALUE;

  final Forest section;
  final Forest axis;
  final PeriodicPairs sectionPairs;
  final PeriodicPairs axisPairs;
  private final Set<ProductEntity> active = new HashSet<>();
  private final Map<ProductEntity, int[]> orders = new HashMap<>();

  public Skeleton(Topology topology, List<Element> elements, List<Period> periods) {
    section = periods.isEmpty() ? topology.section() : topology.section().copy();
    axis = topology.axis();
    sectionPairs = new PeriodicPairs(section);
    axisPairs = new PeriodicPairs(axis);
    periods.forEach(period -> identify(topology, elements, period));
    for (Element element : elements) {
      closure(new ProductEntity(element.cell(), element.interval()), active::add);
    }
    coverCrossings();
    for (Element element : elements) {
      Order order = element.order();
      lower(
          new ProductEntity(element.cell(), element.interval()),
          new int[] {order.u(), order.v(), order.z()});
    }
  }

  /** The largest entity in use that holds this one; mostly the entity itself. */
  ProductEntity master(ProductEntity entity) {
    ProductEntity master = entity;
    for (int a = entity.across(); a != Forest.NONE; a = section.parent(a)) {
      for (int b = entity.along(); b != Forest.NONE; b = axis.parent(b)) {
        ProductEntity candidate = new ProductEntity(a, b);
        master = active.contains(candidate) ? candidate : master;
      }
    }
    return master;
  }

  /** The order of a master along its own axes. */
  Order order(ProductEntity master) {
    int[] p = Objects.requireNonNull(orders.get(master));
    return new Order(p[0] == ANY ? 1 : p[0], p[1] == ANY ? 1 : p[1], p[2] == ANY ? 1 : p[2]);
  }

  /** Visits an entity and those on its boundary, each replaced by its periodic image. */
  void closure(ProductEntity entity, Consumer<ProductEntity> visitor) {
    for (int a = 0; a <= section.shape(entity.across()).interior(); a++) {
      for (int b = 0; b <= axis.shape(entity.along()).interior(); b++) {
        visitor.accept(part(entity, a, b));
      }
    }
  }

  private ProductEntity part(ProductEntity entity, int a, int b) {
    return new ProductEntity(
        sectionPairs.canonical(section.part(entity.across(), a)).entity(),
        axisPairs.canonical(axis.part(entity.along(), b)).entity());
  }

  /**
   * Where one side of a face is cut across and the other along z, neither holds the other. The
   * uncut face then becomes the master of both.
   */
  private void coverCrossings() {
    for (int known = 0; known < active.size(); ) {
      known = active.size();
      Set<ProductEntity> cutAlongZ = new HashSet<>();
      for (ProductEntity entity : active) {
        for (int b = axis.parent(entity.along()); b != Forest.NONE; b = axis.parent(b)) {
          cutAlongZ.add(new ProductEntity(entity.across(), b));
        }
      }
      for (ProductEntity entity :
          cutAlongZ.isEmpty() ? List.<ProductEntity>of() : new ArrayList<>(active)) {
        for (int a = section.parent(entity.across()); a != Forest.NONE; a = section.parent(a)) {
          if (cutAlongZ.contains(new ProductEntity(a, entity.along()))) {
            closure(new ProductEntity(a, entity.along()), active::add);
          }
        }
      }
    }
  }

  /** Caps the orders of an entity's master, and with them those of the master's boundary. */
  private void lower(ProductEntity entity, int[] cap) {
    ProductEntity master = master(entity);
    AffineMap place = section.within(entity.across(), master.across());
    Shape shape = section.shape(master.across());
    int u = Math.min(place.us() != 0 ? cap[0] : ANY, place.ut() != 0 ? cap[1] : ANY);
    int v = Math.min(place.vs() != 0 ? cap[0] : ANY, place.vt() != 0 ? cap[1] : ANY);
    int[] wanted =
        shape == Shape.TRIANGLE
            ? new int[] {Math.min(u, v), Math.min(u, v), cap[2]}
            : new int[] {u, v, cap[2]};
    int[] p = orders.computeIfAbsent(master, key -> new int[] {ANY, ANY, ANY});
    boolean changed = false;
    for (int d = 0; d < 3; d++) {
      changed |= wanted[d] < p[d];
      p[d] = Math.min(p[d], wanted[d]);
    }
    Shape line = axis.shape(master.along());
    for (int a = 0; changed && a <= shape.interior(); a++) {
      AffineMap side = AffineMap.of(shape, a);
      int first = side.us() != 0 ? p[0] : side.vs() != 0 ? p[1] : ANY;
      for (int b = 0; b <= line.interior(); b++) {
        lower(
            part(master, a, b),
            new int[] {
              first, a == shape.interior() ? p[1] : ANY, b == line.interior() ? p[2] : ANY
            });
      }
    }
  }

  private void identify(Topology topology, List<Element> elements, Period period) {
    Map<Integer, PeriodicPairs.BoundaryEntity> from = new HashMap<>();
    Map<Integer, PeriodicPairs.BoundaryEntity> to = new HashMap<>();
    Set<PeriodicPairs> forests = new HashSet<>();
    for (Element element : elements) {
      Prism root = topology.root(element);
      for (ProductEntity face : topology.faces(root)) {
        String name = topology.boundary(root, face);
        if (period.from().equals(name) || period.to().equals(name)) {
          boolean lateral = face.across() != section.shape(root.cell()).interior();
          PeriodicPairs.BoundaryEntity side =
              lateral
                  ? PeriodicPairs.BoundaryEntity.of(section, root.cell(), face.across())
                  : PeriodicPairs.BoundaryEntity.of(axis, root.interval(), face.along());
          (period.from().equals(name) ? from : to).put(side.entity(), side);
          forests.add(lateral ? sectionPairs : axisPairs);
        }
      }
    }
    if (forests.size() != 1 || from.isEmpty() || to.isEmpty()) {
      throw PeriodicPairs.mismatch(period);
    }
    forests.iterator().next().identify(from, to, period);
  }
}
