package org.ultraweak.scattering.cylinder;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Gauss panels for an integral over the axial wavenumber γ. They shrink towards the branch points
 * ±ω, and leave out a gap |κ²| < {@link #gap} around each.
 */
final class AxialRule {
  /** A node; κ² = ω² − γ² is kept beside γ, which cannot resolve it near a branch point. */
  record AxialNode(double gamma, double kappa2, double weight) {}

  private AxialRule() {}

  static double gap(double omega) {
    return 1e-15 * omega * omega;
  }

  /** Nodes for |γ| up to the bandwidth, and for e^{iγz} with |z| up to twice the reach. */
  static List<AxialNode> nodes(double omega, double bandwidth, double reach) {
    GaussIntegrator gauss = new GaussIntegratorFactory().legendre(16);
    List<AxialNode> nodes = new ArrayList<>();
    for (int side : new int[] {-1, 1}) {
      double end = side < 0 ? omega : Math.max(bandwidth - omega, omega);
      double from = gap(omega) / (2 * omega);
      while (from < end) {
        double to = Math.min(end, from + Math.min(3 * from, 8 / reach));
        for (int k = 0; k < gauss.getNumberOfPoints(); k++) {
          double t = side * (from + (to - from) * (gauss.getPoint(k) + 1) / 2);
          double weight = gauss.getWeight(k) * (to - from) / 2;
          nodes.add(new AxialNode(omega + t, -t * (2 * omega + t), weight));
          nodes.add(new AxialNode(-omega - t, -t * (2 * omega + t), weight));
        }
        from = to;
      }
    }
    return nodes;
  }
}
