package org.ultraweak.core.eigenmodes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.basis.Basis;
import org.ultraweak.core.basis.QuadratureRule;
import org.ultraweak.core.basis.ShapeFamily;
import org.ultraweak.core.galerkin.Galerkin;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;

/**
 * How well each element resolves the modes, from what polynomials of lower degree miss of them. The
 * squared relative error of a mode's field is about the error of its n_eff.
 *
 * @param error each element's share of the error of n_eff, in the mode where it is largest
 * @param decay the factor by which the last degree lowered it; near 1 at a singularity
 */
record ErrorIndicators(double[] error, double[] decay) {
  private record ShapeAndOrder(Shape shape, Order order) {}

  /** Orders must be at least 3. */
  static ErrorIndicators of(Eigenmodes modes, Algebra algebra) {
    ModeProfiles profiles = modes.profiles();
    Mesh mesh = profiles.functions().mesh();
    int count = profiles.wavenumbers().size();
    int elements = mesh.elements().size();
    double[][][] missed = new double[elements][][];
    double[] norms = new double[count];
    Map<ShapeAndOrder, List<Matrix>> projections = new HashMap<>();
    profiles.forEachElement(
        algebra,
        samples -> {
          Element element = mesh.elements().get(samples.element());
          List<Matrix> rest =
              projections.computeIfAbsent(
                  new ShapeAndOrder(mesh.shape(element), element.order()),
                  ErrorIndicators::residuals);
          double area = Arrays.stream(samples.weights()).sum();
          double[][] own = new double[rest.size()][count];
          int n = samples.points().size();
          for (int top = 0; top < samples.values().rows(); top += n) {
            Matrix component = samples.values().block(top, top + n, 0, count);
            for (int level = 0; level < rest.size(); level++) {
              Matrix left = algebra.multiply(rest.get(level), component);
              for (int j = 0; j < count; j++) {
                own[level][j] += area * Math.pow(left.columnNorm(j), 2);
              }
            }
          }
          Arrays.setAll(norms, j -> norms[j] + own[0][j]);
          missed[samples.element()] = own;
        });
    ErrorIndicators indicators = new ErrorIndicators(new double[elements], new double[elements]);
    for (int e = 0; e < elements; e++) {
      for (int j = 0; j < count; j++) {
        double decay = missed[e][2][j] / (missed[e][1][j] + Double.MIN_NORMAL);
        double error = missed[e][2][j] * decay / norms[j] * weight(modes, j);
        if (error > indicators.error[e]) {
          indicators.error[e] = error;
          indicators.decay[e] = decay;
        }
      }
    }
    return indicators;
  }

  /** From a squared relative error of the field to one of n_eff; small under weak guidance. */
  private static double weight(Eigenmodes modes, int mode) {
    double n = Math.max(Eigenmodes.NEAR_CUT_OFF, modes.index(mode));
    double across = modes.transverseSquared(mode) / Math.pow(modes.equations().omega(), 2);
    return Math.min(Math.max(1, n * n), 4 * across) / (n * modes.errorScale(mode));
  }

  /** √w (1 − Π) at the quadrature points, for Π = 0 and the projections on orders p − 2, p − 1. */
  private static List<Matrix> residuals(ShapeAndOrder key) {
    int p = key.order.u();
    int q = key.order.v();
    Shape shape = key.shape;
    QuadratureRule rule =
        QuadratureRule.gauss(shape, p + Galerkin.EXTRA_POINTS, q + Galerkin.EXTRA_POINTS);
    double total = Arrays.stream(rule.weights()).sum();
    Matrix root = new Matrix(rule.size(), rule.size());
    for (int k = 0; k < rule.size(); k++) {
      root.add(k, k, Math.sqrt(rule.weights()[k] / total), 0);
    }
    List<Matrix> residuals = new ArrayList<>(List.of(root));
    for (int less = 2; less > 0; less--) {
      ShapeFamily family = Basis.orthonormal(shape, shape.dimension(), p - less, q - less).get(0);
      Matrix values = new Matrix(rule.size(), family.size());
      for (int k = 0; k < rule.size(); k++) {
        double[] row = family.at(rule.u()[k], rule.v()[k])[2 * shape.dimension() - 1];
        for (int j = 0; j < row.length; j++) {
          values.add(k, j, root.real(k, k) * row[j], 0);
        }
      }
      Matrix basis = GramSchmidt.of(values, j -> 0).basis();
      Matrix kept = Matrices.product(basis, Matrices.product(basis.adjoint(), root));
      residuals.add(Matrices.sum(root, new Complex(-1), kept));
    }
    return residuals;
  }
}
