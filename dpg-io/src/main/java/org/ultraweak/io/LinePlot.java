package org.ultraweak.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ultraweak.io.svg.Frame;
import org.ultraweak.io.svg.NamedCurve;
import org.ultraweak.io.svg.PlotAxis;
import org.ultraweak.io.svg.Svg;

/**
 * Curves against two axes. A value that is not finite, or not positive on a logarithmic axis,
 * leaves a gap. A series with an empty name stays out of the legend.
 *
 * <pre>{@code
 * double[] cells = {2, 4, 8};
 * new LinePlot("Convergence", "cells", "error")
 *     .logX()
 *     .logY()
 *     .lineWithMarkers("order 2", cells, new double[] {0.1, 0.026, 0.0064})
 *     .reference("slope -2", cells, new double[] {0.2, 0.05, 0.0125})
 *     .write(Path.of("convergence.svg"));
 * }</pre>
 */
public final class LinePlot implements Figure {
  private static final String[] MARKERS = {
    "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0z",
    "m-3-3h6v6h-6z",
    "m0-4.5l4.2 7.5h-8.4z",
    "m0-4.5l4.5 4.5l-4.5 4.5l-4.5-4.5z",
    "m0 4.5l4.2-7.5h-8.4z"
  };
  private static final String[] DASHES = {"none", "8 3", "2 3", "8 3 2 3"};

  private enum Style {
    LINE,
    MARKERS,
    BOTH,
    REFERENCE
  }

  /** The area between two curves with the same x, in the colour of a series. */
  private record Band(NamedCurve low, NamedCurve high, int index) {}

  private record Series(NamedCurve curve, Style style, int index) {}

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final List<Series> series = new ArrayList<>();
  private final List<Band> bands = new ArrayList<>();
  private int coloured;
  private boolean logX;
  private boolean logY;
  private double[] yRange = {};

