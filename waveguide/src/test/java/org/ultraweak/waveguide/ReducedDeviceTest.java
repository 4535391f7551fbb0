package org.ultraweak.waveguide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.SectionModel;
import org.ultraweak.helmholtz.Acoustics;

/** The choice between full and reduced sections, on plane ducts. */
class ReducedDeviceTest {
  private static final CrossSection DUCT = CrossSection.interval(1);
  private static final DeviceSegment LEAD = DeviceSegment.of(0.5);
  private static final DeviceSegment IRIS = DeviceSegment.of(0.1).withOpening(Patch.x(0, 0.4));

  private static DeviceSegment horn(double length, double factor) {
    return DeviceSegment.of(length).tapered(factor, 1, DeviceSegment.Taper.COSINE);
  }

  private static Device with(SectionModel model, Device device) {
    return device.withMethod(Method.AUTOMATIC.withSection(model));
  }

  private static List<String> codes(Response response) {
    return response.diagnostics().stream().map(Warning::code).toList();
  }

  @Test
  void longHornIsReducedAndPassesThePlaneWaveWithItsPhase() {
    double length = 1e6;
    Response response = Device.acoustic(2, DUCT, horn(length, 1.4)).solve();
    assertEquals(List.of(), response.fullParts());
    Complex expected = new Complex(0, -2 * length).exp();
    assertEquals(0, response.scattering().get("2:P0", "1:P0").subtract(expected).abs(), 1e-4);
    assertTrue(response.errorEstimate().orElseThrow() <= 1e-4);
    // The same power crosses a wider duct at a lower pressure.
    double ratio = pressure(response, length).abs() / pressure(response, 0).abs();
    assertEquals(1 / Math.sqrt(1.4), ratio, 1e-3);
    assertEquals(List.of(), codes(response));
  }

  @Test
  void irisesStayInFullLayersAroundALongTaper() {
    Device device = Device.acoustic(2, DUCT, LEAD, IRIS, horn(80, 1.2), IRIS, LEAD);
    Response mixed = with(SectionModel.REDUCED, device).solve();
    Response full = with(SectionModel.FULL, device).solve();
    assertEquals(List.of(2, 1), List.of(mixed.fullParts().size(), mixed.reducedParts().size()));
    assertEquals(full.parameters().keySet(), mixed.parameters().keySet());
    full.parameters()
        .forEach((name, s) ->
            assertEquals(0, s.subtract(mixed.parameters().get(name)).abs(), 2e-4, name));
    for (double z : new double[] {0.1, 2, 40, 79, 81.1}) {
      assertEquals(0, pressure(full, z).subtract(pressure(mixed, z)).abs(), 1e-2, "z = " + z);
    }
    mixed.netPower(4).values().forEach(net -> assertEquals(full.power().transmitted(), net, 1e-3));
    assertEquals(List.of("reduced-obstacle"), codes(mixed));
    assertTrue(mixed.diagnostics().get(0).message().startsWith("segment.2.opening: "));
  }

  @Test
  void automaticChoiceFollowsTheCostAndWhatIsFixed() {
    Device slow = Device.acoustic(2, DUCT, LEAD, IRIS, horn(1e4, 1.2));
    assertTrue(slow.plan().isReduced());
    assertEquals(List.of(), slow.plan().diagnostics());
    assertFalse(Device.acoustic(2, DUCT, horn(3, 1.2)).plan().isReduced());
    assertFalse(Device.acoustic(2, DUCT, DeviceSegment.of(1e6)).plan().isReduced());
    assertFalse(slow.withMethod(Method.AUTOMATIC.withOrder(4)).plan().isReduced());
    assertFalse(slow.withOutlet(Termination.WALL).plan().isReduced());
  }

  @Test
  void forcedReductionSaysWhatItCannotUse() {
    Device device = Device.acoustic(2, DUCT, horn(3, 1.2));
    BadInputException e =
        assertThrows(
            BadInputException.class,
            with(SectionModel.REDUCED, device).withOutlet(Termination.PML)::plan);
    assertEquals(List.of("method", "section"), e.part());
    Method fixed = Method.AUTOMATIC.withSection(SectionModel.REDUCED).withBeta2(1e-6);
    assertEquals(List.of("unused-choice"), codes(device.withMethod(fixed).solve()));
  }

  @Test
  void reducedUniformDuctHasItsRelativeError() {
    Response response =
        with(SectionModel.REDUCED, Device.acoustic(2, DUCT, DeviceSegment.of(100))).solve();
    assertTrue(response.relativeError().orElseThrow() < 1e-6);
    Variable pressure = new Acoustics(2, 2).pressure();
    Complex peak = pressure(response, 0);
    assertEquals(
        0.5,
        response.relativeError(
            pressure, p -> new Complex(0, -2 * p.z()).exp().multiply(peak).multiply(2)),
        1e-6);
  }

  private static Complex pressure(Response response, double z) {
    return response.at(new Point(0.3, 0, z)).components().get(0);
  }
}
