package org.ultraweak.study.modes;

import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.outline.Outline;

/**
 * Profiles of modes in a few hundred characters each, from which their overlaps can be estimated.
 *
 * <p>A profile is sampled at fixed shares of a window's width and height, and the samples are added
 * with fixed random signs into a short vector (a count sketch). That keeps inner products to about
 * 0.1 of the norms, whatever the mesh. The text is Base64 of one byte for each real and imaginary
 * part.
 */
public final class ModeShapes {
  private static final int POINTS = 400;
  private static final int SIZE = 128;

  /** The plastic number, whose inverse powers spread points evenly over a square. */
  private static final double PLASTIC = 1.324717957244746;

  private ModeShapes() {}

  /** The shapes by the modes' names, each after a prefix such as "1:". */
  public static Map<String, String> of(String prefix, Modes modes, Mesh window) {
    Outline box = Outline.of(window);
    int count = modes.list().size();
    double[][] sums = new double[count][2 * SIZE];
    for (int k = 0; k < POINTS && count > 0; k++) {
      double x = box.start(0) + box.extent(0) * ((0.5 + k / PLASTIC) % 1);
      double y = box.start(1) + box.extent(1) * ((0.5 + k / PLASTIC / PLASTIC) % 1);
      Point point = new Point(x, y, 0);
      if (window.locate(point).isPresent()) {
        Matrix values = modes.forward().at(point);
        Random random = new Random(0x9E3779B97F4A7C15L * k);
        for (int c = 0; c < values.rows(); c++) {
          int slot = random.nextInt(SIZE);
          int sign = random.nextBoolean() ? 1 : -1;
          for (int m = 0; m < count; m++) {
            sums[m][slot] += sign * values.real(c, m);
            sums[m][SIZE + slot] += sign * values.imaginary(c, m);
          }
        }
      }
    }
    Map<String, String> shapes = new LinkedHashMap<>();
    for (int m = 0; m < count; m++) {
      shapes.put(prefix + modes.list().get(m).name(), encode(sums[m]));
    }
    return shapes;
  }

  /** The vector of norm 1 behind a shape. */
  public static Vector decode(String shape) {
    byte[] bytes = Base64.getDecoder().decode(shape);
    Vector vector = new Vector(SIZE);
    for (int k = 0; k < SIZE; k++) {
      vector.re()[k] = bytes[k];
      vector.im()[k] = bytes[SIZE + k];
    }
    return vector.times(new Complex(1 / Math.sqrt(Math.max(1, vector.normSquared()))));
  }

  private static String encode(double[] parts) {
    double largest = Arrays.stream(parts).map(Math::abs).max().orElseThrow();
    byte[] bytes = new byte[parts.length];
    for (int k = 0; k < parts.length; k++) {
      bytes[k] = (byte) Math.round(127 * parts[k] / largest);
    }
    return Base64.getEncoder().encodeToString(bytes);
  }
}
