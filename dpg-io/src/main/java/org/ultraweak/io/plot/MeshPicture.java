package org.ultraweak.io.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.ultraweak.io.Figure;
import org.ultraweak.io.svg.Frame;
import org.ultraweak.io.svg.NamedCurve;
import org.ultraweak.io.svg.PlotAxis;
import org.ultraweak.io.svg.Svg;

/** The cells of a plane mesh, coloured by group (a region or an order) and labelled if they fit. */
public final class MeshPicture implements Figure {
  /** Puts "p = 9" before "p = 10". */
  private static final Comparator<String> NATURAL =
      Comparator.comparing((String name) -> name.replaceAll("\\d+", ""))
          .thenComparingInt(String::length)
          .thenComparing(Comparator.naturalOrder());

  private record DrawnCell(NamedCurve outline, String group) {}

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final List<DrawnCell> cells = new ArrayList<>();
  private final List<NamedCurve> ports = new ArrayList<>();

  /** An empty picture. Give each label its unit. */
  public MeshPicture(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** Adds a polygon. The group sets its colour; the label is written in it. Both may be empty. */
  public MeshPicture cell(double[] x, double[] y, String group, String label) {
    cells.add(new DrawnCell(new NamedCurve(label, x, y), group));
    return this;
  }

  /** Draws a straight part of the boundary in a colour of its own. NaN leaves a gap. */
  public MeshPicture port(double[] x, double[] y, String label) {
    ports.add(new NamedCurve(label, x, y));
    return this;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String svg() {
    var xs = cells.stream().flatMapToDouble(cell -> Arrays.stream(cell.outline().x()));
    var ys = cells.stream().flatMapToDouble(cell -> Arrays.stream(cell.outline().y()));
    double margin = ports.isEmpty() ? 0.02 : 0.07;
    var frame =
        Frame.toScale(
            PlotAxis.around(xLabel, xs, false, margin), PlotAxis.around(yLabel, ys, false, margin));
    List<String> groups = cells.stream().map(DrawnCell::group).distinct().sorted(NATURAL).toList();
    List<String> named = groups.stream().filter(group -> !group.isEmpty()).toList();
    Svg svg = frame.open(title(), Frame.legendWidth(named), named.size());
    frame.inside(svg, () -> drawCells(svg, frame, groups));
    frame.inside(svg, () -> drawPorts(svg, frame));
    frame.drawAxes(svg);
    for (int row = 0; row < named.size(); row++) {
      double middle = frame.legendRow(svg, row, named.get(row));
      svg.add(
          "<rect x='%.1f' y='%.1f' width='22' height='13' %s/>",
          frame.right() + 18, middle - 6.5, paint(groups, named.get(row)));
    }
    return svg.finish();
  }

  private void drawCells(Svg svg, Frame frame, List<String> groups) {
    for (String group : groups) {
      var path = new StringBuilder();
      for (DrawnCell cell : cells) {
        if (cell.group().equals(group)) {
          path.append(frame.path(cell.outline().x(), cell.outline().y())).append('Z');
        }
      }
      svg.add("<path d='%s' %s/>", path, paint(groups, group));
    }
    for (DrawnCell cell : cells) {
      String label = cell.outline().name();
      var x = Arrays.stream(cell.outline().x()).map(frame::across).summaryStatistics();
      var y = Arrays.stream(cell.outline().y()).map(frame::down).summaryStatistics();
      boolean fits =
          x.getMax() - x.getMin() > Svg.width(label) + 10 && y.getMax() - y.getMin() > 18;
      if (fits && !label.isEmpty()) {
        svg.text(x.getAverage(), y.getAverage() + 4, "middle", "font-size='11'", label);
      }
    }
  }

  private void drawPorts(Svg svg, Frame frame) {
    for (int k = 0; k < ports.size(); k++) {
      NamedCurve port = ports.get(k);
      String colour = Svg.COLOURS.get(k % Svg.COLOURS.size());
      svg.add(
          "<path d='%s' stroke='%s' stroke-width='5'/>", frame.path(port.x(), port.y()), colour);
      svg.badge(frame.across(port.middle(0)), frame.down(port.middle(1)), colour, port.name());
    }
  }

  private String paint(List<String> groups, String group) {
    int index = groups.indexOf(group);
    String colour =
        groups.size() <= Svg.COLOURS.size()
            ? Svg.COLOURS.get(index)
            : "#%06x".formatted(Colours.at(Colours.SEQUENTIAL, index / (groups.size() - 1.0)));
    return String.format(
        Locale.ROOT,
        "fill='%s' fill-opacity='0.45' stroke='%s' stroke-width='%.1f' stroke-linejoin='round'",
        colour,
        Svg.INK,
        cells.size() > 2000 ? 0.2 : 0.7);
  }
}
