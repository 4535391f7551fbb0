package org.ultraweak.amplifier;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.ultraweak.amplifier.signal.WaveFrame;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.reduced.MarchingElement;

/**
 * The elements along z. They resolve the beats of the leading waves, about a carrier in their
 * middle. The other waves only follow those, which the elements get right at any length.
 */
record AxialMesh(List<Subdivision> subdivisions) {
  /** The most elements. A solve keeps some kilobytes of each. */
  private static final int MOST = 100_000;

  /** The radians that an element spans of the fastest beat that it resolves. */
  private static final double BEAT = 2.5 * Math.PI;

  /** Those of the thermal lens across the core; the iteration in an element needs few. */
  private static final double LENS = 3;

  /** How much shorter the elements of the next level are. */
  private static final double REFINEMENT = 1.4;

  /**
   * The equal elements of one frame.
   *
   * @param resolved how many of the leading waves have their beats resolved
   * @param carrier its detuning
   */
  record Subdivision(
      WaveFrame frame, int count, int resolved, double carrier, MarchingElement element) {}

  /**
   * Lays out the elements.
   *
   * @param resolved for each frame, how many of its leading waves to resolve
   * @param level 0 for the longest elements
   */
  static AxialMesh of(AmplifierModel model, Pump pump, int[] resolved, int level) {
    List<Subdivision> subdivisions = new ArrayList<>();
    double total = 0;
    for (WaveFrame frame : model.fibre.frames()) {
      int waves = resolved[subdivisions.size()];
      double[] detunings = frame.detunings();
      double longest =
          Math.min(
              longest(model.amplifier, pump, detunings[0] - detunings[waves - 1]),
              1 / frame.restRate(model.fibre.modes(true).list().size()));
      double count = Math.ceil(Math.ceil(frame.length() / longest) * Math.pow(REFINEMENT, level));
      total += count;
      if (!(total <= MOST)) {
        throw new BadInputException(
            List.of("segment"),
            "the beats, the gain and the heat of this amplifier need more than "
                + MOST
                + " elements along z. Check the length and its unit, or lower the pump.");
      }
      double carrier = (detunings[0] + detunings[waves - 1]) / 2;
      subdivisions.add(
          new Subdivision(
              frame,
              (int) count,
              waves,
              carrier,
              new MarchingElement(
                  frame.length() / count,
                  DoubleStream.of(detunings).map(d -> d - carrier).toArray(),
                  model.algebra)));
    }
    return new AxialMesh(subdivisions);
  }

  /** The longest element for the gain, the heat and a beat of the given wavenumber. */
  static double longest(Amplifier amplifier, Pump pump, double beat) {
    // A load Q warms the axis of the core by Q/4πκ above its rim.
    double rise =
        amplifier.rates.hottest(pump.power(), amplifier.seedPower())
            / (4 * Math.PI * amplifier.heat.conductivity() * amplifier.unit);
    double lens = amplifier.fibre.omega() * Math.abs(amplifier.heat.thermoOptic()) * rise;
    return 1 / Math.max(amplifier.rates.fastest(), Math.max(lens / LENS, beat / BEAT));
  }

  /** The wavenumber of the beat between the fundamental mode and the highest of some modes. */
  static double spread(Amplifier amplifier, Set<String> names) {
    Modes modes = amplifier.modes();
    Mode last = modes.list().get(names.stream().mapToInt(modes::indexOf).max().orElseThrow());
    return modes.list().get(0).wavenumber().subtract(last.wavenumber()).getReal();
  }

  int count() {
    return subdivisions.stream().mapToInt(Subdivision::count).sum();
  }
}
