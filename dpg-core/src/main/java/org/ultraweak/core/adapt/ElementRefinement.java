package org.ultraweak.core.adapt;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ultraweak.core.element.ElementField;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.solve.Solution;

/**
 * What to do to one element.
 *
 * @param split the axes along which to halve it: 0 (u), 1 (v), 2 (z)
 * @param raise the axes along which its order grows by one
 */
record ElementRefinement(Set<Integer> split, Set<Integer> raise) {
  static final ElementRefinement NONE = new ElementRefinement(Set.of(), Set.of());

  /** An axis is left alone if its highest coefficients are below this share of another's. */
  private static final double MINOR = 0.2;

  /** A higher order pays while each degree is at most this share of the one before. */
  private static final double SMOOTH = 1.0 / 3;

  /**
   * Refines along the axes that are least resolved: by order where the fields' coefficients fall
   * quickly, and by halving where they do not or the order is at its limit.
   */
  static ElementRefinement of(
      Solution solution, int number, int highestOrder, Set<Integer> frozen) {
    Mesh mesh = solution.mesh();
    Element element = mesh.elements().get(number);
    int[] axes =
        IntStream.range(0, 3)
            .filter(axis -> mesh.size(element, axis) > 0 && !frozen.contains(axis))
            .toArray();
    List<CoefficientDecay> decays =
        IntStream.of(axes)
            .mapToObj(axis -> new CoefficientDecay(solution.discrete().field(number), axis))
            .toList();
    double worst = decays.stream().mapToDouble(CoefficientDecay::last).max().orElseThrow();
    Set<Integer> split = new HashSet<>();
    Set<Integer> raise = new HashSet<>();
    for (int k = 0; k < axes.length; k++) {
      CoefficientDecay decay = decays.get(k);
      if (decay.last() >= MINOR * worst) {
        boolean room = element.order().along(axes[k]) < highestOrder;
        (room && decay.rate() <= SMOOTH ? raise : split).add(axes[k]);
      }
    }
    return new ElementRefinement(Set.copyOf(split), Set.copyOf(raise));
  }

  /**
   * The same in a volume, whose elements have one order. A tetrahedron is bisected only once, since
   * that cuts its neighbours too.
   */
  static ElementRefinement inVolume(
      Solution solution, int number, int highestOrder, boolean divisible) {
    ElementField field = solution.discrete().field(number);
    boolean room = field.placement().element().order().u() < highestOrder;
    if (divisible && !(room && new CoefficientDecay(field, 0).rate() <= SMOOTH)) {
      return new ElementRefinement(Set.of(0), Set.of());
    }
    return room ? new ElementRefinement(Set.of(), Set.of(0, 1, 2)) : NONE;
  }

  /**
   * Bulk marking (Dörfler, 1996): the numbers of the fewest residuals that hold a share of the sum
   * of squares, largest first. Ties come along, so that a symmetric mesh stays symmetric.
   */
  static int[] bulk(double[] residuals, double share) {
    int[] sorted =
        IntStream.range(0, residuals.length)
            .boxed()
            .sorted((a, b) -> Double.compare(residuals[b], residuals[a]))
            .mapToInt(e -> e)
            .toArray();
    double wanted = share * IntStream.of(sorted).mapToDouble(e -> Math.pow(residuals[e], 2)).sum();
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < sorted.length && wanted > 0; k++) {
      least = residuals[sorted[k]];
      wanted -= least * least;
    }
    double threshold = least * (1 - 1e-6);
    return IntStream.of(sorted).takeWhile(e -> residuals[e] >= threshold).toArray();
  }

  /** The mesh with the refinements of some of its elements carried out. */
  static Mesh apply(Mesh mesh, Map<Element, ElementRefinement> chosen) {
    Mesh raised = mesh.withOrders(e -> chosen.getOrDefault(e, NONE).raised(e.order()));
    Map<Element, Set<Integer>> splits = new HashMap<>();
    for (int e = 0; e < mesh.elements().size(); e++) {
      splits.put(raised.elements().get(e), chosen.getOrDefault(mesh.elements().get(e), NONE).split);
    }
    return raised.refinedAlong(e -> splits.getOrDefault(e, Set.of()));
  }

  /** Both refinements, as for a cell that several layers share. */
  ElementRefinement and(ElementRefinement other) {
    return new ElementRefinement(union(split, other.split), union(raise, other.raise));
  }

  Order raised(Order order) {
    Order result = order;
    for (int axis : raise) {
      result = result.with(axis, order.along(axis) + 1);
    }
    return result;
  }

  private static Set<Integer> union(Set<Integer> a, Set<Integer> b) {
    return Set.copyOf(Stream.concat(a.stream(), b.stream()).toList());
  }
}
