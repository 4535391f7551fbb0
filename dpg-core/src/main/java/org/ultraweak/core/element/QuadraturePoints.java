package org.ultraweak.core.element;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.topology.Forest;

/** The points of a grid, mapped into an element, and coefficients evaluated there. */
public final class QuadraturePoints {
  /** A Jacobian's entries count as equal, or as zero, within this share of their column. */
  private static final double ROUNDING = 1e-15;

  /** The step of a difference quotient, in reference coordinates. Its error is about 1e-13. */
  private static final double STEP = 1e-3;

  /** How far inside the element a limit on a face is taken from, in reference coordinates. */
  private static final double INSIDE = 1e-8;

  private final PlacedElement placement;
  private final QuadratureGrid grid;

  /** x, y and their four derivatives, each at the section's points. */
  private final double[][] map;

  private final double[] heights;
  private final double thickness;
  private final String region;

  public QuadraturePoints(PlacedElement placement, QuadratureGrid grid) {
    this.placement = placement;
    this.grid = grid;
    Forest section = placement.topology().section();
    region = section.region(placement.element().cell());
    map = new double[6][grid.across().size()];
    double[] out = new double[6];
    for (int q = 0; q < grid.across().size(); q++) {
      section.evaluate(placement.element().cell(), grid.across().u()[q], grid.across().v()[q], out);
      for (int k = 0; k < 6; k++) {
        map[k][q] = out[k];
      }
    }
    placement.topology().axis().evaluate(placement.element().interval(), 0, 0, out);
    thickness = out[2];
    heights = Arrays.stream(grid.along().u()).map(w -> out[0] + w * out[2]).toArray();
  }

  public Point point(int q) {
    int s = q % grid.across().size();
    return new Point(
        map[0][s], map[1][s], placement.offset() + heights[q / grid.across().size()], region);
  }

  /** The element's length along z. */
  double thickness() {
    return thickness;
  }

  /** The derivative of the guide's coordinates by the reference ones. */
  MatrixField jacobian() {
    int across = placement.cell().dimension();
    int n = across + placement.axis().dimension();
    MatrixField jacobian = new MatrixField(n, n);
    for (int j = 0; j < across; j++) {
      double noise = ROUNDING * Math.hypot(map[2 + j][0], map[4 + j][0]);
      for (int i = 0; i < across; i++) {
        double[] values = map[2 + 2 * i + j];
        boolean constant = true;
        for (double value : values) {
          constant &= Math.abs(value - values[0]) <= noise;
        }
        jacobian.put(
            i,
            j,
            constant
                ? MatrixField.of(Math.abs(values[0]) <= noise ? 0 : values[0])
                : MatrixField.of(values));
      }
    }
    return n > across ? jacobian.put(across, across, MatrixField.of(thickness)) : jacobian;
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
      Arrays.fill(values, q, q + across, function.applyAsDouble(heights[q / across]));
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
            case TRANSVERSE -> grid.across().size();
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
    double centre = placement.cell().centre();
    return new QuadraturePoints(
        placement, grid.moved((axis, t) -> t + share * ((axis < 2 ? centre : 0.5) - t)));
  }

  /**
   * The derivative along the reference axis u (0), v (1) or w (2), by central differences of fourth
   * order that stay inside the element.
   */
  MatrixField slope(Tensor tensor, int axis) {
    double room = 1;
    for (int q = 0; q < grid.across().size(); q++) {
      room = Math.min(room, -placement.cell().distance(grid.across().u()[q], grid.across().v()[q]));
    }
    for (double w : grid.along().u()) {
      room = Math.min(room, Math.min(w, 1 - w));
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
