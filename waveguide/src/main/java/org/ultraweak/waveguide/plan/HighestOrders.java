package org.ultraweak.waveguide.plan;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.mesh.Element;

/** The highest orders in a guide along x, y and z. An interval has none along y. */
public record HighestOrders(int x, int y, int z) {
  public static HighestOrders of(Guide guide) {
    int[] p = new int[3];
    for (Element cell : guide.section().elements()) {
      Arrays.setAll(p, axis -> Math.max(p[axis], cell.order().along(axis)));
    }
    guide.run().segments().forEach(segment -> p[2] = Math.max(p[2], segment.order()));
    return new HighestOrders(p[0], guide.section().dimension() == 1 ? 0 : p[1], p[2]);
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
