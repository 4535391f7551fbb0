package org.ultraweak.cli.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.io.plot.Figure;
import org.ultraweak.io.plot.HeatMap;
import org.ultraweak.io.plot.LinePlot;
import org.ultraweak.io.plot.MeshPicture;
import org.ultraweak.io.text.Digits;

/** Pictures of a cross-section: its mesh, its modes and a field on it. */
public final class SectionPictures {
  private static final int MOST_MODES = 6;
  private static final int PIXELS = 72;
  private static final int PIXELS_PER_ARROW = 6;
  private static final int POINTS_PER_EDGE = 8;

  private final Mesh section;
  private final Labels labels;

  /** The least and greatest x and y. */
  private final double[][] box = new double[2][];

  public SectionPictures(Mesh section, Labels labels) {
    this.section = section;
    this.labels = labels;
    List<Point> rim =
        section.elements().stream().flatMap(e -> outline(section, e).stream()).toList();
    for (int axis = 0; axis < 2; axis++) {
      var range = DoubleStream.of(coordinates(rim, axis)).summaryStatistics();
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
      List<Point> rim = outline(section, cell);
      picture.cell(
          coordinates(rim, 0),
          coordinates(rim, 1),
          "order " + p.u() + (p.u() == p.v() ? "" : " × " + p.v()),
          "");
    }
    return picture;
  }

  /** Adds the profiles of the first few modes, which are evaluated once for all pictures. */
  public void addModes(Result result, Modes modes, double omega) {
    int count = Math.min(MOST_MODES, modes.list().size());
    Waves waves = modes.forward().select(IntStream.range(0, count).toArray());
    if (section.dimension() == 1) {
      if (count > 0) {
        result.figure("modes", () -> profiles(modes, waves));
      }
      return;
    }
    Supplier<Vector[]> all =
        Once.of(
            () -> Field.of(section, p -> flattened(waves.at(p))).at(pixels(), new double[1])[0]);
    for (int m = 0; m < count; m++) {
      Mode mode = modes.list().get(m);
      String title =
          mode.name()
              + (mode.propagating()
                  ? ", n_eff = " + Digits.of(mode.wavenumber().getReal() / omega, 6)
                  : ", not propagating");
      int column = m;
      result.figure(
          "mode-" + (m + 1),
          () ->
              mode(
                  title,
                  Stream.of(all.get())
                      .map(v -> v.slice(column * v.size() / count, (column + 1) * v.size() / count))
                      .toArray(Vector[]::new)));
    }
  }

  /** The magnitude of a field at one z. */
  public HeatMap slice(Field field, double z) {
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

  private LinePlot profiles(Modes modes, Waves waves) {
    double[] x = Sections.steps(box[0][0], box[0][1], 300);
    List<Matrix> values = DoubleStream.of(x).mapToObj(at -> waves.at(new Point(at, 0, 0))).toList();
    boolean scalar = labels.shown().size() == 1;
    var plot =
        new LinePlot("Modes", labels.axis(0), scalar ? labels.realPart(0) : labels.magnitude());
    IntStream.range(0, waves.count())
        .forEach(
            m ->
                plot.line(
                    modes.list().get(m).name(),
                    x,
                    values.stream()
                        .mapToDouble(v -> scalar ? v.real(0, m) : labels.magnitude(v.column(m)))
                        .toArray()));
    return plot;
  }

  /** A scalar's real part, or a vector's magnitude under arrows for its transverse part. */
  private HeatMap mode(String title, Vector[] values) {
    if (labels.shown().size() == 1) {
      return map(title, labels.realPart(0), values, v -> v.size() == 0 ? Double.NaN : v.re()[0])
          .signed();
    }
    HeatMap map = map(title, labels.magnitude(), values, labels::magnitude);
    List<Point> pixels = pixels();
    List<Integer> tails =
        IntStream.range(0, values.length)
            .filter(
                q ->
                    values[q].size() > 0
                        && q % count(0) % PIXELS_PER_ARROW == 3
                        && q / count(0) % PIXELS_PER_ARROW == 3)
            .boxed()
            .toList();
    // The phase in which the largest transverse component is real.
    Complex largest =
        tails.stream()
            .flatMap(q -> Stream.of(values[q].get(0), values[q].get(1)))
            .max(Comparator.comparingDouble(Complex::abs))
            .orElse(Complex.ONE);
    Complex scale =
        largest
            .reciprocal()
            .multiply(
                0.35
                    * PIXELS_PER_ARROW
                    * Math.copySign(at(0, 1) - at(0, 0), largest.getReal())
                    / count(0));
    for (int q : tails) {
      double dx = values[q].get(0).multiply(scale).getReal();
      double dy = values[q].get(1).multiply(scale).getReal();
      double x = pixels.get(q).x() + dx;
      double y = pixels.get(q).y() + dy;
      map.outline(
          new double[] {x - 2 * dx, x, x - 0.6 * dx - 0.35 * dy, x, x - 0.6 * dx + 0.35 * dy},
          new double[] {y - 2 * dy, y, y - 0.6 * dy + 0.35 * dx, y, y - 0.6 * dy - 0.35 * dx});
    }
    return map;
  }

  private HeatMap map(String title, String name, Vector[] values, ToDoubleFunction<Vector> shown) {
    double[][] image = new double[count(0)][count(1)];
    for (int q = 0; q < values.length; q++) {
      image[q % image.length][q / image.length] = shown.applyAsDouble(values[q]);
    }
    return Raster.fromZero(new HeatMap(title, labels.axis(0), labels.axis(1), name), image)
        .values(box[0][0], box[0][1], box[1][0], box[1][1], image);
  }

  private int count(int axis) {
    double share = (at(axis, 1) - at(axis, 0)) / Math.max(at(0, 1) - at(0, 0), at(1, 1) - at(1, 0));
    return PIXELS_PER_ARROW * (int) Math.max(3, Math.round(share * PIXELS / PIXELS_PER_ARROW));
  }

  /** With x fastest. */
  private List<Point> pixels() {
    List<Point> points = new ArrayList<>();
    for (int j = 0; j < count(1); j++) {
      for (int i = 0; i < count(0); i++) {
        points.add(new Point(at(0, (i + 0.5) / count(0)), at(1, (j + 0.5) / count(1)), 0));
      }
    }
    return points;
  }

  private static Vector flattened(Matrix matrix) {
    Vector all = new Vector(matrix.rows() * matrix.columns());
    IntStream.range(0, matrix.columns()).forEach(m -> all.put(m * matrix.rows(), matrix.column(m)));
    return all;
  }
}
