package org.ultraweak.core.galerkin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.basis.QuadratureRule;
import org.ultraweak.core.form.Period;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Location;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.topology.AffineMap;
import org.ultraweak.core.topology.Forest;
import org.ultraweak.core.topology.ProductEntity;

/**
 * Polynomials on each element of a section, with no continuity between elements, as a discontinuous
 * Galerkin method needs them. Their degree is the element's order.
 */
public final class BrokenSpace {
  /** How far a point of a side is moved into its element, as a share of the way to the centre. */
  private static final double INWARDS = 1e-10;

  /**
   * A point of a face, seen from one element.
   *
   * @param point lies just inside the element, so that a coefficient has that element's value
   * @param values those of the element's functions
   */
  public record SidePoint(int element, Point point, double[] values) {}

  /**
   * A quadrature point of a face.
   *
   * @param outer null on a wall
   * @param wall the name of the boundary, if there is no outer side
   * @param normal the unit vector {nx, ny} from the inner side to the outer
   * @param phase a continuous field is this times as large inside as outside; 1 unless periodic
   */
  public record FacePoint(
      SidePoint inner,
      @Nullable SidePoint outer,
      String wall,
      double weight,
      double[] normal,
      Complex phase) {}

  private record ElementSide(int element, int local) {}

  private final Mesh mesh;
  private final GalerkinBasis basis;
  private final List<Quadrature> cells;

  public BrokenSpace(Mesh mesh) {
    this.mesh = mesh;
    basis = new GalerkinBasis(mesh, List.of(Unknown.scalar(Set.of())));
    cells = basis.inside().toList();
  }

  public Mesh mesh() {
    return mesh;
  }

  /** The jets (u, ∂u/∂x, ∂u/∂y) of each element's functions at its quadrature points. */
  public List<Quadrature> cells() {
    return cells;
  }

  /** The number of functions on an element. */
  public int size(int element) {
    return cells.get(element).values().columns();
  }

  /** The functions with these coefficients on each element, a column for each. */
  public GalerkinFunctions functions(List<Matrix> coefficients) {
    return new GalerkinFunctions(basis, coefficients);
  }

  /** The sum of a dense block for each element, on the given rising unknowns. */
  public SparseMatrix matrix(int size, List<int[]> unknowns, List<Matrix> blocks) {
    List<SparseMatrix.DenseBlock> placed = new ArrayList<>();
    for (int e = 0; e < blocks.size(); e++) {
      Point centre = mesh.centre(mesh.elements().get(e));
      placed.add(
          new SparseMatrix.DenseBlock(
              unknowns.get(e), new double[] {centre.x(), centre.y()}, blocks.get(e)));
    }
    return new SparseMatrix(size, placed);
  }

  /** The points of all faces, each face once. Where sides differ in size, the smaller has them. */
  public List<FacePoint> faces(List<Period> periods) {
    Forest forest = mesh.topology().section();
    Map<Integer, ElementSide> firstOwner = new HashMap<>();
    List<ElementSide> inside = new ArrayList<>();
    Map<String, List<FacePoint>> walls = new TreeMap<>();
    for (int e = 0; e < cells.size(); e++) {
      Element element = mesh.elements().get(e);
      for (ProductEntity face : mesh.topology().faces(element)) {
        ElementSide side = new ElementSide(e, face.across());
        String wall = mesh.topology().boundary(element, face);
        if (wall == null) {
          inside.add(side);
          firstOwner.putIfAbsent(entity(side), side);
        } else {
          walls.computeIfAbsent(wall, name -> new ArrayList<>()).addAll(points(side, null, wall));
        }
      }
    }
    List<FacePoint> faces = new ArrayList<>();
    for (ElementSide side : inside) {
      for (int whole = entity(side); whole != Forest.NONE; whole = forest.parent(whole)) {
        ElementSide other = firstOwner.get(whole);
        if (other != null && !other.equals(side)) {
          faces.addAll(points(side, other, ""));
          break;
        }
      }
    }
    for (Period period : periods) {
      faces.addAll(periodic(period, walls.remove(period.from()), walls.remove(period.to())));
    }
    walls.values().forEach(faces::addAll);
    return faces;
  }

