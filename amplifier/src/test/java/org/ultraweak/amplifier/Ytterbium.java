package org.ultraweak.amplifier;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.envelope.Course;
import org.ultraweak.envelope.Fibre;
import org.ultraweak.envelope.Light;
import org.ultraweak.envelope.OpenSection;

/** A fibre with LP01 and LP11 (V = 3.5), in micrometres, and its dopant. */
final class Ytterbium {
  static final double WAVELENGTH = 1.064;
  static final double OMEGA = 2 * Math.PI / WAVELENGTH;
  static final double CORE = 10;
  static final double WALL = 60;
  static final double[] INDICES = {1.4512, 1.45};
  static final Fibre FIBRE = Fibre.stepIndex(new double[] {CORE, WALL}, INDICES);
  static final Dopant DOPANT = dopant(6e25);
  static final Solver SOLVER = Solver.standard().withThreads(1);

  private Ytterbium() {}

  static Dopant dopant(double density) {
    return new Dopant(
        Set.of("ring 1"),
        density,
        8e-4,
        new Dopant.Transition(6e-27, 3.58e-25),
        new Dopant.Transition(1.429e-24, 1.776e-24));
  }

  /** So many watts in HE11a and in TE01. */
  static Light seed(double fundamental, double higher) {
    return Light.modes(
        Map.of(
            "HE11a", new Complex(Math.sqrt(fundamental)), "TE01", new Complex(Math.sqrt(higher))));
  }

  static Amplifier amplifier(
      OpenSection section, Light seed, double forward, double backward, Course... courses) {
    return Amplifier.of(
        section,
        1e-6,
        WAVELENGTH,
        seed,
        DOPANT,
        Pump.of(0.976, forward, backward),
        List.of(courses));
  }
}
