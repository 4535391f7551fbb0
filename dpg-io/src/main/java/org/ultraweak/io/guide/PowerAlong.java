package org.ultraweak.io.guide;

import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.DoubleStream;
import org.ultraweak.io.LinePlot;
import org.ultraweak.io.text.Csv;

/** The net power towards a guide's outlet, by z. */
public record PowerAlong(NavigableMap<Double, Double> power, Labels labels) {
  /** Writes the columns z and power as CSV. */
  public void write(Path path) {
    Csv.write(
        path,
        List.of("z", "power"),
        power.entrySet().stream()
            .map(e -> List.of(e.getKey() - labels.inlet(), e.getValue()))
            .toList());
  }

  /** The power against z, on an axis that includes 0. */
  public LinePlot plot() {
    double[] z = power.keySet().stream().mapToDouble(at -> at - labels.inlet()).toArray();
    double[] net = power.values().stream().mapToDouble(p -> p).toArray();
    var range = DoubleStream.concat(DoubleStream.of(net), DoubleStream.of(0)).summaryStatistics();
    var plot =
        new LinePlot("Net power towards the outlet", labels.axis(2), "power")
            .lineWithMarkers("", z, net);
    return range.getMax() > range.getMin()
        ? plot.yRange(1.1 * range.getMin(), 1.1 * range.getMax())
        : plot;
  }
}
