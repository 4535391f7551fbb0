package org.ultraweak.io.guide;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Values;

/** A field in a guide, as pictures sample it. A vector without components marks a point outside. */
@FunctionalInterface
public interface GuideField {
  Vector OUTSIDE = new Vector(0);

  /** Entry [j][i] holds all components at z[j] and the i-th point across. The z must rise. */
  Vector[][] at(List<Point> across, double[] z);

  /**
   * A field that is given plane by plane. Each plane is asked for once, and kept.
   *
   * @param planes gives for a z the values in that plane, which are absent outside the guide
   */
  static GuideField ofPlanes(Function<Double, Function<Point, Optional<Values>>> planes) {
    Map<Double, Function<Point, Optional<Values>>> known = new ConcurrentHashMap<>();
    return (across, z) ->
        DoubleStream.of(z)
            .mapToObj(at -> known.computeIfAbsent(at, planes))
            .map(plane ->
                across.stream()
                    .map(plane)
                    .map(v -> v.map(Values::components).orElse(OUTSIDE))
                    .toArray(Vector[]::new))
            .toArray(Vector[][]::new);
  }

  /** A function of position, over the cells of a cross-section. */
  static GuideField of(Mesh section, Function<Point, Vector> function) {
    return (across, z) -> {
      Vector[][] values = new Vector[z.length][across.size()];
      for (int i = 0; i < across.size(); i++) {
        boolean inside = section.locate(across.get(i)).isPresent();
        for (int j = 0; j < z.length; j++) {
          values[j][i] = inside ? function.apply(across.get(i).atZ(z[j])) : OUTSIDE;
        }
      }
      return values;
    };
  }
}
