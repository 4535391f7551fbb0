package org.ultraweak.core.element;

import java.util.ArrayList;
import java.util.List;

/**
 * The values and derivatives in space of all components, as matrices that act on reference jets.
 * Entry 8s + m of a jet is the component with mask m of slot s, or of its exterior derivative.
 *
 * @param partials for each axis, the part of the derivative that the slot's space controls: all of
 *     it in H¹, the antisymmetric part in H(curl), and the trace part in H(div)
 */
record Jets(Samples value, List<Samples> partials) {
  static Jets of(List<Slot> slots, int components, Geometry geometry) {
    int n = geometry.dimension();
    List<Samples> partials = new ArrayList<>();
    for (int d = 0; d < n; d++) {
      Samples partial = new Samples(components, Geometry.MASKS * slots.size());
      for (int s = 0; s < slots.size(); s++) {
        Slot slot = slots.get(s);
        partial.put(slot.row(), Geometry.MASKS * s, partial(slot.space(), d, geometry));
      }
      partials.add(partial);
    }
    return new Jets(values(slots, components, geometry), partials);
  }

  static Samples values(List<Slot> slots, int components, Geometry geometry) {
    Samples value = new Samples(components, Geometry.MASKS * slots.size());
    for (int s = 0; s < slots.size(); s++) {
      Samples piola =
          switch (slots.get(s).space()) {
            case H1 -> Geometry.pick(0);
            case H_CURL -> geometry.covariant();
            case H_DIV -> geometry.contravariant();
            case L2 -> Geometry.pick(geometry.top());
          };
      value.put(slots.get(s).row(), Geometry.MASKS * s, piola);
    }
    return value;
  }

  /** The gradient, curl or divergence of each slot, three rows apart. */
  static Samples exteriorDerivatives(List<Slot> slots, Geometry geometry) {
    Samples all = new Samples(3 * slots.size(), Geometry.MASKS * slots.size());
    for (int s = 0; s < slots.size(); s++) {
      all.put(3 * s, Geometry.MASKS * s, exteriorDerivative(slots.get(s).space(), geometry));
    }
    return all;
  }

  /** Under the ansatz u = ũ e^{−ikz}, each ∂ becomes ∂ − ik∇z, in A and in A* alike. */
  Jets modulated(double carrier, Geometry geometry) {
    if (carrier == 0) {
      return this;
    }
    Samples shift = geometry.gradientOfZ().scaled(Samples.complex(0, -carrier));
    List<Samples> shifted = new ArrayList<>();
    for (int d = 0; d < partials.size(); d++) {
      shifted.add(partials.get(d).plus(value.scaled(shift.entry(d, 0))));
    }
    return new Jets(value, shifted);
  }

  private static Samples exteriorDerivative(SobolevSpace space, Geometry geometry) {
    return switch (space) {
      case H1 -> geometry.covariant();
      case H_CURL -> geometry.dimension() == 3 ? geometry.contravariant() : geometry.density();
      case H_DIV -> geometry.density();
      case L2 -> new Samples(1, Geometry.MASKS);
    };
  }

  private static Samples partial(SobolevSpace space, int d, Geometry geometry) {
    int n = geometry.dimension();
    Samples exterior = exteriorDerivative(space, geometry);
    Samples spread =
        switch (space) {
          case H1 -> new Samples(1, n).put(0, d, Samples.of(1));
          case H_DIV -> new Samples(n, 1).put(d, 0, Samples.of(1.0 / n));
          case L2 -> Samples.identity(1);
          case H_CURL ->
              n == 2
                  ? new Samples(2, 1).put(1 - d, 0, Samples.of(0.5 - d))
                  : new Samples(3, 3)
                      .put((d + 1) % 3, (d + 2) % 3, Samples.of(0.5))
                      .put((d + 2) % 3, (d + 1) % 3, Samples.of(-0.5));
        };
    return spread.times(exterior);
  }
}
