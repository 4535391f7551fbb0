package org.ultraweak.scattering.meshing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import org.ultraweak.core.BadInputException;

/**
 * A chain of arcs that does not cross itself: an obstacle's outline, closed and anticlockwise, or
 * one period of a grating's profile, from left to right.
 *
 * @param period how far along x the end lies from the start; 0 for a closed curve
 */
public record ArcChain(List<Arc> arcs, double period) {
  private static final int MOST_ARCS = 400;

  public ArcChain {
    arcs = List.copyOf(arcs);
  }

  /** From the {@link Arc#powers} of each arc. */
  public static ArcChain of(List<double[][]> polynomials, double period) {
    return new ArcChain(polynomials.stream().map(xy -> new Arc(xy[0], xy[1])).toList(), period);
  }

  /** The graph y = height(x) over one period from x = 0. A jump becomes a vertical wall. */
  public static ArcChain profile(double period, DoubleUnaryOperator height) {
    return joined(
        ChebyshevFit.of(x -> new double[] {x, height.applyAsDouble(x)}, positive("period", period)),
        period);
  }

  /** The periodic polygon through points [x, y]; the last joins the first of the next period. */
  public static ArcChain profile(double period, List<double[]> points) {
    return joined(edges(points, positive("period", period)), period);
  }

  /** The closed polygon through points [x, y], in either sense. */
  public static ArcChain polygon(List<double[]> points) {
    List<Arc> arcs = edges(points, 0);
    if (arcs.size() < 3) {
      throw new BadInputException("a polygon needs at least three different points");
    }
    ArcChain curve = joined(arcs, 0);
    double area = arcs.stream().mapToDouble(arc -> arc.at(0, 0) * arc.slope(1, 0, 0)).sum();
    return area > 0 ? curve : curve.reversed();
  }

  /** The closed curve r = radius(angle) about the origin. */
  public static ArcChain polar(DoubleUnaryOperator radius) {
    return joined(
        ChebyshevFit.of(
            angle -> {
              double r = positive("radius", radius.applyAsDouble(angle));
              return new double[] {r * Math.cos(angle), r * Math.sin(angle)};
            },
            2 * Math.PI),
        0);
  }

  /** A circle about the origin. */
  public static ArcChain circle(double radius) {
    return polar(angle -> radius);
  }

  /** An ellipse about the origin, by its half-axes along x and y. */
  public static ArcChain ellipse(double a, double b) {
    double[] rowX = {positive("half-axis", a), 0, 0};
    double[] rowY = {0, positive("half-axis", b), 0};
    return new ArcChain(circle(1).arcs.stream().map(arc -> arc.mapped(rowX, rowY)).toList(), 0);
  }

  public ArcChain shifted(double dx, double dy) {
    return new ArcChain(arcs.stream().map(arc -> arc.shifted(dx, dy)).toList(), period);
  }

  /** The angle by which the curve turns left at the start of an arc; 0 where it is smooth. */
  public double kink(int arc) {
    double turn = arc(arc).heading(-1) - arc(arc - 1).heading(1);
    double angle = Math.IEEEremainder(turn, 2 * Math.PI);
    return Math.abs(angle) < 1e-4 ? 0 : angle;
  }

  /** The arc of any index, counting on into the next periods or round again. */
  public Arc arc(int index) {
    int periods = Math.floorDiv(index, arcs.size());
    Arc arc = arcs.get(Math.floorMod(index, arcs.size()));
    return periods == 0 ? arc : arc.shifted(periods * period, 0);
  }

  /** The same curve, with arcs halved for as long as they are too coarse. */
  public ArcChain halved(Predicate<Arc> tooCoarse) {
    List<Arc> finer = new ArrayList<>();
    for (Arc arc : arcs) {
      finer.addAll(tooCoarse.test(arc) ? List.of(arc.part(-1, 0), arc.part(0, 1)) : List.of(arc));
    }
    return finer.size() == arcs.size() ? this : new ArcChain(finer, period).halved(tooCoarse);
  }

  /** The largest value of a function of x and y along the curve, to about four digits. */
  public double max(ToDoubleBiFunction<Double, Double> function) {
    return points().stream().mapToDouble(p -> function.applyAsDouble(p[0], p[1])).max().orElse(0);
  }

  /** Points [x, y] from the start to the end, close enough to draw the curve. */
  public List<double[]> points() {
    List<double[]> points = new ArrayList<>();
    for (Arc arc : arcs) {
      int count = arc.isStraight() ? 1 : 8 + (int) (40 * arc.turning());
      for (int k = 0; k < count; k++) {
        points.add(new double[] {arc.at(0, 2.0 * k / count - 1), arc.at(1, 2.0 * k / count - 1)});
      }
    }
    points.add(new double[] {points.get(0)[0] + period, points.get(0)[1]});
    return points;
  }

  private ArcChain reversed() {
    List<Arc> back = new ArrayList<>();
    arcs.forEach(arc -> back.add(0, arc.part(1, -1)));
    return new ArcChain(back, period);
  }

  private static List<Arc> edges(List<double[]> points, double period) {
    List<Arc> arcs = new ArrayList<>();
    if (points.isEmpty()
        || points.stream().anyMatch(p -> p.length != 2 || !Double.isFinite(p[0] + p[1]))) {
      throw new BadInputException("give the points as a list of pairs [x, y]");
    }
    for (int k = 0; k < points.size(); k++) {
      double[] from = points.get(k);
      double[] to = points.get((k + 1) % points.size());
      arcs.add(Arc.line(from[0], from[1], to[0] + (k + 1 == points.size() ? period : 0), to[1]));
    }
    double length = arcs.stream().mapToDouble(Arc::length).sum();
    arcs.removeIf(arc -> arc.length() <= 1e-9 * length);
    return arcs;
  }

  /** Closes small gaps by moving an end, and bridges large ones by a straight arc. */
  private static ArcChain joined(List<Arc> pieces, double period) {
    if (pieces.size() > MOST_ARCS) {
      throw new BadInputException("a shape may have at most " + MOST_ARCS + " pieces");
    }
    double length = pieces.stream().mapToDouble(Arc::length).sum();
    List<Arc> arcs = new ArrayList<>();
    for (int k = 0; k < pieces.size(); k++) {
      Arc arc = pieces.get(k);
      Arc next = new ArcChain(pieces, period).arc(k + 1);
      Arc gap = Arc.line(arc.at(0, 1), arc.at(1, 1), next.at(0, -1), next.at(1, -1));
      arcs.addAll(
          gap.length() > 1e-5 * length
              ? List.of(arc, gap)
              : List.of(arc.endingAt(next.at(0, -1), next.at(1, -1))));
    }
    ArcChain curve = new ArcChain(arcs, period);
    new Polyline(curve).requireSimple();
    return curve;
  }

  /** The value, which is refused unless it is finite and above 0. */
  public static double positive(String name, double value) {
    if (!(value > 0) || Double.isInfinite(value)) {
      throw new BadInputException("the " + name + " must be above 0, not " + value);
    }
    return value;
  }
}
