package org.ultraweak.core.mesh;

import java.io.Serializable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Shape;

/**
 * The exact-sequence order of an element along its reference axes: u and v across the section (x
 * and y in a rectangle; radius and angle in a ring), and z. Fields have degree one less. An axis
 * that the element lacks is ignored, and a triangle takes the larger of u and v for both.
 *
 * @param u the order along the first axis of the cell
 * @param v the order along the second
 * @param z the order along the guide
 */
public record Order(int u, int v, int z) implements Serializable {
  /**
   * The highest order. It holds for the tests too, whose order is the element's plus the
   * enrichment.
   */
  public static final int LIMIT = 30;

  /**
   * Checks the orders.
   *
   * @throws BadInputException unless each lies between 1 and {@link #LIMIT}
   */
  public Order {
    if (Math.min(u, Math.min(v, z)) < 1 || Math.max(u, Math.max(v, z)) > LIMIT) {
      throw new BadInputException("an order, with its enrichment, must lie between 1 and " + LIMIT);
    }
  }

  /**
   * The same order along all axes.
   *
   * @throws BadInputException unless it lies between 1 and {@link #LIMIT}
   */
  public static Order of(int order) {
    return new Order(order, order, order);
  }

  /** The order along axis 0 (u), 1 (v) or 2 (z). */
  public int along(int axis) {
    return axis == 0 ? u : axis == 1 ? v : z;
  }

  /**
   * A copy with another order along axis 0 (u), 1 (v) or 2 (z).
   *
   * @throws BadInputException unless it lies between 1 and {@link #LIMIT}
   */
  public Order with(int axis, int order) {
    return new Order(axis == 0 ? order : u, axis == 1 ? order : v, axis == 2 ? order : z);
  }

  /**
   * A copy with all three orders raised by an increment, which may be negative.
   *
   * @throws BadInputException if one then lies outside 1 to {@link #LIMIT}
   */
  public Order plus(int increment) {
    return new Order(u + increment, v + increment, z + increment);
  }

  /** The largest of the three along all axes. */
  Order largest() {
    return of(Math.max(u, Math.max(v, z)));
  }

  /** The order that a cell of this shape really has. */
  Order on(Shape shape) {
    return switch (shape) {
      case TRIANGLE -> new Order(Math.max(u, v), Math.max(u, v), z);
      case QUADRILATERAL -> this;
      default -> with(1, u);
    };
  }
}
