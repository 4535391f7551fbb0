package org.ultraweak.cli.picture;

import java.util.List;
import java.util.function.Function;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;

/** A field in a guide, as pictures sample it. A vector without components marks a point outside. */
@FunctionalInterface
public interface Field {
  Vector OUTSIDE = new Vector(0);

  /** Entry [j][i] holds all components at z[j] and the i-th point across. The z must rise. */
  Vector[][] at(List<Point> across, double[] z);

  /** A function of position, over the cells of a cross-section. */
  static Field of(Mesh section, Function<Point, Vector> function) {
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
