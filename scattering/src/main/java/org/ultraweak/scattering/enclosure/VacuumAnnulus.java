package org.ultraweak.scattering.enclosure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Location;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Values;
import org.ultraweak.scattering.wave.Fields;

/**
 * The vacuum between an obstacle's reach and the cylinder, on a layered mesh.
 *
 * <p>An element that touches an edge of the obstacle cannot follow the singular field. Its
 * polynomials then oscillate about the true field all through it, most at its faces, and a higher
 * order barely helps. But in the ring the true field is a sum of outgoing waves, to which those
 * oscillations are nearly orthogonal. So the computed field is projected onto the waves, in L² of E
 * and H. They are orthogonal there: by e^{imφ}, by e^{-iγz}, and the two helicities point by point.
 *
 * @param radii the ends of the Gauss panels, which follow the elements where they can; so do the
 *     angles and the levels
 * @param points those on a panel
 * @param from the radius from which the waves that are left out have faded
 * @param until that from which the series of the boundary is the better one
 */
record VacuumAnnulus(
    OutgoingExpansion exterior,
    double[] radii,
    double[] angles,
    double[] levels,
    int points,
    double from,
    double until) {
  private record SamplePoint(double at, double weight) {}

  /** The amplitudes of the waves in the projection of a solution. */
  Vector project(Solution solution, Algebra algebra) {
    List<SamplePoint> around = nodes(angles);
    List<SamplePoint> heights = nodes(levels);
    int highest = exterior.rows().get(0).highest();
    Matrix azimuthal = new Matrix(around.size(), 2 * highest + 1);
    for (int j = 0; j < around.size(); j++) {
      for (int m = -highest; m <= highest; m++) {
        SamplePoint phi = around.get(j);
        azimuthal.add(j, m + highest, new Complex(0, -m * phi.at).exp().multiply(phi.weight));
      }
    }
    double[][] squares = new double[6][exterior.rows().size()];
    List<Matrix> axial =
        IntStream.range(0, 6).mapToObj(c -> axial(c, heights, squares[c])).toList();
    Vector moments = new Vector(exterior.count());
    double[] norms = new double[exterior.count()];
    for (SamplePoint r : nodes(radii)) {
      Matrix[] harmonics = sample(solution, r.at, around, heights.size());
      Arrays.setAll(
          harmonics,
          c -> algebra.multiply(algebra.multiplyAdjoint(axial.get(c), harmonics[c]), azimuthal));
      add(r, harmonics, squares, moments, norms);
    }
    for (int k = 0; k < norms.length; k++) {
      moments.set(k, norms[k] > 0 ? moments.get(k).divide(norms[k]) : Complex.ZERO);
    }
    return moments;
  }

  /** One radius's share of each wave's product with the field, and with itself. */
  private void add(
      SamplePoint r, Matrix[] harmonics, double[][] squares, Vector moments, double[] norms) {
    int next = 0;
    for (int n = 0; n < exterior.rows().size(); n++) {
      CylindricalWaves row = exterior.rows().get(n);
      // At φ = 0, Cartesian components are cylindrical ones, and those vary as e^{imφ}.
      List<Fields> waves = row.at(r.at, 0);
      for (int k = 0; k < waves.size(); k += exterior.stride(row), next++) {
        for (int c = 0; c < 6; c++) {
          Complex wave = waves.get(k).get(c);
          Complex test = wave.conjugate().multiply(r.at * r.weight);
          moments.set(next, moments.get(next).add(test.multiply(harmonics[c].get(n, k / 2))));
          norms[next] += 2 * Math.PI * squares[c][n] * test.multiply(wave).getReal();
        }
      }
    }
  }

  /** Each row's weighted factor along z on a component; the integral of its square goes beside. */
  private Matrix axial(int component, List<SamplePoint> heights, double[] squares) {
    Matrix factors = new Matrix(heights.size(), squares.length);
    for (int n = 0; n < squares.length; n++) {
      double gamma = exterior.rows().get(n).gamma();
      for (int j = 0; j < heights.size(); j++) {
        SamplePoint z = heights.get(j);
        Complex factor = OutgoingExpansion.axial(component, gamma, z.at, exterior.standing());
        factors.add(j, n, factor.multiply(z.weight));
        squares[n] += z.weight * Math.pow(factor.abs(), 2);
      }
    }
    return factors;
  }

  /** The cylindrical components of E and H at one radius, each by height and angle. */
  private Matrix[] sample(Solution solution, double r, List<SamplePoint> around, int heights) {
    Matrix[] samples = new Matrix[6];
    Arrays.setAll(samples, c -> new Matrix(heights, around.size()));
    double[] w = nodes(0, 1).stream().mapToDouble(SamplePoint::at).toArray();
    for (int j = 0; j < around.size(); j++) {
      double cos = Math.cos(around.get(j).at);
      double sin = Math.sin(around.get(j).at);
      for (int layer = 0; layer + 1 < levels.length; layer++) {
        Point middle = new Point(r * cos, r * sin, (levels[layer] + levels[layer + 1]) / 2);
        Location at = solution.mesh().locate(middle).orElse(null);
        if (at == null) {
          // The reach is known to four digits, so the first radius can graze the obstacle.
          continue;
        }
        List<Values> column =
            solution.at(at.element(), new double[] {at.u()}, new double[] {at.v()}, w);
        for (int k = 0; k < points; k++) {
          Vector f = column.get(k).components();
          int height = layer * points + k;
          for (int c = 0; c < 6; c += 3) {
            samples[c].add(height, j, f.get(c).multiply(cos).add(f.get(c + 1).multiply(sin)));
            samples[c + 1].add(
                height, j, f.get(c + 1).multiply(cos).subtract(f.get(c).multiply(sin)));
            samples[c + 2].add(height, j, f.get(c + 2));
          }
        }
      }
    }
    return samples;
  }

  private List<SamplePoint> nodes(double... cuts) {
    GaussIntegrator gauss = new GaussIntegratorFactory().legendre(points, 0, 1);
    List<SamplePoint> nodes = new ArrayList<>();
    for (int c = 1; c < cuts.length; c++) {
      double length = cuts[c] - cuts[c - 1];
      for (int k = 0; k < points; k++) {
        nodes.add(
            new SamplePoint(cuts[c - 1] + length * gauss.getPoint(k), length * gauss.getWeight(k)));
      }
    }
    return nodes;
  }
}
