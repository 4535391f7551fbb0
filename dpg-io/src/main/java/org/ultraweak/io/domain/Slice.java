package org.ultraweak.io.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Values;
import org.ultraweak.io.plot.HeatMap;

/**
 * A plane through a domain, with the lines in which it meets walls and regions.
 *
 * @param outline each line as u and v of its start, and u and v of its end
 * @param marks the ports whose centres lie in the plane
 */
public record Slice(SlicePlane plane, List<double[]> outline, List<Mark> marks) {
  private static final int PIXELS = 14_000;

  /** A label at a place in the plane. */
  record Mark(double u, double v, String label) {}

  /** Where a plane cuts some facets. */
  static List<double[]> outline(SlicePlane plane, List<Facet> facets) {
    List<double[]> lines = new ArrayList<>();
    for (Facet facet : facets) {
      Vector3D centre = facet.centre();
      int n = facet.rim().size();
      for (int k = 0; k < n; k++) {
        Vector3D[] triangle = {centre, facet.rim().get(k), facet.rim().get((k + 1) % n)};
        double[] line = new double[4];
        int found = 0;
        for (int c = 0; c < 3; c++) {
          Vector3D from = triangle[c];
          Vector3D to = triangle[(c + 1) % 3];
          double a = plane.height(from);
          double b = plane.height(to);
          if ((a > 0) != (b > 0)) {
            Vector3D cut = new Vector3D(b / (b - a), from, a / (a - b), to);
            line[found++] = cut.dotProduct(plane.u());
            line[found++] = cut.dotProduct(plane.v());
          }
        }
        if (found > 0) {
          lines.add(line);
        }
      }
    }
    return lines;
  }

  /**
   * The magnitude of a variable, and the real part of its largest component.
   *
   * @param field on a mesh of the domain
   * @param cause ends the titles, as in "from 1:TE10"
   */
  public List<HeatMap> maps(Solution field, Variable variable, String cause) {
    double[] box = box();
    double aspect = (box[1] - box[0]) / (box[3] - box[2]);
    int nu = (int) Math.max(30, Math.min(PIXELS / 30.0, Math.sqrt(PIXELS * aspect)));
    int nv = PIXELS / nu;
    Complex[][][] samples = new Complex[nu][nv][];
    double[] squares = new double[variable.size()];
    for (int i = 0; i < nu; i++) {
      for (int j = 0; j < nv; j++) {
        Point at =
            plane.point(
                box[0] + (box[1] - box[0]) * (i + 0.5) / nu,
                box[2] + (box[3] - box[2]) * (j + 0.5) / nv);
        Optional<Values> values = field.mesh().locate(at).map(field::at);
        samples[i][j] = new Complex[values.isPresent() ? variable.size() : 0];
        for (int c = 0; c < samples[i][j].length; c++) {
          samples[i][j][c] = values.orElseThrow().component(variable, c);
          squares[c] += Math.pow(samples[i][j][c].abs(), 2);
        }
      }
    }
    double most = Arrays.stream(squares).max().orElseThrow();
    int largest = Arrays.stream(squares).boxed().toList().indexOf(most);
    String real = "Re " + variable.name() + (variable.size() == 1 ? "" : "xyz".charAt(largest));
    double[][] sizes =
        shown(samples, f -> Math.sqrt(Stream.of(f).mapToDouble(c -> c.abs() * c.abs()).sum()));
    double top = top(sizes);
    return List.of(
        map("|" + variable.name() + "|", cause, sizes).range(0, top),
        map(real, cause, shown(samples, f -> f[largest].getReal())).signed().range(-top, top));
  }

  /** The field is infinite at a sharp edge, so a few pixels may lie beyond the colours. */
  private static double top(double[][] sizes) {
    double[] sorted =
        Stream.of(sizes).flatMapToDouble(Arrays::stream).filter(s -> s > 0).sorted().toArray();
    return sorted.length == 0
        ? 1
        : Math.min(sorted[sorted.length - 1], 1.2 * sorted[(int) (0.99 * sorted.length)]);
  }

  private static double[][] shown(Complex[][][] samples, ToDoubleFunction<Complex[]> quantity) {
    return Stream.of(samples)
        .map(column ->
            Stream.of(column)
                .mapToDouble(f -> f.length == 0 ? Double.NaN : quantity.applyAsDouble(f))
                .toArray())
        .toArray(double[][]::new);
  }

  private HeatMap map(String quantity, String cause, double[][] values) {
    double[] box = box();
    HeatMap map =
        new HeatMap(
                (quantity + " " + plane.place()).strip() + ", " + cause,
                plane.uLabel(),
                plane.vLabel(),
                quantity)
            .values(box[0], box[1], box[2], box[3], values)
            .outline(coordinates(0), coordinates(1));
    marks.forEach(mark -> map.marker(mark.u, mark.v, mark.label));
    return map;
  }

  /** The least and greatest u, and the same of v, with a margin. */
  private double[] box() {
    var us = Arrays.stream(coordinates(0)).filter(Double::isFinite).summaryStatistics();
    var vs = Arrays.stream(coordinates(1)).filter(Double::isFinite).summaryStatistics();
    double margin = 0.04 * Math.min(us.getMax() - us.getMin(), vs.getMax() - vs.getMin());
    return new double[] {
      us.getMin() - margin, us.getMax() + margin, vs.getMin() - margin, vs.getMax() + margin
    };
  }

  private double[] coordinates(int axis) {
    return outline.stream()
        .flatMapToDouble(
            line -> Arrays.stream(new double[] {line[axis], line[2 + axis], Double.NaN}))
        .toArray();
  }
}
