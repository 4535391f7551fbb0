package org.ultraweak.scattering.imaging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Finds local maxima: interior points of an image with no higher value among their 26 neighbours.
 */
record PeakSearch(Image image, boolean plates) {

  List<Peak> find(double share, double separation) {
    double maximum = image.maximum();
    List<Peak> candidates = new ArrayList<>();
    for (int k = 0; k < image.points(2); k++) {
      for (int j = 0; j < image.points(1); j++) {
        for (int i = 0; i < image.points(0); i++) {
          double value = at(i, j, k);
          if (value > 0 && value >= share * maximum && isMaximum(i, j, k)) {
            candidates.add(new Peak(refined(i, j, k), value / maximum));
          }
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(Peak::height).reversed());
    List<Peak> peaks = new ArrayList<>();
    for (Peak peak : candidates) {
      if (peaks.stream().allMatch(p -> p.position().distance(peak.position()) > separation)) {
        peaks.add(peak);
      }
    }
    return List.copyOf(peaks);
  }

  /**
   * How far a peak lies from the maximum of the polynomial through the 5 × 5 × 5 squared values
   * around it, by one step of Newton's method. Empty if the image ends within those points.
   */
  OptionalDouble offset(Peak peak) {
    double[] place = peak.position().subtract(image.point(0, 0, 0)).toArray();
    Arrays.setAll(place, axis -> place[axis] / image.spacing(axis));
    RealMatrix curvature = MatrixUtils.createRealMatrix(3, 3);
    RealVector slope = new ArrayRealVector(3);
    for (int a = 0; a < 3; a++) {
      slope.setEntry(a, derivative(place, a, -1));
      for (int b = 0; b < 3; b++) {
        curvature.setEntry(a, b, derivative(place, a, b));
      }
    }
    if (slope.isNaN()) {
      return OptionalDouble.empty();
    }
    RealVector step = new SingularValueDecomposition(curvature).getSolver().solve(slope);
    // Along a ridge the step is unbounded, but the maximum is not further than the next point.
    return OptionalDouble.of(
        Math.sqrt(
            IntStream.range(0, 3)
                .mapToDouble(
                    a -> Math.pow(Math.min(1, Math.abs(step.getEntry(a))) * image.spacing(a), 2))
                .sum()));
  }

  /** That polynomial's derivative along one axis, and along a second unless that is −1. */
  private double derivative(double[] place, int first, int second) {
    double[][] weights = new double[3][5];
    int[] start = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      start[axis] = (int) Math.round(place[axis]) - 2;
      for (int j = 0; j < 5; j++) {
        double[] unit = new double[5];
        unit[j] = 1;
        var basis =
            new PolynomialFunction(
                new PolynomialFunctionLagrangeForm(new double[] {0, 1, 2, 3, 4}, unit)
                    .getCoefficients());
        basis = axis == first ? basis.polynomialDerivative() : basis;
        basis = axis == second ? basis.polynomialDerivative() : basis;
        weights[axis][j] = basis.value(place[axis] - start[axis]);
      }
    }
    double sum = 0;
    for (int n = 0; n < 125; n++) {
      double value = at(start[0] + n % 5, start[1] + n / 5 % 5, start[2] + n / 25);
      sum += weights[0][n % 5] * weights[1][n / 5 % 5] * weights[2][n / 25] * value * value;
    }
    return sum;
  }

  private double at(int i, int j, int k) {
    int mirrored = k < 0 ? -1 - k : Math.min(k, 2 * image.points(2) - 1 - k);
    return image.at(i, j, plates ? mirrored : k);
  }

  private boolean isMaximum(int i, int j, int k) {
    for (int n = 0; n < 27; n++) {
      if (!(at(i + n % 3 - 1, j + n / 3 % 3 - 1, k + n / 9 - 1) <= at(i, j, k))) {
        return false;
      }
    }
    return true;
  }

  private Vector3D refined(int i, int j, int k) {
    double top = at(i, j, k);
    return image.point(
        i + vertex(at(i - 1, j, k), top, at(i + 1, j, k)),
        j + vertex(at(i, j - 1, k), top, at(i, j + 1, k)),
        k + vertex(at(i, j, k - 1), top, at(i, j, k + 1)));
  }

  private static double vertex(double before, double top, double after) {
    double curvature = 2 * top - before - after;
    return curvature > 0 ? (after - before) / (2 * curvature) : 0;
  }
}
