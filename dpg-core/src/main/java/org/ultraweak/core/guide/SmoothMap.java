package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;

/**
 * The shape of a segment in space, as the derivative F of position by the guide's own coordinates,
 * with z counted from the segment's start. Vectors are written in a frame that follows the guide,
 * which makes every layer of a bend or a twist the same. Points keep the guide's coordinates.
 *
 * <pre>{@code
 * SmoothMap bend = SmoothMap.bend(3, 0, 0.5, 20);
 * SmoothMap horn = SmoothMap.taper(new double[] {0, 0}, 10, z -> 1 + 0.1 * z, z -> 1);
 * }</pre>
 *
 * @param jacobian the square matrix F, whose last row and column belong to z
 */
public record SmoothMap(Tensor jacobian) implements Serializable {
  /** A real function of the distance from the segment's start. */
  @FunctionalInterface
  public interface Profile extends DoubleUnaryOperator, Serializable {}

  /** The identity map, for a guide whose system has this dimension. */
  public static SmoothMap straight(int dimension) {
    return new SmoothMap(Tensor.isotropic(dimension, Coefficient.ONE));
  }

  /** The cross-section stretched by a factor along each of its axes. */
  public static SmoothMap scaled(double... factors) {
    int n = factors.length + 1;
    return new SmoothMap(
        Tensor.of(n, n, (i, j) -> Coefficient.of(!i.equals(j) ? 0 : i < n - 1 ? factors[i] : 1)));
  }

  /**
   * The cross-section stretched about a fixed point by a factor s(z) along each of its axes.
   *
   * @param centre the coordinates of the fixed point in the cross-section
   * @param length over which the profiles vary; it sets the step of their numerical derivative
   * @param factors s(z) for each axis of the cross-section
   */
  public static SmoothMap taper(double[] centre, double length, Profile... factors) {
    int n = factors.length + 1;
    return new SmoothMap(
        Tensor.of(
            n,
            n,
            (i, j) -> {
              if (i == n - 1 || (j < n - 1 && !i.equals(j))) {
                return i.equals(j) ? Coefficient.ONE : Coefficient.ZERO;
              }
              Profile s = factors[i];
              return i.equals(j)
                  ? p -> new Complex(s.applyAsDouble(p.z()))
                  : p ->
                      new Complex(((i == 0 ? p.x() : p.y()) - centre[i]) * slope(s, p.z(), length));
            }));
  }

  /**
   * A circular bend. The line on which the coordinate along {@code axis} (0 for x, 1 for y) equals
   * {@code centre} keeps its length, and a positive radius bends towards lower coordinates.
   */
  public static SmoothMap bend(int dimension, int axis, double centre, double radius) {
    Coefficient stretch =
        Coefficient.transverse(
            p -> new Complex(1 + ((axis == 0 ? p.x() : p.y()) - centre) / radius));
    return new SmoothMap(
        Tensor.of(
            dimension,
            dimension,
            (i, j) ->
                !i.equals(j) ? Coefficient.ZERO : i == dimension - 1 ? stretch : Coefficient.ONE));
  }

  /** A twist about the line through (x, y), counter-clockwise by so many radians per length. */
  public static SmoothMap twist(double x, double y, double rate) {
    Coefficient[] drift = {
      Coefficient.transverse(p -> new Complex(-rate * (p.y() - y))),
      Coefficient.transverse(p -> new Complex(rate * (p.x() - x)))
    };
    return new SmoothMap(
        Tensor.of(
            3, 3, (i, j) -> i.equals(j) ? Coefficient.ONE : j == 2 ? drift[i] : Coefficient.ZERO));
  }

  /**
   * This map applied to a cross-section that was first stretched by a constant factor along each
   * axis, as a bend that follows a taper is.
   */
  public SmoothMap after(double... factors) {
    double alongY = factors[factors.length - 1];
    Tensor moved =
        jacobian.after(p -> new Point(factors[0] * p.x(), alongY * p.y(), p.z(), p.region()));
    return new SmoothMap(moved.times(scaled(factors).jacobian));
  }

  boolean isStraight() {
    return jacobian.plus(Tensor.isotropic(jacobian.rows(), Coefficient.of(-1))).isZero();
  }

  boolean variesAlongZ() {
    return jacobian.dependence() == Dependence.GENERAL;
  }

  /** The same map with z counted from a later point. */
  SmoothMap from(double start) {
    return new SmoothMap(jacobian.after(p -> p.atZ(p.z() + start)));
  }

  /** A central difference of fourth order. */
  private static double slope(Profile s, double z, double length) {
    double h = 1e-4 * length;
    return (8 * (s.applyAsDouble(z + h) - s.applyAsDouble(z - h))
            - (s.applyAsDouble(z + 2 * h) - s.applyAsDouble(z - 2 * h)))
        / (12 * h);
  }
}
