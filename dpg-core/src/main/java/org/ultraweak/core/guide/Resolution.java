package org.ultraweak.core.guide;

import org.apache.commons.math3.util.CombinatoricsUtils;
import org.ultraweak.core.element.ElementField;
import org.ultraweak.core.solve.Solution;

/**
 * How well an element of order p resolves a wave that turns through θ radians in it. The first
 * Legendre coefficient of the wave that the fields lack is about 2 (θ/4)^p/p!.
 *
 * <pre>{@code
 * // The order at which two elements to a wavelength give an error of 1e-4.
 * int order = Resolution.order(Math.PI, 1e-4);
 * }</pre>
 */
public final class Resolution {
  /** The relative error above which elements count as not resolving a wave. */
  public static final double DOUBTFUL = 0.02;

  private Resolution() {}

  /**
   * The relative L² error of the best approximation of a wave that turns through this phase, in
   * radians, in one element.
   */
  public static double error(int order, double phase) {
    return 2 * Math.pow(phase / 4, order) / CombinatoricsUtils.factorialDouble(order);
  }

  /** The largest phase per element, in radians, at which an order stays within an error. */
  public static double phase(int order, double error) {
    return 4 * Math.pow(error * CombinatoricsUtils.factorialDouble(order) / 2, 1.0 / order);
  }

  /**
   * The θ of the field, or of its envelope, in a layer. For a wave, θ²/6 is the mean of n(n + 1)
   * over the squares of its Legendre coefficients.
   */
  static double phaseAlongZ(Solution layer) {
    double squares = 0;
    double moments = 0;
    for (int e = 0; e < layer.mesh().elements().size(); e++) {
      ElementField field = layer.discrete().field(e);
      int degrees = field.placement().element().order().z();
      int across = field.reference().fieldCount() / field.reference().key().components() / degrees;
      for (int first = 0; first < field.reference().fieldCount(); first += across) {
        int n = first / across % degrees;
        double square = field.coefficients().slice(first, first + across).normSquared();
        squares += square;
        moments += n * (n + 1) * square;
      }
    }
    return squares > 0 ? Math.sqrt(6 * moments / squares) : 0;
  }

  /** The least order that stays within an error at this phase per element; at most 100. */
  public static int order(double phase, double error) {
    int order = 1;
    while (order < 100 && error(order, phase) > error) {
      order++;
    }
    return order;
  }
}
