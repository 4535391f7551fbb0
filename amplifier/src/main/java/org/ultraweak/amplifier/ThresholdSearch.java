package org.ultraweak.amplifier;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.eigenmodes.HermitianSpectrum;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.solve.Solver;

/** Finds the fastest growing higher mode of an amplifier, and the pump at which it shows. */
final class ThresholdSearch {
  /** The share of the output that the higher mode has at the threshold. */
  private static final double SHARE = 0.01;

  /** The spectrum reaches so far to each side, in units of 1/τ with τ the core's thermal time. */
  private static final double REACH = 8;

  /** Its points on each side. They crowd towards 0, where it changes fastest. */
  private static final int POINTS = 40;

  /** The threshold is sought up to a heat load of so many W/m, and to so many watts. */
  private static final double HIGHEST_LOAD = 2000;

  private static final double HIGHEST_PUMP = 1e5;

  /** The share of the steady signal in higher modes from which the linearisation is doubted. */
  private static final double IMPURE = 0.02;

  private static final double DECIBELS = 10 / Math.log(10);

  private final Amplifier amplifier;
  private final AmplifierModel model;
  private final SteadySolver steady;
  private final double[] offsets;

  /**
   * The highest gain about one steady state.
   *
   * @param gain its logarithm
   * @param mix the amplitudes in which the group's modes must enter for it
   */
  private record Peak(int group, double offset, double gain, Vector mix) {}

  ThresholdSearch(Amplifier amplifier, Solver solver) {
    this.amplifier = amplifier;
    List<Mode> modes = amplifier.modes().list();
    Set<String> first =
        IntStream.of(SmallSignal.groups(amplifier.fibre).get(1))
            .mapToObj(m -> modes.get(m).name())
            .collect(Collectors.toSet());
    model =
        new AmplifierModel(
            amplifier,
            first,
            modes.stream().map(Mode::name).collect(Collectors.toSet()),
            true,
            solver);
    steady = new SteadySolver(model, model.wavesHolding(amplifier.seed.keySet()));
    offsets =
        IntStream.rangeClosed(-POINTS, POINTS)
            .mapToDouble(k -> k * Math.abs(k) * REACH / (POINTS * POINTS * amplifier.thermalTime()))
            .toArray();
  }

  Instability instability(double noise) {
    SteadySolver.Solved rough = steady.solve(amplifier.pump, 0, null);
    SteadySolver.Solved solved = steady.solve(amplifier.pump, 1, rough.shot().root());
    SmallSignal linear = linearised(solved);
    Peak peak = peak(linear);
    double error =
        Math.abs(peak.gain - peak(linearised(rough)).gain) / Math.max(1, Math.abs(peak.gain))
            + model.truncation();
    List<Warning> warnings = steady.warnings(solved);
    double decibels = error * DECIBELS * Math.max(1, Math.abs(peak.gain));
    if (error > Math.max(Amplifier.TOLERANCE, amplifier.tolerance)) {
      warnings.add(
          Warning.of(
              "amplifier-unsettled",
              "the gain is right only to about %.2g dB",
              "lower the pump",
              decibels));
    }
    List<Mode> modes = amplifier.modes().list();
    int[] fastest = linear.higher().get(peak.group);

    if (linear.impurity() > IMPURE) {
      warnings.add(
          Warning.of(
              "impure-signal",
              "up to %.2g of the steady signal is in higher modes, and the gain is found as if all were in the fundamental one",
              "run the transient, which keeps them",
              linear.impurity()));
    }
    Map<String, double[]> spectra = new LinkedHashMap<>();
    for (int g = 0; g < linear.higher().size(); g++) {
      int group = g;
      List<SmallSignal.Transfer> all =
          model.solver.workers().map(offsets.length, k -> linear.transfer(group, offsets[k]));
      for (int m = 0; m < linear.higher().get(g).length; m++) {
        int mode = m;
        spectra.put(
            modes.get(linear.higher().get(g)[m]).name(),
            all.stream().mapToDouble(t -> DECIBELS * t.gain(mode)).toArray());
      }
    }
    Map<String, Double> mix = new LinkedHashMap<>();
    IntStream.range(0, fastest.length)
        .filter(m -> peak.mix.get(m).abs() > 0.1)
        .forEach(m -> mix.put(modes.get(fastest[m]).name(), Math.pow(peak.mix.get(m).abs(), 2)));
    OptionalDouble threshold = threshold(noise, peak, solved, warnings);
    return new Instability(
        offsets,
        spectra,
        new Instability.Growth(mix, peak.offset, DECIBELS * peak.gain),
        solved.pass().leaving().normSquared(),
        threshold,
        decibels,
        warnings);
  }

