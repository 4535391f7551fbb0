package org.ultraweak.io.svg;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** A linear or logarithmic scale from low to high, with round ticks. */
public record PlotAxis(String label, double low, double high, boolean log) {
  /** A marked value. */
  public record Tick(double value, String text) {}

  /** The axis that shows every value that it can, with a margin as a fraction of their range. */
  public static PlotAxis around(String label, DoubleStream values, boolean log, double margin) {
    DoubleSummaryStatistics range =
        values.map(v -> log ? Math.log10(v) : v).filter(Double::isFinite).summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 1 : range.getMax();
    double size = Math.max(Math.abs(low), Math.abs(high));
    double pad = margin * (high - low);
    if (high - low <= 1e-12 * (log ? 1 + size : size) || size < 1e-290) {
      pad = log || size < 1e-290 ? 1 : size / 10;
    }
    return log
        ? new PlotAxis(label, power(low - pad), power(high + pad), true)
        : new PlotAxis(label, Math.max(low - pad, -1e307), Math.min(high + pad, 1e307), false);
  }

  private static double power(double exponent) {
    return Math.pow(10, Math.max(-320, Math.min(308, exponent)));
  }

  /** 0 at low and 1 at high; not finite for a value that has no place on the axis. */
  public double fraction(double value) {
    return log
        ? (Math.log(value) - Math.log(low)) / (Math.log(high) - Math.log(low))
        : (value - low) / (high - low);
  }

  /** At most about {@code most} ticks. */
  public List<Tick> ticks(double most) {
    return log && high / low > 8 ? decadeTicks(Math.max(most, 2)) : evenTicks(Math.max(most, 2));
  }

  private List<Tick> decadeTicks(double most) {
    double decades = Math.log10(high) - Math.log10(low);
    int stride = (int) Math.ceil(decades / (1.3 * most));
    int[] leads = decades < 2.2 ? new int[] {1, 2, 5} : new int[] {1};
    List<Tick> ticks = new ArrayList<>();
    for (int e = (int) Math.floor(Math.log10(low)); e <= Math.log10(high) + 1e-9; e++) {
      for (int lead : leads) {
        BigDecimal value = BigDecimal.valueOf(lead, -e);
        double at = fraction(value.doubleValue());
        if (e % stride == 0 && at > -1e-9 && at < 1 + 1e-9) {
          boolean plain = e == 0 || (low > 5e-4 && high < 2e4);
          ticks.add(new Tick(value.doubleValue(), plain ? plain(value) : scientific(value)));
        }
      }
    }
    return ticks;
  }

  /** Steps of 1, 2 or 5 times a power of ten, in decimal arithmetic so that labels are exact. */
  private List<Tick> evenTicks(double most) {
    double least = (high - low) / most;
    int exponent = (int) Math.floor(Math.log10(least));
    double lead = least / Math.pow(10, exponent);
    var step = BigDecimal.valueOf(lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10, -exponent);
    double slack = 1e-9 * (high - low);
    double size = Math.max(Math.abs(low), Math.abs(high));
    List<Tick> ticks = new ArrayList<>();
    var value =
        BigDecimal.valueOf(low - slack).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (; value.doubleValue() <= high + slack && ticks.size() < 50; value = value.add(step)) {
      boolean plain = value.signum() == 0 || (size >= 1e-3 && (size < 1e5 || least < 1e4));
      ticks.add(new Tick(value.doubleValue(), plain ? plain(value) : scientific(value)));
    }
    return ticks;
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString().replace('-', '−');
  }

  private static String scientific(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    String lead = plain(value.movePointLeft(exponent));
    var text = new StringBuilder(lead.equals("1") ? "10" : lead + "×10");
    Integer.toString(exponent)
        .chars()
        .forEach(c -> text.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
    return text.toString();
  }

  /** The width of the longest tick label. */
  public double labelWidth(double most) {
    return ticks(most).stream().mapToDouble(tick -> Svg.width(tick.text())).max().orElse(0);
  }
}
