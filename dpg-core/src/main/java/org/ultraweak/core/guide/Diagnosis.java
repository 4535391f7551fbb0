package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.ultraweak.core.Warning;
import org.ultraweak.core.guide.Flux.PowerFlow;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Solution;

/**
 * Three measures of the pollution error in a solved guide, which a small residual alone does not
 * rule out. They assume a system with Hermitian D_d and wave speeds near 1, such as acoustics or
 * electromagnetism.
 *
 * @param entering the net power that flows in at the inlet
 * @param leaving the net power that flows out at the outlet
 * @param lost the power that nothing physical accounts for, as a share of the apparent power at the
 *     ends and in the sources. DPG is dissipative, so a polluted wave fades.
 * @param bound residual/(γ‖u‖), which bounds the relative error if the inf-sup constant γ = (1 +
 *     β²/α²)^(−1/2) has α ≈ 0.4/L or the rate of absorption. It catches a wave that has faded so
 *     far that no power flows at all. It is 0 where the fields were not kept.
 * @param drift an estimate of the error that grows with the length however small β is, first in the
 *     phase and then in the amplitude: (residual/‖u‖)² times the phase that the layers follow
 */
public record Diagnosis(double entering, double leaving, double lost, double bound, double drift)
    implements Serializable {
  private static final double DOUBTFUL_LOSS = 0.01;

  /** Pollution is about the square of the bound. */
  private static final double DOUBTFUL_BOUND = 0.25;

  /** The residual at a sharp edge is large while its effect stays local. */
  private static final double DOUBTFUL_BOUND_WITH_EDGES = 1.5;

  private static final double DOUBTFUL_DRIFT = 0.03;

  /** Measured on TE10 at orders 5 and 8, and good to a factor of 2. */
  private static final double DRIFT_PER_RADIAN = 0.13;

  /** Over a shorter phase, the other signs show first. */
  private static final double LONG_PHASE = 30;

  /** A layer with less than this share of the loudest one's ‖u‖² adds little to the drift. */
  private static final double FADED = 1e-2;

  private static final double ALPHA_TIMES_LENGTH = 0.4;
  private static final int SAMPLES_OF_THE_NORM = 4;

  /** The power through the inlet of the first layer, or the outlet of the last, and its ‖u‖². */
  private record EndPower(PowerFlow flow, double squares) implements Serializable {
    static EndPower of(Flux flux, int end, Solution layer) {
      return end == 0
          ? new EndPower(flux.through(layer, Mesh.INLET), Flux.normSquared(layer))
          : new EndPower(flux.through(layer, Mesh.OUTLET), Flux.normSquared(layer));
    }
  }

  /**
   * A layer's ‖u‖², its phase, the power that leaves by its planes, and that which goes elsewhere.
   */
  private record LayerBalance(double squares, double phase, double planes, PowerFlow sinks)
      implements Serializable {
    static LayerBalance of(Flux flux, Solution layer, boolean conservative) {
      if (conservative) {
        return new LayerBalance(
            Flux.normSquared(layer), Resolution.phaseAlongZ(layer), 0, PowerFlow.NONE);
      }
      double planes = 0;
      PowerFlow sinks = flux.consumed(layer);
      for (String boundary : layer.mesh().boundaries()) {
        double flow = flux.through(layer, boundary).net();
        planes += Flux.isPlane(boundary) ? flow : 0;
        sinks = sinks.plus(Flux.isPlane(boundary) ? 0 : 1, new PowerFlow(flow, 0));
      }
      return new LayerBalance(
          Flux.normSquared(layer), Resolution.phaseAlongZ(layer), planes, sinks);
    }
  }

  static Diagnosis of(GuideSolution solution) {
    if (!solution.hasFields()) {
      return ofPorts(solution);
    }
    Flux flux = Flux.of(solution.guide());
    List<EndPower> ends =
        solution.inLayers(
            new long[] {0, solution.layers() - 1}, (end, layer) -> EndPower.of(flux, end, layer));
    PowerFlow in = ends.get(0).flow;
    PowerFlow out = ends.get(1).flow;
    boolean conservative = solution.root().conservative();
    long[] sample = solution.sample(conservative ? SAMPLES_OF_THE_NORM : GuideSolution.SAMPLES);
    double weight = (double) solution.layers() / sample.length;
    // A sample cannot total a decaying loss, but it can total each layer's own imbalance.
    double planes = conservative ? in.net() + out.net() : 0;
    PowerFlow sinks = PowerFlow.NONE;
    // The sample may miss a field that decays within a few layers.
    LayerBalance loudest =
        solution
            .inLayers(
                new long[] {solution.loudestLayer()},
                (k, layer) -> LayerBalance.of(flux, layer, conservative))
            .get(0);
    double squares = 0;
    double phase = 0;
    for (LayerBalance layer :
        solution.inLayers(sample, (k, layer) -> LayerBalance.of(flux, layer, conservative))) {
      squares += weight * layer.squares;
      phase +=
          weight
              * layer.phase
              * layer.squares
              / Math.max(layer.squares, FADED * loudest.squares + Double.MIN_NORMAL);
      planes += weight * layer.planes;
      sinks = sinks.plus(weight, layer.sinks);
    }
    squares =
        Math.max(
            Math.max(squares, loudest.squares), Math.max(ends.get(0).squares, ends.get(1).squares));
    if (squares == 0) {
      return new Diagnosis(0, 0, 0, 0, 0);
    }
    double scale =
        Math.max(
            Math.max(in.apparent(), out.apparent()),
            Math.max(sinks.apparent(), loudest.sinks.apparent()));
    double absorption = conservative ? 0 : -2 * (in.net() + out.net()) / squares;
    double alpha = Math.max(ALPHA_TIMES_LENGTH / solution.guide().run().length(), absorption);
    double amplification = Math.sqrt(1 + solution.guide().norm().beta2() / (alpha * alpha));
    double relative = solution.residual() / Math.sqrt(squares);
    return new Diagnosis(
        -in.net(),
        out.net(),
        scale > 0 ? -(planes + sinks.net()) / scale : 0,
        amplification * relative,
        phase > LONG_PHASE ? DRIFT_PER_RADIAN * relative * relative * phase : 0);
  }

  /** From the amplitudes alone, which tell nothing unless the guide itself is lossless. */
  private static Diagnosis ofPorts(GuideSolution solution) {
    double incident = solution.incident();
    double all = solution.leaving().normSquared();
    double reflected =
        solution.leaving().slice(0, solution.guide().inlet().propagating().size()).normSquared();
    boolean closed =
        solution.root().conservative()
            && solution.guide().inlet().isPort()
            && solution.guide().outlet().isPort();
    return new Diagnosis(
        incident - reflected,
        all - reflected,
        closed && incident > 0 ? 1 - all / incident : 0,
        0,
        0);
  }

  /** The relative error that these signs suggest where they draw a warning, and otherwise 0. */
  double doubt() {
    double faded = Math.pow(ALPHA_TIMES_LENGTH * bound, 2) / 2;
    return diagnostics(true).isEmpty()
        ? 0
        : Math.min(1, Math.max(Math.max(Math.abs(lost), drift), faded));
  }

  /** The texts of {@link #diagnostics()}. */
  public List<String> warnings() {
    return warnings(false);
  }

  /** The texts of {@link #diagnostics(boolean)}. */
  public List<String> warnings(boolean gradedEdges) {
    return Warning.texts(diagnostics(gradedEdges));
  }

  /** Why the field is doubtful and what to change; empty if it is not. */
  public List<Warning> diagnostics() {
    return diagnostics(false);
  }

  /**
   * Why the field is doubtful and what to change; empty if it is not.
   *
   * @param gradedEdges whether the mesh is graded towards sharp edges. A larger residual is then
   *     accepted, since its effect stays near them.
   */
  public List<Warning> diagnostics(boolean gradedEdges) {
    String refine = "raise the order or the number of layers";
    if (Math.abs(lost) > DOUBTFUL_LOSS) {
      return List.of(
          Warning.of(
              "power-balance",
              "the power balance is off by %.1f%%, so the solution is polluted or unresolved",
              "lower beta2, or " + refine,
              100 * Math.abs(lost)));
    }
    if (bound > (gradedEdges ? DOUBTFUL_BOUND_WITH_EDGES : DOUBTFUL_BOUND)) {
      return List.of(
          Warning.of(
              "large-residual",
              "at this length and beta2 the residual allows a relative error of %.2g",
              "lower beta2, or " + refine,
              bound));
    }
    return drift > DOUBTFUL_DRIFT
        ? List.of(
            Warning.of(
                "phase-drift",
                "over this length the phase or the amplitude may be off by about %.2g",
                refine,
                drift))
        : List.of();
  }

  /**
   * The warnings of a solution's field, and then those of each of the given channels when it alone
   * is launched. The figures of a field are relative to all of it, so in a mix a well-resolved mode
   * hides a poorly resolved one, whose column of the S-matrix is wrong all the same.
   *
   * @param channels such as "1:TE10"; a warning about one starts with its name
   * @param gradedEdges whether the mesh is graded towards sharp edges
   */
  static List<Warning> ofEach(
      GuideSolution solution, Collection<String> channels, boolean gradedEdges) {
    List<Warning> whole = of(solution).diagnostics(gradedEdges);
    List<Warning> all = new ArrayList<>(whole);
    for (String channel : channels) {
      if (!solution.isDrivenOnlyBy(channel)) {
        of(solution.alone(channel)).diagnostics(gradedEdges).stream()
            .filter(warning -> !whole.contains(warning))
            .forEach(warning -> all.add(warning.at(channel + " alone")));
      }
    }
    return List.copyOf(all);
  }
}
