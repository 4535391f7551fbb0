package org.ultraweak.io.guide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.io.plot.HeatMap;
import org.ultraweak.io.plot.MeshPicture;

/**
 * A cut along a guide, at one y or x. It is drawn in its true shape where that lies in a plane, and
 * otherwise, as in a twist, against the guide's own coordinates.
 */
public final class AxialCut {
  private static final int ACROSS = 64;
  private static final int ALONG = 400;

  private static final double MARGIN = 1e-6;

  private final Labels labels;
  private final Run run;

  /** The axis that lies in the cut: x (0) or y (1). */
  private final int axis;

  private final double level;
  private final boolean flat;
  private final List<Point> line = new ArrayList<>();
  private final double[] z;
  private final List<CentreLine.Pose> poses;
  private final boolean planar;
  private final Vector[][] values;

  /** Samples a field between two z, through the middle unless it nearly vanishes there. */
  public AxialCut(
      GuideField field, Mesh section, Run run, int axis, double from, double to, Labels labels) {
    this.labels = labels;
    this.run = run;
    this.axis = axis;
    flat = section.dimension() == 1;
    SectionPictures across = new SectionPictures(section, labels);
    z = Sections.steps(from, to, ALONG);
    z[ALONG] = to;
    double middle = across.at(1 - axis, 0.5);
    double aside = across.at(1 - axis, 0.69);
    level =
        flat || 4 * peak(field, line(across, middle)) >= peak(field, line(across, aside))
            ? middle
            : aside;
    line.addAll(line(across, level));
    values = field.at(line, z);
    poses = DoubleStream.of(z).mapToObj(centreLine()::at).toList();
    double slack = 1e-4 * (across.at(axis, 1) - across.at(axis, 0));
    double plane = poses.get(0).place(line.get(0)).toArray()[1 - axis];
    planar =
        poses.stream()
            .allMatch(
                pose -> Math.abs(pose.place(line.get(0)).toArray()[1 - axis] - plane) <= slack);
  }

  public HeatMap magnitude() {
    return map(labels.magnitude(), labels::magnitude);
  }

  /** The real part of the largest component. */
  public HeatMap realPart() {
    ToDoubleFunction<Integer> size =
        c ->
            Stream.of(values)
                .flatMap(Stream::of)
                .mapToDouble(v -> v.size() == 0 ? 0 : Math.abs(v.re()[c]))
                .sum();
    int c =
        IntStream.range(0, labels.shown().size())
            .boxed()
            .max(Comparator.comparingDouble(size))
            .orElseThrow();
    return map(labels.realPart(c), v -> v.size() == 0 ? Double.NaN : v.re()[c]).signed();
  }

  /** The elements that the cut passes through, by their order along z. */
  public MeshPicture layers(List<FieldLayer> layers) {
    var picture = new MeshPicture("Layers" + where(), labels.axis(2), labels.axis(axis));
    CentreLine centreLine = centreLine();
    for (FieldLayer layer : layers) {
      double[] planes = Sections.steps(layer.from(), layer.to(), 4);
      List<CentreLine.Pose> placed = DoubleStream.of(planes).mapToObj(centreLine::at).toList();
      Mesh mesh = layer.mesh();
      for (Element element : mesh.elements()) {
        var span = crossings(SectionPictures.outline(mesh, element)).summaryStatistics();
        double[][] polygon = new double[2][2 * planes.length];
        for (int k = 0; k < polygon[0].length && span.getCount() > 0; k++) {
          int j = Math.min(k, polygon[0].length - 1 - k);
          double[] at =
              draw(placed.get(j), point(j == k ? span.getMin() : span.getMax(), level), planes[j]);
          polygon[0][k] = at[0];
          polygon[1][k] = at[1];
        }
        if (span.getCount() > 0) {
          picture.cell(polygon[0], polygon[1], "order " + element.order().z() + " along z", "");
        }
      }
    }
    return picture;
  }

  /** Where a polygon meets the cut, along the cut's own axis. */
  private DoubleStream crossings(List<Point> polygon) {
    if (flat) {
      return polygon.stream().mapToDouble(Point::x);
    }
    // Cells often end on the middle line, and those on one side of it are meant.
    double beside =
        level
            + MARGIN
                * Math.abs(
                    SectionPictures.coordinate(line.get(ACROSS), axis)
                        - SectionPictures.coordinate(line.get(0), axis));
    DoubleStream.Builder found = DoubleStream.builder();
    for (int k = 0; k < polygon.size(); k++) {
      Point a = polygon.get(k);
      Point b = polygon.get((k + 1) % polygon.size());
      double start = SectionPictures.coordinate(a, 1 - axis);
      double t = (beside - start) / (SectionPictures.coordinate(b, 1 - axis) - start);
      if (t >= 0 && t <= 1) {
        found.add(
            (1 - t) * SectionPictures.coordinate(a, axis)
                + t * SectionPictures.coordinate(b, axis));
      }
    }
    return found.build();
  }

  private HeatMap map(String name, ToDoubleFunction<Vector> shown) {
    double[][][] grid = new double[3][z.length][line.size()];
    for (int j = 0; j < z.length; j++) {
      for (int i = 0; i < line.size(); i++) {
        double[] at = draw(poses.get(j), line.get(i), z[j]);
        grid[0][j][i] = at[0];
        grid[1][j][i] = at[1];
        grid[2][j][i] = shown.applyAsDouble(values[j][i]);
      }
    }
    return Raster.paint(
        new HeatMap(name + where(), labels.axis(2), labels.axis(axis), name),
        grid[0],
        grid[1],
        grid[2]);
  }

  private double[] draw(CentreLine.Pose pose, Point point, double along) {
    double[] place = pose.place(point).toArray();
    return planar
        ? new double[] {place[2], place[axis]}
        : new double[] {along - labels.inlet(), SectionPictures.coordinate(point, axis)};
  }

  private String where() {
    return (flat ? "" : " at " + labels.plane(1 - axis, level)) + (planar ? "" : ", straightened");
  }

  private CentreLine centreLine() {
    return new CentreLine(run, z[0], z[0] - labels.inlet());
  }

  private List<Point> line(SectionPictures across, double other) {
    return DoubleStream.of(Sections.steps(0, 1, ACROSS))
        .mapToObj(share -> point(across.at(axis, share), other))
        .toList();
  }

  private Point point(double own, double other) {
    return axis == 0 ? new Point(own, other, 0) : new Point(other, own, 0);
  }

  private double peak(GuideField field, List<Point> points) {
    return Stream.of(field.at(points, new double[] {z[0], z[ALONG / 3], z[ALONG]}))
        .flatMap(Stream::of)
        .mapToDouble(labels::magnitude)
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }
}
