package org.ultraweak.waveguide.plan;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;

/** The highest orders in a guide along x, y and z. An interval has none along y. */
public record HighestOrders(int x, int y, int z) {
  public static HighestOrders of(Mesh section) {
    int[] p = new int[3];
    for (Element cell : section.elements()) {
      Arrays.setAll(p, axis -> Math.max(p[axis], cell.order().along(axis)));
    }
    return new HighestOrders(p[0], section.dimension() == 1 ? 0 : p[1], p[2]);
  }

  public static HighestOrders of(Guide guide) {
    int z = guide.run().segments().stream().mapToInt(Segment::order).max().orElse(0);
    return of(guide.section()).and(new HighestOrders(0, 0, z));
  }

  public HighestOrders and(HighestOrders other) {
    return new HighestOrders(Math.max(x, other.x), Math.max(y, other.y), Math.max(z, other.z));
  }

  /** As method.order takes them. */
  public int[] list() {
    return y == 0 ? new int[] {x, z} : new int[] {x, y, z};
  }

  /** By the names of the axes. */
  public Map<String, Integer> byAxis() {
    return new TreeMap<>(y == 0 ? Map.of("x", x, "z", z) : Map.of("x", x, "y", y, "z", z));
  }
}
