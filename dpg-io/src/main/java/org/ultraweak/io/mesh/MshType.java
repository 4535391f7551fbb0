package org.ultraweak.io.mesh;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A Gmsh element type of dimension at most two. An incomplete one has no inner nodes. */
record MshType(int corners, int order, boolean complete) {
  private static final Map<Integer, MshType> BY_NUMBER = table();

  static @Nullable MshType of(int number) {
    return BY_NUMBER.get(number);
  }

  /** Whether the number is a tetrahedron's, a hexahedron's, a prism's or a pyramid's. */
  static boolean isVolume(int number) {
    int[][] ranges = {{4, 7}, {11, 14}, {17, 19}, {29, 33}, {71, 83}, {87, 132}};
    for (int[] range : ranges) {
      if (number >= range[0] && number <= range[1]) {
        return true;
      }
    }
    return false;
  }

  int dimension() {
    return Math.min(corners - 1, 2);
  }

  int nodes() {
    if (corners < 3) {
      return order + 1;
    }
    return complete
        ? (order + 1) * (corners == 3 ? order + 2 : 2 * order + 2) / 2
        : corners * order;
  }

  /** The numbers are those of GmshDefines.h, by rising order. */
  private static Map<Integer, MshType> table() {
    Map<Integer, MshType> types = new HashMap<>();
    add(types, 1, true, 0, 15);
    add(types, 2, true, 1, 1, 8, 26, 27, 28, 62, 63, 64, 65, 66);
    add(types, 3, true, 1, 2, 9, 21, 23, 25, 42, 43, 44, 45, 46);
    add(types, 4, true, 1, 3, 10, 36, 37, 38, 47, 48, 49, 50, 51);
    add(types, 3, false, 3, 20, 22, 24, 52, 53, 54, 55, 56);
    add(types, 4, false, 2, 16, 39, 40, 41, 57, 58, 59, 60, 61);
    return Map.copyOf(types);
  }

  private static void add(
      Map<Integer, MshType> types, int corners, boolean complete, int firstOrder, int... numbers) {
    for (int i = 0; i < numbers.length; i++) {
      types.put(numbers[i], new MshType(corners, firstOrder + i, complete));
    }
  }
}
