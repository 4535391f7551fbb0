package org.ultraweak.waveguide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.solve.Solver;

/** Devices that are stated in Java, against transmission-line theory. */
class DeviceTest {
  private static final double OMEGA = 4;
  private static final CrossSection GUIDE = CrossSection.rectangle(1, 0.4);

  /** S21 of a length d of wavenumber q between guides of wavenumber k, for a TE mode. */
  private static Complex plug(double k, double q, double d) {
    return new Complex(Math.cos(q * d), (k / q + q / k) / 2 * Math.sin(q * d)).reciprocal();
  }

  private static double te10(double eps) {
    return Math.sqrt(eps * OMEGA * OMEGA - Math.PI * Math.PI);
  }

  private static Complex delay(double phase) {
    return new Complex(0, -phase).exp();
  }

  @Test
  void plugTransmitsAsATransmissionLine() {
    Response response =
        Device.maxwell(
                OMEGA,
                GUIDE,
                DeviceSegment.of(1),
                DeviceSegment.of(0.7).withFilling(Filling.dielectric(2.2)),
                DeviceSegment.of(1))
            .solve();
    Complex expected = plug(te10(1), te10(2.2), 0.7).multiply(delay(2 * te10(1)));
    assertEquals(0, response.scattering().get("2:TE10", "1:TE10").subtract(expected).abs(), 1e-4);
    assertEquals(Math.pow(expected.abs(), 2), response.power().transmitted(), 1e-4);
    assertEquals(List.of(), response.diagnostics());
  }

  @Test
  void lengthsInWavelengthsAndRepeatsAddUp() {
    DeviceSegment quarter = DeviceSegment.ofWavelengths(0.25);
    DevicePlan plan =
        Device.maxwell(OMEGA, GUIDE, DeviceSegment.repeat(1001, List.of(quarter))).plan();
    assertEquals(1001 * Math.PI / 2 / te10(1), plan.length(), 1e-9);
    Response response = plan.solve(Solver.standard());
    assertEquals(0, response.parameters().get("2:TE10,1:TE10").add(Complex.I).abs(), 1e-3);
    assertTrue(response.relativeError().orElseThrow() < 2e-3);
  }

  @Test
  void fieldsCountZFromTheInletBehindAMatchedLayer() {
    // p = exp(-i omega |z - 1|) solves the duct's equations with a jump of u; a narrow bell stands
    // for it.
    double width = 0.1;
    Coefficient bell =
        p ->
            new Complex(
                Math.exp(-Math.pow((p.z() - 1) / width, 2)) * 2 / (width * Math.sqrt(Math.PI)));
    Response response =
        Device.acoustic(2, CrossSection.interval(1), DeviceSegment.of(3).withLayers(30))
            .withInlet(Termination.PML)
            .withOutlet(Termination.PML)
            .withSources(List.of(bell), List.of())
            .solve();
    Complex expected = delay(2 * 1.5).multiply(Math.exp(-Math.pow(2 * width / 2, 2)));
    assertEquals(
        0, response.at(new Point(0.5, 0, 2.5)).components().get(0).subtract(expected).abs(), 1e-3);
  }

  @Test
  void modesNeedNoSegments() {
    Mode first =
        Device.maxwell(OMEGA, GUIDE.withFilling(Filling.dielectric(2)))
            .modes(ModeSearch.standard())
            .modes()
            .list()
            .get(0);
    assertEquals("TE10", first.name());
    assertEquals(te10(2), first.wavenumber().getReal(), 1e-12);
  }

  @Test
  void errorsNameThePartAtFault() {
    DeviceSegment plain = DeviceSegment.of(1);
    DeviceSegment wide = plain.withOpening(Patch.x(0.5, 2));
    DeviceSegment grown = plain.tapered(2, 1, DeviceSegment.Taper.LINEAR);
    Map<String, Device> faults =
        Map.of(
            "segment.2.parts.1.opening.x",
                Device.maxwell(OMEGA, GUIDE, plain, DeviceSegment.repeat(2, List.of(wide))),
            "segment.1.parts",
                Device.maxwell(OMEGA, GUIDE, DeviceSegment.repeat(2, List.of(grown))),
            "segment.1.repeat",
                Device.maxwell(OMEGA, GUIDE, DeviceSegment.repeat(1L << 41, List.of(plain))),
            "segment.1.bend",
                Device.maxwell(OMEGA, GUIDE, plain.bent(0.3, DeviceSegment.BendPlane.XZ)),
            "segment.1.a",
                Device.maxwell(
                    OMEGA, GUIDE, plain.withFilling(Filling.NONE.withA(Coefficient.ONE))),
            "section.fill.1.region",
                Device.maxwell(
                    OMEGA,
                    GUIDE.withFilling(
                        Filling.NONE.withFill(Patch.region("core"), Filling.dielectric(2))),
                    plain),
            "section.walls.right",
                Device.maxwell(OMEGA, GUIDE.withWall("right", CrossSection.Wall.SOFT), plain),
            "inlet.modes.TE20",
                Device.maxwell(OMEGA, GUIDE, plain)
                    .withInlet(Termination.port(Map.of("TE20", Complex.ONE))),
            "method.order",
                Device.maxwell(OMEGA, GUIDE, plain).withMethod(Method.AUTOMATIC.withOrder(3, 3)),
            "omega", Device.maxwell(1, GUIDE, plain));
    faults.forEach((part, device) -> {
      BadInputException e = assertThrows(BadInputException.class, device::plan);
      assertEquals(part, String.join(".", e.part()));
      assertEquals(part + ": " + e.reason(), e.getMessage());
    });
  }

  @Test
  void warningsNameThePartToo() {
    Filling gain = Filling.dielectric(Coefficient.of(new Complex(1, 0.01)));
    List<Warning> warnings =
        Device.maxwell(OMEGA, GUIDE, DeviceSegment.of(1), DeviceSegment.of(1).withFilling(gain))
            .solve()
            .diagnostics();
    assertEquals(List.of("gain"), warnings.stream().map(Warning::code).toList());
    assertTrue(warnings.get(0).message().startsWith("segment.2.eps: "));
  }
}
