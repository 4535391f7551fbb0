package org.ultraweak.core.guide;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.assembly.DiscreteProblem;
import org.ultraweak.core.assembly.Numbering;
import org.ultraweak.core.element.Formulation;
import org.ultraweak.core.element.MatrixField;
import org.ultraweak.core.element.QuadratureGrid;
import org.ultraweak.core.element.QuadraturePoints;
import org.ultraweak.core.element.SampledField;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Solution;

/**
 * Power in a layer. Where the D_d are Hermitian, as in acoustics and electromagnetism, ¼ ∮ (n·D u,
 * u) + ½ Re (Cu, u) = ½ Re (f, u): what flows out and what is absorbed, the sources supply.
 *
 * @param symmetriser combines the equations so that the D_d are Hermitian; null if they are taken
 *     as they are
 */
record Flux(@Nullable Tensor symmetriser) implements Serializable {
  /**
   * A power, and the size of the numbers that it is a balance of.
   *
   * @param apparent what the power would be if all were in phase
   */
  record PowerFlow(double net, double apparent) implements Serializable {
    static final PowerFlow NONE = new PowerFlow(0, 0);

    PowerFlow plus(double factor, PowerFlow other) {
      return new PowerFlow(net + factor * other.net, apparent + Math.abs(factor) * other.apparent);
    }
  }

  private static final double ROUNDING = 1e-15;

  /** With the combination of the equations that a computed port has found, if there is one. */
  static Flux of(Guide guide) {
    return new Flux(
        guide
            .inlet()
            .computed()
            .or(guide.outlet()::computed)
            .map(End.Computed::symmetriser)
            .orElse(null));
  }

  /** Whether a layer has no source, no absorbing wall, and a skew-Hermitian C. */
  static boolean conserves(DiscreteProblem layer, Numbering numbering) {
    for (String wall : layer.mesh().boundaries()) {
      if (!isPlane(wall) && !layer.boundaries().on(wall).replacements().isEmpty()) {
        return false;
      }
    }
    for (int e = 0; e < layer.mesh().elements().size(); e++) {
      QuadratureGrid grid = numbering.reference(e).grid();
      MatrixField lower =
          layer.formulation().lowerOrder(new QuadraturePoints(layer.placement(e), grid));
      int n = lower.columns() - 1;
      MatrixField c = lower.block(0, 0, n, n);
      if (lower.block(0, n, n, 1).length() > 0
          || c.plus(c.adjoint()).largest() > ROUNDING * c.largest()) {
        return false;
      }
    }
    return true;
  }

  static boolean isPlane(String boundary) {
    return boundary.equals(Mesh.INLET) || boundary.equals(Mesh.OUTLET);
  }

  /** ‖u‖² over all variables. */
  static double normSquared(Solution layer) {
    double sum = 0;
    for (SampledField u : layer.discrete().fields()) {
      sum += integral(u, u.values(), u.values());
    }
    return sum;
  }

  /** What leaves through a boundary, by the traces there. */
  PowerFlow through(Solution layer, String boundary) {
    PowerFlow sum = PowerFlow.NONE;

    for (SampledField face : layer.discrete().traces(boundary)) {
      MatrixField flux =
          combined(formulation(layer).flux(face.normal(), face.points()), face)
              .times(face.values());
      sum =
          sum.plus(
              0.25, new PowerFlow(integral(face, face.values(), flux), integral(face, flux, flux)));
    }
    return sum;
  }

  /** The z of one of a layer's two planes, and the power that crosses it towards the outlet. */
  double[] plane(Solution layer, String end) {
    double thickness = Layer.thickness(layer);
    return end.equals(Mesh.INLET)
        ? new double[] {layer.offset(), -through(layer, end).net()}
        : new double[] {layer.offset() + thickness, through(layer, end).net()};
  }

  /** What the medium absorbs less what the sources supply. */
  PowerFlow consumed(Solution layer) {
    PowerFlow sum = PowerFlow.NONE;
    for (SampledField u : layer.discrete().fields()) {
      int n = u.values().rows();
      MatrixField lower = combined(formulation(layer).lowerOrder(u.points()), u);
      MatrixField source = lower.block(0, n, n, 1);
      double net =
          integral(u, u.values(), lower.block(0, 0, n, n).times(u.values()).plus(-1, source));
      sum =
          sum.plus(
              0.5,
              new PowerFlow(
                  net,
                  Math.sqrt(integral(u, source, source) * integral(u, u.values(), u.values()))));
    }
    return sum;
  }

  private MatrixField combined(MatrixField equations, SampledField where) {
    return symmetriser == null ? equations : where.points().sample(symmetriser).times(equations);
  }

  private static Formulation formulation(Solution layer) {
    return layer.discrete().domain().formulation();
  }

  /** Re ∫ aᴴb. */
  private static double integral(SampledField where, MatrixField a, MatrixField b) {
    return where.grid().integral(a.adjoint().times(b).scaled(where.measure()).re(0, 0));
  }
}
