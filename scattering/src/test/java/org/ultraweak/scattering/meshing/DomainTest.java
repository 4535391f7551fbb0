package org.ultraweak.scattering.meshing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.scattering.GaussPoints;

class DomainTest {
  /** The area of a region, after checking that no cell is folded and no edge is left unmatched. */
  private static double area(ExteriorDomain domain, String region) {
    Mesh mesh = Mesh.of(domain.section(3), 1);
    assertTrue(
        Set.of(
                ExteriorDomain.OBSTACLE,
                ExteriorDomain.OPEN,
                ExteriorDomain.LEFT,
                ExteriorDomain.RIGHT)
            .containsAll(mesh.boundaries()));
    double area = 0;
    for (Element element : mesh.elements()) {
      for (double[] point : GaussPoints.of(mesh, element, 10)) {
        assertTrue(point[2] > 0);
        area += mesh.centre(element).region().equals(region) ? point[2] : 0;
      }
    }
    return area;
  }

  @Test
  void coversDeepAndNarrowGrooves() {
    ArcChain deep = ArcChain.profile(1, x -> 2 * Math.sin(2 * Math.PI * x));
    assertEquals(2.3, area(ExteriorDomain.above(deep, 2.3, 0.4), ExteriorDomain.VACUUM), 1e-9);
    ArcChain slit = ArcChain.profile(1, x -> Math.abs(x - 0.3) < 0.005 ? -1 : 0);
    assertEquals(1.01, area(ExteriorDomain.above(slit, 1, 0.4), ExteriorDomain.VACUUM), 1e-9);
  }

  @Test
  void coversAnEllipseAndTheThinRingAroundIt() {
    ExteriorDomain domain = ExteriorDomain.around(ArcChain.ellipse(1, 0.2), 1.02, 1, 0.5);
    assertEquals(0.2 * Math.PI, area(domain, ExteriorDomain.OBSTACLE), 1e-9);
    assertEquals((1.02 * 1.02 - 0.2) * Math.PI, area(domain, ExteriorDomain.VACUUM), 1e-9);
  }

  @Test
  void coversRandomPolygons() {
    Random random = new Random(3);
    for (int trial = 0; trial < 25; trial++) {
      int count = 3 + random.nextInt(7);
      List<double[]> star = new ArrayList<>();
      List<double[]> graph = new ArrayList<>();
      for (int k = 0; k < count; k++) {
        double share = (k + 0.4 * random.nextDouble()) / count;
        double r = 0.1 + 0.9 * random.nextDouble();
        star.add(
            new double[] {r * Math.cos(2 * Math.PI * share), r * Math.sin(2 * Math.PI * share)});
        graph.add(new double[] {share, r});
      }
      ArcChain outline = ArcChain.polygon(star);
      ArcChain profile = ArcChain.profile(1, graph);
      assertEquals(
          1.44 * Math.PI + under(outline),
          area(ExteriorDomain.around(outline, 1.2, 0.7, 0), ExteriorDomain.VACUUM),
          1e-9);
      assertEquals(
          -under(outline),
          area(ExteriorDomain.around(outline, 1.2, 0.7, 0.5), ExteriorDomain.OBSTACLE),
          1e-9);
      assertEquals(
          1.2 - under(profile),
          area(ExteriorDomain.above(profile, 1.2, 0.3), ExteriorDomain.VACUUM),
          1e-9);
    }
  }

  /** The integral of y dx along a polygon. */
  private static double under(ArcChain curve) {
    return curve.arcs().stream().mapToDouble(arc -> 2 * arc.at(1, 0) * arc.slope(0, 0, 0)).sum();
  }
}
