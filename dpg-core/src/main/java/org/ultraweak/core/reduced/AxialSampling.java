package org.ultraweak.core.reduced;

import java.io.Serializable;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The factors θ_r(z) of a guide's material at the Gauss points of a layer, and the test of whether
 * those points see all that the material does.
 *
 * @param harmless a relative error of the material that may last all along the guide
 * @param shortest in a layer thinner than this, an error may be larger in proportion
 */
public record AxialSampling(
    SeparatedWeight separated, Legendre rule, double harmless, double shortest)
    implements Serializable {
  /** Odd, so that one lies at the middle. */
  private static final int GAUSS_POINTS = AxialElements.ORDER + 5;

  /** The share of the material's variation in a layer that its interpolant may miss. */
  private static final double MISSED = 3e-3;

  private static final double ROUNDING = 1e-13;

  /** So many jumps together add the error that is harmless. */
  private static final int JUMPS = 1024;

  /** For a guide of a given length. */
  public static AxialSampling of(SeparatedWeight separated, double harmless, double length) {
    return new AxialSampling(
        separated, Legendre.of(GAUSS_POINTS), Math.max(ROUNDING, harmless), length / JUMPS);
  }

  /** For layers so many that none of them may have a larger error than the others. */
  AxialSampling strict() {
    return new AxialSampling(separated, rule, harmless, 0);
  }

  /** The factors at the Gauss points between two z. */
  List<double[]> nodes(FormWeight weight, double from, double to) {
    return DoubleStream.of(rule.points())
        .mapToObj(t -> separated.factors(new Station(weight, from + t * (to - from))))
        .toList();
  }

  /** The largest change of a factor among some nodes, or 0 if that is only rounding. */
  static double variation(List<double[]> nodes) {
    double largest =
        nodes.stream()
            .mapToDouble(node -> MathArrays.distanceInf(node, nodes.get(0)))
            .max()
            .orElseThrow();
    return largest < ROUNDING / 100 ? 0 : largest;
  }

  /** Whether the nodes give the shape of the material, as far as so many other samples show. */
  boolean follows(List<double[]> nodes, FormWeight weight, double from, double to, int samples) {
    return interpolates(nodes, weight, from, to, samples, MISSED * variation(nodes));
  }

  /**
   * Whether they follow it, and what they miss is smooth. A smooth remainder vanishes in the halves
   * of the layer. A faint grating beside a large slow change does not, and it may well reflect.
   */
  boolean resolves(FormWeight weight, double from, double to, int samples) {
    double middle = (from + to) / 2;
    return follows(nodes(weight, from, to), weight, from, to, 4)
        && interpolates(nodes(weight, from, middle), weight, from, middle, 4 + samples / 2, 0)
        && interpolates(nodes(weight, middle, to), weight, middle, to, 4 + samples / 2, 0)
        && (samples < 8
            || follows(nodes(weight, from, to), weight, from, to, Math.min(samples, 256)));
  }

  private boolean interpolates(
      List<double[]> nodes,
      FormWeight weight,
      double from,
      double to,
      int samples,
      double tolerated) {
    double allowed = Math.max(tolerated, harmless * Math.max(1, shortest / (to - from)));
    for (int k = 0; k < samples; k++) {
      // The first two lie just inside the ends, where no Gauss point is.
      double t = k < 2 ? Math.abs(k - 1e-12) : Legendre.scattered(k);
      double[] shares = rule.interpolation(t);
      double[] miss = separated.factors(new Station(weight, from + t * (to - from)));
      for (int r = 0; r < miss.length; r++) {
        for (int q = 0; q < shares.length; q++) {
          miss[r] -= shares[q] * nodes.get(q)[r];
        }
        if (Math.abs(miss[r]) > allowed) {
          return false;
        }
      }
    }
    return true;
  }
}
