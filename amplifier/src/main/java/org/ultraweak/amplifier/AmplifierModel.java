package org.ultraweak.amplifier;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.amplifier.signal.ColdFibre;
import org.ultraweak.amplifier.signal.ReducedFibre;
import org.ultraweak.amplifier.thermal.Conduction;
import org.ultraweak.core.Progress;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.core.solve.Solver;

/**
 * What is computed once and kept for all solves of an amplifier, whatever its pump, its elements
 * and the time: the signal's basis and local waves, the finite elements of the heat, and their
 * coupling.
 */
final class AmplifierModel {
  /** The highest rate of the heat that the thermal modes answer to, times the thermal time. */
  private static final double FASTEST = 30;

  /** A model for other pumps than its own foresees a lens of at least so many W/m. */
  private static final double LEAST_LOAD = 100;

  /** The points on the dopant that the roughest rule has at least, and for each guided mode. */
  private static final int POINTS = 200;

  private static final int POINTS_PER_MODE = 16;

  /** The squared error of the modes' profiles above which the basis is doubted. */
  private static final double DOUBTFUL_BASIS = 1e-4;

  /** The loss in a bend, in nepers, from which it would matter. */
  private static final double BEND_LOSS = 0.01;

  /** The relative error of a power for each unit of relative error in the modes' profiles. */
  private static final double SHARE_OF_PROFILE = 0.06;

  /** The relative error of a thermal response that changes in time. */
  private static final double THERMAL_MODES = 5e-5;

  final Amplifier amplifier;
  final Solver solver;
  final Algebra algebra;
  final Conduction conduction;
  final ReducedFibre fibre;
  final ThermalLens lens;

  /** How many of the leading waves it takes to hold the modes that enter. */
  final int entering;

  /** The names of those modes. */
  private final Set<String> lit;

  private final boolean unsteady;

  /**
   * Builds the model.
   *
   * @param further the modes that may enter besides the seed's
   * @param unsteady whether the heat will change with time
   */
  AmplifierModel(Amplifier amplifier, Set<String> further, boolean unsteady, Solver solver) {
    this(amplifier, further, further, unsteady, solver);
  }

  /** The same with a basis that also holds some modes which do not enter. */
  AmplifierModel(
      Amplifier amplifier, Set<String> further, Set<String> held, boolean unsteady, Solver solver) {
    this.amplifier = amplifier;
    this.solver = solver;
    this.unsteady = unsteady;
    algebra = solver.algebra();
    ColdFibre cold = amplifier.fibre;
    progress().report("section", 0, 2);
    conduction =
        new Conduction(
            Mesh.of(cold.glass(), cold.profile().fitsCells() ? 6 : 4),
            amplifier.heat.conductivity() * amplifier.unit,
            amplifier.heat.capacity() * Math.pow(amplifier.unit, 3),
            algebra);
    lit = new HashSet<>(amplifier.seed.keySet());
    lit.addAll(further);
    Set<String> present = new HashSet<>(lit);
    present.addAll(held);
    double load = amplifier.rates.hottest(amplifier.pump.power(), amplifier.seedPower());
    fibre =
        new ReducedFibre(
            cold,
            lit,
            present,
            foreseenLens(unsteady ? Math.max(load, LEAST_LOAD * amplifier.unit) : load),
            algebra);
    progress().report("section", 1, 2);
    entering = wavesHolding(lit);
    lens =
        new ThermalLens(
            amplifier,
            fibre,
            conduction,
            entering,
            unsteady ? FASTEST / amplifier.thermalTime() : 0,
            algebra);
  }

  /**
   * The relative error of a power or a gain that the two truncated bases leave, and that no finer
   * mesh shows. Both factors were measured against far larger bases.
   */
  double truncation() {
    return SHARE_OF_PROFILE * Math.sqrt(fibre.equations().error()) + (unsteady ? THERMAL_MODES : 0);
  }

  Progress progress() {
    return solver.progress();
  }

