package org.ultraweak.maxwell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.maxwell.Rectangle.SINGLE;
import static org.ultraweak.maxwell.Rectangle.assertClose;
import static org.ultraweak.maxwell.Rectangle.flat;
import static org.ultraweak.maxwell.Rectangle.guide;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.End;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;

/** Uniform guides and their ends. */
class GuidePortTest {
  private static double error(int order, int cells) {
    return guide(
            flat(cells, order),
            Rectangle.prescribed(1),
            SINGLE.matched(1),
            SINGLE.segment(2, 2L * cells))
        .solve()
        .relativeError(Maxwell.E, SINGLE.wave(1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void theErrorFallsAtTheOrderOfTheElements(int order) {
    int cells = order == 1 ? 8 : 4;
    assertEquals(order, Math.log(error(order, cells) / error(order, 2 * cells)) / Math.log(2), 0.2);
  }

  @Test
  void aPortAbsorbsEveryModeWhereAnImpedanceAbsorbsOne() {
    Rectangle wide = new Rectangle(10, Complex.ONE);
    End port = wide.port(5, 0);
    ScatteringMatrix open = guide(flat(3, 7), port, port, wide.segment(1, 4)).solve().scattering();
    ScatteringMatrix matched =
        guide(flat(3, 7), port, wide.matched(1), wide.segment(1, 4)).solve().scattering();
    for (int m = 1; m <= 3; m++) {
      String in = "1:TE" + m + "0";
      assertClose(Complex.ZERO, open.get(in, in), 1e-6);
      assertClose(wide.phase(m, 1), open.get("2:TE" + m + "0", in), 1e-6);
      Complex k = wide.wavenumber(1, m);
      Complex echo = k.subtract(wide.wavenumber(1, 1)).divide(k.add(wide.wavenumber(1, 1)));
      assertClose(echo.multiply(wide.phase(m, 2)), matched.get(in, in), 1e-6);
    }
    assertTrue(matched.get("1:TE30", "1:TE30").abs() > 0.4);
  }

  @Test
  void movingAPortChangesOnlyThePhase() {
    // The post is off centre, so the near ports stand in evanescent fields.
    Coefficient post = Coefficient.transverse(p -> new Complex(p.x() < 1 / 3.0 ? 4 : 1));
    Segment obstacle =
        Segment.of(Maxwell.system(SINGLE.omega(), Material.dielectric(post)), 0.3, 2);
    End port = SINGLE.port(10, 0);
    Segment gap = SINGLE.segment(0.1, 1);
    ScatteringMatrix near = guide(flat(3, 6), port, port, gap, obstacle, gap).solve().scattering();
    ScatteringMatrix far =
        guide(
                flat(3, 6),
                port,
                port,
                SINGLE.segment(0.7, 2),
                gap,
                obstacle,
                gap,
                SINGLE.segment(1.4, 4))
            .solve()
            .scattering();
    assertTrue(near.get("1:TE10", "1:TE10").abs() > 0.1);
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        assertClose(
            near.matrix().get(i, j).multiply(SINGLE.phase(1, 0.7 * (2 + i + j))),
            far.matrix().get(i, j),
            1e-5);
      }
    }
  }

  @Test
  void aModeExactlyAtItsCutOffLeavesUnchanged() {
    Rectangle critical = new Rectangle(2 * Math.PI, Complex.ONE);
    End port = critical.port(4, 1);
    assertEquals(1, port.propagating().size());
    Mesh section = Mesh.of(Sections.rectangle(1, 0.5, 2, 1), new Order(8, 2, 5));
    Segment segment = critical.segment(0.5, 2);
    assertEquals(
        0,
        guide(section, Rectangle.prescribed(2), port, segment)
            .solve()
            .relativeError(Maxwell.E, critical.wave(2)),
        1e-5);
    // With two ports TE20 is a resonance, which must not disturb the mode that propagates.
    ScatteringMatrix s = guide(section, port, port, segment).solve().scattering();
    assertClose(critical.phase(1, 0.5), s.get("2:TE10", "1:TE10"), 1e-5);
    assertClose(Complex.ZERO, s.get("1:TE10", "1:TE10"), 1e-5);
  }

  @Test
  void aLossyFillingGoesOnThroughThePort() {
    Rectangle lossy = new Rectangle(5, new Complex(2, -0.3));
    GuideSolution solution =
        guide(flat(2, 7), lossy.port(4, 0), lossy.port(4, 0), lossy.segment(1, 3)).solve();
    for (int m = 1; m <= 2; m++) {
      String in = "1:TE" + m + "0";
      assertClose(lossy.phase(m, 1), solution.scattering().get("2:TE" + m + "0", in), 1e-6);
      assertClose(Complex.ZERO, solution.scattering().get(in, in), 1e-6);
      assertEquals(List.of(), solution.launching(Map.of(in, Complex.ONE)).diagnosis().warnings());
    }
  }

  @Test
  void wallsAttenuateAsTheTextbookSays() {
    double sigma = 1e8;
    double omega = SINGLE.omega();
    double b = Rectangle.HEIGHT;
    // Pozar, Microwave Engineering, (3.96), with a = 1.
    double expected =
        Math.sqrt(omega / (2 * sigma))
            * (2 * b * Math.PI * Math.PI + omega * omega)
            / (b * omega * SINGLE.wavenumber(1, 1).getReal());
    GuideSolution solution =
        Guide.of(
                Mesh.of(Sections.rectangle(1, b, 1, 1), new Order(7, 3, 5)),
                Boundaries.everywhere(Maxwell.conductor(omega, sigma)),
                SINGLE.segment(1000, 2000),
                SINGLE.port(3, 1),
                SINGLE.port(3, 1),
                1e-8)
            .solve();
    assertEquals(
        expected,
        -Math.log(solution.scattering().get("2:TE10", "1:TE10").abs()) / 1000,
        1e-3 * expected);
    assertEquals(
        List.of(), solution.launching(Map.of("1:TE10", Complex.ONE)).diagnosis().warnings());
  }
}
