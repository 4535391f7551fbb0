package org.ultraweak.scattering.medium;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.ultraweak.scattering.wave.Phasor;

class LaminateTest {
  private static final Vector3D NORMAL = new Vector3D(2, -1, 2).normalize();

  /** Builds fields that meet the interface conditions, and compares the means of u and of χu. */
  @Test
  void relatesTheMeanFieldsOfTwoBianisotropicLayers() {
    Random random = new Random(4);
    double[] a = random.doubles(72, -0.3, 0.3).toArray();
    double[] b = random.doubles(72, -0.1, 0.1).toArray();
    double[] inA = random.doubles(12, -1, 1).toArray();
    double[] inB = inA.clone();
    for (int sweep = 0; sweep < 100; sweep++) {
      double[] jump = mix(1, mix(1, inA, 1, times(a, inA)), -1, mix(1, inB, 1, times(b, inB)));
      for (int at : new int[] {0, 6}) {
        Phasor n = Phasor.of(NORMAL);
        write(
            ComplexVectors.read(inB, at).plus(n.times(n.dot(ComplexVectors.read(jump, at)))),
            inB,
            at);
      }
    }
    assertArrayEquals(
        mix(0.3, times(a, inA), 0.7, times(b, inB)),
        times(Laminate.of(a, b, 0.3, NORMAL), mix(0.3, inA, 0.7, inB)),
        1e-12);
  }

  @Test
  void resonantLayersGetTheirPlainMean() {
    double[] metal = new double[72];
    metal[0] = -2;
    assertEquals(-1, Laminate.of(metal, new double[72], 0.5, Vector3D.PLUS_I)[0]);
  }

  private static double[] times(double[] matrix, double[] u) {
    double[] product = new double[12];
    for (int row = 0; row < 12; row += 6) {
      Complex[] c = new Complex[3];
      for (int d = 0; d < 3; d++) {
        int at = 6 * row + 12 * d;
        c[d] =
            ComplexVectors.read(matrix, at)
                .dot(ComplexVectors.read(u, 0))
                .add(ComplexVectors.read(matrix, at + 6).dot(ComplexVectors.read(u, 6)));
      }
      write(new Phasor(c[0], c[1], c[2]), product, row);
    }
    return product;
  }

  private static double[] mix(double s, double[] a, double t, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(j -> s * a[j] + t * b[j]).toArray();
  }

  private static void write(Phasor value, double[] a, int from) {
    for (int k = 0; k < 3; k++) {
      a[from + 2 * k] = value.components().get(k).getReal();
      a[from + 2 * k + 1] = value.components().get(k).getImaginary();
    }
  }
}
