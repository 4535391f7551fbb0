package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;
import org.ultraweak.core.guide.Flux.Power;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Solution;

/**
 * The power budget of a solution. DPG is dissipative, so pollution shows as power that nothing
 * physical accounts for, while the residual stays small. Meaningful for systems with Hermitian D_d.
 *
 * @param entering the net power that flows in at the inlet
 * @param leaving the net power that flows out at the outlet
 * @param unexplained the power that the discretisation lost, as a share of the apparent power at
 *     the ends and in the sources
 */
public record PowerBalance(double entering, double leaving, double unexplained) implements Serializable {
  private static final double DOUBTFUL = 0.01;
  private static final double ROUNDING = 1e-13;

  static PowerBalance of(GuideSolution solution) {
    Power in = Flux.through(solution.layer(0), Mesh.INLET);
    Power out = Flux.through(solution.layer(solution.layers() - 1), Mesh.OUTLET);
    long[] sample = solution.sample();
    double weight = (double) solution.layers() / sample.length;
    Power sinks = Power.NONE;
    double planes = 0;
    boolean conservative = true;
    for (long index : sample) {
      Solution layer = solution.layer(index);
      Power sink = Flux.consumed(layer);
      for (String boundary : layer.mesh().boundaries()) {
        Power flow = Flux.through(layer, boundary);
        if (boundary.equals(Mesh.INLET) || boundary.equals(Mesh.OUTLET)) {
          planes += weight * flow.net();
        } else {
          sink = sink.plus(1, new Power(flow.net(), 0));
        }
      }
      conservative &= Math.abs(sink.net()) <= ROUNDING * (in.apparent() + out.apparent());
      sinks = sinks.plus(weight, sink);
    }
    // A sample cannot total a decaying loss well, but it can total each layer's own imbalance.
    double lost = -(conservative ? in.net() + out.net() : planes + sinks.net());
    double scale = Math.max(Math.max(in.apparent(), out.apparent()), sinks.apparent());
    return new PowerBalance(-in.net(), out.net(), scale > 0 ? lost / scale : 0);
  }

  /** Why the solution is doubtful and what to change, if it is. */
  public Optional<String> warning() {
    return warning(unexplained);
  }

  /** The same for a share of the power that is missing from a lossless S-matrix. */
  public static Optional<String> warning(double unexplained) {
    return Math.abs(unexplained) <= DOUBTFUL
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "the power balance is off by %.1f%%, so the solution is polluted or unresolved: lower beta2, or raise the order or the number of layers",
                100 * Math.abs(unexplained)));
  }
}
