package org.ultraweak.examples;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.amplifier.Amplifier;
import org.ultraweak.amplifier.Dopant;
import org.ultraweak.amplifier.Pump;
import org.ultraweak.amplifier.SteadyState;
import org.ultraweak.envelope.Fibre;
import org.ultraweak.envelope.Light;
import org.ultraweak.envelope.Span;

/**
 * Signal, pump and heat along two metres of ytterbium fibre that is pumped from both ends.
 *
 * <pre>
 * z (m)  signal (W)  forward (W)  backward (W)  rise (K)
 *   0.0        10.0        200.0          57.5      2.21
 *   0.5        57.3        161.6          71.2      3.82
 *   1.0       121.4        117.8          97.6      4.10
 *   1.5       191.1         82.9         138.8      4.41
 *   2.0       270.3         57.5         200.0      5.20
 * </pre>
 */
public final class FibreAmplifier {
  private static final double LENGTH = 2e6; // all lengths are in micrometres

  public static void main(String[] args) {
    Fibre fibre = Fibre.stepIndex(new double[] {10, 100}, new double[] {1.4512, 1.45});
    var atSignal = new Dopant.Transition(6e-27, 3.58e-25);
    var atPump = new Dopant.Transition(1.429e-24, 1.776e-24);
    Dopant ytterbium = new Dopant(Set.of("ring 1"), 6e25, 0.8e-3, atSignal, atPump);
    Light seed = Light.modes(Map.of("HE11a", new Complex(Math.sqrt(10))));
    Pump pump = Pump.of(0.976, 200, 200);
    SteadyState state =
        Amplifier.of(fibre, 1e-6, 1.064, seed, ytterbium, pump, List.of(Span.of(LENGTH))).solve();
    state.warnings().forEach(System.out::println);
    System.out.println("z (m)  signal (W)  forward (W)  backward (W)  rise (K)");
    for (int k = 0; k <= 4; k++) {
      SteadyState.Sample at = state.at(k * LENGTH / 4);
      System.out.printf(
          "%5.1f %11.1f %12.1f %13.1f %9.2f%n",
          at.z() / 1e6, at.signal(), at.forwardPump(), at.backwardPump(), at.rise());
    }
  }
}
