package org.ultraweak.core.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.reduced.AxialEquations;
import org.ultraweak.core.reduced.BasisGrowth;
import org.ultraweak.core.reduced.Harmonic;
import org.ultraweak.core.reduced.PlaneLight;
import org.ultraweak.core.reduced.SampledModes;
import org.ultraweak.core.reduced.SectionBasis;
import org.ultraweak.core.reduced.SectionSpace;
import org.ultraweak.core.reduced.Sideband;
import org.ultraweak.core.reduced.Station;

/** The basis of a {@link ReducedGuide} on one mesh of its section, and its ports' modes there. */
final class ReducedSection {
  /** Each costs a factorisation of the section. */
  private static final int MOST_SIDEBANDS = 10;

  final SectionSpace space;
  final BasisGrowth growth;

  private final ReducedGuide guide;

  /** At the inlet and at the outlet, the forward modes and then the backward ones. */
  private final List<SampledModes> modes = new ArrayList<>();

  private final SampledModes field;

  /** By the harmonic and the number of the inlet's mode that drives it. */
  private final Map<Map.Entry<Harmonic, Integer>, Sideband> sidebands = new LinkedHashMap<>();

  /** The states of the ports' modes and of the entering field, on the basis as it stands. */
  record States(List<Matrix> modes, Matrix field) {}

  /** Starts from the ports' modes. */
  ReducedSection(ReducedGuide guide, GuideStations stations, SectionSpace space) {
    this.guide = guide;
    this.space = space;
    SectionBasis basis = SectionBasis.empty(space);
    for (boolean inlet : new boolean[] {true, false}) {
      ReducedGuide.Lead lead = guide.lead(inlet);
      Station station = stations.lead(lead.system(), inlet ? 0 : guide.run.length());
      SampledModes forward = SampledModes.of(space, station, lead.modes().forward());
      basis = forward.addedTo(basis, wavenumbers(inlet));
      modes.add(forward);
      modes.add(SampledModes.of(space, station, lead.modes().backward()));
    }
    field = SampledModes.of(space, modes.get(0).station(), guide.request.field());
    growth =
        new BasisGrowth(
            field.addedTo(
                basis,
                Collections.nCopies(
                    guide.request.field().count(), new Complex(space.wavenumber()))));
  }

  States states() {
    SectionBasis basis = growth.basis();
    return new States(
        modes.stream().map(waves -> waves.states(basis)).toList(), field.states(basis));
  }

  /** The states of the forward modes of one port. */
  Matrix forwardModes(boolean inlet) {
    return modes.get(inlet ? 0 : 2).states(growth.basis());
  }

  /** The power of the inlet's first mode. On part of a symmetric section that is a share of 1. */
  OptionalDouble modePower() {
    Matrix states = forwardModes(true);
    return states.columns() == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(AxialEquations.power(states.column(0)));
  }

  /**
   * Grows the basis for inputs that keep to their local modes, which needs no solve along z.
   *
   * @return the light of those inputs
   */
  List<PlaneLight> fitToLocalModes(List<PlaneLight> places, List<Sideband> sidebands, double goal) {
    List<PlaneLight> reversed = new ArrayList<>(places);
    Collections.reverse(reversed);
    Matrix ahead = Matrices.columns(modes.get(0).states(growth.basis()), inputs(true));
    Matrix back = Matrices.columns(modes.get(3).states(growth.basis()), inputs(false));
    Supplier<List<PlaneLight>> lights =
        () -> {
          List<PlaneLight> forward = growth.adiabatic(places, ahead);
          List<PlaneLight> backward = growth.adiabatic(reversed, back);
          List<PlaneLight> both = new ArrayList<>();
          for (PlaneLight light : forward) {
            Matrix other = backward.get(places.size() - 1 - both.size()).states();
            both.add(light.with(Matrices.sideBySide(List.of(light.states(), other))));
          }
          return both;
        };
    growth.grow(lights, sidebands, goal, guide.request.mostFields());
    return lights.get();
  }

  /**
   * The sidebands that can travel, and that may take more than a share of the power. They are
   * driven by the inputs, and by each mode into which a grating has turned some of that light.
   *
   * @param lights what the last solve found, if there was one
   */
  List<Sideband> sidebands(List<Harmonic> harmonics, List<PlaneLight> lights, double least) {
    List<Complex> wavenumbers = wavenumbers(true);
    double[] shares = harmonics.isEmpty() ? new double[0] : shares(lights);
    for (Harmonic harmonic :
        harmonics.stream().sorted(Comparator.comparingDouble(h -> -h.strength(1))).toList()) {
      for (int mode = 0; mode < shares.length; mode++) {
        double k = wavenumbers.get(mode).getReal();
        if (sidebands.size() < MOST_SIDEBANDS
            && !sidebands.containsKey(Map.entry(harmonic, mode))
            && shares[mode] * Math.min(1, Math.pow(harmonic.strength(k), 2)) > least
            && space.admits(k - harmonic.wavenumber(), harmonic.width())) {
          sidebands.put(
              Map.entry(harmonic, mode),
              new Sideband(harmonic, modes.get(0), mode, k, growth.basis(), shares[mode]));
        }
      }
    }
    return List.copyOf(sidebands.values());
  }

  /** How far the amplitudes would move on finer elements, with the sidebands found so far. */
  double meshError(List<PlaneLight> lights, SectionSpace finer, double goal) {
    return growth.meshError(
        lights,
        List.copyOf(sidebands.values()),
        () -> SampledModes.of(finer, modes.get(0).station(), guide.inlet.modes().forward()),
        finer,
        goal);
  }

  /** The most of the light that each of the inlet's modes carries, in either direction. */
  private double[] shares(List<PlaneLight> lights) {
    double[] shares = new double[wavenumbers(true).size()];
    // A mode that enters by the outlet has its namesake stand in for it, or else all the inlet's.
    List<String> names = guide.inlet.channels(false);
    for (int mode : inputs(false)) {
      int namesake = names.indexOf(guide.outlet.channels(false).get(mode));
      Arrays.fill(shares, Math.max(0, namesake), namesake < 0 ? shares.length : namesake + 1, 1);
    }
    IntStream.of(inputs(true)).forEach(mode -> shares[mode] = 1);
    for (SampledModes direction : modes.subList(0, 2)) {
      Matrix waves = direction.states(growth.basis());
      for (PlaneLight light : lights) {
        Arrays.setAll(shares, m -> Math.max(shares[m], light.share(waves.column(m))));
      }
    }
    return shares;
  }

  /** Warns of each port whose modes are not those of its guide. */
  List<Warning> portWarnings() {
    List<Warning> warnings = new ArrayList<>();
    for (boolean inlet : new boolean[] {true, false}) {
      modes
          .get(inlet ? 0 : 2)
          .stranger(growth.equations(), wavenumbers(inlet))
          .ifPresent(mode ->
              warnings.add(
                  Warning.of(
                      "reduced-port",
                      "the guide beyond the %s has no mode with the wavenumber of %s",
                      "give the modes of that guide, or use a finer mesh of the section",
                      inlet ? "inlet" : "outlet",
                      guide.lead(inlet).modes().list().get(mode).name())));
    }
    return warnings;
  }

  /** The numbers of the modes that enter by one end. */
  private int[] inputs(boolean inlet) {
    List<String> names = guide.lead(inlet).channels(inlet);
    return IntStream.range(0, names.size())
        .filter(m -> guide.request.inputs().contains(names.get(m)))
        .toArray();
  }

  private List<Complex> wavenumbers(boolean inlet) {
    return guide.lead(inlet).modes().list().stream().map(Mode::wavenumber).toList();
  }
}
