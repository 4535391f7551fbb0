package org.ultraweak.io.guide;

import java.util.List;
import java.util.stream.IntStream;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Values;

/**
 * The elements of a mesh between two z, and the field in them.
 *
 * @param mesh a layer's own mesh, or a cross-section whose cells are drawn out along z
 */
public record FieldLayer(Mesh mesh, double from, double to, ElementValues values) {
  /** Gives the field in one element at each (u[i], v[i]) and each z, with i fastest. */
  @FunctionalInterface
  public interface ElementValues {
    List<Values> at(int element, double[] u, double[] v, double[] z);
  }

  /** The cells of a cross-section between two z, for a field that has no layers of its own. */
  public static FieldLayer of(GuideField field, Mesh section, double from, double to) {
    return new FieldLayer(
        section,
        from,
        to,
        (element, u, v, z) -> {
          Element cell = section.elements().get(element);
          int n = u.length;
          List<Point> across =
              IntStream.range(0, n).mapToObj(i -> section.point(cell, u[i], v[i], 0)).toList();
          Vector[][] rows = field.at(across, z);
          return IntStream.range(0, n * z.length)
              .mapToObj(q -> new Values(across.get(q % n).atZ(z[q / n]), rows[q / n][q % n]))
              .toList();
        });
  }
}
