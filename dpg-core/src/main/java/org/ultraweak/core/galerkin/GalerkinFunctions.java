package org.ultraweak.core.galerkin;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Location;
import org.ultraweak.core.mesh.Mesh;

/** Several finite element functions on one mesh, evaluated together. Safe for many threads. */
public final class GalerkinFunctions implements Serializable {
  private static final long serialVersionUID = 1;

  private final Jets jets;
  private final List<Matrix> coefficients;

  GalerkinFunctions(Jets jets, List<Matrix> coefficients) {
    this.jets = jets;
    this.coefficients = coefficients;
  }

  public Mesh mesh() {
    return jets.mesh();
  }

  public int count() {
    return coefficients.get(0).columns();
  }

  /** A column of jets for each function; zero outside the mesh. */
  public Matrix at(Point point) {
    return mesh().locate(point).map(this::at).orElse(new Matrix(jets.components(), count()));
  }

  /** A column of jets for each function. */
  public Matrix at(Location place) {
    Matrix basis = jets.at(mesh().elements().get(place.element()), place.u(), place.v());
    return Matrices.product(basis, coefficients.get(place.element()));
  }

  /** Visits the jets of the functions at the quadrature points of each element. */
  public void forEachElement(Algebra algebra, Consumer<Quadrature> visitor) {
    Sampler sampler = new Sampler(jets, Galerkin.EXTRA_POINTS);
    for (int e = 0; e < coefficients.size(); e++) {
      Quadrature basis = sampler.inside(e);
      visitor.accept(basis.with(algebra.multiply(basis.values(), coefficients.get(e))));
    }
  }
}
