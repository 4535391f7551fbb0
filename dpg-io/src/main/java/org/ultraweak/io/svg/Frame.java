package org.ultraweak.io.svg;

import java.util.ArrayList;
import java.util.List;

/** The rectangle between two axes, and the map from data to its pixels. */
public record Frame(PlotAxis x, PlotAxis y, double width, double height) {
  public static final double TOP = 38;
  private static final String GRID = "#e4e7eb";

  /** A frame with equal scales, unless that would leave a sliver. */
  public static Frame toScale(PlotAxis x, PlotAxis y) {
    double aspect = (x.high() - x.low()) / (y.high() - y.low());
    double width = Math.max(120, Math.min(500, 360 * aspect));
    return new Frame(x, y, width, aspect > 5 ? 160 : Math.min(360, width / aspect));
  }

  public double left() {
    return 38 + y.labelWidth(height / 40);
  }

  public double right() {
    return left() + width;
  }

  public double bottom() {
    return TOP + height;
  }

  /** A document that holds the frame, and as much to its right as asked for. */
  public Svg open(String title, double extraWidth, int legendRows) {
    double margin = Math.max(extraWidth, 8 + x.labelWidth(width / 55) / 2);
    double whole = Math.max(right() + margin, 16 + 1.12 * Svg.width(title));
    return new Svg(whole, Math.max(bottom() + 52, TOP + 20 * legendRows + 12), title);
  }

  /** The pixel's distance from the left edge. */
  public double across(double value) {
    return width * x.fraction(value);
  }

  /** The pixel's distance from the top edge. */
  public double down(double value) {
    return height * (1 - y.fraction(value));
  }

  /** Draws data in the pixels of {@link #across} and {@link #down}, cut off at the frame. */
  public void inside(Svg svg, Runnable drawing) {
    svg.add("<svg x='%.1f' y='%.1f' width='%.1f' height='%.1f'>", left(), TOP, width, height);
    drawing.run();
    svg.add("</svg>");
  }

  /** Path data through the points, broken wherever one has no place on the axes. */
  public String path(double[] xs, double[] ys) {
    var path = new StringBuilder();
    String last = "";
    for (int i = 0; i < xs.length; i++) {
      double px = across(xs[i]);
      double py = down(ys[i]);
      String point = Double.isFinite(px + py) ? tenths(px) + " " + tenths(py) : "";
      if (!point.isEmpty() && !point.equals(last)) {
        path.append(last.isEmpty() ? 'M' : 'L').append(point);
      }
      last = point;
    }
    return path.toString();
  }

  private static double tenths(double pixels) {
    return Math.rint(10 * Math.max(-1e6, Math.min(1e6, pixels))) / 10;
  }

  private List<PlotAxis.Tick> xTicks() {
    double room = x.labelWidth(width / 55);
    List<PlotAxis.Tick> ticks = new ArrayList<>();
    // Even steps crowd together at the top of a logarithmic axis.
    for (PlotAxis.Tick tick : x.ticks(width / Math.max(55, room + 16))) {
      if (ticks.isEmpty()
          || Math.abs(across(tick.value()) - across(ticks.getLast().value()))
              > (Svg.width(tick.text()) + Svg.width(ticks.getLast().text())) / 2 + 4) {
        ticks.add(tick);
      }
    }
    return ticks;
  }

  public void drawGrid(Svg svg) {
    double left = left();
    for (PlotAxis.Tick tick : xTicks()) {
      svg.line(left + across(tick.value()), TOP, left + across(tick.value()), bottom(), GRID);
    }
    for (PlotAxis.Tick tick : y.ticks(height / 40)) {
      svg.line(left, TOP + down(tick.value()), left + width, TOP + down(tick.value()), GRID);
    }
  }

  public void drawAxes(Svg svg) {
    double left = left();
    svg.add(
        "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='none' stroke='%s'/>",
        left, TOP, width, height, Svg.INK);
    for (PlotAxis.Tick tick : xTicks()) {
      double at = left + across(tick.value());
      svg.line(at, bottom(), at, bottom() + 5, Svg.INK);
      svg.text(at, bottom() + 20, "middle", "", tick.text());
    }
    for (PlotAxis.Tick tick : y.ticks(height / 40)) {
      double at = TOP + down(tick.value());
      svg.line(left - 5, at, left, at, Svg.INK);
      svg.text(left - 8, at + 4.5, "end", "", tick.text());
    }
    svg.text(left + width / 2, bottom() + 41, "middle", "", x.label());
    svg.verticalText(17, TOP + height / 2, y.label());
  }

  /** The room that a legend with these names needs. */
  public static double legendWidth(List<String> names) {
    return names.stream().mapToDouble(name -> 56 + Svg.width(name)).max().orElse(0);
  }

  /** Writes a legend row's name and returns the height of its middle. */
  public double legendRow(Svg svg, int row, String name) {
    double middle = TOP + 10 + 20 * row;
    svg.text(right() + 48, middle + 4.5, "start", "", name);
    return middle;
  }
}