  /** An empty plot. Give each label its unit, as in "frequency (GHz)". */
  public LinePlot(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** Makes the x axis logarithmic. */
  public LinePlot logX() {
    logX = true;
    return this;
  }

  /** Makes the y axis logarithmic. */
  public LinePlot logY() {
    logY = true;
    return this;
  }

  /** Fixes the y axis and cuts off what lies beyond it. */
  public LinePlot yRange(double low, double high) {
    yRange = new double[] {low, high};
    return this;
  }

  /**
   * Adds a line through the points.
   *
   * @throws IllegalArgumentException if x and y differ in length
   */
  public LinePlot line(String name, double[] x, double[] y) {
    return add(new NamedCurve(name, x, y), Style.LINE);
  }

  /**
   * Adds a marker at each point.
   *
   * @throws IllegalArgumentException if x and y differ in length
   */
  public LinePlot markers(String name, double[] x, double[] y) {
    return add(new NamedCurve(name, x, y), Style.MARKERS);
  }

  /**
   * Adds markers joined by a line.
   *
   * @throws IllegalArgumentException if x and y differ in length
   */
  public LinePlot lineWithMarkers(String name, double[] x, double[] y) {
    return add(new NamedCurve(name, x, y), Style.BOTH);
  }

  /**
   * Adds a dashed grey line, for a fitted slope or a theory.
   *
   * @throws IllegalArgumentException if x and y differ in length
   */
  public LinePlot reference(String name, double[] x, double[] y) {
    return add(new NamedCurve(name, x, y), Style.REFERENCE);
  }

  /**
   * Shades the error of the curve that was added last, between two bounds. The scales do not widen
   * for it. An infinite bound reaches the edge of the plot, and NaN leaves a gap.
   *
   * @throws IllegalArgumentException if the arrays differ in length
   */
  public LinePlot band(double[] x, double[] low, double[] high) {
    bands.add(
        new Band(
            new NamedCurve("", x, low), new NamedCurve("", x, high), Math.max(0, coloured - 1)));
    return this;
  }

  private LinePlot add(NamedCurve curve, Style style) {
    int index = style == Style.REFERENCE ? series.size() - coloured : coloured++;
    series.add(new Series(curve, style, index));
    return this;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String svg() {
    var xs = series.stream().flatMapToDouble(s -> Arrays.stream(s.curve().x()));
    var ys = series.stream().flatMapToDouble(s -> Arrays.stream(s.curve().y()));
    PlotAxis y =
        yRange.length == 0
            ? PlotAxis.around(yLabel, ys, logY, 0.05)
            : PlotAxis.around(yLabel, Arrays.stream(yRange), logY, 0);
    var frame = new Frame(PlotAxis.around(xLabel, xs, logX, 0.03), y, 500, 320);
    List<Series> named = series.stream().filter(s -> !s.curve().name().isEmpty()).toList();
    List<String> names =
        Stream.concat(
                named.stream().map(s -> s.curve().name()),
                bands.stream().limit(1).map(_ -> "estimated error"))
            .toList();
    Svg svg = frame.open(title(), Frame.legendWidth(names), names.size());
    frame.drawGrid(svg);
    frame.inside(
        svg,
        () -> {
          bands.forEach(band ->
              shade(svg, outline(frame, band), Svg.COLOURS.get(band.index() % Svg.COLOURS.size())));
          series.forEach(s -> draw(svg, frame, s));
        });
    frame.drawAxes(svg);
    for (int row = 0; row < named.size(); row++) {
      double middle = frame.legendRow(svg, row, names.get(row));
      double left = Math.rint(frame.right()) + 14;
      String sample = "M" + left + " " + middle + "h28";
      Series shown = named.get(row);
      draw(svg, shown, sample, hasMarkers(shown) ? List.of((left + 14) + " " + middle) : List.of());
    }
    if (!bands.isEmpty()) {
      double middle = frame.legendRow(svg, named.size(), names.getLast());
      shade(
          svg,
          "M" + (Math.rint(frame.right()) + 14) + " " + (middle - 6) + "h28v12h-28z",
          "#616e7c");
    }
    return svg.finish();
  }

  private static void shade(Svg svg, String outline, String colour) {
    svg.add("<path d='%s' fill='%s' fill-opacity='0.25'/>", outline, colour);
  }

  /** One closed path for each run of points that have both bounds. */
  private static String outline(Frame frame, Band band) {
    StringBuilder path = new StringBuilder();
    double[] x = band.low().x();
    for (int from = 0, to = 0; from < x.length; from = ++to) {
      while (to < x.length
          && !Double.isNaN(band.low().y()[to])
          && !Double.isNaN(band.high().y()[to])) {
        to++;
      }
      double[] xs = new double[2 * (to - from)];
      double[] ys = new double[xs.length];
      for (int k = 0; k < xs.length; k++) {
        int point = from + Math.min(k, xs.length - 1 - k);
        xs[k] = x[point];
        ys[k] =
            Math.clamp(
                (2 * k < xs.length ? band.low() : band.high()).y()[point],
                frame.y().low(),
                frame.y().high());
      }
      path.append(frame.path(xs, ys));
    }
    return path.toString();
  }

  private static void draw(Svg svg, Frame frame, Series series) {
    String path = frame.path(series.curve().x(), series.curve().y());
    List<String> marked = new ArrayList<>();
    for (String piece : path.split("M", -1)) {
      // A point between two gaps would be invisible without a marker.
      if (!piece.isEmpty() && (hasMarkers(series) || !piece.contains("L"))) {
        marked.addAll(List.of(piece.split("L", -1)));
      }
    }
    draw(svg, series, path, marked);
  }

  private static boolean hasMarkers(Series series) {
    return series.style() == Style.MARKERS || series.style() == Style.BOTH;
  }

  private static void draw(Svg svg, Series series, String path, List<String> marked) {
    boolean reference = series.style() == Style.REFERENCE;
    int colours = Svg.COLOURS.size();
    String colour = reference ? "#616e7c" : Svg.COLOURS.get(series.index() % colours);
    int dash = reference ? 1 + series.index() % 3 : series.index() / colours % DASHES.length;
    if (series.style() != Style.MARKERS) {
      svg.add(
          "<path d='%s' fill='none' stroke='%s' stroke-width='%.1f' stroke-dasharray='%s'"
              + " stroke-linejoin='round'/>",
          path, colour, reference ? 1.2 : 1.9, DASHES[dash]);
    }
    var markers = new StringBuilder();
    marked.forEach(
        at -> markers.append('M').append(at).append(MARKERS[series.index() % MARKERS.length]));
    svg.add("<path d='%s' fill='%s'/>", markers, colour);
  }
}
