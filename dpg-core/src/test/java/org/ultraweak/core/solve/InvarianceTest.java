package org.ultraweak.core.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;

/** The discrete solution, errors and all, depends on neither numbering nor position. */
class InvarianceTest {
  private static final double[][] VERTICES = {
    {0, 0}, {1, 0.1}, {2.1, 0}, {-0.1, 1}, {1.1, 0.9}, {2, 1.2}, {0.4, 1.9}, {1.5, 2}
  };
  private static final int[][] CELLS = {
    {0, 1, 4, 3}, {1, 2, 5, 4}, {3, 4, 6}, {4, 7, 6}, {4, 5, 7}
  };
  private static final double[][] PROBES = {{0.3, 0.4}, {1.7, 0.5}, {0.45, 1.3}, {1.05, 1.7}};

  /** A mirror in the x axis where the sign is −1, and then a rotation. */
  private record Motion(double angle, int sign) {
    double[] of(double x, double y) {
      return new double[] {
        Math.cos(angle) * x - Math.sin(angle) * sign * y,
        Math.sin(angle) * x + Math.cos(angle) * sign * y
      };
    }

    Point back(Point p) {
      double[] q = new Motion(-angle, 1).of(p.x(), p.y());
      return new Point(q[0], sign * q[1], p.z());
    }
  }

  @Property(tries = 12, seed = "11", edgeCases = EdgeCasesMode.NONE)
  void inThePlane(@ForAll long seed, @ForAll boolean mirrored, @ForAll boolean electric) {
    compare(electric ? Wave.electromagnetic(2) : Wave.acoustic(2), seed, mirrored);
  }

  @Property(tries = 4, seed = "12", edgeCases = EdgeCasesMode.NONE)
  void inLayers(@ForAll long seed, @ForAll boolean mirrored) {
    compare(Wave.electromagnetic(3), seed, mirrored);
  }

  private static void compare(Wave wave, long seed, boolean mirrored) {
    Random random = new Random(seed);
    Motion motion = new Motion(random.nextDouble(2 * Math.PI), mirrored ? -1 : 1);
    Solution still = solve(wave, new Motion(0, 1), new Random(0));
    Solution moved = solve(wave, motion, random);
    assertTrue(still.residual() > 1e-3);
    assertEquals(still.unknowns(), moved.unknowns());
    assertEquals(still.residual(), moved.residual(), 1e-6 * still.residual());
    for (double[] probe : PROBES) {
      double[] image = motion.of(probe[0], probe[1]);
      Vector expected =
          carried(still.at(new Point(probe[0], probe[1], 0.2)).vector(wave.first()), motion);
      expected.add(
          new Complex(-1), moved.at(new Point(image[0], image[1], 0.2)).vector(wave.first()));
      assertEquals(0, Math.sqrt(expected.normSquared()), 1e-6);
    }
  }

  private static Solution solve(Wave wave, Motion motion, Random random) {
    Mesh plane = Mesh.of(section(motion, random), 2);
    Mesh coarse = wave.system().dimension() == 3 ? plane.extruded(0, 0.6) : plane;
    Mesh fine =
        coarse.refinedAlong(e -> motion.back(coarse.centre(e)).x() < 0.7 ? Set.of(0, 1) : Set.of());
    Mesh mesh = fine.withOrders(e -> Order.of(motion.back(fine.centre(e)).y() > 1.45 ? 3 : 2));
    Function<Point, Vector> exact =
        p ->
            carried(
                Vector.of(
                    Stream.of(wave.exact()).map(f -> f.at(motion.back(p))).toArray(Complex[]::new)),
                motion);
    Coefficient[] data = new Coefficient[wave.exact().length];
    Arrays.setAll(data, c -> (Coefficient) p -> exact.apply(p).get(c));
    return new Wave(wave.system(), wave.first(), data).on(mesh).solve();
  }

  /** The cells in a random order, each from a random corner and in a random sense. */
  private static Section section(Motion motion, Random random) {
    Section.Builder builder = Section.builder();
    int[] number = new int[VERTICES.length];
    for (int v : shuffled(VERTICES.length, random)) {
      double[] image = motion.of(VERTICES[v][0], VERTICES[v][1]);
      number[v] = builder.vertex(image[0], image[1]);
    }
    for (int c : shuffled(CELLS.length, random)) {
      int n = CELLS[c].length;
      int start = random.nextInt(n);
      int sense = random.nextBoolean() ? 1 : n - 1;
      builder.cell(
          "", IntStream.range(0, n).map(k -> number[CELLS[c][(start + sense * k) % n]]).toArray());
    }
    return builder.build();
  }

  private static List<Integer> shuffled(int count, Random random) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(numbers, random);
    return numbers;
  }

  private static Vector carried(Vector value, Motion motion) {
    if (value.size() > 1) {
      value.put(
          0,
          new Vector(
              motion.of(value.re()[0], value.re()[1]), motion.of(value.im()[0], value.im()[1])));
    }
    return value;
  }
}