  /** How many of the leading waves it takes to hold some modes with the rest of their groups. */
  int wavesHolding(Set<String> names) {
    Modes modes = fibre.modes(true);
    Mode last = modes.list().get(names.stream().mapToInt(modes::indexOf).max().orElseThrow());
    double least = last.wavenumber().getReal() - amplifier.fibre.groupGap();
    return (int) modes.list().stream().filter(m -> m.wavenumber().getReal() > least).count();
  }

  /** The section with a Gauss rule on the doped cells that gets finer with the level, from 0. */
  ActiveSection section(int level) {
    Section doped = amplifier.fibre.glass().restricted(this::isDoped);
    double wanted = Math.max(POINTS, POINTS_PER_MODE * amplifier.modes().list().size());
    int perAxis = Math.max(2, (int) Math.ceil(Math.sqrt(wanted / doped.cells().size())));
    List<Point> points = new ArrayList<>();
    DoubleStream.Builder weights = DoubleStream.builder();
    Outline.integrate(
        Mesh.of(doped, 1),
        perAxis + level * Math.max(1, perAxis / 2),
        (point, weight) -> {
          points.add(point);
          weights.add(weight);
        });
    return new ActiveSection(this, points, weights.build().toArray());
  }

  boolean isDoped(Point point) {
    return amplifier.dopant.regions().contains(point.region());
  }

  /** The doubts that do not depend on a solve. */
  List<Warning> warnings() {
    List<Warning> all = new ArrayList<>(amplifier.fibre.warnings());
    if (fibre.equations().error() > DOUBTFUL_BASIS) {
      all.add(
          Warning.of(
              "reduced-basis",
              "a basis of %d fields leaves an error of about %.0e in the profiles of the hot, bent or tapered modes",
              "lower the pump, or bend and taper the fibre less",
              fibre.equations().size(),
              Math.sqrt(fibre.equations().error())));
    }
    Modes modes = amplifier.modes();
    modes.list().stream()
        .filter(mode -> lit.contains(mode.name()))
        .flatMap(mode -> bendWarning(mode).stream())
        .findFirst()
        .ifPresent(all::add);
    if (amplifier.fibre.route().pieces().stream()
        .anyMatch(p -> p.piece().layers() > 0 || p.piece().carrier() != null)) {
      all.add(
          new Warning(
              "unused-choice",
              "an amplifier chooses its own elements, so a segment's layers and envelope are not used",
              "remove them, and set method.tolerance instead"));
    }
    return all;
  }

  /** That a mode would leak from a bend, which the reduced section does not let it do. */
  private Optional<Warning> bendWarning(Mode mode) {
    return amplifier.fibre.bendLoss(mode) > BEND_LOSS
        ? Optional.of(
            Warning.of(
                "bend-loss",
                "%s would lose power in the bends, and an amplifier leaves that loss out",
                "find the loss from the passive fibre with section.absorber, or bend it less",
                mode.name()))
        : Optional.empty();
  }

  /** The change of ε under so much heat per length, spread evenly over the dopant. */
  private Coefficient foreseenLens(double load) {
    double thermoOptic = amplifier.heat.thermoOptic();
    if (thermoOptic == 0) {
      return Coefficient.ZERO;
    }
    double[] weights = conduction.weights();
    Matrix source = new Matrix(weights.length, 1);
    for (int q = 0; q < weights.length; q++) {
      source.add(
          q,
          0,
          isDoped(conduction.points().get(q)) ? load * weights[q] / amplifier.rates.dopedArea : 0,
          0);
    }
    ToDoubleFunction<Point> temperature =
        conduction.function(conduction.steady(conduction.loads(source)));
    Coefficient index = amplifier.fibre.profile().index();
    Map<Point, Complex> known = new ConcurrentHashMap<>();
    return Coefficient.transverse(point ->
        known.computeIfAbsent(
            point.atZ(0),
            p ->
                new Complex(
                    2 * index.at(p).getReal() * thermoOptic * temperature.applyAsDouble(p))));
  }
}
