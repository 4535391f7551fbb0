package org.ultraweak.core.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * A rectangular grid cut off at a circle, with rings around it.
 *
 * <p>The axes are lines of the grid, so the circle crosses a cell in one arc. What is left of the
 * cell is a triangle, a quadrilateral or a pentagon, and the last is split in two.
 */
final class ClippedGrid {
  /** Lines and nodes meet within this share of the radius. */
  private static final double SAME = 1e-9;

  /** Adding 0 turns −0 into 0, so that equal nodes are equal keys. */
  private record GridNode(double x, double y) {
    GridNode {
      x += 0.0;
      y += 0.0;
    }

    double distance(GridNode other) {
      return Math.hypot(x - other.x, y - other.y);
    }
  }

  private final Section.Builder builder = Section.builder();
  private final Map<GridNode, Integer> vertices = new HashMap<>();
  private final double[] radii;
  private final double radius;

  private ClippedGrid(double[] radii) {
    this.radii = radii;
    radius = radii[0];
  }

  static Section of(double[] x, double[] y, double[] radii) {
    ClippedGrid grid = new ClippedGrid(radii);
    double[] xs = grid.lines(x);
    double[] ys = grid.lines(y);
    for (int j = 1; j < ys.length; j++) {
      for (int i = 1; i < xs.length; i++) {
        grid.clip(
            List.of(
                new GridNode(xs[i - 1], ys[j - 1]),
                new GridNode(xs[i], ys[j - 1]),
                new GridNode(xs[i], ys[j]),
                new GridNode(xs[i - 1], ys[j])));
      }
    }
    return grid.builder.build();
  }

  private double[] lines(double[] given) {
    DoubleStream inner =
        DoubleStream.of(given)
            .filter(line -> Math.abs(line) > SAME * radius && Math.abs(line) < (1 - SAME) * radius);
    return DoubleStream.concat(inner, DoubleStream.of(-radius, 0, radius)).sorted().toArray();
  }

  private boolean isInside(GridNode node) {
    return Math.hypot(node.x, node.y) < (1 - SAME) * radius;
  }

  private void clip(List<GridNode> corners) {
    List<GridNode> polygon = new ArrayList<>();
    int exit = -1;
    for (int k = 0; k < 4; k++) {
      GridNode here = corners.get(k);
      GridNode next = corners.get((k + 1) % 4);
      if (isInside(here)) {
        polygon.add(here);
      }
      if (isInside(here) != isInside(next)) {
        exit = isInside(here) ? polygon.size() : exit;
        polygon.add(isInside(here) ? crossing(here, next) : crossing(next, here));
      }
    }
    if (exit >= 0) {
      // The arc then runs from the second node to the third.
      Collections.rotate(polygon, 1 - exit);
      if (!polygon.get(1).equals(polygon.get(2))) {
        addCurved(polygon);
        return;
      }
    }
    if (!polygon.isEmpty()) {
      builder.cell("", numbers(corners));
    }
  }

  /** Where the circle crosses the grid line from an inner node to an outer one. */
  private GridNode crossing(GridNode inner, GridNode outer) {
    if (Math.hypot(outer.x, outer.y) <= (1 + SAME) * radius) {
      return outer;
    }
    return inner.x == outer.x
        ? new GridNode(inner.x, Math.copySign(chord(inner.x), outer.y))
        : new GridNode(Math.copySign(chord(inner.y), outer.x), inner.y);
  }

  private double chord(double line) {
    return Math.sqrt(radius * radius - line * line);
  }

  private void addCurved(List<GridNode> nodes) {
    GridNode from = nodes.get(1);
    GridNode to = nodes.get(2);
    if (nodes.size() == 5) {
      // The shorter side next to the arc goes to the triangle, whose map stays affine however slim.
      boolean first = nodes.get(0).distance(from) < nodes.get(3).distance(to);
      GridNode opposite = nodes.get(4);
      builder.cell(
          "",
          numbers(
              first ? List.of(opposite, nodes.get(0), from) : List.of(opposite, to, nodes.get(3))));
      addCurved(
          first
              ? List.of(opposite, from, to, nodes.get(3))
              : List.of(nodes.get(0), from, to, opposite));
      return;
    }
    double start = Math.atan2(from.y, from.x);
    double angle = Math.atan2(from.x * to.y - from.y * to.x, from.x * to.x + from.y * to.y);
    builder.cell(
        "",
        numbers(nodes),
        nodes.size() == 3
            ? triangle(nodes.get(0).x, nodes.get(0).y, CellMaps.sector(radius, start, angle))
            : quadrilateral(nodes.get(0), nodes.get(3), CellMaps.ring(0, radius, start, angle)));
    List<GridNode> inner = List.of(from, to);
    for (int r = 1; r < radii.length; r++) {
      double scale = radii[r] / radius;
      List<GridNode> outer =
          List.of(
              new GridNode(scale * from.x, scale * from.y),
              new GridNode(scale * to.x, scale * to.y));
      builder.cell(
          "ring " + r,
          numbers(List.of(inner.get(0), outer.get(0), outer.get(1), inner.get(1))),
          CellMaps.ring(radii[r - 1], radii[r], start, angle));
      inner = outer;
    }
    int[] rim = numbers(inner);
    builder.boundary("outer", rim[0], rim[1]);
  }

  /** A sector whose apex is moved from the origin to (x, y). */
  private static CellMap triangle(double x, double y, CellMap sector) {
    return (u, v, out) -> {
      sector.evaluate(u, v, out);
      for (int c = 0; c < 2; c++) {
        double apex = c == 0 ? x : y;
        out[c] += (1 - u - v) * apex;
        out[2 + 2 * c] -= apex;
        out[3 + 2 * c] -= apex;
      }
    };
  }

  /** A ring without a hole, whose collapsed side is drawn out between two nodes. */
  private static CellMap quadrilateral(GridNode first, GridNode last, CellMap ring) {
    double[] start = {first.x, first.y};
    double[] side = {last.x - first.x, last.y - first.y};
    return (u, v, out) -> {
      ring.evaluate(u, v, out);
      for (int c = 0; c < 2; c++) {
        out[c] += (1 - u) * (start[c] + v * side[c]);
        out[2 + 2 * c] -= start[c] + v * side[c];
        out[3 + 2 * c] += (1 - u) * side[c];
      }
    };
  }

  private int[] numbers(List<GridNode> nodes) {
    return nodes.stream()
        .mapToInt(node -> vertices.computeIfAbsent(node, _ -> builder.vertex(node.x, node.y)))
        .toArray();
  }
}
