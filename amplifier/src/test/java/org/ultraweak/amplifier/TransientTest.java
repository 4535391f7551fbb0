package org.ultraweak.amplifier;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.amplifier.Ytterbium.FIBRE;
import static org.ultraweak.amplifier.Ytterbium.SOLVER;
import static org.ultraweak.amplifier.Ytterbium.amplifier;
import static org.ultraweak.amplifier.Ytterbium.seed;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.envelope.Span;

/**
 * The transient resolves every beat, and the instability averages over them: each checks the other.
 */
@Tag("slow")
class TransientTest {
  private static final Amplifier SHORT = amplifier(FIBRE, seed(50, 0), 400, 0, Span.of(1e5));
  private static Instability linear;

  /** Keeps checkpoints in memory, and can stop a run as it writes one. */
  private static final class Kept implements Transient.Checkpoints {
    final Map<String, byte[]> states = new HashMap<>();
    boolean kills;

    @Override
    public Optional<byte[]> read(String name) {
      return Optional.ofNullable(states.get(name));
    }

    @Override
    public void write(String name, byte[] state) {
      states.put(name, state);
      if (kills) {
        throw new IllegalStateException("killed");
      }
    }
  }

  @BeforeAll
  static void linearise() {
    linear = SHORT.instability(1e-4, SOLVER);
  }

  @Test
  void belowThresholdAToneGrowsAsTheInstabilitySays() {
    double[] offsets = linear.offsets();
    int k = -Arrays.binarySearch(offsets, linear.fastest().offset()) - 1;
    History history =
        Transient.of(SHORT, Disturbance.tone("TE01", 1e-12, offsets[k]), 1e-3).solve(SOLVER);
    int last = history.times().length - 1;
    double gain =
        10 * Math.log10((history.powers("TE01")[last] + history.powers("HE21b")[last]) / 1e-12);
    double thermal = linear.decibels("TE01")[k] - linear.decibels("TE01")[offsets.length / 2];
    assertTrue(
        thermal > 5 && linear.threshold().orElseThrow() > 400, "the heat gives " + thermal + " dB");
    assertEquals(linear.decibels("TE01")[k], gain, 0.05 * thermal);
    assertEquals(List.of(), history.warnings());
  }

  @Test
  void aboveThresholdThePowerSwingsAtAboutThePredictedOffset() {
    double offset = linear.fastest().offset();
    // The power of a mode swings as the shifted light in it beats with some of the seed's
    // frequency.
    Amplifier amplifier = amplifier(FIBRE, seed(45, 5), 400, 0, Span.of(2e5));
    History history =
        Transient.of(amplifier, Disturbance.noise("TE01", 0.05, 2.5 * offset, 7), 8 / offset)
            .withStep(1 / (20 * offset))
            .solve(SOLVER);
    double[] share = Arrays.copyOfRange(history.higherShare(), 41, 161);
    DoubleSummaryStatistics range = DoubleStream.of(share).summaryStatistics();
    int strongest =
        IntStream.range(1, 30)
            .boxed()
            .max(Comparator.comparingDouble(n -> harmonic(share, n)))
            .orElseThrow();
    assertTrue(range.getMax() - range.getMin() > 0.1, range.toString());
    assertEquals(6, strongest, 2, "swings in six predicted periods");
  }

  @Test
  void theStepConvergesAtSecondOrder() {
    Amplifier amplifier = amplifier(FIBRE, seed(50, 0), 200, 200, Span.of(2e4)).withTolerance(1e-5);
    Transient run = Transient.of(amplifier, Disturbance.tone("TE01", 1, 6000), 1.6e-4);
    List<History> runs =
        IntStream.of(8, 16, 32).mapToObj(n -> run.withStep(1.6e-4 / n).solve(SOLVER)).toList();
    List<Complex> ends =
        runs.stream().map(history -> history.amplitudes("TE01").getLast()).toList();
    // Richardson's limit of the two finer runs is the truth, at each step of the coarsest.
    double error =
        IntStream.rangeClosed(0, 8)
            .mapToDouble(k ->
                Math.abs(
                    runs.get(0).powers("TE01")[k]
                        - (4 * runs.get(2).powers("TE01")[4 * k]
                                - runs.get(1).powers("TE01")[2 * k])
                            / 3))
            .max()
            .orElseThrow();
    double fit = runs.getFirst().errorEstimates().get("TE01") / error;
    assertTrue(fit > 0.5 && fit < 30, "the estimate is " + fit + " times the error");
    double ratio =
        ends.get(0).subtract(ends.get(1)).abs() / ends.get(1).subtract(ends.get(2)).abs();
    assertEquals(2, Math.log(ratio) / Math.log(2), 0.2);
  }

  @Test
  void aKilledRunResumesToTheSameResult() {
    Transient run =
        Transient.of(
            amplifier(FIBRE, seed(50, 0), 400, 0, Span.of(2e4)),
            Disturbance.noise("TE01", 1, 1e4, 3),
            3e-4);
    Kept kept = new Kept();
    kept.kills = true;
    assertThrows(IllegalStateException.class, () -> run.withCheckpoints(kept).solve(SOLVER));
    kept.kills = false;
    History resumed = run.withCheckpoints(kept).solve(SOLVER);
    assertEquals(32, resumed.resumedSteps());
    assertTrue(run.steps() > 40);
    assertArrayEquals(run.solve(SOLVER).powers("TE01"), resumed.powers("TE01"), 1e-5);
    byte[] damaged = kept.states.values().iterator().next();
    damaged[99]++;
    assertThrows(BadInputException.class, () -> Checkpoint.of("name", damaged));
  }

  /** The size of a Fourier coefficient. */
  private static double harmonic(double[] values, int number) {
    return IntStream.range(0, values.length)
        .mapToObj(
            k -> new Complex(0, 2 * Math.PI * number * k / values.length).exp().multiply(values[k]))
        .reduce(Complex.ZERO, Complex::add)
        .abs();
  }
}
