package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Location;
import org.ultraweak.core.solve.Solution;

/**
 * The walls of a body and the surfaces between its materials, and what their shape does to S.
 * Refinement keeps that shape, so comparing solves does not show its error.
 *
 * <p>By Slater's perturbation formula, moving a wall by δ changes an entry of S by at most (ω/4) ∫
 * δ |u|² dA, where u holds all fields of a wave of unit power. Between two materials this is scaled
 * by the jump of ε.
 */
final class BodySurfaces {
  /** The radians within which two facets count as parallel or perpendicular. */
  private static final double ALIGNED = 1e-3;

  /** The greatest angle between flat facets that may stand for a round surface: 2π/7, and a bit. */
  private static final double BLUNT = 0.96;

  /** So many planes in a row of blunt edges are taken for a round surface. */
  private static final int PLANES_OF_AN_ARC = 5;

  /**
   * A facet of a surface.
   *
   * @param weight 1 on a wall, and else the jump of ε
   */
  private record Tile(Facet facet, boolean outer, double weight, Vector3D centre, Vector3D normal) {
    Tile(Facet facet, boolean outer, double weight) {
      this(facet, outer, weight, facet.centre(), facet.normal().normalize());
    }

    double angleTo(Tile other) {
      return Vector3D.angle(normal, other.normal);
    }

    /** Whether the other bends outwards from this one's plane, as at a re-entrant edge. */
    boolean isBehind(Tile other) {
      return normal.dotProduct(other.centre.subtract(centre)) > 0;
    }

    /** Equal for the tiles of parallel planes. */
    List<Long> direction() {
      return DoubleStream.of(normal.toArray()).mapToObj(x -> Math.round(x / ALIGNED)).toList();
    }
  }

  private record Edge(Tile from, Tile to) {}

  private final FilledBody body;
  private final List<Tile> tiles = new ArrayList<>();

  /** Each pair of tiles that meet, in both orders. */
  private final List<Edge> edges = new ArrayList<>();

  BodySurfaces(FilledBody body) {
    this.body = body;
    BodyShape shape = body.stated().shape;
    shape.facets().forEach(facet -> tiles.add(new Tile(facet, true, 1)));
    Map<List<Integer>, Facet> unmatched = new HashMap<>();
    for (Facet facet : shape.facetsOfCells().get()) {
      Facet other = unmatched.put(Arrays.stream(facet.corners()).sorted().boxed().toList(), facet);
      if (other != null) {
        addIfMaterialsDiffer(facet, other);
      }
    }
    Map<List<Integer>, List<Tile>> bySide = new LinkedHashMap<>();
    for (Tile tile : tiles) {
      for (List<Integer> side : tile.facet.sides()) {
        List<Tile> earlier = bySide.computeIfAbsent(side, _ -> new ArrayList<>());
        earlier.forEach(o -> edges.addAll(List.of(new Edge(tile, o), new Edge(o, tile))));
        earlier.add(tile);
      }
    }
  }

  /**
   * Whether all surfaces go on flat or meet as the sides of a box do. The field then has no
   * singular edge, and S converges exponentially with the order.
   */
  boolean isPlain() {
    return edges.stream()
        .allMatch(edge -> {
          Tile a = edge.from;
          Tile b = edge.to;
          double angle = a.angleTo(b);
          boolean flat = Math.sin(angle) < ALIGNED;
          boolean square = Math.abs(Math.cos(angle)) < ALIGNED;
          if (a.outer && b.outer) {
            return (angle < ALIGNED && a.facet.boundary().equals(b.facet.boundary()))
                || (square && !a.isBehind(b));
          }
          return (a.outer || b.outer) ? square : flat;
        });
  }

  /** About the error of S from quadratic and cubic cells that stand for round surfaces. */
  double errorOfCurvedCells(List<Solution> fields) {
    return change(tile -> tile.facet.gapToRoundSurface(), fields);
  }

  /**
   * About how S would change if the flat facets that seem to stand for a round surface were
   * replaced by it. A chord of length h between edges of angle κ lies hκ/12 inside its arc, on
   * average.
   */
  double errorOfFlatCells(List<Solution> fields) {
    Map<Tile, Double> gaps = new HashMap<>();
    Map<List<Object>, Set<List<Long>>> neighbours = new HashMap<>();
    for (Edge edge : edges) {
      Tile tile = edge.from;
      double angle = tile.angleTo(edge.to);
      if (angle > 10 * ALIGNED && angle < BLUNT && tile.facet.isFlat() && edge.to.facet.isFlat()) {
        // The other's centre rises above this plane by about κh/2, or κh/3 in a triangle.
        double rise = Math.abs(tile.normal.dotProduct(edge.to.centre.subtract(tile.centre)));
        gaps.merge(tile, rise * angle / Math.sin(angle) / 6, Math::max);
        neighbours
            .computeIfAbsent(
                List.of(tile.direction(), tile.isBehind(edge.to)), _ -> new HashSet<>())
            .add(edge.to.direction());
      }
    }
    long inRows = neighbours.values().stream().filter(others -> others.size() > 1).count();
    return inRows < PLANES_OF_AN_ARC ? 0 : change(tile -> gaps.getOrDefault(tile, 0.0), fields);
  }

  private void addIfMaterialsDiffer(Facet one, Facet other) {
    Point a = one.justInside();
    Point b = other.justInside();
    Physics physics = body.physics();
    double index = Math.pow(physics.index(body.filling(), a), 2);
    double byIndex = index - Math.pow(physics.index(body.filling(), b), 2);
    double byAdmittance =
        Math.pow(physics.planeAdmittance(body.filling(), a), 2)
            - Math.pow(physics.planeAdmittance(body.filling(), b), 2);
    double jump = Math.abs(byIndex) >= Math.abs(byAdmittance) ? byIndex : byAdmittance;
    if (Math.abs(jump) > 1e-3 * index) {
      tiles.add(new Tile(jump > 0 ? one : other, false, Math.abs(jump)));
    }
  }

  /** Slater's formula with one point on each tile, for the field that it gives most for. */
  private double change(ToDoubleFunction<Tile> displacement, List<Solution> fields) {
    double[] sums = new double[fields.size()];
    for (Tile tile : tiles) {
      double volume = displacement.applyAsDouble(tile) * tile.facet.area() * tile.weight;
      Optional<Location> at =
          volume > 0 ? fields.getFirst().mesh().locate(tile.facet.justInside()) : Optional.empty();
      for (int k = 0; at.isPresent() && k < sums.length; k++) {
        sums[k] += volume * fields.get(k).at(at.get()).components().normSquared();
      }
    }
    return body.physics().omega() / 4 * DoubleStream.of(sums).max().orElse(0);
  }
}
