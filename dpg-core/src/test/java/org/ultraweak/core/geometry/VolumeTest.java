package org.ultraweak.core.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.ultraweak.core.BadInputException;

class VolumeTest {
  /** The reference tetrahedron's corners are the vertices 0 to 3. */
  private static Volume.Builder corner(double... more) {
    Volume.Builder builder = Volume.builder();
    double[] all =
        DoubleStream.concat(
                DoubleStream.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1), DoubleStream.of(more))
            .toArray();
    for (int k = 0; k < all.length; k += 3) {
      builder.vertex(all[k], all[k + 1], all[k + 2]);
    }
    return builder.cell("", 0, 1, 2, 3);
  }

  private static void assertRefused(String cause, Executable action) {
    String message = assertThrows(BadInputException.class, action).getMessage();
    assertTrue(message.contains(cause) && message.contains("(x, y, z) = ("), message);
  }

  @Test
  void badCellsAreRefusedWithTheirPlace() {
    assertRefused("pyramid", () -> corner(1, 1, 0).cell("", 0, 1, 4, 2, 3));
    assertRefused("flat", () -> corner(1, 1, 0).cell("", 0, 1, 2, 4));
    assertRefused("inverted", () -> corner(0.2, 0.2, 0.2).cell("", 1, 2, 3, 4).build());
    assertRefused("inverted", () -> corner(1, 0, 1, 0, 1, 1).cell("", 0, 1, 2, 3, 5, 4));
    assertRefused(
        "touch", () -> corner(1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 1, 1).cell("", 4, 5, 6, 7).build());
    assertRefused(
        "overlap",
        () ->
            corner(0.1, 0.1, 0.1, 0.3, 0.1, 0.1, 0.1, 0.3, 0.1, 0.1, 0.1, 0.3)
                .cell("", 4, 5, 6, 7)
                .build());
  }

  @Test
  void twoTrianglesCannotMeetAQuadrilateral() {
    Volume.Builder builder = corner(0, -1, 0, 1, 0, 1, 0, -1, 1);
    assertRefused("touch", () -> builder.cell("", 1, 2, 3, 5).cell("", 0, 1, 4, 3, 5, 6).build());
  }

  @Test
  void aBallHasItsSphereAndFindsItsPoints() {
    Volume ball = Volumes.ball(2, 2);
    assertEquals(Set.of("sphere"), ball.boundaries());
    Random random = new Random(0);
    for (int k = 0; k < 200; k++) {
      Vector3D x =
          new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
              .normalize();
      double r = k % 2 == 0 ? 2 - 1e-6 : 2 * random.nextDouble();
      Volume.Position at =
          ball.positions(new Point(r * x.getX(), r * x.getY(), r * x.getZ()))
              .findFirst()
              .orElseThrow();
      Point found = ball.cells().get(at.cell()).point(at.u(), at.v(), at.w());
      assertEquals(
          0, new Vector3D(found.x(), found.y(), found.z()).distance(x.scalarMultiply(r)), 1e-12);
      assertEquals(
          0,
          ball.positions(new Point(2.001 * x.getX(), 2.001 * x.getY(), 2.001 * x.getZ())).count());
    }
  }
}
