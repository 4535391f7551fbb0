package org.ultraweak.waveguide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.form.Coefficient;

class PortModesTest {
  private static final double ETA = 376.730313412;

  /** Needs only the modes, and no solve. */
  private static Map<String, Complex> lines(Device device) {
    return new PortModes(
            new DeviceModel(device)
                .ends().stream()
                    .map(end -> new PortModes.Plane(end.spectrum(), end.slice()))
                    .toList())
        .lineImpedances();
  }

  @Test
  void aCoaxialLineHasItsImpedanceAtBothEnds() {
    Complex eps = new Complex(2.1, -0.2);
    Device line =
        Device.maxwell(
            0.05,
            CrossSection.disc(3.5),
            DeviceSegment.of(4).withOpening(Patch.r(1.52, 3.5)),
            DeviceSegment.of(4)
                .withOpening(Patch.r(1.52, 3.5))
                .withFilling(Filling.dielectric(Coefficient.of(eps))));
    double empty = ETA / (2 * Math.PI) * Math.log(3.5 / 1.52);
    Map<String, Complex> lines = lines(line);
    assertEquals(0, lines.get("1:TEM").subtract(empty).abs(), 1e-3);
    assertEquals(
        0, lines.get("2:TEM").subtract(eps.sqrt().reciprocal().multiply(empty)).abs(), 1e-3);
  }

  @Test
  void parallelPlatesHaveTheirImpedanceAfterATaper() {
    CrossSection plates =
        CrossSection.rectangle(2, 0.5)
            .withWall("left", CrossSection.Wall.MAGNETIC)
            .withWall("right", CrossSection.Wall.MAGNETIC);
    Map<String, Complex> lines =
        lines(
            Device.maxwell(
                0.5, plates, DeviceSegment.of(3).tapered(1, 1.5, DeviceSegment.Taper.COSINE)));
    assertEquals(ETA * 0.25, lines.get("1:TEM").getReal(), 1e-4);
    assertEquals(ETA * 0.375, lines.get("2:TEM").getReal(), 1e-4);
  }

  /** Without a conjugate, a step between the admittances a and b transmits 2√(ab)/(a + b). */
  @Test
  void withoutAConjugateAStepIntoALossyGuideIsReciprocal() {
    Complex eps = new Complex(2.2, -0.66);
    Response response =
        Device.maxwell(
                4,
                CrossSection.rectangle(1, 0.3),
                DeviceSegment.of(0.5),
                DeviceSegment.of(0.4).withFilling(Filling.dielectric(Coefficient.of(eps))))
            .solve();
    Complex a = new Complex(16 - Math.PI * Math.PI).sqrt();
    Complex b = eps.multiply(16).subtract(Math.PI * Math.PI).sqrt();
    Complex expected =
        a.multiply(b)
            .sqrt()
            .multiply(2)
            .divide(a.add(b))
            .multiply(a.multiply(0.5).add(b.multiply(0.4)).multiply(new Complex(0, -1)).exp());
    Map<String, Complex> s = response.ports().unconjugated(response.parameters());
    assertEquals(0, s.get("2:TE10,1:TE10").subtract(expected).abs(), 1e-4);
    assertEquals(0, s.get("1:TE10,2:TE10").subtract(expected).abs(), 1e-4);
    assertEquals(
        "lossy-port", response.ports().diagnostics(response.parameters()).getFirst().code());
  }

  @Test
  void aStepIntoALinedDuctIsReciprocalTooAndEqualPortsNeedNoWarning() {
    DeviceSegment lined =
        DeviceSegment.of(1)
            .withFilling(Filling.NONE.withLiner("left", Coefficient.of(new Complex(2, 1))));
    Response step =
        Device.acoustic(2, CrossSection.interval(1), DeviceSegment.of(1), lined).solve();
    Map<String, Complex> s = step.ports().unconjugated(step.parameters());
    assertEquals(0, s.get("2:P0,1:P0").subtract(s.get("1:P0,2:P0")).abs(), 1e-3);
    assertTrue(
        step.parameters().get("2:P0,1:P0").subtract(step.parameters().get("1:P0,2:P0")).abs()
            > 0.02);
    Response uniform = Device.acoustic(2, CrossSection.interval(1), lined).solve();
    assertEquals(List.of(), uniform.ports().diagnostics(uniform.parameters()));
  }
}
