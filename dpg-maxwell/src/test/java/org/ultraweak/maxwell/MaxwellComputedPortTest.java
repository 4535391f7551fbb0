package org.ultraweak.maxwell;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.ComputedPort;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;

/** The solver for any system, against the one for Maxwell's equations. */
class MaxwellComputedPortTest {
  private static final Boundaries METAL = Boundaries.everywhere(Maxwell.METAL);

  /** The same k in the same order, and the same profile up to its phase. */
  private static ComputedPort assertSameModes(
      Mesh section, double omega, Material material, Point point) {
    ModeSearch search = ModeSearch.standard().withMore(2);
    Modes special =
        MaxwellModes.of(section, omega, material, Set.of(), search.withTolerance(1e-9)).modes();
    ComputedPort port = ComputedPort.of(Maxwell.system(omega, material), section, METAL, search);
    Modes general = port.modes();
    assertEquals(List.of(), port.spectrum().warnings());
    assertEquals(special.list().size(), general.list().size());
    for (int m = 0; m < special.list().size(); m++) {
      Mode mode = special.list().get(m);
      assertEquals(mode.propagating(), general.list().get(m).propagating());
      assertEquals(0, mode.wavenumber().subtract(general.list().get(m).wavenumber()).abs(), 1e-6);
    }
    Vector expected = special.forward().at(point).column(0);
    Vector found = general.forward().at(point).column(0);
    Complex overlap = expected.dot(found);
    // Only a mode that carries power has the same size in both.
    double size = special.list().get(0).propagating() ? overlap.abs() : expected.normSquared();
    found.add(overlap.divide(-size), expected);
    assertEquals(0, Math.sqrt(found.normSquared()), 1e-4);
    return port;
  }

  @Test
  @Tag("slow")
  void bothFindTheSameModesOfAPartlyFilledGuide() {
    Material slab =
        Material.dielectric(Coefficient.transverse(p -> new Complex(p.x() < 0.5 ? 2 : 1)));
    assertSameModes(Mesh.of(Sections.rectangle(1, 0.45, 2, 1), 2), 4, slab, new Point(0.3, 0.1, 0));
  }

  @Test
  @Tag("slow")
  void aGuideBetweenComputedPortsReflectsNothing() {
    Mesh section = Mesh.of(Sections.rectangle(1, 0.45, 2, 1), new Order(6, 1, 6));
    ComputedPort port = assertSameModes(section, 4, Material.VACUUM, new Point(0.3, 0.1, 0));
    Segment run = Segment.of(Maxwell.system(4, Material.VACUUM), 4, 8);
    var solution =
        Guide.of(section, METAL, run, port.inlet(), port.outlet(), 1e-8)
            .solve()
            .launching(Map.of("1:M1", Complex.ONE));
    Complex phase = new Complex(0, -4 * Math.sqrt(16 - Math.PI * Math.PI)).exp();
    assertEquals(0, solution.scattering().get("1:M1", "1:M1").abs(), 1e-6);
    assertEquals(0, solution.scattering().get("2:M1", "1:M1").subtract(phase).abs(), 1e-6);
    assertEquals(List.of(), solution.warnings());
  }

  /** Far below the cut-off, the fields that jump decay more slowly than the modes do. */
  @Test
  @Tag("slow")
  void noModeIsSpuriousAtALowFrequency() {
    assertSameModes(
        Mesh.of(Sections.rectangle(1, 0.45, 2, 1), 2),
        0.05,
        Material.VACUUM,
        new Point(0.3, 0.1, 0));
  }
}
