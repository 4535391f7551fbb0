package org.ultraweak.scattering.shape;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ultraweak.core.BadInputException;
import org.ultraweak.scattering.meshing.Arc;
import org.ultraweak.scattering.meshing.ArcChain;

/**
 * A plane curve that does not cross itself: an obstacle's outline, closed and anticlockwise, or one
 * period of a grating's profile, from left to right. A formula is fitted by polynomials to about
 * ten digits, and its kinks become corners. A curve has at most 400 pieces.
 *
 * <pre>{@code
 * Curve sine = Curve.profile(1, x -> 0.1 * Math.sin(2 * Math.PI * x));
 * Curve post = Curve.ellipse(0.3, 0.2).shifted(0.5, 0);
 * }</pre>
 */
public final class Curve {
  private final ArcChain chain;

  private Curve(ArcChain chain) {
    this.chain = chain;
  }

  /**
   * The graph y = height(x) over one period from x = 0. A jump becomes a vertical wall.
   *
   * @throws BadInputException if the period is not above 0, or the height is not finite or needs
   *     too many pieces
   */
  public static Curve profile(double period, DoubleUnaryOperator height) {
    return new Curve(ArcChain.profile(period, height));
  }

  /**
   * The periodic polygon through points [x, y]; the last joins the first of the next period.
   *
   * @throws BadInputException if the period is not above 0, a point is no finite pair, or the curve
   *     crosses itself or has too many pieces
   */
  public static Curve profile(double period, List<double[]> points) {
    return new Curve(ArcChain.profile(period, points));
  }

  /**
   * The closed polygon through points [x, y], in either sense.
   *
   * @throws BadInputException if there are fewer than three different points, or the polygon
   *     crosses itself or has too many sides
   */
  public static Curve polygon(List<double[]> points) {
    return new Curve(ArcChain.polygon(points));
  }

  /**
   * The closed curve r = radius(angle) about the origin.
   *
   * @throws BadInputException if the radius is not finite and above 0, or needs too many pieces
   */
  public static Curve polar(DoubleUnaryOperator radius) {
    return new Curve(ArcChain.polar(radius));
  }

  /**
   * A circle about the origin.
   *
   * @throws BadInputException if the radius is not above 0
   */
  public static Curve circle(double radius) {
    return new Curve(ArcChain.circle(radius));
  }

  /**
   * An ellipse about the origin, by its half-axes along x and y.
   *
   * @throws BadInputException if a half-axis is not above 0
   */
  public static Curve ellipse(double a, double b) {
    return new Curve(ArcChain.ellipse(a, b));
  }

  /**
   * A rectangle centred on the origin.
   *
   * @throws BadInputException if a side is not above 0
   */
  public static Curve rectangle(double width, double height) {
    double x = ArcChain.positive("width", width) / 2;
    double y = ArcChain.positive("height", height) / 2;
    return polygon(List.of(new double[][] {{-x, -y}, {x, -y}, {x, y}, {-x, y}}));
  }

  /** The same curve, moved by dx along x and by dy along y. */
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
   * The exact shape of the curve. For each piece, row 0 has the coefficients of 1, t, t², … in x,
   * and row 1 those in y, for t from −1 to 1.
   */
  public List<double[][]> polynomials() {
    return chain.arcs().stream().map(Arc::powers).toList();
  }

  ArcChain chain() {
    return chain;
  }
}
