package org.ultraweak.core.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;

class MeshTest {
  @Test
  void aSectorEndsOnItsCircleAtUniformAngle() {
    Mesh disc = Mesh.of(Sections.rings(3, 0, 2), 1);
    for (double t = 0; t <= 1; t += 0.125) {
      Point p = disc.point(disc.elements().get(1), 1 - t, t, 0);
      assertEquals(2 * Math.cos(2 * Math.PI * (1 + t) / 3), p.x(), 1e-14);
      assertEquals(2 * Math.sin(2 * Math.PI * (1 + t) / 3), p.y(), 1e-14);
    }
  }

  @Test
  void locatingInvertsTheMapsOfARefinedCurvedMesh() {
    Random random = new Random(3);
    Mesh mesh = Mesh.of(Sections.rings(4, 0, 1, 3), 1).extruded(0, 1, 4);
    for (int level = 0; level < 3; level++) {
      mesh = mesh.refinedAlong(e -> Set.of(random.nextInt(4)));
    }
    for (int e = 0; e < mesh.elements().size(); e++) {
      Location found =
          mesh.locate(mesh.point(mesh.elements().get(e), 0.05, 0.9, 0.3)).orElseThrow();
      assertEquals(e, found.element());
      assertEquals(
          0,
          Math.abs(found.u() - 0.05) + Math.abs(found.v() - 0.9) + Math.abs(found.w() - 0.3),
          1e-10);
    }
    assertTrue(mesh.locate(new Point(2.2, 2.2, 1)).isEmpty());
  }

  @Test
  void aHoleGetsItsOwnBoundary() {
    Mesh mesh = Mesh.of(Sections.rings(4, 0, 1, 3), 1).extruded(0, 1, 2, 3);
    Mesh holed = mesh.without("obstacle", p -> p.region().equals("ring 1") && p.z() == 1.5);
    assertEquals(20, holed.elements().size());
    assertEquals(Set.of("inlet", "outlet", "outer", "obstacle"), holed.boundaries());
  }
}
