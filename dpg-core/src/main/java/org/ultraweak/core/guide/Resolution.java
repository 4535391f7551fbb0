package org.ultraweak.core.guide;

import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * How well an element of order p resolves a wave that turns through θ radians in it. The first
 * Legendre coefficient of the wave that the fields lack is about 2 (θ/4)^p/p!.
 */
public final class Resolution {
  private Resolution() {}

  /** The relative L² error of the best approximation. */
  public static double error(int order, double phase) {
    return 2 * Math.pow(phase / 4, order) / CombinatoricsUtils.factorialDouble(order);
  }

  /** The largest θ for which an order keeps to an error. */
  public static double phase(int order, double error) {
    return 4 * Math.pow(error * CombinatoricsUtils.factorialDouble(order) / 2, 1.0 / order);
  }

  /** The least order that keeps to an error. */
  public static int order(double phase, double error) {
    int order = 1;
    while (order < 100 && error(order, phase) > error) {
      order++;
    }
    return order;
  }
}
