package org.ultraweak.amplifier;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.amplifier.signal.ColdFibre;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.reduced.MarchingElement;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.envelope.Course;
import org.ultraweak.envelope.Light;
import org.ultraweak.envelope.OpenSection;
import org.ultraweak.envelope.Slab;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * A doped fibre with its pump and its seed. The signal is a vector field on a reduced
 * cross-section, solved by ultraweak elements along z. The gain saturates point by point, and the
 * heat acts back on the refractive index. All light of the signal travels forwards.
 *
 * <pre>{@code
 * // Lengths in micrometres: 25 W are amplified in 3 m by a pump of 1 kW.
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
 *     Amplifier.of(fibre, 1e-6, 1.064, seed, ytterbium, Pump.of(0.976, 1000, 0), List.of(Span.of(3e6)));
 * double watts = amplifier.solve().transmitted();
 * double threshold = amplifier.instability().threshold().orElseThrow();
 * }</pre>
 */
public final class Amplifier {
  /** The relative error of the powers that a solve aims at, unless another is given. */
  public static final double TOLERANCE = 1e-3;

  final ColdFibre fibre;
  final double unit;

  /** The amplitudes under the modes' own names, in √W. */
  final Map<String, Complex> seed;

  final Dopant dopant;
  final Pump pump;
  final Heat heat;
  final double tolerance;
  final RateEquations rates;

  private Amplifier(
      ColdFibre fibre,
      double unit,
      Map<String, Complex> seed,
      Dopant dopant,
      Pump pump,
      Heat heat,
      double tolerance) {
    this.fibre = fibre;
    this.unit = unit;
    this.seed = seed;
    this.dopant = dopant;
    this.pump = pump;
    this.heat = heat;
    this.tolerance = tolerance;
    rates = new RateEquations(fibre, unit, dopant, pump);
  }

  /**
   * An amplifier of {@link Heat#SILICA}. This finds the fibre's modes, and solves nothing else yet.
   *
   * @param unit the fibre's unit of length, in metres
   * @param wavelength of the signal in vacuum, in that unit
   * @param seed a mix of guided modes, whose squared amplitudes are in watts
   * @param courses the spans and repeats from the inlet on. Their layers and carriers are not used.
   * @throws BadInputException for a slab, a splice or a seed that is a field; if the seed has no
   *     power or names a mode that is not guided; if the section lacks a doped region; or if the
   *     pump's wavelength is not below the signal's
   */
  public static Amplifier of(
      OpenSection section,
      double unit,
      double wavelength,
      Light seed,
      Dopant dopant,
      Pump pump,
      List<? extends Course> courses) {
    if (section instanceof Slab) {
      throw new BadInputException(List.of("section"), "an amplifier needs a fibre, not a slab.");
    }
    Bounds.require("wavelength", wavelength * unit, 1e-7, 2e-5, "m", "Check the unit of length.");
    ColdFibre fibre =
        new ColdFibre(
            section.profile(),
            2 * Math.PI / wavelength,
            courses.stream()
                .map(course -> course.pieces().orElseThrow(Amplifier::spliced))
                .toList());
    // The constants are checked before the modes are searched for.
    new RateEquations(fibre, unit, dopant, pump);
    return new Amplifier(fibre, unit, named(seed, fibre), dopant, pump, Heat.SILICA, TOLERANCE);
  }

  /** A copy with other thermal constants. */
  public Amplifier withHeat(Heat other) {
    return new Amplifier(fibre, unit, seed, dopant, pump, other, tolerance);
  }

  /**
   * A copy with another pump. It shares the fibre's modes.
   *
   * @throws BadInputException as {@link #of} does for a pump
   */
  public Amplifier withPump(Pump other) {
    return new Amplifier(fibre, unit, seed, dopant, other, heat, tolerance);
  }

  /**
   * A copy with another bound on the estimated error of the powers, relative to the whole.
   *
   * @throws BadInputException unless it lies between 1e-6 and 0.1
   */
  public Amplifier withTolerance(double error) {
    if (!(error >= 1e-6 && error <= 0.1)) {
      throw new BadInputException(
          List.of("method", "tolerance"),
          "an amplifier's tolerance must lie between 1e-6 and 0.1.");
    }
    return new Amplifier(fibre, unit, seed, dopant, pump, heat, error);
  }

  /** The length from the inlet to the outlet, in the fibre's unit. */
  public double length() {
    return fibre.route().length();
  }

  /** The guided modes at the inlet, by falling n_eff. */
  public Modes modes() {
    return fibre.guided(1);
  }

