package org.ultraweak.io.guide;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.io.Figure;
import org.ultraweak.io.LinePlot;
import org.ultraweak.io.plot.HeatMap;
import org.ultraweak.io.text.Digits;

/** Pictures of the first few modes of a cross-section. */
public final class ModePictures {
  private static final int MOST_MODES = 6;

  /** Each block of pixels has one arrow. */
  private static final int BLOCK = SectionPictures.BLOCK;

  private final Mesh section;
  private final Labels labels;
  private final SectionPictures grid;

  public ModePictures(Mesh section, Labels labels) {
    this.section = section;
    this.labels = labels;
    grid = new SectionPictures(section, labels);
  }

  /**
   * The pictures by their names. Nothing is evaluated until the first is drawn, and then all modes
   * are evaluated together.
   */
  public Map<String, Supplier<Figure>> figures(Modes modes, double omega) {
    int count = Math.min(MOST_MODES, modes.list().size());
    Waves waves = modes.forward().select(IntStream.range(0, count).toArray());
    if (section.dimension() == 1) {
      return count > 0 ? Map.of("modes", () -> profiles(modes, waves)) : Map.of();
    }
    Supplier<Vector[]> all =
        Lazy.of(() ->
            GuideField.of(section, p -> flattened(waves.at(p)))
                .at(grid.pixels(), new double[1])[0]);
    Map<String, Supplier<Figure>> figures = new LinkedHashMap<>();
    for (int m = 0; m < count; m++) {
      Mode mode = modes.list().get(m);
      Complex index = mode.wavenumber().divide(omega);
      // A leaky mode, or one of a cladding, runs along the guide though it is not guided.
      boolean runs = mode.propagating() || index.getReal() > 10 * Math.abs(index.getImaginary());
      String title =
          mode.name()
              + (runs ? ", n_eff = " + Digits.of(index.getReal(), 6) : ", not propagating")
              + (runs && !mode.propagating() ? ", not guided" : "");
      int column = m;
      figures.put(
          "mode-" + (m + 1),
          () ->
              mode(
                  title,
                  Stream.of(all.get())
                      .map(v -> v.slice(column * v.size() / count, (column + 1) * v.size() / count))
                      .toArray(Vector[]::new)));
    }
    return figures;
  }

  private LinePlot profiles(Modes modes, Waves waves) {
    double[] x = Sections.steps(grid.at(0, 0), grid.at(0, 1), 300);
    List<Matrix> values = DoubleStream.of(x).mapToObj(at -> waves.at(new Point(at, 0, 0))).toList();
    boolean scalar = labels.shown().size() == 1;
    var plot =
        new LinePlot("Modes", labels.axis(0), scalar ? labels.realPart(0) : labels.magnitude());
    IntStream.range(0, waves.count())
        .forEach(m ->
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
      return grid.map(
              title, labels.realPart(0), values, v -> v.size() == 0 ? Double.NaN : v.re()[0])
          .signed();
    }
    HeatMap map = grid.map(title, labels.magnitude(), values, labels::magnitude);
    List<Point> pixels = grid.pixels();
    List<Integer> arrows =
        IntStream.range(0, values.length)
            .filter(q ->
                values[q].size() > 0
                    && q % grid.count(0) % BLOCK == 3
                    && q / grid.count(0) % BLOCK == 3)
            .boxed()
            .toList();
    // The phase in which the largest transverse component is real.
    Complex largest =
        arrows.stream()
            .flatMap(q -> Stream.of(values[q].get(0), values[q].get(1)))
            .max(Comparator.comparingDouble(Complex::abs))
            .orElse(Complex.ONE);
    Complex scale =
        largest
            .reciprocal()
            .multiply(
                0.35
                    * BLOCK
                    * Math.copySign(grid.at(0, 1) - grid.at(0, 0), largest.getReal())
                    / grid.count(0));
    for (int q : arrows) {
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

  private static Vector flattened(Matrix matrix) {
    Vector all = new Vector(matrix.rows() * matrix.columns());
    IntStream.range(0, matrix.columns()).forEach(m -> all.put(m * matrix.rows(), matrix.column(m)));
    return all;
  }
}
