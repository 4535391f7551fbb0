package org.ultraweak.core.guide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.reduced.BasisGrowth;
import org.ultraweak.core.reduced.BasisGrowth.Light;
import org.ultraweak.core.reduced.PrimalForm;
import org.ultraweak.core.reduced.SampledModes;
import org.ultraweak.core.reduced.SectionBasis;
import org.ultraweak.core.reduced.SectionSpace;
import org.ultraweak.core.reduced.SeparatedWeight;
import org.ultraweak.core.reduced.Station;

/** The basis of a {@link ReducedGuide} on one mesh of its section, and the ports on that basis. */
final class ReducedSection {
  final BasisGrowth growth;

  private final ReducedGuide guide;
  private final GuideStations stations;

  /** At the inlet and at the outlet, the forward modes and then the backward ones. */
  private final List<SampledModes> modes = new ArrayList<>();

  private final SampledModes field;

  /** The states of the ports' modes and of the entering field, on the basis as it stands. */
  record States(List<Matrix> modes, Matrix field) {}

  /** Starts from the ports' modes. */
  ReducedSection(
      ReducedGuide guide,
      GuideStations stations,
      SeparatedWeight separated,
      Mesh mesh,
      Algebra algebra) {
    this.guide = guide;
    this.stations = stations;
    FirstOrderSystem system = guide.inlet.system();
    Variable primary = system.variables().get(0);
    Set<String> zeroOn =
        mesh.boundaries().stream()
            .filter(name -> guide.walls.on(name).vanishing().contains(primary))
            .collect(Collectors.toSet());
    Complex leading = guide.inlet.modes().list().get(0).wavenumber();
    SectionSpace space =
        new SectionSpace(
            PrimalForm.of(system).orElseThrow(),
            mesh,
            zeroOn,
            separated,
            station(true),
            leading.getReal(),
            algebra);
    SectionBasis basis = SectionBasis.empty(space);
    for (boolean inlet : new boolean[] {true, false}) {
      Modes own = lead(inlet).modes();
      modes.add(SampledModes.of(space, station(inlet), own.forward()));
      basis =
          modes
              .get(modes.size() - 1)
              .addedTo(basis, own.list().stream().map(Mode::wavenumber).toList());
      modes.add(SampledModes.of(space, station(inlet), own.backward()));
    }
    field = SampledModes.of(space, station(true), guide.request.field());
    growth =
        new BasisGrowth(
            field.addedTo(basis, Collections.nCopies(guide.request.field().count(), leading)));
  }

  States states() {
    SectionBasis basis = growth.basis();
    return new States(
        modes.stream().map(waves -> waves.states(basis)).toList(), field.states(basis));
  }

  /** The states in which the inputs enter by one end. */
  Matrix inputs(boolean inlet) {
    List<Mode> list = lead(inlet).modes().list();
    int[] wanted =
        IntStream.range(0, list.size())
            .filter(
                m -> guide.request.inputs().contains((inlet ? "1:" : "2:") + list.get(m).name()))
            .toArray();
    return Matrices.columns(modes.get(inlet ? 0 : 3).states(growth.basis()), wanted);
  }

  /**
   * Grows the basis for inputs that keep to their local modes, which needs no solve along z.
   *
   * @return the light of those inputs
   */
  List<Light> fitToLocalModes(List<Light> places, double goal) {
    List<Light> reversed = new ArrayList<>(places);
    Collections.reverse(reversed);
    Matrix ahead = inputs(true);
    Matrix back = inputs(false);
    Supplier<List<Light>> lights =
        () -> {
          List<Light> forward = growth.adiabatic(places, ahead);
          List<Light> backward = growth.adiabatic(reversed, back);
          return IntStream.range(0, places.size())
              .mapToObj(
                  k ->
                      places
                          .get(k)
                          .with(
                              Matrices.sideBySide(
                                  List.of(
                                      forward.get(k).states(),
                                      backward.get(places.size() - 1 - k).states()))))
              .toList();
        };
    growth.grow(lights, goal, guide.request.mostFields());
    return lights.get();
  }

  private ReducedGuide.Lead lead(boolean inlet) {
    return inlet ? guide.inlet : guide.outlet;
  }

  private Station station(boolean inlet) {
    return stations.lead(lead(inlet).system(), inlet ? 0 : guide.run.length());
  }
}
