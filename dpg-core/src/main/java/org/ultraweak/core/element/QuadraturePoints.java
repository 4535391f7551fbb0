package org.ultraweak.core.element;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.topology.ReferenceCell;

/** The points of a grid, mapped into an element, and coefficients evaluated there. */
public final class QuadraturePoints {

  /** The step of a difference quotient, in reference coordinates. Its error is about 1e-13. */
  private static final double STEP = 1e-3;

  /** How far inside the element a limit on a face is taken from, in reference coordinates. */
  private static final double INSIDE = 1e-8;

  private final PlacedElement placement;
  private final QuadratureGrid grid;

  private final MappedGrid mapped;
  private final String region;

  public QuadraturePoints(PlacedElement placement, QuadratureGrid grid) {
    this.placement = placement;
    this.grid = grid;
    mapped = MappedGrid.of(placement, grid);
    region = placement.topology().region(placement.element());
  }

  public Point point(int q) {
    return new Point(
        mapped.coordinate(0, q),
        mapped.coordinate(1, q),
        placement.offset() + mapped.coordinate(2, q),
        region);
  }

  /** The derivative of the mesh's coordinates by the reference ones. */
  MatrixField jacobian() {
    return mapped.jacobian();
  }

  /** e^{iφ}, which turns a physical quantity into its envelope. */
  public MatrixField demodulation(CarrierPhase carrier) {
    boolean constant = carrier.isLinear() && carrier.slope() == 0;
    double[] cos = alongZ(constant, z -> Math.cos(placement.phase() + carrier.at(z)));
    double[] sin = alongZ(constant, z -> Math.sin(placement.phase() + carrier.at(z)));
    return new MatrixField(1, 1).set(0, 0, cos, unlessZero(sin));
  }

  /** The carrier's k at the points. */
  MatrixField wavenumber(CarrierPhase carrier) {
    return MatrixField.of(alongZ(carrier.isLinear(), carrier::wavenumber));
  }

  /** A function of the distance from the mesh's origin, at all points or as one constant. */
  private double[] alongZ(boolean constant, DoubleUnaryOperator function) {
    int across = constant ? 1 : grid.across().size();
    double[] values = new double[constant ? 1 : grid.size()];
    for (int q = 0; q < values.length; q += across) {
      Arrays.fill(values, q, q + across, function.applyAsDouble(mapped.coordinate(2, q)));
    }
    return values;
  }

  public MatrixField sample(Tensor tensor) {
    MatrixField samples = new MatrixField(tensor.rows(), tensor.columns());
    for (int k = 0; k < tensor.entries().size(); k++) {
      Coefficient entry = tensor.entries().get(k);
      int n =
          switch (entry.dependence()) {
            case CONSTANT -> 1;
            case TRANSVERSE -> mapped.period();
            case GENERAL -> grid.size();
          };
      double[] re = new double[n];
      double[] im = new double[n];
      for (int q = 0; q < n; q++) {
        Complex value = entry.at(point(q));
        re[q] = value.getReal();
        im[q] = value.getImaginary();
        if (!Double.isFinite(re[q] + im[q])) {
          throw new BadInputException(
              "a coefficient or source is not finite at "
                  + describe(point(q))
                  + ": check its formula there");
        }
      }
      samples.set(k / tensor.columns(), k % tensor.columns(), shortest(re), shortest(im));
    }
    return samples;
  }

  /**
   * The samples on the Gauss grid of the element's interior, with which its rule also integrates
   * the entries that jump inside it.
   */
  MatrixField sampleForIntegration(Tensor tensor) {
    MatrixField samples = sample(tensor);
    if (!(mapped instanceof MappedGrid.OfProduct)) {
      return samples;
    }
    JumpProjection last = null;
    Optional<double[][]> values = Optional.empty();
    for (int k = 0; k < tensor.entries().size(); k++) {
      Coefficient entry = tensor.entries().get(k);
      int row = k / tensor.columns();
      int column = k % tensor.columns();
      if (entry.dependence() != Coefficient.Dependence.CONSTANT) {
        JumpProjection next = new JumpProjection(placement, grid, entry);
        values = (last != null && next.matches(last)) ? values : next.values();
        values.ifPresent(parts -> samples.set(row, column, shortest(parts[0]), shortest(parts[1])));
        last = next;
      }
    }
    return samples;
  }

