package org.ultraweak.waveguide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.Warning;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.SolidShape;
import org.ultraweak.core.geometry.Volume;
import org.ultraweak.core.geometry.Volumes;
import org.ultraweak.core.guide.ScatteringMatrix;

/** Meshes and checks that the tests of junctions share. */
final class Bodies {
  private Bodies() {}

  static double[] at(double... planes) {
    return planes;
  }

  /** A length of the guide that is 2 wide and 1 high, cut at the given z. */
  static Volume guide(SolidShape shape, double... z) {
    return Volumes.box(shape, at(0, 1, 2), at(0, 1), z);
  }

  static Volume turned(Volume volume, Rotation rotation) {
    double[][] r = rotation.getMatrix();
    return volume.mapped((x, y, z, out) -> {
      for (int i = 0; i < 3; i++) {
        out[i] = 3 - i + r[i][0] * x + r[i][1] * y + r[i][2] * z;
        System.arraycopy(r[i], 0, out, 3 + 3 * i, 3);
      }
    });
  }

  static Port port(String boundary, Vector3D up) {
    return Port.on(boundary).withUp(up.getX(), up.getY(), up.getZ());
  }

  /** A section times the layers between some z, with the ends "in" and "out". */
  static Volume extruded(Section section, double... z) {
    Volume.Builder builder = Volume.builder();
    int count =
        1
            + section.cells().stream()
                .flatMapToInt(c -> IntStream.of(c.corners()))
                .max()
                .orElseThrow();
    IntStream.range(0, count * z.length).forEach(k -> builder.vertex(0, 0, 0));
    for (int layer = 0; layer + 1 < z.length; layer++) {
      int first = layer * count;
      double from = z[layer];
      double length = z[layer + 1] - from;
      for (Section.Cell cell : section.cells()) {
        int[] below = IntStream.of(cell.corners()).map(v -> first + v).toArray();
        int[] above = IntStream.of(below).map(v -> v + count).toArray();
        builder.cell(
            cell.region(),
            IntStream.concat(IntStream.of(below), IntStream.of(above)).toArray(),
            (u, v, w, out) -> {
              double[] m = new double[6];
              cell.map().evaluate(u, v, m);
              double[] all = {
                m[0], m[1], from + w * length, m[2], m[3], 0, m[4], m[5], 0, 0, 0, length
              };
              System.arraycopy(all, 0, out, 0, 12);
            });
        builder.boundary(layer == 0 ? "in" : "inner", below).boundary("out", above);
      }
    }
    return builder.build();
  }

  static Complex delay(double phase) {
    return new Complex(0, -phase).exp();
  }

  static void assertNear(Complex expected, Complex actual, double within) {
    assertEquals(0, expected.subtract(actual).abs(), within, actual + " is not " + expected);
  }

  static void assertSameMatrix(ScatteringMatrix expected, ScatteringMatrix actual, double within) {
    assertEquals(expected.channels(), actual.channels());
    assertEquals(0, Network.distance(expected.matrix(), actual.matrix()), within);
  }

  static List<String> codes(List<Warning> warnings) {
    return warnings.stream().map(Warning::code).toList();
  }
}
