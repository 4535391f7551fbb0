package org.ultraweak.io.guide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.io.Figure;
import org.ultraweak.io.LinePlot;
import org.ultraweak.io.plot.HeatMap;
import org.ultraweak.io.plot.MeshPicture;

/** Pictures of a cross-section: its mesh, and a field on it. */
public final class SectionPictures {

  private static final int PIXELS = 72;

  /** The pixels along an axis are a multiple of this. */
  static final int BLOCK = 6;

  private static final int POINTS_PER_EDGE = 8;

  private final Mesh section;
  private final Labels labels;

  /** The least and greatest x and y. */
  private final double[][] box = new double[2][];

  public SectionPictures(Mesh section, Labels labels) {
    this.section = section;
    this.labels = labels;
    List<Point> polygon =
        section.elements().stream().flatMap(e -> outline(section, e).stream()).toList();
    for (int axis = 0; axis < 2; axis++) {
      var range = DoubleStream.of(coordinates(polygon, axis)).summaryStatistics();
      box[axis] = new double[] {range.getMin(), range.getMax()};
    }
  }

  /** The cells by their orders. An interval is drawn as a plot of the order. */
  public Figure mesh() {
    String title =
        "Cross-section: "
            + section.elements().size()
            + (section.elements().size() == 1 ? " cell" : " cells");
    if (section.dimension() == 1) {
      var plot = new LinePlot(title, labels.axis(0), "order");
      List<Element> cells =
          section.elements().stream()
              .sorted(Comparator.comparingDouble(e -> section.centre(e).x()))
              .toList();
      double[] x =
          cells.stream()
              .flatMapToDouble(
                  e -> DoubleStream.of(0, 1).map(u -> section.point(e, u, 0, 0).x()).sorted())
              .toArray();
      double[] p =
          cells.stream()
              .flatMapToDouble(e -> DoubleStream.of(e.order().u(), e.order().u()))
              .toArray();
      return plot.yRange(0, DoubleStream.of(p).max().orElse(1) + 1).lineWithMarkers("", x, p);
    }
    var picture = new MeshPicture(title, labels.axis(0), labels.axis(1));
    for (Element cell : section.elements()) {
      Order p = cell.order();
      List<Point> polygon = outline(section, cell);
      picture.cell(
          coordinates(polygon, 0),
          coordinates(polygon, 1),
          "order " + p.u() + (p.u() == p.v() ? "" : " × " + p.v()),
          "");
    }
    return picture;
  }

  /** The magnitude of a field at one z. */
  public HeatMap slice(GuideField field, double z) {
    return map(
        labels.magnitude() + " at " + labels.plane(2, z - labels.inlet()),
        labels.magnitude(),
        field.at(pixels(), new double[] {z})[0],
        labels::magnitude);
  }

  /** The coordinate along x (0) or y (1) at a share of the section's extent. */
  double at(int axis, double share) {
    return box[axis][0] + share * (box[axis][1] - box[axis][0]);
  }

  /** Points round a cell, or the two ends of an interval. */
  static List<Point> outline(Mesh mesh, Element cell) {
    Shape shape = mesh.shape(cell);
    int n = shape == Shape.INTERVAL ? 1 : mesh.elements().size() > 500 ? 2 : POINTS_PER_EDGE;
    List<Point> points = new ArrayList<>();
    for (int k = 0; k < n * shape.corners(); k++) {
      int from = k / n;
      int to = (from + 1) % shape.corners();
      double t = (double) (k % n) / n;
      IntToDoubleFunction along =
          a -> (1 - t) * shape.coordinate(from, a) + t * shape.coordinate(to, a);
      points.add(mesh.point(cell, along.applyAsDouble(0), along.applyAsDouble(1), 0));
    }
    return points;
  }

  static double coordinate(Point point, int axis) {
    return axis == 0 ? point.x() : point.y();
  }

  private static double[] coordinates(List<Point> points, int axis) {
    return points.stream().mapToDouble(p -> coordinate(p, axis)).toArray();
  }

  HeatMap map(String title, String name, Vector[] values, ToDoubleFunction<Vector> shown) {
    double[][] image = new double[count(0)][count(1)];
    for (int q = 0; q < values.length; q++) {
      image[q % image.length][q / image.length] = shown.applyAsDouble(values[q]);
    }
    return Raster.fromZero(new HeatMap(title, labels.axis(0), labels.axis(1), name), image)
        .values(box[0][0], box[0][1], box[1][0], box[1][1], image);
  }

  int count(int axis) {
    double share = (at(axis, 1) - at(axis, 0)) / Math.max(at(0, 1) - at(0, 0), at(1, 1) - at(1, 0));
    return BLOCK * (int) Math.max(3, Math.round(share * PIXELS / BLOCK));
  }

  /** With x fastest. */
  List<Point> pixels() {
    List<Point> points = new ArrayList<>();
    for (int j = 0; j < count(1); j++) {
      for (int i = 0; i < count(0); i++) {
        points.add(new Point(at(0, (i + 0.5) / count(0)), at(1, (j + 0.5) / count(1)), 0));
      }
    }
    return points;
  }
}
