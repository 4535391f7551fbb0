package org.ultraweak.core.galerkin;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.basis.Basis;
import org.ultraweak.core.basis.QuadratureRule;
import org.ultraweak.core.basis.ShapeFamily;
import org.ultraweak.core.element.CellValues;
import org.ultraweak.core.element.MatrixField;
import org.ultraweak.core.element.PlacedElement;
import org.ultraweak.core.element.QuadratureGrid;
import org.ultraweak.core.element.SobolevSpace;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Location;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.topology.ProductEntity;

/**
 * The shape functions of all unknowns on each element of a section. Their jets come as a column for
 * each function, with component c at point k in row c · points + k.
 */
final class GalerkinBasis implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int NONE = -1;

  /** The components of a form on a section: 1, du, dv and du∧dv. */
  private static final int MASKS = 4;

  /** One space, and the rows of a jet at which its value and its exterior derivative start. */
  record SpaceRows(SobolevSpace space, Set<String> zeroOn, int value, int derivative)
      implements Serializable {
    int form() {
      return space.form(2);
    }
  }

  private record BasisKey(Shape shape, Order order, int form) {}

  private record RuleKey(Shape shape, Order order, int entity) {}

  /** A rule, and {@link ShapeFamily#tabulate} of each family of each space. */
  private record Tabulation(QuadratureRule rule, List<List<Matrix[]>> values) {}

  private final Mesh mesh;
  private final int components;
  private final List<SpaceRows> parts = new ArrayList<>();
  private transient volatile @Nullable Map<BasisKey, List<ShapeFamily>> families;

  GalerkinBasis(Mesh mesh, List<Unknown> unknowns) {
    this.mesh = mesh;
    components = Unknown.JET * unknowns.size();
    for (int f = 0; f < unknowns.size(); f++) {
      Set<String> zeroOn = unknowns.get(f).zeroOn();
      int row = Unknown.JET * f;
      if (!unknowns.get(f).isVector()) {
        parts.add(new SpaceRows(SobolevSpace.H1, zeroOn, row, row + 1));
      } else if (mesh.dimension() == 2) {
        parts.add(new SpaceRows(SobolevSpace.H_CURL, zeroOn, row, row + 2));
      } else {
        parts.add(new SpaceRows(SobolevSpace.H_CURL, zeroOn, row, NONE));
        parts.add(new SpaceRows(SobolevSpace.H1, zeroOn, row + 1, row + 2));
      }
    }
  }

  Mesh mesh() {
    return mesh;
  }

  int components() {
    return components;
  }

  List<SpaceRows> parts() {
    return parts;
  }

  /** The jets at the Gauss points of each element in turn. */
  Stream<Quadrature> inside() {
    Map<RuleKey, Tabulation> tables = new HashMap<>();
    return IntStream.range(0, mesh.elements().size())
        .mapToObj(e ->
            on(e, mesh.shape(mesh.elements().get(e)).interior(), Galerkin.EXTRA_POINTS, tables));
  }

  /** The jets on each side in a boundary, at so many more Gauss points than its order. */
  List<Quadrature> sides(String boundary, int extraPoints) {
    Map<RuleKey, Tabulation> tables = new HashMap<>();
    List<Quadrature> sides = new ArrayList<>();
    for (int e = 0; e < mesh.elements().size(); e++) {
      Element element = mesh.elements().get(e);
      for (ProductEntity face : mesh.topology().faces(element)) {
        if (boundary.equals(mesh.topology().boundary(element, face))) {
          sides.add(on(e, face.across(), extraPoints, tables));
        }
      }
    }
    return sides;
  }

  /** The jets on one side of an element, at so many more Gauss points than its order. */
  Quadrature side(int element, int entity, int extraPoints) {
    return on(element, entity, extraPoints, new HashMap<>());
  }

  /**
   * The jets at one point of the functions whose coefficients in that element are the columns. The
   * sums are formed on the reference cell, so that only they need mapping.
   */
  Matrix at(Location place, Matrix coefficients) {
    Element element = mesh.elements().get(place.element());
    CellValues cell = cell(element, QuadratureRule.at(place.u(), place.v()));
    int count = coefficients.columns();
    Matrix jets = new Matrix(components, count);
    int first = 0;
    for (SpaceRows part : parts) {
      double[][] sums = new double[MASKS][2 * count];
      for (ShapeFamily family : basis(element, part.form())) {
        double[][] values = family.at(place.u(), place.v());
        for (int mask = 0; mask < MASKS; mask++) {
          for (int m = 0; m < count; m++) {
            sums[mask][m] += dot(values[mask], coefficients.re(m), first);
            sums[mask][count + m] += dot(values[mask], coefficients.im(m), first);
          }
        }
        first += family.size();
      }
      MatrixField map = jet(cell, part);
      for (int k = 0; k < components * MASKS; k++) {
        double factor = MatrixField.at(map.re(k / MASKS, k % MASKS), 0);
        for (int m = 0; m < count && factor != 0; m++) {
          jets.add(k / MASKS, m, factor * sums[k % MASKS][m], factor * sums[k % MASKS][count + m]);
        }
      }
    }
    return jets;
  }

  /** The jets of an element's own functions at some places in it. */
  Matrix at(List<Location> places) {
    Element element = mesh.elements().get(places.getFirst().element());
    QuadratureRule rule =
        new QuadratureRule(
            places.stream().mapToDouble(Location::u).toArray(),
            places.stream().mapToDouble(Location::v).toArray(),
            new double[places.size()]);
    return mapped(cell(element, rule), tabulate(element, rule));
  }

  private Quadrature on(int number, int entity, int more, Map<RuleKey, Tabulation> tables) {
    Element element = mesh.elements().get(number);
    Shape shape = mesh.shape(element);
    Order p = element.order();
    Tabulation table =
        tables.computeIfAbsent(
            new RuleKey(shape, p, entity),
            key ->
                tabulate(element, QuadratureRule.gauss(shape, entity, p.u() + more, p.v() + more)));
    CellValues cell = cell(element, table.rule);
    boolean side = entity != shape.interior();
    MatrixField measure = side ? cell.areaVector(new ProductEntity(entity, 0)) : cell.volume();
    List<Point> points = new ArrayList<>();
    List<double[]> normals = new ArrayList<>();
    double[] weights = table.rule.weights().clone();
    for (int k = 0; k < weights.length; k++) {
      double[] vector = Arrays.copyOf(measure.at(k).re(), 2);
      double size = Math.hypot(vector[0], vector[1]);
      points.add(cell.points().point(k));
      weights[k] *= size;
      if (side) {
        normals.add(new double[] {vector[0] / size, vector[1] / size});
      }
    }
    return new Quadrature(number, points, weights, normals, mapped(cell, table));
  }

  private CellValues cell(Element element, QuadratureRule rule) {
    var grid = new QuadratureGrid(rule, QuadratureRule.at(0, 0));
    return new CellValues(new PlacedElement(mesh.topology(), element, 0, 0), grid, null);
  }

  private Tabulation tabulate(Element element, QuadratureRule rule) {
    return new Tabulation(
        rule,
        parts.stream()
            .map(part -> basis(element, part.form()).stream().map(f -> f.tabulate(rule)).toList())
            .toList());
  }

  private Matrix mapped(CellValues cell, Tabulation table) {
    int n = table.rule.size();
    Matrix jets =
        new Matrix(
            components * n,
            table.values.stream().flatMap(List::stream).mapToInt(GalerkinBasis::size).sum());
    for (int s = 0, first = 0; s < parts.size(); s++) {
      MatrixField map = jet(cell, parts.get(s));
      for (Matrix[] family : table.values.get(s)) {
        addMapped(map, family, n, jets, first);
        first += size(family);
      }
    }
    return jets;
  }

  private static int size(Matrix[] family) {
    return Stream.of(family).mapToInt(Matrix::columns).max().orElseThrow();
  }

  private void addMapped(MatrixField map, Matrix[] family, int n, Matrix jets, int first) {
    for (int c = 0; c < components; c++) {
      for (int mask = 0; mask < MASKS; mask++) {
        double[] factor = map.re(c, mask);
        for (int j = 0; j < family[mask].columns() && factor.length > 0; j++) {
          double[] reference = family[mask].re(j);
          double[] out = jets.re(first + j, jets.rows());
          for (int k = 0; k < n; k++) {
            out[c * n + k] += factor[factor.length == n ? k : 0] * reference[k];
          }
        }
      }
    }
  }

  /** The map from the reference components of a space's functions to their jets. */
  private MatrixField jet(CellValues cell, SpaceRows part) {
    MatrixField map =
        new MatrixField(components, CellValues.MASKS).put(part.value, 0, cell.value(part.space));
    return part.derivative == NONE
        ? map
        : map.put(part.derivative, 0, cell.exteriorDerivative(part.space));
  }

  /** Σ a[j] b[first + j], where b may end early. */
  private static double dot(double[] a, double[] b, int first) {
    double sum = 0;
    for (int j = 0; j < Math.min(a.length, b.length - first); j++) {
      sum += a[j] * b[first + j];
    }
    return sum;
  }

  private List<ShapeFamily> basis(Element element, int form) {
    Map<BasisKey, List<ShapeFamily>> known = families;
    if (known == null) {
      known = new ConcurrentHashMap<>();
      families = known;
    }
    return known.computeIfAbsent(
        new BasisKey(mesh.shape(element), element.order(), form),
        key -> Basis.conforming(key.shape, form, key.order.u(), key.order.v()));
  }
}
