package org.ultraweak.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.guide.SectionModel;

/** A reduced section against full layers in open guides, where light leaves the guided modes. */
@Tag("slow")
class ReducedOpenGuideTest {
  private static final double OMEGA = 2 * Math.PI / 1.064;
  private static final Slab SLAB =
      Slab.stepIndex(new double[] {-60, -10, 10, 60}, new double[] {1.45, 1.4512, 1.45});

  /** Returns the S-parameters of the reduced section. */
  private static Map<String, Complex> assertAgree(
      OpenSection open, String mode, Span span, int layers, int across) {
    Discretisation method = Discretisation.AUTOMATIC;
    Beam reduced =
        Propagation.of(
                open,
                OMEGA,
                Light.mode(mode),
                List.of(span),
                method.withSection(SectionModel.REDUCED))
            .solve();
    Beam full =
        Propagation.of(
                open,
                OMEGA,
                Light.mode(mode),
                List.of(span.withLayers(layers)),
                method.withSection(SectionModel.FULL).withOrders(across, 5))
            .solve();
    assertTrue(
        reduced.diagnostics().stream().noneMatch(w -> w.code().startsWith("reduced")),
        reduced.warnings().toString());
    assertTrue(full.scattering().containsKey("2:" + mode + ",1:" + mode));
    full.scattering()
        .forEach((key, value) ->
            assertEquals(0, value.subtract(reduced.scattering().get(key)).abs(), 1e-3, key));
    return reduced.scattering();
  }

  @Test
  void aSkewLensWithGainInASlab() {
    Complex strength = new Complex(6e-4, 2e-5);
    Coefficient core =
        p ->
            strength
                .multiply((1 + p.x() / 10) * Math.pow(Math.sin(Math.PI * p.z() / 2000), 2))
                .add(1.4512 * 1.4512);
    Coefficient eps = Coefficient.byRegion(Map.of("layer 2", core), Coefficient.of(1.45 * 1.45));
    assertTrue(
        assertAgree(SLAB, "TM0", Span.of(2000).withEps(eps), 8, 6).get("2:TM1,1:TM0").abs() > 0.05);
  }

  @Test
  void aSlabTaperThatRadiates() {
    assertTrue(
        assertAgree(SLAB, "TE0", Span.of(1000).tapered(0.5), 8, 6).get("2:TE0,1:TE0").abs()
            < 0.99999);
  }

  @Test
  void aBentFibre() {
    Fibre fibre = Fibre.stepIndex(new double[] {6, 50}, new double[] {1.4512, 1.45});
    assertTrue(
        assertAgree(fibre, "HE11a", Span.of(1000).bent(1e5), 8, 5).get("2:HE11a,1:HE11a").abs()
            < 0.995);
  }
}
