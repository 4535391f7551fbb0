package org.ultraweak.io.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.sampling.LayerInterval;
import org.ultraweak.core.solve.Values;

/**
 * The elements of a mesh between two z, and the field in them.
 *
 * @param mesh a layer's own mesh, or a cross-section whose cells are drawn out along z
 */
public record FieldLayer(Mesh mesh, double from, double to, ElementValues values) {
  /** Fields jump between cells, so a node is read this share of the way into its own. */
  private static final double INSIDE = 1e-8;

  /** Gives the field in one element at each (u[i], v[i]) and each z, with i fastest. */
  @FunctionalInterface
  public interface ElementValues {
    List<Values> at(int element, double[] u, double[] v, double[] z);
  }

  /**
   * The layers of a run between two z, each with the cells of a section in which a field has
   * values. They end early, after a whole layer, once they hold more than so many Lagrange nodes.
   */
  public static List<FieldLayer> of(
      GuideField field, Mesh section, Run run, double from, double to, long mostNodes) {
    List<FieldLayer> layers = new ArrayList<>();
    double start = from;
    long nodes = 0;
    for (LayerInterval layer : LayerInterval.between(run, 0, from, to)) {
      double end = Math.min(to, layer.start() + layer.thickness());
      if (nodes <= mostNodes) {
        layers.add(open(field, section, layer.order(), start, end));
        nodes += LayerWindow.nodes(layers.getLast().mesh, section.dimension() == 2);
        start = end;
      }
    }
    if (nodes <= mostNodes && to - start > INSIDE * (to - from)) {
      layers.add(open(field, section, 0, start, to));
    }
    return layers;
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
          List<Point> inside =
              IntStream.range(0, n)
                  .mapToObj(i -> section.point(cell, inwards(u[i], 0.3), inwards(v[i], 0.3), 0))
                  .toList();
          Vector[][] rows =
              field.at(
                  inside, DoubleStream.of(z).map(at -> inwards(at, (from + to) / 2)).toArray());
          return IntStream.range(0, n * z.length)
              .mapToObj(q -> new Values(across.get(q % n).atZ(z[q / n]), rows[q / n][q % n]))
              .toList();
        });
  }

  /** An order of 0 along z leaves that of each cell. */
  private static FieldLayer open(
      GuideField field, Mesh section, int order, double from, double to) {
    double[] middle = {(from + to) / 2};
    Mesh cells = section.without(Section.WALL, p -> field.at(List.of(p), middle)[0][0].size() == 0);
    return of(
        field, order == 0 ? cells : cells.withOrders(e -> e.order().with(2, order)), from, to);
  }

  private static double inwards(double coordinate, double inner) {
    return coordinate + INSIDE * (inner - coordinate);
  }
}
