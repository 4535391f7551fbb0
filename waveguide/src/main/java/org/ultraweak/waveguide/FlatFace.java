package org.ultraweak.waveguide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.geometry.CellMap;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * A named boundary of a body that is flat and in one piece.
 *
 * @param boundary its name as the mesh spells it
 * @param normal the unit vector out of the body
 * @param rim for each side of a facet that no other facet of the face has, the name of the boundary
 *     beyond it
 */
record FlatFace(
    String boundary, List<Facet> facets, Vector3D normal, Map<List<Integer>, String> rim) {
  /** How far a point may lie off the plane, as a share of the face's size. */
  private static final double FLAT = 1e-5;

  /** The share of its bounding box that a rectangle may lack, by rounding in a mesh file. */
  private static final double RECTANGULAR = 1e-6;

  /** The boundary of this name, in upper or lower case. The path is that of the name. */
  static FlatFace of(BodyShape body, String name, PartPath path) {
    Set<String> names = body.mesh().boundaries();
    String boundary =
        names.contains(name)
            ? name
            : names.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> path.error(noSuchBoundary(body, name)));
    List<Facet> own = body.facets().stream().filter(f -> f.boundary().equals(boundary)).toList();
    Map<List<Integer>, List<Facet>> bySide = new LinkedHashMap<>();
    own.forEach(
        f -> f.sides().forEach(s -> bySide.computeIfAbsent(s, k -> new ArrayList<>()).add(f)));
    Map<List<Integer>, String> rim = new LinkedHashMap<>();
    for (Facet other : body.facets()) {
      if (!other.boundary().equals(boundary)) {
        other.sides().stream()
            .filter(bySide::containsKey)
            .forEach(s -> rim.put(s, other.boundary()));
      }
    }
    Vector3D normal = normal(own, boundary, path);
    requireOnePiece(own, bySide, boundary, path);
    return new FlatFace(boundary, own, normal, rim);
  }

  /** Whether it is an edge of a plane domain. */
  boolean isInterval() {
    return facets.get(0).corners().length == 2;
  }

  /** The frame of a guide that leaves by this face, so that x, y and −z are right-handed. */
  PortFrame frame(Vector3D up) {
    Vector3D x = normal.crossProduct(up).normalize();
    return new PortFrame(facets.get(0).corner(0), x, x.crossProduct(normal), normal);
  }

  /** If it is a rectangle, the unit vectors along its sides: first the shorter, or an equal one. */
  Optional<List<Vector3D>> sidesOfRectangle() {
    for (Facet facet : isInterval() ? List.<Facet>of() : facets) {
      for (int k = 0; k < facet.corners().length; k++) {
        if (rim.containsKey(facet.sides().get(k))) {
          PortFrame frame =
              frame(facet.corner((k + 1) % facet.corners().length).subtract(facet.corner(k)));
          Outline outline = outline(frame);
          boolean wide = outline.extent(0) > outline.extent(1);
          return Optional.of(wide ? List.of(frame.y(), frame.x()) : List.of(frame.x(), frame.y()))
              .filter(sides -> isRectangle(outline));
        }
      }
    }
    return Optional.empty();
  }

  static boolean isRectangle(Outline outline) {
    return outline.extent(0) * outline.extent(1) < (1 + RECTANGULAR) * outline.area();
  }

  Outline outline(PortFrame frame) {
    return Outline.of(Mesh.of(section(frame, facet -> ""), 1));
  }

  /** Its facets as the cells of a section, whose boundaries are named as the walls beside them. */
  Section section(PortFrame frame, Function<Facet, String> region) {
    Section.Builder builder = Section.builder();
    Map<Integer, Integer> vertices = new HashMap<>();
    for (Facet facet : facets) {
      int n = facet.corners().length;
      Point[] points = new Point[n];
      int[] corners = new int[n];
      for (int k = 0; k < n; k++) {
        Point p = frame.local(facet.corner(k), "");
        points[k] = p;
        corners[k] =
            vertices.computeIfAbsent(facet.corners()[k], v -> builder.vertex(p.x(), p.y()));
      }
      for (int k = 0; k < n; k++) {
        String wall = rim.get(facet.sides().get(k));
        if (wall != null) {
          builder.boundary(wall, corners[k], corners[n == 2 ? k : (k + 1) % n]);
        }
      }
      if (n == 2) {
        int left = points[0].x() < points[1].x() ? 0 : 1;
        builder.cell(region.apply(facet), corners[left], corners[1 - left]);
      } else {
        // A section's corners run counter-clockwise, which may take swapping the two axes.
        boolean swapped = frame.x().crossProduct(frame.y()).dotProduct(normal) < 0;
        int[] ordered =
            IntStream.range(0, n).map(k -> corners[swapped ? (n - k) % n : k]).toArray();
        builder.cell(region.apply(facet), ordered, map(facet, frame, swapped));
      }
    }
    return builder.build();
  }

  static String describe(Vector3D p) {
    return String.format(
        Locale.ROOT, "(%.4g, %.4g, %.4g)", p.getX() + 0, p.getY() + 0, p.getZ() + 0);
  }

  private static CellMap map(Facet facet, PortFrame frame, boolean swapped) {
    return (u, v, out) -> {
      Vector3D[] jet = swapped ? facet.at(v, u) : facet.at(u, v);
      for (int c = 0; c < 2; c++) {
        Vector3D axis = c == 0 ? frame.x() : frame.y();
        out[c] = jet[0].subtract(frame.origin()).dotProduct(axis);
        out[2 + 2 * c] = jet[swapped ? 2 : 1].dotProduct(axis);
        out[3 + 2 * c] = jet[swapped ? 1 : 2].dotProduct(axis);
      }
    };
  }

  private static Vector3D normal(List<Facet> facets, String boundary, PartPath path) {
    Facet largest = Collections.max(facets, Comparator.comparingDouble(f -> f.normal().getNorm()));
    Vector3D rough = largest.normal().normalize();
    Vector3D normal =
        facets.stream()
            .map(Facet::normal)
            .filter(n -> n.dotProduct(rough) > 0)
            .reduce(Vector3D.ZERO, Vector3D::add)
            .normalize();
    Vector3D origin = largest.corner(0);
    List<Vector3D> points = facets.stream().flatMap(Facet::points).toList();
    double size = points.stream().mapToDouble(origin::distance).max().orElseThrow();
    ToDoubleFunction<Vector3D> off = p -> Math.abs(p.subtract(origin).dotProduct(normal));
    Vector3D worst = Collections.max(points, Comparator.comparingDouble(off));
    if (off.applyAsDouble(worst) > FLAT * size
        || facets.stream().anyMatch(f -> f.normal().dotProduct(normal) <= 0)) {
      throw path.error(
          "\""
              + boundary
              + "\" is not flat: its points "
              + describe(origin)
              + " and "
              + describe(worst)
              + " do not lie on one plane face. Give the port a flat face with a name of its own.");
    }
    return normal;
  }

  private static void requireOnePiece(
      List<Facet> facets, Map<List<Integer>, List<Facet>> bySide, String boundary, PartPath path) {
    Set<Facet> reached = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Facet> next = new ArrayDeque<>(List.of(facets.get(0)));
    while (!next.isEmpty()) {
      Facet facet = next.pop();
      if (reached.add(facet)) {
        facet.sides().forEach(side -> next.addAll(bySide.getOrDefault(side, List.of())));
      }
    }
    for (Facet facet : facets) {
      if (!reached.contains(facet)) {
        throw path.error(
            "\""
                + boundary
                + "\" has separate pieces, at "
                + describe(facets.get(0).corner(0))
                + " and "
                + describe(facet.corner(0))
                + ". Give each a name and a port of its own.");
      }
    }
  }

  private static String noSuchBoundary(BodyShape body, String name) {
    List<String> names =
        body.mesh().boundaries().stream().filter(n -> !n.equals(Section.WALL)).toList();
    return "no part of the mesh's outer boundary is called \""
        + name
        + "\". "
        + (names.isEmpty()
            ? "Name the port's face, in Gmsh as a Physical "
                + (body.mesh().isVolume() ? "Surface." : "Curve.")
            : "Choose from " + String.join(", ", names) + ".");
  }
}
