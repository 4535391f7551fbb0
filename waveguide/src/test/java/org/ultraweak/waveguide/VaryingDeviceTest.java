package org.ultraweak.waveguide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.SectionModel;
import org.ultraweak.core.solve.Solver;

/** The layers and the carrier that are chosen for a metal guide that varies along z. */
class VaryingDeviceTest {
  private static final double OMEGA = 4;
  private static final double LONG = 3000;
  private static final Method FULL = Method.AUTOMATIC.withSection(SectionModel.FULL);

  private static DevicePlan plan(Method method, DeviceSegment... segments) {
    return Device.maxwell(OMEGA, CrossSection.rectangle(1, 0.4), segments)
        .withMethod(method)
        .plan();
  }

  private static DeviceSegment filled(double length, DoubleUnaryOperator eps) {
    return DeviceSegment.of(length).withFilling(Filling.dielectric(new AlongZ(eps)));
  }

  private record AlongZ(DoubleUnaryOperator function) implements Coefficient {
    @Override
    public Complex at(Point point) {
      return new Complex(function.applyAsDouble(point.z()));
    }

    @Override
    public boolean variesAlong(int axis) {
      return axis == 2;
    }
  }

  private static double te10(double eps, double width) {
    return Math.sqrt(eps * OMEGA * OMEGA - Math.pow(Math.PI / width, 2));
  }

  private static double bump(double z) {
    return 1 + 0.3 * Math.pow(Math.sin(Math.PI * z / LONG), 2);
  }

  /** e^{−i∫k dz} from 0 to z. */
  private static Complex delay(DoubleUnaryOperator k, double z) {
    var rule = new IterativeLegendreGaussIntegrator(16, 1e-14, 1e-9);
    return new Complex(0, -rule.integrate(100_000, k::applyAsDouble, 0, z)).exp();
  }

  private static void assertNear(Complex expected, Complex actual, double tolerance) {
    assertEquals(0, expected.subtract(actual).abs(), tolerance, actual + " is not " + expected);
  }

  @Test
  @Tag("slow")
  void theEnvelopeFollowsASlowFillingAndATaper() {
    DeviceSegment taper = DeviceSegment.of(LONG).tapered(1.2, 1, DeviceSegment.Taper.LINEAR);
    DevicePlan plan =
        plan(
            FULL.withEnvelope().withOrder(5, 1, 5),
            filled(LONG, z -> bump(z)),
            DeviceSegment.of(50),
            taper);
    assertTrue(plan.guide().run().layers() < 30, plan.layers().toString());
    Response response = plan.solve(Solver.standard());
    Complex expected =
        delay(z -> te10(bump(z), 1), LONG)
            .multiply(delay(z -> te10(1, 1), 50))
            .multiply(delay(z -> te10(1, 1 + 0.2 * z / LONG), LONG));
    assertNear(expected, response.parameters().get("2:TE10,1:TE10"), 1e-4);
    assertEquals(0, response.parameters().get("1:TE10,1:TE10").abs(), 1e-4);
    double z = 0.37 * LONG;
    Complex inside = response.at(new Point(0.5, 0.2, z)).components().get(1);
    assertNear(
        delay(s -> te10(bump(s), 1), z).multiply(Math.sqrt(te10(1, 1) / te10(bump(z), 1))),
        inside.divide(response.at(new Point(0.5, 0.2, 1e-9)).components().get(1)),
        1e-3);
    assertEquals(List.of(), response.diagnostics());
  }

  @Test
  void whateverReflectsKeepsTheLayersOfBothDirections() {
    double bragg = 2 * te10(1, 1);
    List<List<DeviceSegment>> reflecting =
        List.of(
            List.of(filled(LONG, z -> bump(z) + 1e-5 * Math.sin(bragg * z))),
            List.of(filled(LONG, z -> bump(z) + (z < 0.4 * LONG ? 0 : 1e-3))),
            List.of(filled(LONG, z -> bump(z)), filled(10, z -> 1.001)),
            List.of(filled(LONG, z -> bump(z)), filled(10, z -> 1 + (z - LONG) / 100)),
            List.of(filled(LONG, z -> 2 - bump(z) * bump(z))));
    for (List<DeviceSegment> segments : reflecting) {
      DevicePlan plan = plan(FULL.withEnvelope(), segments.toArray(DeviceSegment[]::new));
      assertTrue(plan.layers().get(0) > LONG, plan.layers().toString());
    }
  }

  @Test
  void aFastRippleGetsItsLayersAndASlowOneKeepsThoseOfTheWave() {
    DoubleUnaryOperator eps =
        z -> 1 + 0.5 * Math.pow(Math.sin(Math.PI * z / 2), 2) * Math.cos(30 * z);
    Response response = plan(FULL, filled(2, eps)).solve(Solver.standard());
    // Steps of a transmission line, from the outlet back to the inlet.
    double k = te10(1, 1);
    Complex field = Complex.ONE;
    Complex slope = new Complex(0, -k);
    double h = 1e-4;
    for (double z = 2 - h / 2; z > 0; z -= h) {
      field = field.subtract(slope.multiply(h / 2));
      slope =
          slope.add(field.multiply(h * (eps.applyAsDouble(z) * OMEGA * OMEGA - Math.PI * Math.PI)));
      field = field.subtract(slope.multiply(h / 2));
    }
    Complex entering = field.add(slope.multiply(new Complex(0, 1 / k))).divide(2);
    assertNear(entering.reciprocal(), response.parameters().get("2:TE10,1:TE10"), 1e-5);
    assertEquals(List.of(), response.diagnostics());
    assertEquals(
        plan(FULL, filled(100, z -> 1.2 + 1e-9 * z)).layers(),
        plan(FULL, filled(100, z -> 1.1 + 0.1 * Math.sin(z))).layers());
  }
}
