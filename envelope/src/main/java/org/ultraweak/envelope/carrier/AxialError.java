package org.ultraweak.envelope.carrier;

import org.apache.commons.math3.util.CombinatoricsUtils;
import org.ultraweak.core.guide.Resolution;

/**
 * The error of an envelope at the end of a way through equal layers. A layer in which it turns by θ
 * passes it on with a quarter of the error of the (p, p) Padé approximant of e^{iθ}, as measured
 * for p = 2 to 6; so over many beats this exceeds the error within a layer.
 *
 * @param order p, along z
 * @param way the length over which the layers' errors add up
 */
public record AxialError(int order, double way) {
  /** The error at which a result becomes doubtful. */
  public static final double DOUBTFUL = 0.02;

  /** The least power of two of layers that is not below a count: doubling makes them cheapest. */
  public static long doubled(long count) {
    return count <= 1 ? 1 : 2 * Long.highestOneBit(count - 1);
  }

  /** For an envelope that turns by {@code spread} radians per length. */
  double of(double spread, double thickness) {
    double phase = spread * thickness;
    return Math.max(
        Resolution.error(order, phase), spread * way * drift() * Math.pow(phase, 2 * order));
  }

  /** The thickness at which the error has a given size. */
  double thickness(double spread, double error) {
    double overWay = Math.pow(error / (spread * way * drift()), 0.5 / order);
    return Math.min(Resolution.phase(order, error), overWay) / spread;
  }

  private double drift() {
    double ratio =
        CombinatoricsUtils.factorialDouble(order) / CombinatoricsUtils.factorialDouble(2 * order);
    return ratio * ratio / (2 * order + 1) / 4;
  }
}
