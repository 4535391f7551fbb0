package org.ultraweak.core.element;

import java.util.List;
import org.ultraweak.core.geometry.Point;

/**
 * Numbers the quadrature points of a mesh, element by element, and finds them by their coordinates.
 */
public final class PointNumbers {
  private static final long ODD = 0x9e3779b97f4a7c15L;

  /** x, y and z of each point in turn. */
  private final double[] coordinates;

  /** A hash table with open addressing, which holds each number plus 1. */
  private final int[] table;

  /** The last point found. The next one is tried first; any value is safe, so threads may race. */
  private int last;

  public PointNumbers(List<QuadraturePoints> elements) {
    int count = elements.stream().mapToInt(points -> points.grid().size()).sum();
    coordinates = new double[3 * count];
    table = new int[4 * Integer.highestOneBit(count)];
    int number = 0;
    for (QuadraturePoints points : elements) {
      for (int q = 0; q < points.grid().size(); q++, number++) {
        Point point = points.point(q);
        table[slot(point)] = number + 1;
        coordinates[3 * number] = point.x();
        coordinates[3 * number + 1] = point.y();
        coordinates[3 * number + 2] = point.z();
      }
    }
  }

  int size() {
    return coordinates.length / 3;
  }

  /** The number of a point, or −1 if it is no quadrature point. */
  int of(Point point) {
    int next = last + 1;
    int number = next < size() && isAt(next, point) ? next : table[slot(point)] - 1;
    last = number;
    return number;
  }

  /** The place of a point in the table, or the empty one where it would stand. */
  private int slot(Point point) {
    int slot =
        Long.hashCode(mixed(mixed(mixed(0, point.x()), point.y()), point.z())) & (table.length - 1);
    while (table[slot] > 0 && !isAt(table[slot] - 1, point)) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private boolean isAt(int number, Point point) {
    return coordinates[3 * number] == point.x()
        && coordinates[3 * number + 1] == point.y()
        && coordinates[3 * number + 2] == point.z();
  }

  private static long mixed(long hash, double coordinate) {
    return (Long.rotateLeft(hash, 29) ^ Double.doubleToLongBits(coordinate)) * ODD;
  }
}
