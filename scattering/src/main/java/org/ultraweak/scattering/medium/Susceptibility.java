package org.ultraweak.scattering.medium;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.maxwell.Material;

/**
 * The function χ = [ε − 1, ξ; ζ, μ − 1] of a medium, which turns (E, H) into the polarisations (P,
 * M) = (D − E, B − H). A value is a complex 6 by 6 matrix, stored by rows.
 */
final class Susceptibility {
  static final int LENGTH = 72;
  private static final List<String> BLOCKS = List.of("eps", "xi", "zeta", "mu");

  /** The largest χ allowed outside the ball, so that a Gaussian's tail still counts as vacuum. */
  private static final double NEGLIGIBLE = 1e-6;

  private record MatrixEntry(int row, int column, String block, Coefficient value) {}

  private final Medium medium;
  private final List<MatrixEntry> background;
  private final List<List<MatrixEntry>> inclusions;

  Susceptibility(Medium medium) {
    this.medium = medium;
    background = entries(medium.background());
    inclusions = medium.inclusions().stream().map(part -> entries(part.material())).toList();
  }

  double[] at(Vector3D point) {
    for (int j = inclusions.size() - 1; j >= 0; j--) {
      if (medium.inclusions().get(j).shape().contains(point)) {
        return evaluate(inclusions.get(j), point);
      }
    }
    return point.getNorm() < medium.radius() ? evaluate(background, point) : new double[LENGTH];
  }

  /** The Frobenius distance of two values. */
  static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < LENGTH; j++) {
      sum += (a[j] - b[j]) * (a[j] - b[j]);
    }
    return Math.sqrt(sum);
  }

  private static List<MatrixEntry> entries(Material material) {
    List<Tensor> blocks = List.of(material.eps(), material.xi(), material.zeta(), material.mu());
    List<MatrixEntry> entries = new ArrayList<>();
    for (int row = 0; row < 6; row++) {
      for (int column = 0; column < 6; column++) {
        int block = row / 3 * 2 + column / 3;
        Coefficient value = blocks.get(block).get(row % 3, column % 3);
        value = row == column ? value.plus(Coefficient.of(-1)) : value;
        if (!value.isZero()) {
          entries.add(new MatrixEntry(row, column, BLOCKS.get(block), value));
        }
      }
    }
    return entries;
  }

  private static double[] evaluate(List<MatrixEntry> entries, Vector3D where) {
    Point point = new Point(where.getX(), where.getY(), where.getZ());
    double[] chi = new double[LENGTH];
    for (MatrixEntry entry : entries) {
      Complex value = entry.value().at(point);
      if (value.isNaN() || value.isInfinite()) {
        throw new BadInputException(
            entry.block() + " is not finite at " + text(where) + ": guard its formula with if");
      }
      int at = 12 * entry.row() + 2 * entry.column();
      chi[at] = value.getReal();
      chi[at + 1] = value.getImaginary();
    }
    return chi;
  }

  /** Formulas can only be sampled: on shells from the ball's surface out to four radii. */
  static void requireVacuumOutside(double radius, Material material) {
    List<MatrixEntry> background = entries(material);
    List<Vector3D> directions = new ArrayList<>(Sphere.directions(3000));
    for (Vector3D axis : List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)) {
      directions.addAll(0, List.of(axis, axis.negate()));
    }
    for (int shell = 24; shell >= 0 && !background.isEmpty(); shell--) {
      double r = radius * (1 + 1e-9) * Math.pow(4, shell / 24.0);
      for (Vector3D direction : directions) {
        Vector3D where = direction.scalarMultiply(r);
        Point point = new Point(where.getX(), where.getY(), where.getZ());
        for (MatrixEntry entry : background) {
          if (!(entry.value().at(point).abs() <= NEGLIGIBLE)) {
            throw new BadInputException(
                "the medium reaches outside its ball of radius "
                    + radius
                    + ": "
                    + entry.block()
                    + " is not that of vacuum at "
                    + text(where)
                    + ". Raise the radius, or confine the material with if or in a shape");
          }
        }
      }
    }
  }

  static String text(Vector3D p) {
    return String.format(Locale.ROOT, "(%.4g, %.4g, %.4g)", p.getX(), p.getY(), p.getZ());
  }
}
