package org.ultraweak.envelope.solve;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Location;
import org.ultraweak.core.solve.Solution;

/**
 * Reads a solution plane by plane.
 *
 * <p>A port under a carrier has a thin layer of its own, which resolves backward waves where the
 * thick ones after it do not. At the inlet that layer takes up their error as a spurious backward
 * wave, far larger than the error itself. So the first thick layer is continued over it.
 */
final class PlaneReader {
  /** A layer is dear to recover, and a reader tends to stay in it for many points. */
  private static final int KEPT = 32;

  private final GuideSolution solution;
  private final boolean forwardOnly;
  private final Map<Double, Solution> layers = new LinkedHashMap<>();

  PlaneReader(GuideSolution solution, boolean forwardOnly) {
    this.solution = solution;
    this.forwardOnly = forwardOnly;
  }

  /** E and H, or zero outside the section. */
  Vector at(Point point) {
    Solution layer = layer(point.z());
    double thickness = thickness(layer);
    double w = (point.z() - layer.offset()) / thickness;
    return layer
        .mesh()
        .locate(point.atZ(thickness / 2))
        .map(at -> layer.at(new Location(at.element(), at.u(), at.v(), w)).components())
        .orElseGet(() -> new Vector(6));
  }

  private synchronized Solution layer(double z) {
    if (layers.size() >= KEPT && !layers.containsKey(z)) {
      layers.remove(layers.keySet().iterator().next());
    }
    return layers.computeIfAbsent(z, this::recover);
  }

  private Solution recover(double z) {
    Solution layer = solution.layerAt(z);
    Segment first = solution.guide().run().segments().get(0);
    boolean thin = thickness(layer) < first.length() / (double) first.layers() / 2;
    return forwardOnly && layer.offset() == 0 && thin ? solution.layer(1) : layer;
  }

  private static double thickness(Solution layer) {
    return layer.mesh().size(layer.mesh().elements().get(0), 2);
  }
}
