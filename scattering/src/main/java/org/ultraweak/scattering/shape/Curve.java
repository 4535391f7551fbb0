package org.ultraweak.scattering.shape;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ultraweak.scattering.meshing.Arc;
import org.ultraweak.scattering.meshing.ArcChain;

/**
 * A plane curve that does not cross itself: an obstacle's outline, closed and anticlockwise, or one
 * period of a grating's profile, from left to right. A formula is fitted by polynomials to about
 * ten digits, and its kinks become corners. A curve has at most 400 pieces.
 */
public final class Curve {
  private final ArcChain chain;

  private Curve(ArcChain chain) {
    this.chain = chain;
  }

  /** The graph y = height(x) over one period from x = 0. A jump becomes a vertical wall. */
  public static Curve profile(double period, DoubleUnaryOperator height) {
    return new Curve(ArcChain.profile(period, height));
  }

  /** The periodic polygon through points [x, y]; the last joins the first of the next period. */
  public static Curve profile(double period, List<double[]> points) {
    return new Curve(ArcChain.profile(period, points));
  }

  /** The closed polygon through points [x, y], in either sense. */
  public static Curve polygon(List<double[]> points) {
    return new Curve(ArcChain.polygon(points));
  }

  /** The closed curve r = radius(angle) about the origin. */
  public static Curve polar(DoubleUnaryOperator radius) {
    return new Curve(ArcChain.polar(radius));
  }

  /** A circle about the origin. */
  public static Curve circle(double radius) {
    return new Curve(ArcChain.circle(radius));
  }

  /** An ellipse about the origin, by its half-axes along x and y. */
  public static Curve ellipse(double a, double b) {
    return new Curve(ArcChain.ellipse(a, b));
  }

  /** A rectangle centred on the origin. */
  public static Curve rectangle(double width, double height) {
    double x = ArcChain.positive("width", width) / 2;
    double y = ArcChain.positive("height", height) / 2;
    return polygon(List.of(new double[][] {{-x, -y}, {x, -y}, {x, y}, {-x, y}}));
  }

  public Curve shifted(double dx, double dy) {
    return new Curve(chain.shifted(dx, dy));
  }

  /** How far along x the end lies from the start; 0 for a closed curve. */
  public double period() {
    return chain.period();
  }

  /** Points [x, y] from the start to the end, close enough to draw the curve. */
  public List<double[]> points() {
    return chain.points();
  }

  /**
   * The curve itself: for each piece, the coefficients of 1, t, t², … in x and in y, for |t| ≤ 1.
   */
  public List<double[][]> polynomials() {
    return chain.arcs().stream().map(Arc::powers).toList();
  }

  ArcChain chain() {
    return chain;
  }
}
