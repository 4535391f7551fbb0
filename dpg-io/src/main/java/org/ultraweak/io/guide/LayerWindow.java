package org.ultraweak.io.guide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Location;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Values;

/** The layers of a solution between two z, recovered once for all pictures and files. */
public final class LayerWindow implements GuideField {
  /** The share of z by which the place of a plane between layers is uncertain. */
  private static final double ROUNDING = 1e-13;

  /** What the window holds of one layer. */
  private record CutLayer(Solution layer, double from, double to) {
    /** The reference coordinate along the layer. */
    double w(double z) {
      return (z - layer.offset()) / thickness(layer);
    }

    FieldLayer field() {
      return new FieldLayer(
          layer.mesh(),
          from,
          to,
          (e, u, v, z) -> layer.at(e, u, v, Arrays.stream(z).map(this::w).toArray()));
    }
  }

  private final Run run;
  private final List<CutLayer> parts = new ArrayList<>();

  /** Ends early, after a whole layer, once it holds more than so many Lagrange nodes. */
  public LayerWindow(GuideSolution solution, double from, double to, long mostNodes) {
    run = solution.guide().run();
    long nodes = 0;
    double z = from;
    do {
      Solution layer = solution.layerAt(z * (1 + ROUNDING));
      double end = layer.offset() + thickness(layer);
      end = end > z && end < to * (1 - ROUNDING) ? end : to;
      parts.add(new CutLayer(layer, z, end));
      nodes += nodes(layer.mesh(), layer.mesh().dimension() == 3);
      z = end;
    } while (z < to && nodes <= mostNodes);
  }

  /** The layers, each cut to the window. */
  public List<FieldLayer> layers() {
    return parts.stream().map(CutLayer::field).toList();
  }

  /** Writes the fields as VTU, in cells that resolve the carrier. */
  public void write(Path path, Labels labels) {
    double carrier =
        run.segments().stream().mapToDouble(s -> Math.abs(s.carrier())).max().orElse(0);
    GuideVtu.write(path, layers(), run, carrier, labels);
  }

  public double from() {
    return parts.get(0).from;
  }

  public double to() {
    return parts.get(parts.size() - 1).to;
  }

  @Override
  public Vector[][] at(List<Point> across, double[] z) {
    Vector[][] values = new Vector[z.length][across.size()];
    Arrays.stream(values).forEach(row -> Arrays.fill(row, OUTSIDE));
    int first = 0;
    for (CutLayer part : parts) {
      int last = first;
      while (last < z.length && z[last] <= part.to) {
        last++;
      }
      if (last > first) {
        double[] w = Arrays.stream(z, first, last).map(part::w).toArray();
        sample(part.layer, across, w, Arrays.copyOfRange(values, first, last));
      }
      first = last;
    }
    return values;
  }

  private static void sample(Solution layer, List<Point> across, double[] w, Vector[][] rows) {
    record Hit(int point, Location place) {}
    Map<Integer, List<Hit>> byElement = new HashMap<>();
    for (int i = 0; i < across.size(); i++) {
      int point = i;
      layer
          .mesh()
          .locate(across.get(i).atZ(thickness(layer) / 2))
          .ifPresent(place ->
              byElement
                  .computeIfAbsent(place.element(), e -> new ArrayList<>())
                  .add(new Hit(point, place)));
    }
    byElement.forEach((element, hits) -> {
      double[] u = hits.stream().mapToDouble(hit -> hit.place.u()).toArray();
      double[] v = hits.stream().mapToDouble(hit -> hit.place.v()).toArray();
      List<Values> values = layer.at(element, u, v, w);
      for (int q = 0; q < values.size(); q++) {
        rows[q / u.length][hits.get(q % u.length).point] = values.get(q).components();
      }
    });
  }

  private static double thickness(Solution layer) {
    return layer.mesh().size(layer.mesh().elements().get(0), 2);
  }

  /** The Lagrange nodes of a layer, whose section is a plane or else an interval. */
  static long nodes(Mesh mesh, boolean plane) {
    return mesh.elements().stream()
        .map(Element::order)
        .mapToLong(p -> (p.u() + 1L) * (plane ? p.v() + 1 : 1) * (p.z() + 1))
        .sum();
  }
}