  /** The time ρc a²/κ in which heat crosses the core where it is narrowest, in seconds. */
  public double thermalTime() {
    double scale =
        fibre.route().pieces().stream().mapToDouble(p -> p.scaleAt(1)).reduce(1, Math::min);
    return heat.capacity() * Math.pow(scale * fibre.coreRadius() * unit, 2) / heat.conductivity();
  }

  /** An estimate of the number of unknowns along z, made without solving. */
  public double estimatedUnknowns() {
    double elements =
        length() / AxialMesh.longest(this, pump, AxialMesh.spread(this, seed.keySet()));
    return elements * MarchingElement.POINTS * 3 * modes().list().size();
  }

  /** An estimate of the memory that a solve takes, in bytes. */
  public double estimatedBytes() {
    return 3e8 + 100 * estimatedUnknowns();
  }

  /** Finds the steady state with the standard solver. */
  public SteadyState solve() {
    return solve(Solver.standard());
  }

  /**
   * Finds the steady state, on ever finer elements until the powers settle. Above the threshold of
   * {@link #instability} a real amplifier does not stay in it.
   *
   * @throws NumericalException if the iteration fails in an element however short it is made
   */
  public SteadyState solve(Solver solver) {
    return new SteadySolver(new AmplifierModel(this, Set.of(), false, solver)).refined();
  }

  /** The instability for a seed of {@link Instability#SEED}, with the standard solver. */
  public Instability instability() {
    return instability(Instability.SEED, Solver.standard());
  }

  /**
   * Finds the small-signal gain of the higher modes about the steady state, and the threshold.
   *
   * @param noise the watts that enter in the higher mode, such as those of quantum noise
   * @throws BadInputException as {@link #requireInstability} does
   */
  public Instability instability(double noise, Solver solver) {
    requireInstability(noise);
    return new ThresholdSearch(this, solver).instability(noise);
  }

  /**
   * Checks that {@link #instability} can be asked for, without computing it.
   *
   * @throws BadInputException if the fibre is single-mode, there is no pump, the seed lies mostly
   *     in higher modes, or the noise is not between 1e-30 W and a thousandth of the seed
   */
  public void requireInstability(double noise) {
    if (SmallSignal.groups(fibre).size() < 2) {
      throw new BadInputException(
          List.of("section"),
          "the fibre is single-mode, so it has no mode instability. Only a wider core or a higher index guides a second mode.");
    }
    if (pump.power() == 0) {
      throw new BadInputException(
          List.of("pump"), "without a pump there is no threshold. Give forward or backward in W.");
    }
    int fundamental = SmallSignal.groups(fibre).get(0).length;
    double share =
        seed.keySet().stream()
                .filter(name -> modes().indexOf(name) < fundamental)
                .mapToDouble(name -> Math.pow(seed.getOrDefault(name, Complex.ZERO).abs(), 2))
                .sum()
            / seedPower();
    if (share < 0.5) {
      throw new BadInputException(
          List.of("inlet", "modes"),
          "the instability is that of the fundamental mode. Launch most of the seed in it.");
    }
    Bounds.require("instability.seed", noise, 1e-30, seedPower() / 1000, "W", "");
  }

  double seedPower() {
    return seed.values().stream().mapToDouble(a -> a.abs() * a.abs()).sum();
  }

  private static BadInputException spliced() {
    return new BadInputException(
        List.of("segment"),
        "an amplifier cannot hold a splice. Solve the fibre before it as a passive one, and launch the modes that it gives.");
  }

  /** Modes without power are left out, since they would only cost time. */
  private static Map<String, Complex> named(Light light, ColdFibre fibre) {
    if (light.amplitudes().isEmpty()) {
      throw new BadInputException(
          List.of("inlet"),
          "an amplifier's seed is a mix of modes. Give modes = { HE11a = ... } in √W.");
    }
    Modes modes = fibre.guided(1);
    if (modes.list().isEmpty()) {
      throw new BadInputException(
          List.of("section", "indices"),
          "no mode is guided: check the indices and the wavelength, or widen the cladding");
    }
    PartPath key = PartPath.root().child("inlet").child("modes");
    Map<String, Complex> named = new LinkedHashMap<>();
    light
        .amplitudes()
        .forEach((name, amplitude) -> {
          if (named.put(modes.list().get(key.blame(() -> modes.indexOf(name))).name(), amplitude)
              != null) {
            throw new BadInputException(
                key.steps(), "the mode " + name + " is launched twice; give it once");
          }
        });
    double power = named.values().stream().mapToDouble(a -> a.abs() * a.abs()).sum();
    Bounds.require(
        "inlet.modes",
        power,
        1e-20,
        1e6,
        "W",
        "The seed's power is the sum of the squared amplitudes.");
    named.values().removeIf(amplitude -> amplitude.abs() == 0);
    return Collections.unmodifiableMap(named);
  }
}
