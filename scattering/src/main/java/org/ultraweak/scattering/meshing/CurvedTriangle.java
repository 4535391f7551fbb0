package org.ultraweak.scattering.meshing;

import java.util.Arrays;
import java.util.List;
import org.ultraweak.core.geometry.CellMap;

/**
 * The triangle bounded by three arcs: the straight one plus 4 λ_a λ_b ψ(λ_b − λ_a) for each edge
 * ab, where λ are the barycentric coordinates and ψ is the edge's {@link Arc#bulge}.
 */
final class CurvedTriangle implements CellMap {
  private static final long serialVersionUID = 1;
  private static final double[][] GRADIENTS = {{-1, -1}, {1, 0}, {0, 1}};

  private final List<Arc> edges;
  private final List<Arc> bulges;

  /** From edges that follow each other anticlockwise. */
  CurvedTriangle(List<Arc> edges) {
    this.edges = edges;
    bulges = edges.stream().map(Arc::bulge).toList();
  }

  @Override
  public void evaluate(double u, double v, double[] out) {
    double[] lambda = {1 - u - v, u, v};
    Arrays.fill(out, 0, 6, 0);
    for (int a = 0; a < 3; a++) {
      int b = (a + 1) % 3;
      double t = lambda[b] - lambda[a];
      for (int axis = 0; axis < 2; axis++) {
        double corner = edges.get(a).at(axis, -1);
        double psi = 4 * bulges.get(a).at(axis, t);
        double slope = 4 * lambda[a] * lambda[b] * bulges.get(a).slope(axis, t, t);
        out[axis] += lambda[a] * (corner + lambda[b] * psi);
        for (int d = 0; d < 2; d++) {
          out[2 + 2 * axis + d] +=
              GRADIENTS[a][d] * (corner + lambda[b] * psi - slope)
                  + GRADIENTS[b][d] * (lambda[a] * psi + slope);
        }
      }
    }
  }

  /** The least Jacobian over the largest: 1 if straight, and below 0 if folded. */
  double evenness() {
    double least = Double.POSITIVE_INFINITY;
    double largest = 0;
    double[] out = new double[6];
    for (int i = 0; i <= 6; i++) {
      for (int j = 0; i + j <= 6; j++) {
        evaluate(i / 6.0, j / 6.0, out);
        least = Math.min(least, out[2] * out[5] - out[3] * out[4]);
        largest = Math.max(largest, out[2] * out[5] - out[3] * out[4]);
      }
    }
    return least / largest;
  }

  /** The copy of this triangle that is shrunk towards its first corner by a factor. */
  CellMap tip(double scale) {
    return (u, v, out) -> {
      evaluate(scale * u, scale * v, out);
      for (int k = 2; k < 6; k++) {
        out[k] *= scale;
      }
    };
  }

  /** The quadrilateral between two such copies; u runs away from the first corner. */
  CellMap band(double inner, double outer) {
    return (u, v, out) -> {
      double scale = inner + u * (outer - inner);
      evaluate(scale * (1 - v), scale * v, out);
      for (int k = 2; k < 6; k += 2) {
        double outwards = (outer - inner) * ((1 - v) * out[k] + v * out[k + 1]);
        out[k + 1] = scale * (out[k + 1] - out[k]);
        out[k] = outwards;
      }
    };
  }
}
