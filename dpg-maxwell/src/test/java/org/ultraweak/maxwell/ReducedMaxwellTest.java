package org.ultraweak.maxwell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.maxwell.Rectangle.assertClose;
import static org.ultraweak.maxwell.Rectangle.assertUnitaryAndSymmetric;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.ReducedGuide;
import org.ultraweak.core.guide.ReducedSolution;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.guide.SmoothMap;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.modes.Box;
import org.ultraweak.core.modes.Modes;

/** A reduced section against full layers, in the rectangular metal guide. */
class ReducedMaxwellTest {
  private static final Rectangle SINGLE = Rectangle.SINGLE;
  private static final Boundaries METAL = Boundaries.everywhere(Maxwell.METAL);

  private static double bump(double share) {
    return Math.pow(Math.sin(Math.PI * share), 2);
  }

  private static Segment filled(Rectangle guide, Coefficient eps, double length, long layers) {
    return Segment.of(Maxwell.system(guide.omega(), Material.dielectric(eps)), length, layers);
  }

  private static ReducedSolution assertAgree(
      Mesh section, Modes inlet, Modes outlet, double tolerance, double slack, Run... parts) {
    Run run = Run.of(parts);
    ReducedSolution reduced =
        ReducedGuide.of(section, METAL, run, inlet, outlet).withTolerance(tolerance).solve();
    ScatteringMatrix full =
        Guide.of(section, METAL, run, Rectangle.port(inlet), Rectangle.port(outlet), 1e-6)
            .solve()
            .scattering();
    assertEquals(List.of(), reduced.warnings());
    assertEquals(full.channels(), reduced.scattering().channels());
    for (String leaving : full.channels()) {
      for (String entering : full.channels()) {
        assertClose(
            full.get(leaving, entering),
            reduced.scattering().get(leaving, entering),
            reduced.errorEstimate() + slack);
      }
    }
    assertUnitaryAndSymmetric(reduced.scattering(), tolerance / 10);
    return reduced;
  }

  @Test
  void aSlowFillingOfAMillionWidthsTakesAFewLayers() {
    double length = 1e6;
    Modes modes = SINGLE.modes(1, 1, 0);
    Segment run = filled(SINGLE, p -> new Complex(1 + 0.3 * p.z() / length), length, 1);
    ReducedSolution solution =
        ReducedGuide.of(
                Rectangle.flat(2, 6),
                METAL,
                run,
                modes,
                new Rectangle(4.5, new Complex(1.3)).modes(1, 1, 0))
            .solve();
    // ∫ k dz, where k² is linear in z.
    double rise = 0.3 * 4.5 * 4.5;
    double first = 4.5 * 4.5 - Math.PI * Math.PI;
    double phase = 2 * length / (3 * rise) * (Math.pow(first + rise, 1.5) - Math.pow(first, 1.5));
    assertEquals(List.of(), solution.warnings());
    assertClose(
        new Complex(0, -phase).exp(),
        solution.scattering().get("2:TE10", "1:TE10"),
        solution.errorEstimate());
    assertTrue(solution.layers() < 10);
  }

  @Test
  void aTaperToAnotherWidthAgreesWithFullLayers() {
    Rectangle wide = new Rectangle(7, Complex.ONE);
    SmoothMap taper = SmoothMap.taper(new double[] {0, 0}, 1, z -> 1 - 0.3 * bump(z / 2), z -> 1);
    Modes narrow = RectangleModes.of(new Box(0, 0, 0.7, 0.5), 7, Complex.ONE, Complex.ONE, 6, 0);
    Coefficient.Motion inwards = p -> new Point(0.7 * p.x(), p.y(), 0);
    Modes outlet =
        new Modes(narrow.list(), narrow.forward().after(inwards), narrow.backward().after(inwards));
    assertAgree(
        Rectangle.flat(2, 6),
        wide.modes(1, 6, 0),
        outlet,
        1e-3,
        1e-4,
        wide.segment(1, 4).withShape(taper),
        wide.segment(0.2, 1).withShape(SmoothMap.scaled(0.7, 1)));
  }

  @Test
  void aBendAgreesWithFullLayersAlsoInItsFields() {
    Modes modes = SINGLE.modes(1, 6, 0);
    Run[] parts = {
      SINGLE.segment(0.5, 1),
      SINGLE.segment(2, 4).withShape(SmoothMap.bend(3, 0, 0.5, 1.5)),
      SINGLE.segment(0.5, 1)
    };
    Map<String, Complex> light = Map.of("1:TE10", Complex.ONE);
    Point point = new Point(0.3, 0.2, 1.3);
    Vector reduced =
        assertAgree(Rectangle.flat(2, 6), modes, modes, 1e-6, 1e-5, parts)
            .launching(light)
            .at(point)
            .components();
    Vector full =
        Rectangle.guide(Rectangle.flat(2, 6), SINGLE.port(6, 0), SINGLE.port(6, 0), parts)
            .solve()
            .launching(light)
            .at(point)
            .components();
    for (int c = 0; c < 6; c++) {
      assertClose(full.get(c), reduced.get(c), 2e-3);
    }
  }

  @Test
  @Tag("slow")
  void aHighContrastSlabAgreesWithFullLayers() {
    Coefficient eps = p -> new Complex(p.y() < 0.25 ? 1 + 9 * Math.pow(bump(p.z() / 1.5), 2) : 1);
    Mesh section = Mesh.of(Sections.rectangle(1, 0.5, 1, 2), new Order(5, 5, 5));
    Modes modes = SINGLE.modes(1, 1, 4);
    ReducedSolution solution =
        assertAgree(section, modes, modes, 1e-4, 1e-3, filled(SINGLE, eps, 1.5, 8));
    assertTrue(solution.scattering().get("1:TE10", "1:TE10").abs() > 0.05);
  }

  @Test
  @Tag("slow")
  void aTwistAgreesWithFullLayers() {
    Segment twist = SINGLE.segment(2, 8).withShape(SmoothMap.twist(0.5, 0.25, 0.5));
    Modes modes = SINGLE.modes(1, 4, 3);
    Mesh section = Mesh.of(Sections.rectangle(1, 0.5, 2, 1), 5);
    assertAgree(
        section, modes, modes, 1e-3, 5e-4, SINGLE.segment(0.5, 2), twist, SINGLE.segment(0.5, 2));
  }

  @Test
  @Tag("slow")
  void degenerateTeAndTmModesMixAsInFullLayers() {
    Rectangle wide = new Rectangle(7.6, Complex.ONE);
    Segment lens = filled(wide, p -> new Complex(1 + p.x() * p.y() * bump(p.z())), 1, 4);
    Mesh section = Mesh.of(Sections.rectangle(1, 0.5, 1, 1), new Order(8, 5, 5));
    ReducedSolution solution =
        assertAgree(section, wide.modes(1, 5, 3), wide.modes(1, 5, 3), 1e-3, 5e-4, lens);
    assertTrue(solution.scattering().get("2:TM11", "1:TE10").abs() > 0.01);
  }
}