  private List<FacePoint> points(ElementSide side, @Nullable ElementSide other, String wall) {
    Forest forest = mesh.topology().section();
    Element element = mesh.elements().get(side.element);
    Shape shape = mesh.shape(element);
    AffineMap place = AffineMap.of(shape, side.local);
    int order = element.order().along(place.us() != 0 ? 0 : 1);
    Order beyond = mesh.elements().get(other == null ? side.element : other.element).order();
    int count = Math.max(order, Math.max(beyond.u(), beyond.v())) + Galerkin.EXTRA_POINTS;
    Quadrature own = basis.side(side.element, side.local, count - order);
    QuadratureRule rule = QuadratureRule.gauss(shape.of(side.local), count, 1);
    List<FacePoint> points = new ArrayList<>();
    for (int q = 0; q < rule.size(); q++) {
      double t = rule.u()[q];
      SidePoint outer = null;
      if (other != null) {
        double along = forest.within(entity(side), entity(other)).u(directed(side, t), 0);
        outer = at(other, directed(other, along));
      }
      points.add(
          new FacePoint(
              at(side, t), outer, wall, own.weights()[q], own.normals().get(q), Complex.ONE));
    }
    return points;
  }

  private List<FacePoint> periodic(
      Period period, @Nullable List<FacePoint> from, @Nullable List<FacePoint> to) {
    Supplier<BadInputException> mismatch =
        () ->
            new BadInputException(
                "modes need the periodic boundaries "
                    + period.from()
                    + " and "
                    + period.to()
                    + " to be translates of each other");
    if (from == null || to == null) {
      throw mismatch.get();
    }
    double dx = mean(to, Point::x) - mean(from, Point::x);
    double dy = mean(to, Point::y) - mean(from, Point::y);
    List<FacePoint> points = new ArrayList<>();
    for (FacePoint face : to) {
      Point here = face.inner.point;
      Location image =
          mesh.locate(new Point(here.x() - dx, here.y() - dy, 0)).orElseThrow(mismatch);
      Shape shape = mesh.shape(mesh.elements().get(image.element()));
      if (shape.distance(image.u(), image.v()) < -1e-6) {
        throw mismatch.get();
      }
      // The image lies just outside the mesh, as the point lies just inside.
      points.add(
          new FacePoint(
              face.inner, at(image, 100 * INWARDS), "", face.weight, face.normal, period.phase()));
    }
    return points;
  }

  private static double mean(List<FacePoint> wall, ToDoubleFunction<Point> coordinate) {
    return wall.stream().mapToDouble(f -> f.weight * coordinate.applyAsDouble(f.inner.point)).sum()
        / wall.stream().mapToDouble(FacePoint::weight).sum();
  }

  private int entity(ElementSide side) {
    return mesh.topology().section().part(mesh.elements().get(side.element).cell(), side.local);
  }

  /** Converts between the parameter of a side in its element and that of the edge itself. */
  private double directed(ElementSide side, double t) {
    return mesh.topology().section().flipped(mesh.elements().get(side.element).cell(), side.local)
        ? 1 - t
        : t;
  }

  private SidePoint at(ElementSide side, double t) {
    AffineMap place = AffineMap.of(mesh.shape(mesh.elements().get(side.element)), side.local);
    return at(new Location(side.element, place.u(t, 0), place.v(t, 0), 0), INWARDS);
  }

  private SidePoint at(Location place, double inwards) {
    Element element = mesh.elements().get(place.element());
    double centre = mesh.shape(element).centre();
    Matrix jets = basis.at(place, Matrix.identity(size(place.element())));
    return new SidePoint(
        place.element(),
        mesh.point(
            element,
            place.u() + inwards * (centre - place.u()),
            place.v() + inwards * (centre - place.v()),
            0),
        IntStream.range(0, jets.columns()).mapToDouble(j -> jets.real(0, j)).toArray());
  }
}
