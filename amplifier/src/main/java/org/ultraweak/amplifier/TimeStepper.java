package org.ultraweak.amplifier;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Progress;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.reduced.MarchingElement;
import org.ultraweak.core.solve.Solver;

/**
 * Steps the thermal modes' equations s²τ T′ + T = f at every Gauss point along z. Each is
 * integrated exactly for an f that is linear in time, which is of second order and stable for any
 * step:
 *
 * <pre>
 *     Tⁿ⁺¹ = e⁻ˣ Tⁿ + (m − e⁻ˣ) fⁿ + (1 − m) fⁿ⁺¹,   x = Δt/s²τ,   m = (1 − e⁻ˣ)/x.
 * </pre>
 *
 * The new source fⁿ⁺¹ depends on the new light, and is found by the elements' own iteration.
 */
final class TimeStepper {
  /** The tolerance of the iteration in an element, relative to the amplifier's. */
  private static final double ITERATION = 1e-2;

  private static final int STEPS_BETWEEN_CHECKPOINTS = 32;

  /** The estimated error of the thermal response from which the step is doubted. */
  private static final double ROUGH = 0.03;

  private final Transient run;
  private final AmplifierModel model;
  private final March march;
  private final Pass steady;
  private final List<Warning> warnings;
  private final List<Vector> outputs = new ArrayList<>();

  /** The sums of the squares of the outlet's source: of its second difference, and of its swing. */
  private final double[] roughness = new double[2];

  private final Deque<Matrix> sources = new ArrayDeque<>();

  /** The relative error of the steady powers. */
  private final double steadyError;

  private Secant.Root root;
  private double lastLogBackward;
  private double worstMiss;
  private Pass now;

  TimeStepper(Transient run, Solver solver) {
    this.run = run;
    Modes modes = run.amplifier.modes();
    Set<String> disturbed =
        run.disturbance.tones.stream()
            .map(tone -> modes.list().get(modes.indexOf(tone.mode())).name())
            .collect(Collectors.toSet());
    model = new AmplifierModel(run.amplifier, disturbed, true, solver);
    SteadySolver solving = new SteadySolver(model);
    SteadySolver.Solved solved = solving.solve(run.amplifier.pump, 0, null);
    warnings = solving.warnings(solved);
    steadyError =
        model.truncation()
            + (run.estimates
                ? solving.distance(
                    solved.pass(),
                    solving.solve(run.amplifier.pump, 1, solved.shot().root()).pass())
                : 0);
    march = solved.march().withTolerance(ITERATION * Math.min(1e-3, run.amplifier.tolerance));
    steady = solved.pass();
    now = steady;
    root = solved.shot().root();
    lastLogBackward = root.x();
  }

  History run() {
    Transient.Checkpoints store = run.checkpoints;
    String name = store == null ? "" : Checkpoint.name(run, march);
    Optional<Checkpoint> saved =
        store == null
            ? Optional.empty()
            : store.read(name).map(bytes -> Checkpoint.of(name, bytes));
    List<Matrix> start =
        saved
            .map(this::restored)
            .orElse(steady.layers().stream().map(layer -> layer.response().temperature()).toList());
    int first = Math.max(0, outputs.size() - 1);
    // The light jumps as the disturbance starts, and the temperature does not.
    solve(first, (number, source) -> start.get(number));
    for (int step = first + 1; step <= run.steps(); step++) {
      solve(step, heating());
      model.progress().report("steps", step, run.steps());
      if (store != null && (step % STEPS_BETWEEN_CHECKPOINTS == 0 || step == run.steps())) {
        store.write(name, checkpoint().bytes());
      }
    }
    double error = Math.sqrt(roughness[0] / (roughness[1] + Double.MIN_NORMAL)) / 12;
    List<Vector> kept = List.copyOf(outputs.subList(0, run.steps() + 1));
    Map<String, Double> errors = errors(kept, error);
    double allowed =
        Math.max(Amplifier.TOLERANCE, run.amplifier.tolerance) * kept.getLast().normSquared();
    if (error > ROUGH || Collections.max(errors.values()) > allowed) {
      warnings.add(
          Warning.of(
              "time-step",
              "the heat changes so quickly that steps of %.3g s leave an error of about %.2g in its response, and of %.2g W in the powers",
              "give a shorter transient.step",
              run.step(),
              error,
              Collections.max(errors.values())));
    }
    if (worstMiss > 0) {
      warnings.add(
          Warning.of(
              "amplifier-unconverged",
              "in some step the backward pump misses its power at the outlet by a factor of %.6g",
              "give a shorter transient.step",
              Math.exp(worstMiss)));
    }
    return new History(
        model,
        run.step(),
        kept,
        Math.min(first, run.steps()),
        march.mesh().count(),
        errors,
        warnings);
  }

