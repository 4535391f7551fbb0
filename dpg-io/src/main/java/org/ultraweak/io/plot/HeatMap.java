package org.ultraweak.io.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.ultraweak.io.Figure;
import org.ultraweak.io.svg.Frame;
import org.ultraweak.io.svg.NamedCurve;
import org.ultraweak.io.svg.PlotAxis;
import org.ultraweak.io.svg.Svg;

/**
 * A real field on a rectangle, with a colour bar. NaN marks a point outside the domain. The two
 * axes have equal scales unless the rectangle is a sliver.
 */
public final class HeatMap implements Figure {

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final String valueLabel;
  private final List<NamedCurve> outlines = new ArrayList<>();
  private final List<NamedCurve> markers = new ArrayList<>();
  private double[] xRange = {0, 1};
  private double[] yRange = {0, 1};
  private double[] valueRange = {};
  private double[][] values = {{Double.NaN}};
  private boolean signed;

  /** An empty map. Give each label its unit. */
  public HeatMap(String title, String xLabel, String yLabel, String valueLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
    this.valueLabel = valueLabel;
  }

  /** Sets the field: values[i][j] fills the i-th pixel from x0 and the j-th from y0. */
  public HeatMap values(double x0, double x1, double y0, double y1, double[][] values) {
    if (!(x0 < x1 && y0 < y1) || values.length == 0 || values[0].length == 0) {
      throw new IllegalArgumentException("a heat map needs x0 < x1, y0 < y1 and a value");
    }
    this.xRange = new double[] {x0, x1};
    this.yRange = new double[] {y0, y1};
    this.values = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
    return this;
  }

  /** Sets the field by evaluating it at the centres of nx by ny pixels. */
  public HeatMap sample(
      double x0, double x1, int nx, double y0, double y1, int ny, DoubleBinaryOperator field) {
    double[][] samples = new double[nx][ny];
    for (int i = 0; i < nx; i++) {
      for (int j = 0; j < ny; j++) {
        samples[i][j] =
            field.applyAsDouble(x0 + (x1 - x0) * (i + 0.5) / nx, y0 + (y1 - y0) * (j + 0.5) / ny);
      }
    }
    return values(x0, x1, y0, y1, samples);
  }

  /** Colours from blue through white at zero to red, for a field of both signs. */
  public HeatMap signed() {
    signed = true;
    return this;
  }

  /** Fixes the ends of the colour bar. */
  public HeatMap range(double low, double high) {
    valueRange = new double[] {low, high};
    return this;
  }

  /** Draws a line through the points; repeat the first point to close it. NaN leaves a gap. */
  public HeatMap outline(double[] x, double[] y) {
    outlines.add(new NamedCurve("", x, y));
    return this;
  }

  /** Marks a point with a cross and a label, which may be empty. */
  public HeatMap marker(double x, double y, String label) {
    markers.add(new NamedCurve(label, new double[] {x}, new double[] {y}));
    return this;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String svg() {
    var frame =
        Frame.toScale(
            PlotAxis.around(xLabel, Arrays.stream(xRange), false, 0),
            PlotAxis.around(yLabel, Arrays.stream(yRange), false, 0));
    DoubleStream shown =
        valueRange.length > 0
            ? Arrays.stream(valueRange)
            : Arrays.stream(values).flatMapToDouble(Arrays::stream);
    PlotAxis bar =
        PlotAxis.around(
            valueLabel, signed ? shown.flatMap(v -> DoubleStream.of(v, -v)) : shown, false, 0);
    int[] ramp = signed ? Colours.DIVERGING : Colours.SEQUENTIAL;
    double labels = bar.labelWidth(frame.height() / 40);
    Svg svg = frame.open(title(), 68 + labels, 0);
    frame.inside(svg, () -> drawField(svg, frame, bar, ramp));
    frame.drawAxes(svg);

    double left = frame.right() + 16;
    byte[] colours = Png.encode(1, 255, ramp, (column, row) -> 255 - row);
    svg.image(left, Frame.TOP, 14, frame.height(), colours);
    for (PlotAxis.Tick tick : bar.ticks(frame.height() / 40)) {
      double at = frame.bottom() - frame.height() * bar.fraction(tick.value());
      svg.line(left + 14, at, left + 18, at, Svg.INK);
      svg.text(left + 21, at + 4.5, "start", "", tick.text());
    }
    svg.verticalText(left + 42 + labels, Frame.TOP + frame.height() / 2, valueLabel);
    return svg.finish();
  }

  DoubleStream finiteValues() {
    return Arrays.stream(values).flatMapToDouble(Arrays::stream).filter(Double::isFinite);
  }

  private void drawField(Svg svg, Frame frame, PlotAxis bar, int[] ramp) {
    int rows = values[0].length;
    byte[] png =
        Png.encode(
            values.length,
            rows,
            ramp,
            (column, row) -> {
              double value = values[column][rows - 1 - row];
              return Double.isNaN(value) ? Png.CLEAR : Png.index(bar.fraction(value));
            });
    svg.add("<rect width='100%%' height='100%%' fill='#d9dde2'/>");
    svg.image(0, 0, frame.width(), frame.height(), png);
    outlines.forEach(curve -> stroke(svg, frame.path(curve.x(), curve.y())));
    for (NamedCurve marker : markers) {
      String at = frame.path(marker.x(), marker.y());
      if (!at.isEmpty()) {
        stroke(svg, at + "m-5 0h10m-5-5v10");
        String halo = "stroke='white' stroke-width='3' paint-order='stroke'";
        double x = frame.across(marker.x()[0]);
        double down = frame.down(marker.y()[0]);
        double y = down < 20 ? down + 18 : down - 6;
        boolean fits = x + 7 + Svg.width(marker.name()) < frame.width();
        svg.text(fits ? x + 7 : x - 7, y, fits ? "start" : "end", halo, marker.name());
      }
    }
  }

  /** Dark on white, to show on every colour. */
  private static void stroke(Svg svg, String path) {
    svg.add("<path d='%s' fill='none' stroke='white' stroke-width='3'/>", path);
    svg.add("<path d='%s' fill='none' stroke='%s' stroke-width='1.2'/>", path, Svg.INK);
  }
}
