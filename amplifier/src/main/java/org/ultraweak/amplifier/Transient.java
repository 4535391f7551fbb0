package org.ultraweak.amplifier;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * An amplifier in time, from its steady state on, under a {@link Disturbance}. The heat equation is
 * stepped to second order. The light and the inversion follow the temperature at once, and are
 * solved together with it in each step.
 *
 * <pre>{@code
 * Fibre fibre = Fibre.stepIndex(new double[] {12.7, 127}, new double[] {1.4512, 1.45});
 * Dopant ytterbium =
 *     new Dopant(
 *         Set.of("ring 1"),
 *         6e25,
 *         0.8e-3,
 *         new Dopant.Transition(6e-27, 3.58e-25),
 *         new Dopant.Transition(1.429e-24, 1.776e-24));
 * Light seed = Light.modes(Map.of("HE11a", new Complex(5)));
 * Amplifier amplifier =
 *     Amplifier.of(fibre, 1e-6, 1.064, seed, ytterbium, Pump.of(0.976, 1000, 0), List.of(Span.of(1e6)));
 * History history = Transient.of(amplifier, Disturbance.tone("TE01", 1e-3, 3600), 2e-3).solve();
 * double[] watts = history.powers("TE01");
 * }</pre>
 */
public final class Transient {
  /** The steps in the core's thermal time. The thermal response is then right to about 0.7%. */
  private static final int STEPS_PER_THERMAL_TIME = 16;

  private static final int MOST_STEPS = 1_000_000;

  /** Keeps the states from which runs resume, such as in the files of a folder. */
  public interface Checkpoints {
    /** What was last written under a name, if anything was. */
    Optional<byte[]> read(String name);

    /** Replaces what is kept under a name, whole or not at all. The name suits a file. */
    void write(String name, byte[] state);
  }

  final Amplifier amplifier;
  final Disturbance disturbance;
  final @Nullable Checkpoints checkpoints;
  final boolean estimates;
  private final double duration;
  private final double step;

  private Transient(
      Amplifier amplifier,
      Disturbance disturbance,
      double duration,
      double step,
      @Nullable Checkpoints checkpoints,
      boolean estimates) {
    Bounds.require(
        "transient.duration",
        duration,
        1e-9,
        MOST_STEPS * step,
        "s",
        "A run has at most a million steps.");
    this.amplifier = amplifier;
    this.disturbance = disturbance;
    this.duration = duration;
    this.step = step;
    this.checkpoints = checkpoints;
    this.estimates = estimates;
  }

  /**
   * A run whose step is a sixteenth of {@link Amplifier#thermalTime}, or a twelfth of the period of
   * the disturbance's fastest tone if that is shorter.
   *
   * @param duration in seconds; the run ends with the first step that reaches it
   * @throws BadInputException if the disturbance names a mode that is not guided, or the duration
   *     is not positive or takes more than a million steps
   */
  public static Transient of(Amplifier amplifier, Disturbance disturbance, double duration) {
    PartPath key = PartPath.root().child("transient").child("mode");
    disturbance.tones.forEach(tone -> key.blame(() -> amplifier.modes().indexOf(tone.mode())));
    double fastest =
        disturbance.tones.stream().mapToDouble(tone -> Math.abs(tone.offset())).max().orElseThrow();
    double step = Math.min(amplifier.thermalTime() / STEPS_PER_THERMAL_TIME, 1 / (12 * fastest));
    return new Transient(amplifier, disturbance, duration, step, null, true);
  }

  /**
   * A copy with another step, in seconds.
   *
   * @throws BadInputException unless it is positive and at most the duration, with at most a
   *     million steps
   */
  public Transient withStep(double seconds) {
    Bounds.require("transient.step", seconds, duration / MOST_STEPS, duration, "s", "");
    return new Transient(amplifier, disturbance, duration, seconds, checkpoints, estimates);
  }

  /**
   * A copy that saves its state every few steps, and resumes from what it finds saved. The name
   * stands for all that defines the run but its duration, so a finished run can be made longer.
   */
  public Transient withCheckpoints(Checkpoints store) {
    return new Transient(amplifier, disturbance, duration, step, store, estimates);
  }

  /** A copy that saves the finer steady solve, so that its estimate leaves out the mesh's error. */
  public Transient withoutEstimate() {
    return new Transient(amplifier, disturbance, duration, step, checkpoints, false);
  }

  /** The step, in seconds. */
  public double step() {
    return step;
  }

  /** The number of steps. */
  public int steps() {
    return (int) Math.ceil(duration / step * (1 - 1e-12));
  }

  /** Runs with the standard solver. */
  public History solve() {
    return solve(Solver.standard());
  }

  /**
   * Finds the steady state, and steps from there or from a checkpoint.
   *
   * @throws NumericalException if the iteration in an element fails
   */
  public History solve(Solver solver) {
    return new TimeStepper(this, solver).run();
  }
}
