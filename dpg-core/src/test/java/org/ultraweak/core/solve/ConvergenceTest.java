package org.ultraweak.core.solve;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;

/** Halving every element of order p must divide the L² error by 2^p. */
class ConvergenceTest {
  static Section section(String name) {
    Section.Builder builder = Section.builder();
    double[] xy = {0, 0, 0.5, 0.05, 0.45, 0.5, -0.05, 0.4, 0.9, 0.3};
    for (int k = 0; k < xy.length; k += 2) {
      builder.vertex(xy[k], xy[k + 1]);
    }
    return switch (name) {
      case "interval" -> Sections.interval(0, 0.3, 0.7);
      case "quadrilateral" -> builder.cell("", 0, 1, 2, 3).build();
      case "triangle" -> builder.cell("", 1, 2, 4).build();
      case "mixed" -> builder.cell("", 2, 3, 0, 1).cell("", 4, 2, 1).build();
      case "curved triangle" -> Sections.wedge(1, 1, 0, 0.6);
      default -> Sections.wedge(0.7, 1, 0.5, 0.9);
    };
  }

  private static void assertRate(int order, Mesh coarse) {
    for (Wave wave :
        new Wave[] {Wave.acoustic(coarse.dimension()), Wave.electromagnetic(coarse.dimension())}) {
      double rate =
          Math.log(wave.error(coarse) / wave.error(coarse.refined(e -> true))) / Math.log(2);
      assertTrue(rate > order - 0.25, wave.first().name() + " converges at the rate " + rate);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"quadrilateral", "triangle", "mixed", "curved triangle", "curved quadrilateral"})
  void planeElementsReachTheOptimalRate(String name) {
    for (int order = 1; order <= 4; order++) {
      assertRate(order, Mesh.of(section(name), order).refined(e -> true));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "interval,4",
    "quadrilateral,3",
    "triangle,3",
    "mixed,2",
    "curved triangle,2",
    "curved quadrilateral,2"
  })
  void layeredElementsReachTheOptimalRate(String name, int order) {
    assertRate(order, Mesh.of(section(name), order).extruded(0, 0.5));
  }

  @ParameterizedTest
  @CsvSource({
    "mixed,false,3,4",
    "curved triangle,false,2,3",
    "interval,true,3,4",
    "mixed,true,2,2"
  })
  void hangingNodesAndMixedOrdersKeepTheRateOfTheLeastOrder(
      String name, boolean layered, int order, int rounds) {
    Random random = new Random(5);
    Mesh mesh = Mesh.of(section(name), order);
    mesh = layered ? mesh.extruded(0, 0.5) : mesh;
    for (int round = 0; round < rounds; round++) {
      Mesh before = mesh;
      mesh =
          mesh.refinedAlong(e ->
              Set.of(
                  e.equals(before.elements().get(0)) ? random.nextInt(2) * 2 : random.nextInt(6)));
    }
    assertRate(
        order,
        mesh.withOrders(e ->
            new Order(
                order + random.nextInt(2), order + random.nextInt(2), order + random.nextInt(2))));
  }

  @Test
  void orderTwelveReachesRoundingLevel() {
    Mesh mesh = Mesh.of(section("mixed"), 12);
    assertTrue(Wave.acoustic(2).error(mesh) < 1e-10);
    assertTrue(Wave.electromagnetic(2).error(mesh) < 1e-10);
  }
}
