package org.ultraweak.core.ports;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.eigenmodes.GramSchmidt;
import org.ultraweak.core.eigenmodes.HermitianSpectrum;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.galerkin.BrokenSpace.FacePoint;

/**
 * The upwind flux at a wall. A condition allows the fluxes D_n T û, for any û. Exactly one of them
 * has the same outgoing characteristics as the field's own flux D_n u, if the condition is well
 * posed. Given data play no part in modes.
 */
final class WallFlux {
  private WallFlux() {}

  /** The matrix that takes the field at a point of a wall to the flux there. */
  static Matrix at(SymmetricSystem system, BoundaryCondition condition, FacePoint face) {
    Matrix flux = system.at(face.inner().point()).across(face.normal());
    HermitianSpectrum speeds = HermitianSpectrum.of(flux);
    Matrix leaving = speeds.withSign(1).adjoint();
    Matrix traces =
        Matrices.product(system.perUnit(), substitution(condition, system.size(), face));
    Matrix allowed =
        GramSchmidt.of(
                Matrices.product(flux, traces), j -> 1e-9 * speeds.largest() * traces.columnNorm(j))
            .basis();
    int entering = speeds.withSign(-1).columns();
    int conditions = entering + leaving.rows() - allowed.columns();
    if (conditions != entering) {
      throw new BadInputException(
          "the system has no modes with this wall: \""
              + face.wall()
              + "\" sets "
              + conditions
              + " conditions, and the equations need "
              + entering
              + " there");
    }
    Matrix matching = Matrices.product(leaving, allowed);
    if (GramSchmidt.of(matching, j -> 1e-9).basis().columns() < matching.columns()) {
      throw new BadInputException(
          "the system has no modes with this wall: the condition on \""
              + face.wall()
              + "\" sets waves that leave, and not those that enter. Check its sign");
    }
    return Matrices.product(
        allowed, SmallMatrices.solve(matching, Matrices.product(leaving, flux)));
  }

  /** T. */
  private static Matrix substitution(BoundaryCondition condition, int n, FacePoint face) {
    if (condition.outgoing().count() > 0) {
      throw new BadInputException(
          "modes need local conditions, and the wall \"" + face.wall() + "\" is transparent");
    }
    double[] free = new double[n];
    Arrays.fill(free, 1);
    double[] kept = free.clone();
    condition.vanishing().forEach(v -> Arrays.fill(free, v.offset(), v.offset() + v.size(), 0));
    Matrix replaced = new Matrix(n, n);
    condition
        .replacements()
        .forEach((variable, value) -> {
          int first = variable.offset();
          Arrays.fill(
              condition.isEssential(variable) ? free : kept, first, first + variable.size(), 0);
          for (Trace.Summand summand : value.summands()) {
            Variable from = summand.variable();
            if (from != null) {
              replaced.add(first, from.offset(), Complex.ONE, product(summand, from.size(), face));
            }
          }
        });
    return Matrices.product(
        Matrices.sum(replaced, Complex.ONE, SmallMatrices.diagonal(kept)),
        SmallMatrices.diagonal(free));
  }

  private static Matrix product(Trace.Summand summand, int size, FacePoint face) {
    Matrix product = Matrix.identity(size);
    for (Trace.Factor factor : summand.factors()) {
      if (factor.parts().stream().anyMatch(part -> part.dependence() == Dependence.GENERAL)) {
        throw new BadInputException(
            "a system has modes only if its walls do not depend on z, and \""
                + face.wall()
                + "\" may: declare its impedance with Coefficient.transverse");
      }
      List<Matrix> parts =
          factor.parts().stream()
              .map(part -> SmallMatrices.at(part, face.inner().point()))
              .toList();
      // On an interval ny is 0, so it also serves as the normal's component along z.
      product =
          Matrices.product(
              parts.size() == 1
                  ? parts.get(0)
                  : Matrices.combination(Arrays.copyOf(face.normal(), 3), parts),
              product);
    }
    return product;
  }
}
