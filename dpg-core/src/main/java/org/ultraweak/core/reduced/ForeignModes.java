package org.ultraweak.core.reduced;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.outline.Outline;

/**
 * Refines the mesh of one guide for the modes of another that it is joined to, whose core may lie
 * in a large cell of its cladding. An element is halved along each axis in which the Legendre
 * series of a mode has not died out.
 *
 * @param components how many of the modes' components are transverse ones of the primary variable
 * @param map from the refined mesh to the modes' own section
 */
public record ForeignModes(Waves modes, int components, Mesh section, SectionMap map) {
  private static final Legendre RULE = Legendre.of(8);

  /** The lowest degree that counts as unresolved. */
  private static final int TAIL = 5;

  private static final int MOST_HALVINGS = 6;

  /** The mesh on which no element misses more than a share of the modes' energy. */
  public Mesh resolvedIn(Mesh given, double share) {
    double[] total = {0};
    Outline.integrate(section, 4, (p, weight) -> total[0] += weight * squares(modes.at(p)));
    double bound = share * total[0] / modes.count() / Math.abs(map.scaleX() * map.scaleY());
    Map<Element, Set<Integer>> known = new HashMap<>();
    Mesh mesh = given;
    for (int k = 0; k < MOST_HALVINGS; k++) {
      Mesh coarse = mesh;
      mesh = coarse.refinedAlong(e -> known.computeIfAbsent(e, _ -> axes(coarse, e, bound)));
    }
    return mesh;
  }

  private Set<Integer> axes(Mesh mesh, Element element, double bound) {
    int n = RULE.points().length;
    boolean triangle = mesh.shape(element) == Shape.TRIANGLE;
    Matrix[][] values = new Matrix[n][n];
    for (int k = 0; k < n * n; k++) {
      double v = RULE.points()[k % n];
      Point p = map.of(mesh.point(element, RULE.points()[k / n] * (triangle ? 1 - v : 1), v, 0));
      values[k / n][k % n] =
          section.locate(p).isPresent()
              ? modes.at(p).block(0, components, 0, modes.count())
              : new Matrix(components, modes.count());
    }
    double area = mesh.size(element, 0) * (mesh.dimension() == 1 ? 1 : mesh.size(element, 1));
    Set<Integer> axes = new HashSet<>();
    for (int axis = 0; axis < mesh.dimension(); axis++) {
      if (area * tail(values, axis) > bound) {
        axes.addAll(triangle ? Set.of(0, 1) : Set.of(axis));
      }
    }
    return axes;
  }

  /** The mean square of the degrees from {@link #TAIL} on along an axis. */
  private double tail(Matrix[][] values, int axis) {
    int n = values.length;
    double sum = 0;
    for (int line = 0; line < n; line++) {
      int at = line;
      List<Matrix> along =
          IntStream.range(0, n).mapToObj(i -> axis == 0 ? values[i][at] : values[at][i]).toList();
      for (int degree = TAIL; degree < n; degree++) {
        int p = degree;
        double[] factors =
            IntStream.range(0, n)
                .mapToDouble(i -> RULE.weights()[i] * RULE.values()[i][p])
                .toArray();
        sum += RULE.weights()[line] * squares(Matrices.combination(factors, along));
      }
    }
    return sum;
  }

  private double squares(Matrix values) {
    return IntStream.range(0, values.columns())
        .mapToDouble(j -> values.column(j).slice(0, components).normSquared())
        .sum();
  }
}
