package org.ultraweak.core.eigenmodes;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.galerkin.GalerkinFunctions;
import org.ultraweak.core.galerkin.Quadrature;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Location;
import org.ultraweak.core.mesh.Mesh;

/** The components of modes, from their finite element functions and wavenumbers. */
record ModeProfiles(ModeEquations equations, GalerkinFunctions functions, List<Complex> wavenumbers)
    implements Serializable {
  Waves waves() {
    return new Waves(wavenumbers.size(), this::at);
  }

  /** Zero outside the mesh. */
  Matrix at(Point point) {
    Mesh mesh = functions.mesh();
    Optional<Location> found = mesh.locate(point);
    if (found.isEmpty()) {
      return new Matrix(equations.components().power().rows(), wavenumbers.size());
    }
    Location place = found.get();
    // On an interface, the material must be that of the element whose functions are taken.
    Element element = mesh.elements().get(place.element());
    double centre = mesh.shape(element).centre();
    double u = place.u() + 1e-8 * (centre - place.u());
    double v = place.v() + 1e-8 * (centre - place.v());
    List<Matrix> profile = equations.at(mesh.point(element, u, v, 0)).profile();
    Matrix jets = functions.at(place);
    return sum(n -> Matrices.product(profile.get(n), jets));
  }

  /** Visits the components at the quadrature points of each element. */
  void forEachElement(Algebra algebra, Consumer<Quadrature> visitor) {
    functions.forEachElement(
        algebra,
        jets -> {
          List<ModeEquations.Local> locals = jets.points().stream().map(equations::at).toList();
          visitor.accept(
              jets.with(
                  sum(n ->
                      jets.transformed(
                          locals.stream().map(local -> local.profile().get(n)).toList(), false))));
        });
  }

  /** term(0) / k + term(1) + k · term(2), with each column's own k. */
  private Matrix sum(IntFunction<Matrix> term) {
    Matrix over = term.apply(0);
    Matrix plain = term.apply(1);
    Matrix times = term.apply(2);
    return Matrices.of(
        plain.rows(),
        wavenumbers.size(),
        j -> {
          Vector column = plain.column(j);
          column.add(wavenumbers.get(j).reciprocal(), over.column(j));
          column.add(wavenumbers.get(j), times.column(j));
          return column;
        });
  }
}
