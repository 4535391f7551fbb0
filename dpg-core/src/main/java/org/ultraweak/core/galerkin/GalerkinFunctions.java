package org.ultraweak.core.galerkin;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Location;
import org.ultraweak.core.mesh.Mesh;

/** Several finite element functions on one mesh, evaluated together. Safe for many threads. */
public final class GalerkinFunctions implements Serializable {
  private static final long serialVersionUID = 1;

  private final GalerkinBasis basis;
  private final List<Matrix> coefficients;

  GalerkinFunctions(GalerkinBasis basis, List<Matrix> coefficients) {
    this.basis = basis;
    this.coefficients = coefficients;
  }

  public Mesh mesh() {
    return basis.mesh();
  }

  public int count() {
    return coefficients.get(0).columns();
  }

  /** A column of jets for each function; zero outside the mesh. */
  public Matrix at(Point point) {
    return mesh().locate(point).map(this::at).orElse(new Matrix(basis.components(), count()));
  }

  /** A column of jets for each function. */
  public Matrix at(Location place) {
    return basis.at(place, coefficients.get(place.element()));
  }

  /** Visits the jets of the functions at the quadrature points of each element. */
  public void forEachElement(Algebra algebra, Consumer<Quadrature> visitor) {
    basis
        .inside()
        .map(own -> own.with(algebra.multiply(own.values(), coefficients.get(own.element()))))
        .forEach(visitor);
  }
}
