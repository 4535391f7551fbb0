package org.ultraweak.core.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.reduced.ElementBudget;
import org.ultraweak.core.reduced.PlaneLight;
import org.ultraweak.core.reduced.PlaneResponse;
import org.ultraweak.core.reduced.SectionBasis;
import org.ultraweak.core.reduced.SectionSpace;

/** One link of a {@link ReducedChain} on one mesh of its section, with a basis that grows. */
final class ChainLink {
  /** The limit on the basis of a uniform link, which needs no layers. */
  private static final int MOST_UNIFORM_FIELDS = 200;

  /** The fields that one solve may add for the light along the link, and again for each joint. */
  private static final int STEP = 24;

  final ReducedSection section;

  private final ReducedRefinement alone;
  private final ReducedGuide guide;
  private final Algebra algebra;
  private final boolean isUniform;

  /** Whether light that is in no named mode can pass from one end to the other and be seen. */
  private final boolean isInner;

  private final PlaneResponse response;
  private List<PlaneLight> lights = List.of();

  /**
   * Starts from the link's own modes.
   *
   * @param transverse the largest transverse wavenumber of a leading mode in the chain
   */
  ChainLink(ReducedRefinement alone, SectionSpace space, boolean isInner, double transverse) {
    this.alone = alone;
    this.isInner = isInner;
    guide = alone.guide;
    algebra = alone.solver.algebra();
    isUniform = guide.isUniform();
    section =
        isUniform ? new ReducedSection(guide, alone.material.stations, space) : alone.fitted(space);
    response = new PlaneResponse(space, transverse, isInner);
  }

  SectionBasis basis() {
    return section.growth.basis();
  }

  /**
   * Solves on the basis as it stands.
   *
   * @param power that of a named mode of amplitude 1
   * @throws BadInputException if the layers would not fit the memory
   */
  ReducedSystem solve(double power, double aim) {
    if (isUniform) {
      return ReducedSystem.uniform(
          guide, alone.material, section, alone.elements(section, 0, aim), power, algebra);
    }
    try {
      return alone.solve(section, section.growth.followed(lights, aim), aim, power);
    } catch (ElementBudget.Exhausted e) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%.6g after its inlet or a splice, the guide changes too quickly for the layers that fit into the memory; check the formula there, state a periodic part as a repeat, or give Java more memory",
              e.z()));
    }
  }

  /**
   * Grows the basis towards the light along the link.
   *
   * @param excitations for a flux of 1 into the chain
   * @param round counts the solves so far
   */
  void follow(ReducedSystem system, Matrix excitations, int round, double goal) {
    List<PlaneLight> places = alone.material.places(round, section.space.beatLength());
    Matrix named = system.namedPart(excitations);
    if (isUniform) {
      // The named modes have their wavenumbers already, so only their profiles count.
      PlaneLight middle = places.get(places.size() / 2);
      lights = new ArrayList<>(system.lights(List.of(middle.over(0)), named));
      if (isInner) {
        Matrix others = Matrices.sum(excitations, new Complex(-1), named);
        lights.addAll(system.lights(List.of(middle.over(guide.run.length())), others));
      }
    } else {
      lights = system.lights(places, isInner ? excitations : named);
    }
    section.growth.grow(
        () -> lights, section.sidebands(alone.material.harmonics, lights, goal), goal, bound());
  }

  /**
   * Grows the basis by the fields of a neighbour.
   *
   * @param loads as {@link Mortar#loads} gives them
   * @param inlet whether the neighbour lies before this link
   */
  void meet(Matrix loads, boolean inlet, double least) {
    Matrix states = section.forwardModes(inlet);
    Matrix modes = states.block(0, basis().size(), 0, states.columns());
    section.growth.adopt(response.extended(basis(), loads, modes, least, bound()));
  }

  /** The error that the corrections foresee for the light along the link. */
  double foreseenError() {
    return section.growth.error();
  }

  boolean isFull() {
    return basis().size() >= limit();
  }

  private int limit() {
    int modes = guide.inlet.modes().list().size();
    return isUniform ? MOST_UNIFORM_FIELDS + 2 * modes : guide.request.mostFields() + 2 * modes;
  }

  private int bound() {
    return Math.min(limit(), basis().size() + STEP);
  }
}
