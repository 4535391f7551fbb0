package org.ultraweak.core.eigenmodes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.topology.Forest;
import org.ultraweak.core.topology.ProductEntity;

/** Finds the vertices at which modes can be singular, from angles, walls and materials. */
public final class SingularCorners {
  private static final double STRAIGHT = 1e-6;

  /** Like r^⅔, the field near a corner between materials. */
  private static final double BETWEEN_MATERIALS = 2.0 / 3;

  /** A corner is sharp below this exponent, which a wall has from 225° on. */
  private static final double SHARP = 0.8;

  /** An interface that turns by less than this angle is taken for a polygon along a curve. */
  private static final double BLUNT = Math.PI / 4;

  /** Materials that differ by less than this share make no sharp corner. */
  private static final double FAINT = 0.2;

  /** One element's angle at a vertex, its material, and the walls that it has there. */
  private record Wedge(Point vertex, double angle, Substance material, List<String> walls) {}

  /** The coefficients at a point, and whether a right angle in them is free of singularities. */
  private record Substance(Matrix coefficients, boolean isotropic) {}

  private final Set<String> essential;
  private final double straight;
  private final double same;

  private SingularCorners(Set<String> essential, double straight, double same) {
    this.essential = essential;
    this.straight = straight;
    this.same = same;
  }

  /**
   * The corners at which a field is singular enough for a mesh to be graded towards them.
   *
   * @param material any numbers that describe the material at a point
   * @param essential the boundaries that have one kind of wall, where the others have the other
   */
  public static List<Point> sharp(
      Mesh mesh, Function<Point, Matrix> material, Set<String> essential) {
    SingularCorners corners = new SingularCorners(essential, BLUNT, FAINT);
    return wedges(mesh, point -> new Substance(material.apply(point), true)).values().stream()
        .filter(around -> corners.exponent(around) > 0 && corners.exponent(around) < SHARP)
        .map(around -> around.getFirst().vertex)
        .toList();
  }

  /** The exponent λ of each singular vertex, where a potential is like r^λ. */
  static Map<Integer, Double> of(ModeEquations equations, Mesh mesh) {
    var corners = new SingularCorners(equations.unknowns().getFirst().zeroOn(), STRAIGHT, 1e-6);
    Function<Point, Substance> material =
        point -> {
          ModeEquations.Local local = equations.at(point);
          return new Substance(local.pencil().getFirst(), local.isotropic());
        };
    Map<Integer, Double> exponents = new HashMap<>();
    wedges(mesh, material)
        .forEach((vertex, around) -> exponents.put(vertex, corners.exponent(around)));
    exponents.values().removeIf(exponent -> exponent == 0);
    return exponents;
  }

  private static Map<Integer, List<Wedge>> wedges(Mesh mesh, Function<Point, Substance> material) {
    Map<Integer, List<Wedge>> wedges = new HashMap<>();
    Forest forest = mesh.topology().section();
    for (Element element : mesh.dimension() == 2 ? mesh.elements() : List.<Element>of()) {
      for (int corner = 0; corner < mesh.shape(element).corners(); corner++) {
        int vertex = forest.part(element.cell(), corner);
        if (forest.parent(vertex) == Forest.NONE) {
          wedges
              .computeIfAbsent(vertex, v -> new ArrayList<>())
              .add(wedge(material, mesh, element, corner));
        }
      }
    }
    return wedges;
  }

  /** 0 where the field is smooth. */
  private double exponent(List<Wedge> around) {
    double total = around.stream().mapToDouble(Wedge::angle).sum();
    List<String> walls = around.stream().flatMap(wedge -> wedge.walls.stream()).toList();
    Substance first = around.get(0).material;
    double share =
        around.stream().filter(w -> alike(w.material, first)).mapToDouble(Wedge::angle).sum();
    boolean uniform = total - share < STRAIGHT;
    boolean halved = Math.abs(2 * share - total) < 2 * straight;
    if (walls.isEmpty()) {
      boolean two =
          around.stream()
              .filter(w -> !alike(w.material, first))
              .allMatch(w -> Math.abs(angleOf(w, around) - share) < 2 * straight);
      return uniform || (halved && two) ? 0 : BETWEEN_MATERIALS;
    }
    boolean mixed = walls.stream().map(essential::contains).distinct().count() > 1;
    double exponent = Math.PI / (mixed ? 2 * total : total);
    boolean isotropic = around.stream().allMatch(wedge -> wedge.material.isotropic());
    boolean flat = Math.abs(exponent - 1) < STRAIGHT && !mixed;
    if (!uniform) {
      return flat && halved && isotropic ? 0 : Math.min(exponent, BETWEEN_MATERIALS);
    }
    return flat || (isotropic && Math.abs(exponent - Math.rint(exponent)) < STRAIGHT)
        ? 0
        : exponent;
  }

  private double angleOf(Wedge like, List<Wedge> around) {
    return around.stream()
        .filter(w -> alike(w.material, like.material))
        .mapToDouble(Wedge::angle)
        .sum();
  }

  private static Wedge wedge(
      Function<Point, Substance> material, Mesh mesh, Element element, int corner) {
    Shape shape = mesh.shape(element);
    double u = shape.coordinate(corner, 0);
    double v = shape.coordinate(corner, 1);
    double[] m = new double[6];
    mesh.topology().section().evaluate(element.cell(), u, v, m);
    List<Complex> tangents = new ArrayList<>();
    List<String> walls = new ArrayList<>();
    for (ProductEntity face : mesh.topology().faces(element)) {
      if (shape.contains(face.across(), corner)) {
        int other = shape.end(face.across(), 0) + shape.end(face.across(), 1) - corner;
        double du = shape.coordinate(other, 0) - u;
        double dv = shape.coordinate(other, 1) - v;
        tangents.add(new Complex(m[2] * du + m[3] * dv, m[4] * du + m[5] * dv));
        Optional.ofNullable(mesh.topology().boundary(element, face)).ifPresent(walls::add);
      }
    }
    Point inside =
        mesh.point(element, u + 1e-8 * (shape.centre() - u), v + 1e-8 * (shape.centre() - v), 0);
    double angle = Math.abs(tangents.get(0).divide(tangents.get(1)).getArgument());
    return new Wedge(mesh.point(element, u, v, 0), angle, material.apply(inside), walls);
  }

  private boolean alike(Substance a, Substance b) {
    Matrix own = a.coefficients;
    Matrix difference = Matrices.sum(own, new Complex(-1), b.coefficients);
    return IntStream.range(0, own.columns())
        .allMatch(j -> difference.columnNorm(j) <= same * own.columnNorm(j));
  }
}