  /** The limit from inside the element, for a coefficient that may jump across a face. */
  MatrixField sampleInside(Tensor tensor) {
    if (tensor.dependence() == Coefficient.Dependence.CONSTANT) {
      return sample(tensor);
    }
    MatrixField near = inside(INSIDE).sample(tensor);
    return near.plus(near.plus(-1, inside(2 * INSIDE).sample(tensor)));
  }

  /** The points moved towards the element's centre by a share of the way. */
  QuadraturePoints inside(double share) {
    ReferenceCell cell = placement.cell();
    return new QuadraturePoints(
        placement, grid.moved((axis, t) -> t + share * (cell.centre(axis) - t)));
  }

  /**
   * The derivative along the reference axis u (0), v (1) or w (2), by central differences of fourth
   * order that stay inside the element.
   */
  MatrixField slope(Tensor tensor, int axis) {
    double room = 1;
    ReferenceCell cell = placement.cell();
    for (int q = 0; q < grid.size(); q++) {
      room = Math.min(room, -cell.distance(grid.u(q), grid.v(q), grid.w(q)));
    }
    double h = Math.max(INSIDE, Math.min(STEP, room / 3));
    MatrixField sum = difference(tensor, axis, h).plus(-0.125, difference(tensor, axis, 2 * h));
    return sum.largest() == 0
        ? new MatrixField(sum.rows(), sum.columns())
        : sum.scaled(MatrixField.of(2 / (3 * h)));
  }

  private MatrixField difference(Tensor tensor, int axis, double step) {
    var ahead = new QuadraturePoints(placement, grid.moved((d, t) -> d == axis ? t + step : t));
    var behind = new QuadraturePoints(placement, grid.moved((d, t) -> d == axis ? t - step : t));
    return ahead.sample(tensor).plus(-1, behind.sample(tensor));
  }

  PlacedElement placement() {
    return placement;
  }

  QuadratureGrid grid() {
    return grid;
  }

  /** A column for each wave. */
  public MatrixField sample(Waves waves, int components) {
    double[][] parts = new double[2 * components * waves.count()][grid.size()];
    for (int q = 0; q < grid.size() && waves.count() > 0; q++) {
      Matrix values = waves.at(point(q));
      for (int k = 0; 2 * k < parts.length; k++) {
        parts[2 * k][q] = values.real(k % components, k / components);
        parts[2 * k + 1][q] = values.imaginary(k % components, k / components);
      }
    }
    MatrixField samples = new MatrixField(components, waves.count());
    for (int k = 0; 2 * k < parts.length; k++) {
      samples.set(
          k % components, k / components, shortest(parts[2 * k]), shortest(parts[2 * k + 1]));
    }
    return samples;
  }

  static String describe(Point point) {
    return String.format(
        Locale.ROOT, "(x, y, z) = (%.4g, %.4g, %.4g)", point.x(), point.y(), point.z());
  }

  /** Cuts an array down to the part that repeats. */
  private double[] shortest(double[] values) {
    int n = values.length;
    for (int period : new int[] {1, grid.across().size()}) {
      if (period < n && Arrays.equals(values, 0, n - period, values, period, n)) {
        return unlessZero(Arrays.copyOf(values, period));
      }
    }
    return unlessZero(values);
  }

  private static double[] unlessZero(double[] values) {
    for (double value : values) {
      if (value != 0) {
        return values;
      }
    }
    return MatrixField.ZERO;
  }
}
