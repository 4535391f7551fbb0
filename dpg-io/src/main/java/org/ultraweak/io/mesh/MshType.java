package org.ultraweak.io.mesh;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.geometry.SolidShape;

/** A Gmsh element type. An incomplete one has nodes on its edges only. */
record MshType(int dimension, int corners, int order, boolean complete) {
  private static final Map<Integer, MshType> BY_NUMBER = table();

  static @Nullable MshType of(int number) {
    return BY_NUMBER.get(number);
  }

  boolean isPyramid() {
    return corners == 5;
  }

  /** The reference cell of a tetrahedron, a prism or a hexahedron. */
  SolidShape solid() {
    return corners == 4
        ? SolidShape.TETRAHEDRON
        : corners == 6 ? SolidShape.PRISM : SolidShape.HEXAHEDRON;
  }

  int nodes() {
    int n = order + 1;
    if (dimension < 2) {
      return n;
    }
    if (!complete) {
      int edges = dimension == 2 ? corners : isPyramid() ? 8 : 3 * corners / 2;
      return corners + edges * (order - 1);
    }
    int triangle = n * (n + 1) / 2;
    if (dimension == 2) {
      return corners == 3 ? triangle : n * n;
    }
    return switch (corners) {
      case 4 -> triangle * (n + 2) / 3;
      case 5 -> triangle * (2 * n + 1) / 3;
      case 6 -> triangle * n;
      default -> n * n * n;
    };
  }

  /** The numbers are those of GmshDefines.h, by rising order. */
  private static Map<Integer, MshType> table() {
    Map<Integer, MshType> types = new HashMap<>();
    add(types, new MshType(0, 1, 0, true), 15);
    add(types, new MshType(1, 2, 1, true), 1, 8, 26, 27, 28, 62, 63, 64, 65, 66);
    add(types, new MshType(2, 3, 1, true), 2, 9, 21, 23, 25, 42, 43, 44, 45, 46);
    add(types, new MshType(2, 4, 1, true), 3, 10, 36, 37, 38, 47, 48, 49, 50, 51);
    add(types, new MshType(3, 4, 1, true), 4, 11, 29, 30, 31, 71, 72, 73, 74, 75);
    add(types, new MshType(3, 5, 1, true), 7, 14, 118, 119, 120, 121, 122, 123, 124);
    add(types, new MshType(3, 6, 1, true), 6, 13, 90, 91, 106, 107, 108, 109, 110);
    add(types, new MshType(3, 8, 1, true), 5, 12, 92, 93, 94, 95, 96, 97, 98);
    add(types, new MshType(2, 3, 3, false), 20, 22, 24, 52, 53, 54, 55, 56);
    add(types, new MshType(2, 4, 2, false), 16, 39, 40, 41, 57, 58, 59, 60, 61);
    add(types, new MshType(3, 4, 3, false), 137, 32, 33, 79, 80, 81, 82, 83);
    add(types, new MshType(3, 5, 2, false), 19, 125, 126, 127, 128, 129, 130, 131);
    add(types, new MshType(3, 6, 2, false), 18, 111, 112, 113, 114, 115, 116, 117);
    add(types, new MshType(3, 8, 2, false), 17, 99, 100, 101, 102, 103, 104, 105);
    return Map.copyOf(types);
  }

  private static void add(Map<Integer, MshType> types, MshType first, int... numbers) {
    for (int i = 0; i < numbers.length; i++) {
      types.put(
          numbers[i], new MshType(first.dimension, first.corners, first.order + i, first.complete));
    }
  }
}
