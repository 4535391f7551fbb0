package org.ultraweak.envelope.section;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ultraweak.core.Refined;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;

/**
 * The orders across a section.
 *
 * @param radial along the first axis of a quadrilateral: the radius of a ring, or x in a slab
 * @param angular along its second
 */
public record SectionOrders(int triangles, int radial, int angular) {
  /** The trace unknowns on a plane beyond which orders are not raised: a join costs their cube. */
  private static final int BUDGET = 2200;

  private static final int HIGHEST = 14;

  /** The same everywhere; but nothing varies along the y of a slab. */
  public static SectionOrders of(int order, int dimension) {
    return new SectionOrders(order, order, dimension == 1 ? 1 : order);
  }

  public Mesh on(Section section) {
    return on(Mesh.of(section, 1));
  }

  public Mesh on(Mesh mesh) {
    return mesh.withOrders(e ->
        mesh.shape(e).corners() == 3
            ? new Order(triangles, triangles, 1)
            : new Order(radial, angular, 1));
  }

  public int highest() {
    return Math.max(triangles, Math.max(radial, angular));
  }

  /** About the number of tangential traces of E and H on a plane. */
  public int unknowns(Section section) {
    Mesh mesh = on(section);
    return mesh.elements().stream()
        .mapToInt(e -> (mesh.shape(e).corners() == 3 ? 2 : 4) * e.order().u() * e.order().v())
        .sum();
  }

  /**
   * Raises whichever order gains most for its unknowns, until an error is at most 1 or the budget
   * is spent.
   */
  public SectionOrders raised(
      Section section, int dimension, ToDoubleFunction<SectionOrders> error) {
    return Refined.until(
            1,
            Integer.MAX_VALUE,
            () -> this,
            now -> now.checked(dimension, error),
            now -> now.best(section, dimension, error))
        .result();
  }

  private Optional<SectionOrders> best(
      Section section, int dimension, ToDoubleFunction<SectionOrders> error) {
    int size = unknowns(section);
    double before = error.applyAsDouble(this);
    return steps(dimension)
        .filter(next -> next.unknowns(section) > size && next.unknowns(section) <= BUDGET)
        .max(
            Comparator.comparingDouble(next ->
                Math.log(before / error.applyAsDouble(next)) / (next.unknowns(section) - size)));
  }

  /** The errors of two orders can cancel by chance, which raising one of them gives away. */
  private double checked(int dimension, ToDoubleFunction<SectionOrders> error) {
    return Stream.concat(Stream.of(this), steps(dimension).limit(2))
        .mapToDouble(error)
        .filter(e -> !(e <= 1))
        .findFirst()
        .orElseGet(() -> error.applyAsDouble(this));
  }

  /** Raising all at once gets past a plateau where each order hides the others' gain. */
  private Stream<SectionOrders> steps(int dimension) {
    int turn = dimension - 1;
    return Stream.of(
            new SectionOrders(triangles + 1, radial, angular),
            new SectionOrders(triangles, radial + 1, angular),
            new SectionOrders(triangles, radial, angular + turn),
            new SectionOrders(triangles + turn, radial + 1, angular + turn))
        .filter(next -> next.highest() <= HIGHEST);
  }
}
