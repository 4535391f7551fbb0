package org.ultraweak.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.End;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.stability.Stability;
import org.ultraweak.helmholtz.AcousticModes;
import org.ultraweak.helmholtz.Acoustics;
import org.ultraweak.helmholtz.DuctModes;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.Maxwell;
import org.ultraweak.maxwell.MaxwellModes;
import org.ultraweak.maxwell.RectangleModes;

/** The results of Melenk, Demkowicz and Henneking. Prints the tables of docs/stability.md. */
class LongGuideStabilityTest {
  private static final double OMEGA = Math.sqrt(5) * Math.PI / 2;
  private static final double K = Math.PI / 2;
  private static final Mesh RECTANGLE =
      Mesh.of(Sections.rectangle(1, 0.5, 2, 1), new Order(7, 1, 7));
  private static final Mesh INTERVAL = Mesh.of(Sections.interval(0, 0.5, 1), 9);
  private static final End MATCHED = End.of(Maxwell.admittance(Coefficient.of(K / OMEGA)));
  private static final Acoustics AIR = new Acoustics(2, 4);

  private static Guide duct(Coefficient a, End outlet, int length) {
    Run run = Segment.of(AIR.system(a), length, length);
    return Guide.of(
        INTERVAL, Boundaries.everywhere(AIR.hard()), run, End.of(AIR.soft()), outlet, 0.01);
  }

  private static Guide metal(Run run, End outlet) {
    return Guide.of(
        RECTANGLE, Boundaries.everywhere(Maxwell.METAL), run, End.of(Maxwell.METAL), outlet, 0.01);
  }

  private static Segment filled(Coefficient eps, double length, int layers) {
    return Segment.of(Maxwell.system(OMEGA, Material.dielectric(eps)), length, layers);
  }

  private static End port(Modes modes) {
    return End.port(AIR.admittance(Coefficient.ONE), modes);
  }

  private static Stability trusted(Guide guide) {
    Stability stability = Stability.of(guide);
    assertEquals(List.of(), stability.warnings());
    return stability;
  }

  /** αL at L = 8, 16, 32 and 64. */
  private static double[] row(String name, IntFunction<Guide> guide) {
    double[] row =
        IntStream.of(8, 16, 32, 64).mapToDouble(l -> l * trusted(guide.apply(l)).alpha()).toArray();
    System.out.printf("| %s | %.4f | %.4f | %.4f | %.4f |%n", name, row[0], row[1], row[2], row[3]);
    return row;
  }

  /** The slowest mode sets the limit: (π/4)(k/ω). */
  @Test
  @Tag("slow")
  void alphaOfADuctFallsAsOneOverTheLength() {
    End open = port(DuctModes.of(1, 4));
    double limit = Math.PI / 4 * Math.sqrt(16 - Math.PI * Math.PI) / 4;
    assertEquals(limit, row("duct, a = 1", l -> duct(Coefficient.ONE, open, l))[3], 0.005 * limit);

    Coefficient a = Coefficient.transverse(p -> new Complex(0.5 + p.x()));
    End graded = port(AcousticModes.of(INTERVAL, 4, a, Set.of(), ModeSearch.standard()).modes());
    double[] row = row("duct, a = ½ + x", l -> duct(a, graded, l));
    assertEquals(row[2], row[3], 0.005 * row[3]);
    assertTrue(Math.abs(row[3] - limit) > 0.01);
  }

  /** In the L² norm, order 5 gives an α that is 6% too large at L = 16, and more beyond. */
  @ParameterizedTest
  @CsvSource({"16, 1", "48, 0.01"})
  void aLongCoarseDuctHasTheSameAlpha(int length, double beta2) {
    Guide guide =
        duct(Coefficient.ONE, port(DuctModes.of(1, 4)), length)
            .withSection(INTERVAL.withOrders(e -> new Order(5, 5, 5)))
            .withNorm(TestNorm.graph(beta2));
    double limit = Math.PI / 4 * Math.sqrt(16 - Math.PI * Math.PI) / 4;
    assertEquals(limit, length * trusted(guide).alpha(), 1e-3 * limit);
  }

