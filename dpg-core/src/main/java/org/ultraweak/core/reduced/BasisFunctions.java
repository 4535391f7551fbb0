package org.ultraweak.core.reduced;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.galerkin.GalerkinFunctions;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;

/**
 * The fields of a {@link SectionBasis} as functions of position.
 *
 * @param functions the φ and then the ψ
 * @param size the number of φ
 */
public record BasisFunctions(PrimalForm form, GalerkinFunctions functions, int size) {
  /**
   * The physical components of all variables at a point, or nothing outside the section.
   *
   * @param amplitudes (e, ψ, e′), as {@link AxialEquations#lifted} gives them
   */
  public Optional<Vector> at(Station station, Vector amplitudes, Point point) {
    Mesh mesh = functions.mesh();
    return mesh.locate(point.atZ(0))
        .map(place -> {
          Matrix jets = functions.at(place);
          int count = jets.columns();
          Matrix across = jets.block(0, jets.rows(), 0, size);
          Matrix map = form.acrossWithGradient();
          Vector column = map.times(across.times(amplitudes.slice(0, size)));
          Vector axial =
              jets.block(0, jets.rows(), size, count).times(amplitudes.slice(size, count));
          column.add(Complex.ONE, form.across().times(axial));
          Vector slope = map.times(across.times(amplitudes.slice(count, count + size)));
          column.add(Complex.ONE, form.along().times(slope));
          // On an interface, the material must be that of the element whose functions are
          // taken.
          Element element = mesh.elements().get(place.element());
          double centre = mesh.shape(element).centre();
          Point inside =
              mesh.point(
                  element,
                  place.u() + 1e-8 * (centre - place.u()),
                  place.v() + 1e-8 * (centre - place.v()),
                  0);
          return station.weight().toPhysical(inside.atZ(station.z())).times(column);
        });
  }
}
