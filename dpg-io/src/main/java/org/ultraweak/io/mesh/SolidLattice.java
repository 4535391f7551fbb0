package org.ultraweak.io.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.ultraweak.core.geometry.SolidShape;

/**
 * The orders in which Gmsh lists the nodes (i, j, k) of a solid, and VTK those of a tetrahedron:
 * the corners, the inside of each edge, of each face, and of the cell. Gmsh's are those of its
 * pointsGenerators.cpp.
 */
final class SolidLattice {
  private SolidLattice() {}

  static List<int[]> gmsh(SolidShape shape, int p) {
    String faces =
        switch (shape) {
          case TETRAHEDRON -> "021 013 032 312";
          case PRISM -> "021 345 0143 0352 1254";
          case HEXAHEDRON -> "0321 0154 0473 1265 2376 4567";
        };
    return nodes(shape, p, gmshEdges(shape), parse(faces));
  }

  /** The two corners of each edge. */
  static List<int[]> gmshEdges(SolidShape shape) {
    return parse(
        switch (shape) {
          case TETRAHEDRON -> "01 12 20 30 32 31";
          case PRISM -> "01 02 03 12 14 25 34 35 45";
          case HEXAHEDRON -> "01 03 04 12 15 23 26 37 45 47 56 67";
        });
  }

  static List<int[]> vtkTetrahedron(int p) {
    return nodes(SolidShape.TETRAHEDRON, p, parse("01 12 20 03 13 23"), parse("013 231 032 021"));
  }

  private static List<int[]> nodes(SolidShape shape, int p, List<int[]> edges, List<int[]> faces) {
    if (p <= 0) {
      return p < 0 ? List.of() : List.of(new int[3]);
    }
    List<int[]> nodes = new ArrayList<>();
    for (int c = 0; c < shape.corners(); c++) {
      nodes.add(node(shape, p, new int[] {c}, 0, 0));
    }
    for (int[] edge : edges) {
      for (int s = 1; s < p; s++) {
        nodes.add(node(shape, p, edge, 0, s));
      }
    }
    for (int[] face : faces) {
      for (int[] at :
          face.length == 3 ? Lattice.triangle(p - 3) : Lattice.gmshQuadrilateral(p - 2)) {
        nodes.add(node(shape, p, face, at[0] + 1, at[1] + 1));
      }
    }
    List<int[]> inner =
        switch (shape) {
          case TETRAHEDRON -> nodes(shape, p - 4, edges, faces);
          case PRISM -> columns(p - 3, p - 2);
          case HEXAHEDRON -> nodes(shape, p - 2, edges, faces);
        };
    inner.forEach(at -> nodes.add(new int[] {at[0] + 1, at[1] + 1, at[2] + 1}));
    return nodes;
  }

  /** Over each node of a triangle of order p, those of a line of order r, its ends first. */
  private static List<int[]> columns(int p, int r) {
    List<int[]> nodes = new ArrayList<>();
    for (int[] at : Lattice.triangle(p)) {
      for (int k = 0; k <= r; k++) {
        nodes.add(new int[] {at[0], at[1], k == 0 ? 0 : k == 1 ? r : k - 1});
      }
    }
    return nodes;
  }

  /** From the first of the corners, s steps towards the second and t steps towards the last. */
  private static int[] node(SolidShape shape, int p, int[] corners, int s, int t) {
    int[] node = new int[3];
    Arrays.setAll(
        node,
        axis ->
            (p - s - t) * shape.coordinate(corners[0], axis)
                + s * shape.coordinate(corners[1 % corners.length], axis)
                + t * shape.coordinate(corners[corners.length - 1], axis));
    return node;
  }

  private static List<int[]> parse(String corners) {
    return Pattern.compile(" ")
        .splitAsStream(corners)
        .map(word -> word.chars().map(c -> c - '0').toArray())
        .toList();
  }
}