  /**
   * The error of each mode's power in watts. The heat makes the power swing, or grow by some
   * nepers, and either has the relative error of the thermal response.
   */
  private Map<String, Double> errors(List<Vector> amplitudes, double thermal) {
    Map<String, Double> errors = new LinkedHashMap<>();
    for (Mode mode : model.fibre.modes(false).list()) {
      int m = errors.size();
      double[] powers = amplitudes.stream().mapToDouble(a -> Math.pow(a.get(m).abs(), 2)).toArray();
      DoubleSummaryStatistics range = Arrays.stream(powers).summaryStatistics();
      double nepers =
          Math.log(range.getMax() / Math.max(powers[0], leastEntering()) + Double.MIN_NORMAL);
      errors.put(
          mode.name(),
          steadyError * range.getMax()
              + thermal * (range.getMax() - range.getMin()) * Math.max(1, nepers));
    }
    return errors;
  }

  /** The watts of the disturbance, from which a mode that is dark at first has grown. */
  private double leastEntering() {
    return run.disturbance.at(0).values().stream().mapToDouble(a -> a.abs() * a.abs()).sum()
        + Double.MIN_NORMAL;
  }

  private void solve(int step, March.Heating heating) {
    Vector entering = model.fibre.launched(run.amplifier.seed);
    run.disturbance
        .at(step * run.step())
        .forEach((mode, amplitude) -> entering.add(amplitude, launched(mode)));
    Secant.Root guess = root.at(2 * root.x() - lastLogBackward);
    lastLogBackward = root.x();
    March.Shot shot = march.shoot(entering, heating, guess, Progress.SILENT);
    root = shot.root();
    worstMiss = root.found() ? worstMiss : Math.max(worstMiss, Math.abs(root.miss()));
    now = shot.pass();
    if (step == outputs.size()) {
      outputs.add(model.fibre.leaving(now.leaving()));
    }
    measureRoughness();
  }

  /** A rank such as "#3" counts among all guided modes, not only those of the basis. */
  private Vector launched(String mode) {
    Modes all = run.amplifier.modes();
    return model.fibre.launched(Map.of(all.list().get(all.indexOf(mode)).name(), Complex.ONE));
  }

  /** The temperature after the next step, as a function of the source then. */
  private March.Heating heating() {
    double[] times = model.lens.modes.times();
    List<Matrix> known = new ArrayList<>();
    List<double[]> weights = new ArrayList<>();
    for (Pass.Layer layer : now.layers()) {
      double scale =
          layer
              .subdivision()
              .frame()
              .scale(layer.start() + layer.subdivision().element().length() / 2);
      Matrix part = new Matrix(times.length, MarchingElement.POINTS);
      double[] weight = new double[times.length];
      for (int k = 0; k < times.length; k++) {
        double x = run.step() / (scale * scale * Math.max(times[k], 1e-9 * run.step()));
        double decay = Math.exp(-x);
        double mean = -Math.expm1(-x) / x;
        weight[k] = 1 - mean;
        for (int q = 0; q < part.columns(); q++) {
          part.add(
              k,
              q,
              decay * layer.response().temperature().real(k, q)
                  + (mean - decay) * layer.response().source().real(k, q),
              0);
        }
      }
      known.add(part);
      weights.add(weight);
    }
    return (number, source) -> {
      Matrix temperature = known.get(number).block(0, times.length, 0, source.columns());
      for (int q = 0; q < source.columns(); q++) {
        for (int k = 0; k < times.length; k++) {
          temperature.add(k, q, weights.get(number)[k] * source.real(k, q), 0);
        }
      }
      return temperature;
    };
  }

  /** A line misses a curve by a twelfth of its second difference, on average over the step. */
  private void measureRoughness() {
    int last = now.layers().size() - 1;
    Matrix swing =
        Matrices.sum(
            now.layers().get(last).response().source(),
            new Complex(-1),
            steady.layers().get(last).response().source());
    sources.addLast(swing);
    if (sources.size() == 3) {
      Matrix second = Matrices.combination(new double[] {1, -2, 1}, List.copyOf(sources));
      sources.removeFirst();
      for (int q = 0; q < swing.columns(); q++) {
        roughness[0] += Math.pow(second.columnNorm(q), 2);
        roughness[1] += Math.pow(swing.columnNorm(q), 2);
      }
    }
  }

  private Checkpoint checkpoint() {
    return new Checkpoint(
        Matrices.of(outputs.get(0).size(), outputs),
        model.lens.modes.coefficients(),
        Matrices.sideBySide(
            now.layers().stream().map(layer -> layer.response().temperature()).toList()),
        Matrices.of(2, List.of(new Vector(roughness, new double[2]))));
  }

  /** Takes over the outputs of a checkpoint, and returns its temperatures on this run's modes. */
  private List<Matrix> restored(Checkpoint saved) {
    IntStream.range(0, saved.outputs().columns())
        .forEach(step -> outputs.add(saved.outputs().column(step)));
    Arrays.setAll(roughness, k -> saved.roughness().real(k, 0));
    Matrix all =
        model.algebra.multiply(
            model.conduction.energies(model.lens.modes.coefficients(), saved.shapes()),
            saved.temperatures());
    int points = MarchingElement.POINTS;
    return IntStream.range(0, march.mesh().count())
        .mapToObj(e -> all.block(0, all.rows(), e * points, (e + 1) * points))
        .toList();
  }
}
