package org.ultraweak.core.guide;

import java.util.ArrayList;
import java.util.List;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.basis.QuadratureRule;
import org.ultraweak.core.element.ElementField;
import org.ultraweak.core.element.MatrixField;
import org.ultraweak.core.element.QuadratureGrid;
import org.ultraweak.core.element.SampledField;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.solve.Solution;

/**
 * The amplitudes a of forward and backward modes φ with (D_z(u − Σ a φ), φ) = 0 for each φ. In a
 * lossless guide all other modes are orthogonal to them in this form.
 */
final class ModalProjection {
  /** How far a plane may lie beyond a layer, relative to the z at which the layer ends. */
  private static final double ROUNDING = 1e-9;

  private ModalProjection() {}

  static Vector amplitudes(Solution layer, Modes modes, double z) {
    int count = modes.list().size();
    Waves both =
        new Waves(2 * count, p -> sideBySide(modes.forward().at(p), modes.backward().at(p)));
    Matrix moments = new Matrix(2 * count, 2 * count + 1);
    int dimension = layer.mesh().dimension();
    MatrixField normal = new MatrixField(dimension, 1).put(dimension - 1, 0, MatrixField.of(1));
    for (SampledField u : onPlane(layer, z)) {
      int n = u.values().rows();
      MatrixField phi = u.points().sample(both, n);
      MatrixField alongZ =
          layer.discrete().domain().formulation().flux(normal, u.points()).scaled(u.measure());
      MatrixField products =
          phi.adjoint()
              .times(alongZ)
              .times(
                  new MatrixField(n, 2 * count + 1).put(0, 0, phi).put(0, 2 * count, u.values()));
      for (int k = 0; k < moments.rows() * moments.columns(); k++) {
        int i = k % moments.rows();
        int j = k / moments.rows();
        moments.add(
            i, j, u.grid().integral(products.re(i, j)), u.grid().integral(products.im(i, j)));
      }
    }
    return Algebra.standard()
        .solve(
            moments.block(0, 2 * count, 0, 2 * count),
            moments.block(0, 2 * count, 2 * count, 2 * count + 1))
        .column(0);
  }

  /** The traces where z is at an end of the layer, as they are more accurate; else the fields. */
  private static List<SampledField> onPlane(Solution layer, double z) {
    double w = (z - layer.offset()) / Layer.thickness(layer);
    // The layer is the one nearest to z, so z lies far from it only beyond an end of the guide.
    if (!(Math.max(-w, w - 1) <= ROUNDING * (1 + layer.offset() / Layer.thickness(layer)))) {
      throw new BadInputException("z = " + z + " lies outside the guide");
    }
    if (Math.min(w, 1 - w) < 1e-9) {
      return layer.discrete().traces(w < 0.5 ? Mesh.INLET : Mesh.OUTLET);
    }
    List<SampledField> plane = new ArrayList<>();
    for (int e = 0; e < layer.mesh().elements().size(); e++) {
      ElementField field = layer.discrete().field(e);
      SampledField u =
          field.fields(
              new QuadratureGrid(field.reference().grid().across(), QuadratureRule.at(w, 0)));
      MatrixField area = field.formulation().geometry(field.placement(), u.grid()).planeArea();
      plane.add(new SampledField(u.grid(), u.points(), u.values(), area, u.normal()));
    }
    return plane;
  }

  private static Matrix sideBySide(Matrix left, Matrix right) {
    Matrix both = new Matrix(left.rows(), 2 * left.columns());
    for (int j = 0; j < left.columns(); j++) {
      both.setColumn(j, left.re(j), left.im(j));
      both.setColumn(left.columns() + j, right.re(j), right.im(j));
    }
    return both;
  }
}
