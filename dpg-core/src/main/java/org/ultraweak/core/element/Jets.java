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
record Jets(MatrixField value, List<MatrixField> partials) {
  static Jets of(List<VariableSlot> slots, int components, ElementMap geometry) {
    int n = geometry.dimension();
    List<MatrixField> partials = new ArrayList<>();
    for (int d = 0; d < n; d++) {
      MatrixField partial = new MatrixField(components, ElementMap.MASKS * slots.size());
      for (int s = 0; s < slots.size(); s++) {
        VariableSlot slot = slots.get(s);
        partial.put(slot.row(), ElementMap.MASKS * s, partial(slot.space(), d, geometry));
      }
      partials.add(partial);
    }
    return new Jets(values(slots, components, geometry), partials);
  }

  static MatrixField values(List<VariableSlot> slots, int components, ElementMap geometry) {
    MatrixField value = new MatrixField(components, ElementMap.MASKS * slots.size());
    for (int s = 0; s < slots.size(); s++) {
      MatrixField piola =
          switch (slots.get(s).space()) {
            case H1 -> ElementMap.pick(0);
            case H_CURL -> geometry.covariant();
            case H_DIV -> geometry.contravariant();
            case L2 -> ElementMap.pick(geometry.top());
          };
      value.put(slots.get(s).row(), ElementMap.MASKS * s, piola);
    }
    return value;
  }

  /** The gradient, curl or divergence of each slot, three rows apart. */
  static MatrixField exteriorDerivatives(List<VariableSlot> slots, ElementMap geometry) {
    MatrixField all = new MatrixField(3 * slots.size(), ElementMap.MASKS * slots.size());
    for (int s = 0; s < slots.size(); s++) {
      all.put(3 * s, ElementMap.MASKS * s, exteriorDerivative(slots.get(s).space(), geometry));
    }
    return all;
  }

  /** Under the ansatz u = ũ e^{−ikz}, each ∂ becomes ∂ − ik∇z, in A and in A* alike. */
  Jets modulated(double carrier, ElementMap geometry) {
    if (carrier == 0) {
      return this;
    }
    MatrixField shift = geometry.gradientOfZ().scaled(MatrixField.complex(0, -carrier));
    List<MatrixField> shifted = new ArrayList<>();
    for (int d = 0; d < partials.size(); d++) {
      shifted.add(partials.get(d).plus(value.scaled(shift.entry(d, 0))));
    }
    return new Jets(value, shifted);
  }

  private static MatrixField exteriorDerivative(SobolevSpace space, ElementMap geometry) {
    return switch (space) {
      case H1 -> geometry.covariant();
      case H_CURL -> geometry.dimension() == 3 ? geometry.contravariant() : geometry.density();
      case H_DIV -> geometry.density();
      case L2 -> new MatrixField(1, ElementMap.MASKS);
    };
  }

  private static MatrixField partial(SobolevSpace space, int d, ElementMap geometry) {
    int n = geometry.dimension();
    MatrixField exterior = exteriorDerivative(space, geometry);
    MatrixField spread =
        switch (space) {
          case H1 -> new MatrixField(1, n).put(0, d, MatrixField.of(1));
          case H_DIV -> new MatrixField(n, 1).put(d, 0, MatrixField.of(1.0 / n));
          case L2 -> MatrixField.identity(1);
          case H_CURL ->
              n == 2
                  ? new MatrixField(2, 1).put(1 - d, 0, MatrixField.of(0.5 - d))
                  : new MatrixField(3, 3)
                      .put((d + 1) % 3, (d + 2) % 3, MatrixField.of(0.5))
                      .put((d + 2) % 3, (d + 1) % 3, MatrixField.of(-0.5));
        };
    return spread.times(exterior);
  }
}