  /** The logarithm of the gain is nearly proportional to the pump, so a few secant steps do. */
  private OptionalDouble threshold(
      double noise, Peak own, SteadySolver.Solved solved, List<Warning> warnings) {
    double given = amplifier.pump.power();
    double load = amplifier.rates.hottest(HIGHEST_PUMP, 0) / amplifier.unit;
    double highest = Math.max(given, HIGHEST_PUMP * Math.min(1, HIGHEST_LOAD / load));
    Secant.Root start = solved.shot().root();
    Secant.Root root =
        Secant.rising(
            watts -> {
              boolean known = watts == given;
              SteadySolver.Solved state =
                  known
                      ? solved
                      : steady.solve(
                          amplifier.pump.withPower(watts),
                          1,
                          start.at(start.x() + Math.log(watts / given)));
              steady.warnings(state).stream()
                  .filter(w -> warnings.stream().noneMatch(other -> other.code().equals(w.code())))
                  .toList()
                  .forEach(w -> warnings.add(w.at("with a pump of " + Bounds.show(watts) + " W")));
              double gain = known ? own.gain : peak(linearised(state)).gain;
              return gain
                  + Math.log(noise * (1 - SHARE) / (SHARE * state.pass().leaving().normSquared()));
            },
            given,
            Math.max(own.gain, 10) / given,
            0,
            highest,
            0.01);
    if (!root.found()) {
      warnings.add(
          Warning.of(
              "no-threshold",
              "no threshold was found: with a pump of %.4g W the higher mode lies %.1f dB %s 1%% of the output",
              "",
              root.x(),
              DECIBELS * Math.abs(root.miss()),
              root.miss() < 0 ? "below" : "above"));
    }
    return root.found()
        ? OptionalDouble.of(root.x() - root.miss() / root.slope())
        : OptionalDouble.empty();
  }

  private SmallSignal linearised(SteadySolver.Solved solved) {
    return new SmallSignal(model, solved.march().section(), solved.pass());
  }

  /** The best of every fourth offset in each group, and then Brent's search around the best one. */
  private Peak peak(SmallSignal linear) {
    int stride = 4;
    int count = 2 * POINTS / stride + 1;
    List<Peak> coarse =
        model
            .solver
            .workers()
            .map(
                count * linear.higher().size(),
                k -> at(linear, k / count, offsets[k % count * stride]));
    Peak best = Collections.max(coarse, Comparator.comparingDouble(Peak::gain));
    if (amplifier.heat.thermoOptic() == 0) {
      return at(linear, best.group, 0);
    }
    int place = coarse.indexOf(best) % count * stride;
    double offset =
        new BrentOptimizer(1e-4, 1e-6 / amplifier.thermalTime())
            .optimize(
                new MaxEval(200),
                new UnivariateObjectiveFunction(hertz -> at(linear, best.group, hertz).gain),
                GoalType.MAXIMIZE,
                new SearchInterval(
                    offsets[Math.max(0, place - stride)],
                    offsets[Math.min(2 * POINTS, place + stride)],
                    best.offset))
            .getPoint();
    return at(linear, best.group, offset);
  }

  /** The mix that grows most is the leading singular vector of the transfer matrix. */
  private Peak at(SmallSignal linear, int group, double offset) {
    SmallSignal.Transfer transfer = linear.transfer(group, offset);
    HermitianSpectrum squares =
        HermitianSpectrum.of(Matrices.product(transfer.matrix().adjoint(), transfer.matrix()));
    return new Peak(
        group,
        offset,
        2 * transfer.exponent() + Math.log(squares.values()[0]),
        squares.vectors().column(0));
  }
}
