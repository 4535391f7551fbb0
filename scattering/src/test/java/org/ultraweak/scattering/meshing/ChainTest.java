package org.ultraweak.scattering.meshing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;

class ChainTest {
  private static long corners(ArcChain curve) {
    return IntStream.range(0, curve.arcs().size()).filter(k -> curve.kink(k) != 0).count();
  }

  private static List<double[]> points(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .mapToObj(k -> new double[] {xy[2 * k], xy[2 * k + 1]})
        .toList();
  }

  @Test
  void followsASmoothFormulaInAnyUnit() {
    for (double period : new double[] {1e-7, 1, 633}) {
      ArcChain curve = ArcChain.profile(period, x -> period * Math.sin(6 * Math.PI * x / period));
      for (Arc arc : curve.arcs()) {
        assertEquals(
            Math.sin(6 * Math.PI * arc.at(0, 0.3) / period), arc.at(1, 0.3) / period, 1e-10);
      }
      assertEquals(0, corners(curve));
    }
  }

  @Test
  void findsKinksAndJumps() {
    assertEquals(2, corners(ArcChain.profile(1, x -> Math.abs(x - 0.5))));
    assertEquals(2, corners(ArcChain.profile(1, x -> 0.4 * x)));
    assertEquals(1, corners(ArcChain.profile(1, x -> Math.abs(Math.sin(Math.PI * (x - 0.3))))));
    ArcChain lamellar = ArcChain.profile(1, x -> x > 0.21 && x < 0.5 ? 0.3 : 0);
    assertEquals(4, corners(lamellar));
    assertEquals(1.6, lamellar.arcs().stream().mapToDouble(Arc::length).sum(), 1e-9);
  }

  @Test
  void takesPointsAsPeopleListThem() {
    assertEquals(2, ArcChain.profile(1, points(0, 0, 0.7, 0.3, 1, 0)).arcs().size());
    assertEquals(0, corners(ArcChain.profile(1, points(0.2, 5))));
    ArcChain clockwise = ArcChain.polygon(points(0, 0, 0, 1, 1, 0, 0, 0));
    assertEquals(3, clockwise.arcs().size());
    assertTrue(clockwise.kink(0) > 0);
  }

  @Test
  void refusesWhatIsNoSurface() {
    assertThrows(BadInputException.class, () -> ArcChain.polygon(points(0, 0, 1, 1, 1, 0, 0, 1)));
    assertThrows(BadInputException.class, () -> ArcChain.polygon(points(0, 0, 1, 1, 2, 2)));
    assertThrows(BadInputException.class, () -> ArcChain.profile(1, points(0, 0, 0, 1, 0, 0)));
    assertThrows(BadInputException.class, () -> ArcChain.profile(1, points(0, 0, 2, 1, 4, 0)));
    assertThrows(BadInputException.class, () -> ArcChain.profile(1, x -> Math.sqrt(x - 0.5)));
    assertThrows(BadInputException.class, () -> ArcChain.profile(1, x -> Math.sin(1e6 * x)));
  }

  @Test
  void knowsWhatLiesUnderAnOverhang() {
    Polyline dovetail =
        new Polyline(ArcChain.profile(1, points(0, 0, 0.5, 0, 0.3, 0.3, 0.9, 0.3, 0.7, 0)));
    assertTrue(dovetail.encloses(5.4, 0.25));
    assertFalse(dovetail.encloses(-2.6, 0.05));
    assertTrue(dovetail.encloses(0.4, -0.05));
  }
}