  @Test
  @Tag("slow")
  void alphaOfAMetalGuideFallsAsOneOverTheLength() {
    double limit = Math.PI / 4 * K / OMEGA;
    assertEquals(
        limit,
        row("metal guide", l -> metal(filled(Coefficient.ONE, l, l), MATCHED))[3],
        1e-3 * limit);
    End port = End.port(Maxwell.admittance(Coefficient.ONE), RectangleModes.of(1, 0.5, OMEGA));
    assertEquals(
        limit, 16 * trusted(metal(filled(Coefficient.ONE, 16, 16), port)).alpha(), 5e-3 * limit);
  }

  @Test
  @Tag("slow")
  void aShortMetalGuideNearsTheLimitWithOrWithoutAnEnvelope() {
    Mesh coarse = RECTANGLE.withOrders(e -> new Order(6, 1, 6));
    double limit = Math.PI / 4 * K / OMEGA;
    double plain =
        Stability.of(metal(filled(Coefficient.ONE, 8, 12), MATCHED).withSection(coarse)).alpha();
    Run modulated = filled(Coefficient.ONE, 8, 24).withCarrier(K);
    assertEquals(limit, 8 * plain, 0.01 * limit);
    assertEquals(
        plain, Stability.of(metal(modulated, MATCHED).withSection(coarse)).alpha(), 1e-3 * plain);
  }

  @Test
  void gammaFollowsAlphaUntilTheEnrichmentCapsIt() {
    Guide guide = duct(Coefficient.ONE, port(DuctModes.of(1, 4)), 16);
    for (double beta2 : new double[] {1, 1e-2, 1e-3, 1e-4, 1e-6}) {
      Stability s = Stability.of(guide.withNorm(TestNorm.graph(beta2)));
      double ideal = 1 / Math.sqrt(1 + beta2 / (s.alpha() * s.alpha()));
      System.out.printf("| %.0e | %.5f | %.5f |%n", beta2, s.gamma(), ideal);
      assertEquals(Math.min(ideal, 0.9), s.gamma(), ideal < 0.9 ? 1e-4 : 0.02);
    }
  }

  @Test
  @Tag("slow")
  void theEnvelopeLeavesAlphaUnchanged() {
    Segment segment = filled(Coefficient.ONE, 16, 32);
    double plain = trusted(metal(segment, MATCHED)).alpha();
    for (double carrier : new double[] {K / 2, K}) {
      double alpha = trusted(metal(segment.withCarrier(carrier), MATCHED)).alpha();
      System.out.printf("| %.4f | %.7f | %.7f |%n", carrier, alpha, plain);
      assertEquals(plain, alpha, 1e-4 * plain);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.5})
  @Tag("slow")
  void aPerturbationAcrossTheSectionKeepsTheRate(double delta) {
    Coefficient eps = Coefficient.transverse(p -> new Complex(1 + 4 * delta * p.x() * (1 - p.x())));
    Modes modes =
        MaxwellModes.of(
                RECTANGLE,
                OMEGA,
                Material.dielectric(eps),
                Set.of(),
                ModeSearch.standard().onGivenMesh())
            .modes();
    End port = End.port(Maxwell.admittance(Coefficient.ONE), modes);
    double[] row = row("δε = " + delta + " · 4x(1 − x)", l -> metal(filled(eps, l, 2 * l), port));
    assertEquals(row[2], row[3], 0.005 * row[3]);
  }

  /** Quarter-wave layers are a Bragg mirror, which traps the wave against the inlet. */
  @Test
  @Tag("slow")
  void aPerturbationAlongTheGuideCanBreakIt() {
    Run period = Run.of(filled(Coefficient.of(1.01), 1, 1), filled(Coefficient.of(0.99), 1, 1));
    double[] row = row("δε = ±0.01 in turn", l -> metal(period.repeated(l / 2), MATCHED));
    assertTrue(row[3] < row[0] / 3);
  }
}
