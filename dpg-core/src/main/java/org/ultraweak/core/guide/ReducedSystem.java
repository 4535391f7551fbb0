package org.ultraweak.core.guide;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.reduced.AxialElements;
import org.ultraweak.core.reduced.AxialEquations;
import org.ultraweak.core.reduced.BasisFunctions;
import org.ultraweak.core.reduced.ElementBudget;
import org.ultraweak.core.reduced.PlaneLight;
import org.ultraweak.core.reduced.ReducedPort;
import org.ultraweak.core.reduced.Station;
import org.ultraweak.core.reduced.UniformWaves;
import org.ultraweak.core.reduced.WaveScattering;
import org.ultraweak.core.solve.Executors;
import org.ultraweak.core.solve.Solver;

/**
 * The joined layers of a {@link ReducedGuide} on one basis, which all excitations share. An
 * excitation is the amplitudes of the n waves that enter by the inlet, and then of the n that enter
 * by the outlet. At each port the named modes come first.
 */
record ReducedSystem(
    ReducedGuide guide,
    GuideStations stations,
    BasisFunctions basis,
    ReducedSection.States states,
    ReducedLayers layers,
    AxialSolution along,
    double power,
    Algebra algebra) {
  /**
   * Computes and joins the layers of a run.
   *
   * @param power that of a named mode of amplitude 1
   * @throws ElementBudget.Exhausted if the elements follow any wave, and would not fit the memory
   */
  static ReducedSystem solve(
      ReducedGuide guide,
      ReducedWeights material,
      ReducedSection section,
      AxialElements elements,
      Run run,
      double power,
      Solver solver) {
    ReducedSection.States states = section.states();
    GuideStations stations = material.stations;
    Algebra algebra = solver.algebra();
    ReducedLayers layers =
        new ReducedLayers(
            run,
            material.form,
            elements,
            port(
                stations.lead(guide.inlet.system(), 0),
                states,
                true,
                false,
                power,
                elements,
                algebra),
            port(
                stations.lead(guide.outlet.system(), guide.run.length()),
                states,
                false,
                false,
                power,
                elements,
                algebra),
            new ElementBudget(0));
    int processes = solver.executors().map(Executors::slots).orElse(1);
    long spare =
        ElementBudget.capacity(elements.equations().size())
            - new Doubling(layers).cost(run) / processes;
    if (spare < 0 && elements.followed() > 0) {
      throw new ElementBudget.Exhausted(material.layered.busiestPlace());
    }
    layers = layers.with(new ElementBudget(spare));
    return new ReducedSystem(
        guide,
        stations,
        section.growth.basis().functions(),
        states,
        layers,
        new AxialSolution.Joined(JoinTree.of(layers, solver, true)),
        power,
        algebra);
  }

  /** Solves a {@link ReducedGuide#isUniform} guide without layers. */
  static ReducedSystem uniform(
      ReducedGuide guide,
      ReducedWeights material,
      ReducedSection section,
      AxialElements elements,
      double power,
      Algebra algebra) {
    ReducedSection.States states = section.states();
    Station station = material.stations.lead(guide.inlet.system(), 0);
    ReducedPort port = port(station, states, true, false, power, elements, algebra);
    UniformWaves waves =
        UniformWaves.of(
            port,
            elements.equations().at(station, algebra),
            guide.inlet.modes().list().stream().map(Mode::wavenumber).toList(),
            guide.run.length(),
            algebra);
    return new ReducedSystem(
        guide,
        material.stations,
        section.growth.basis().functions(),
        states,
        new ReducedLayers(guide.run, material.form, elements, port, port, new ElementBudget(0)),
        new AxialSolution.Uniform(waves),
        power,
        algebra);
  }

  /** The S-matrix over all its waves. */
  WaveScattering scattering() {
    Matrix units = Matrix.identity(2 * basis.size());
    return new WaveScattering(
        Matrices.of(units.rows(), units.columns(), j -> along.leaving(units.column(j))),
        basis.size());
  }

  /** Some excitations, with only what enters in named modes. */
  Matrix namedPart(Matrix excitations) {
    int[] rows = IntStream.range(0, guide.channels().size()).map(this::place).toArray();
    Matrix part = new Matrix(excitations.rows(), excitations.columns());
    Matrices.addRows(part, rows, 1, Matrices.rows(excitations, rows));
    return part;
  }

  /** The excitation of these amplitudes by channel, and of the guide's entering field. */
  Vector excitation(Map<String, Complex> amplitudes) {
    Vector given = new Vector(2 * basis.size());
    if (states.field().columns() > 0) {
      given.put(0, layers.inlet().amplitudes(states.field().column(0), true));
    }
    amplitudes.forEach((channel, amplitude) -> given.add(amplitude, unit(channel)));
    return given;
  }

  /** The amplitude that leaves in each channel. */
  Vector leaving(Vector excitation) {
    Vector all = along.leaving(excitation);
    return Vector.of(
        IntStream.range(0, guide.channels().size())
            .mapToObj(c -> all.get(place(c)))
            .toArray(Complex[]::new));
  }

  /** The columns of S that belong to some channels. */
  Matrix columns(List<String> channels) {
    return Matrices.of(
        guide.channels().size(), channels.stream().map(channel -> leaving(unit(channel))).toList());
  }

  /** Those of the inputs. */
  Matrix wantedColumns() {
    return columns(guide.request.inputs());
  }

  /** The light of each input at some places, for an entering flux of 1. */
  List<PlaneLight> lights(List<PlaneLight> places) {
    Matrix waves =
        Matrices.sideBySide(List.of(layers.inlet().forward(), layers.outlet().backward()));
    return lights(
        places,
        Matrices.of(
            2 * basis.size(),
            guide.request.inputs().stream()
                .map(this::unit)
                .map(unit ->
                    unit.times(new Complex(1 / Math.sqrt(AxialEquations.flux(waves.times(unit))))))
                .toList()));
  }

  /** The light of some excitations at some places. */
  List<PlaneLight> lights(List<PlaneLight> places, Matrix excitations) {
    double[] z = places.stream().mapToDouble(PlaneLight::z).toArray();
    List<List<Vector>> all =
        IntStream.range(0, excitations.columns())
            .mapToObj(j -> statesAt(excitations.column(j), z))
            .toList();
    return IntStream.range(0, z.length)
        .mapToObj(k ->
            places.get(k).with(Matrices.of(2 * basis.size(), all.size(), j -> all.get(j).get(k))))
        .toList();
  }

  /** The state u at each z. */
  List<Vector> statesAt(Vector excitation, double... z) {
    double length = guide.run.length();
    for (double at : z) {
      if (!(at >= -1e-12 * length && at <= length * (1 + 1e-12))) {
        throw new BadInputException(
            "z = " + at + " lies outside the guide, whose length is " + length);
      }
    }
    return along.statesAt(excitation, z);
  }

  /** The guide of the inlet or of the outlet, at the size that a taper gives it at z. */
  ReducedPort port(boolean inlet, double z) {
    return port(
        stations.lead(guide.lead(inlet).system(), z),
        states,
        inlet,
        z > 0 && z < guide.run.length(),
        power,
        layers.elements(),
        algebra);
  }

  private static ReducedPort port(
      Station station,
      ReducedSection.States states,
      boolean inlet,
      boolean inside,
      double power,
      AxialElements elements,
      Algebra algebra) {
    List<Matrix> modes = states.modes();
    return ReducedPort.of(
        elements.equations(),
        station,
        modes.subList(inlet ? 0 : 2, inlet ? 2 : 4),
        power,
        inside,
        algebra);
  }

  private Vector unit(String channel) {
    Vector unit = new Vector(2 * basis.size());
    unit.re()[place(guide.channels().indexOf(channel))] = 1;
    return unit;
  }

  /** Where a channel stands among the waves of both ports. */
  private int place(int channel) {
    int atInlet = guide.inlet.modes().list().size();
    return channel < atInlet ? channel : basis.size() + channel - atInlet;
  }
}
