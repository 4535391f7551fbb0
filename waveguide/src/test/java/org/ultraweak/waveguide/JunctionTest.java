package org.ultraweak.waveguide;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.waveguide.Bodies.assertNear;
import static org.ultraweak.waveguide.Bodies.assertSameMatrix;
import static org.ultraweak.waveguide.Bodies.at;
import static org.ultraweak.waveguide.Bodies.codes;
import static org.ultraweak.waveguide.Bodies.delay;
import static org.ultraweak.waveguide.Bodies.extruded;
import static org.ultraweak.waveguide.Bodies.guide;
import static org.ultraweak.waveguide.Bodies.port;
import static org.ultraweak.waveguide.Bodies.turned;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.geometry.SolidShape;
import org.ultraweak.core.geometry.Volume;
import org.ultraweak.core.geometry.Volumes;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.solve.Values;
import org.ultraweak.maxwell.Maxwell;

/**
 * Electromagnetic junctions. The guides are 2 wide and 1 high, so only TE10 propagates at ω = 2.2.
 */
class JunctionTest {
  private static final double OMEGA = 2.2;
  private static final double K = Math.sqrt(OMEGA * OMEGA - Math.PI * Math.PI / 4);
  private static final Method ORDER_4 = Method.AUTOMATIC.withOrder(4);

  @Test
  void anEmptyGuideHasTheClosedFormAndItsField() {
    Body body = Body.of(guide(SolidShape.TETRAHEDRON, 0, 1));
    JunctionResponse response =
        Junction.maxwell(OMEGA, body, Port.on("back"), Port.on("front")).solve();
    Complex s21 = response.scattering().get("2:TE10", "1:TE10");
    assertNear(delay(K), s21, response.errorEstimate().orElseThrow());
    assertTrue(response.errorEstimate().orElseThrow() < 1e-3);
    assertEquals(List.of(), response.diagnostics());

    // Unit power over an area of 2 takes a peak of √(2ω/k).
    Values middle = response.field(Map.of("2:TE10", Complex.I)).at(new Point(1.1, 0.4, 0.3));
    double size = Math.sqrt(2 * OMEGA / K) * Math.sin(0.55 * Math.PI);
    assertNear(
        delay(0.7 * K).multiply(Complex.I).multiply(size), middle.component(Maxwell.E, 1), 0.02);
  }

  @Test
  @Tag("slow")
  void aLossyPlugAgreesWithTheSameDeviceInEveryMode() {
    Filling plug = Filling.dielectric(Coefficient.of(new Complex(1.5, -0.2)));
    Volume cells =
        guide(SolidShape.HEXAHEDRON, 0, 0.5, 1, 1.5)
            .withRegions(p -> Math.abs(p.z() - 0.75) < 0.25 ? "plug" : "air");
    Body body = Body.of(cells).withFilling(Filling.NONE.withFill(Patch.region("plug"), plug));
    ScatteringMatrix s =
        Junction.maxwell(3.3, body, Port.on("back"), Port.on("front"))
            .withMethod(Method.AUTOMATIC.withOrder(5))
            .solve()
            .scattering();
    DeviceSegment air = DeviceSegment.of(0.5);
    Device device =
        Device.maxwell(3.3, CrossSection.rectangle(2, 1), air, air.withFilling(plug), air);
    ScatteringMatrix known = device.solve().scattering();
    assertEquals(6, s.channels().size());
    assertEquals(known.channels(), s.channels());
    for (String mode : List.of("TE10", "TE20", "TE01")) {
      // Port 2 looks the other way, so its x is reversed, and with it TE20 and TE01.
      double sign = mode.equals("TE10") ? 1 : -1;
      assertNear(known.get("1:" + mode, "1:" + mode), s.get("1:" + mode, "1:" + mode), 1e-3);
      assertNear(
          known.get("2:" + mode, "1:" + mode).multiply(sign),
          s.get("2:" + mode, "1:" + mode),
          1e-3);
    }
  }

  @Test
  @Tag("slow")
  void aMagicTeeIsUnitaryAndSymmetricAndIsolatesItsArms() {
    Volume cells =
        Volumes.box(SolidShape.HEXAHEDRON, at(-2, -1, -0.5, 0.5, 1, 2), at(0, 1, 2), at(0, 1, 2, 3))
            .restricted(p ->
                p.y() < 1 ? p.z() < 2 || Math.abs(p.x()) < 1 : p.z() < 2 && Math.abs(p.x()) < 0.5);
    JunctionResponse response =
        Junction.maxwell(
                OMEGA,
                Body.of(cells),
                Port.on("left"),
                Port.on("right"),
                Port.on("front"),
                Port.on("top"))
            .withMethod(Method.AUTOMATIC.withTolerance(1e-2))
            .solve();
    ScatteringMatrix s = response.scattering();
    assertEquals(List.of("1:TE10", "2:TE10", "3:TE10", "4:TE10"), s.channels());
    Matrix m = s.matrix();
    assertEquals(0, Network.distance(Matrices.product(m.adjoint(), m), Matrix.identity(4)), 2e-3);
    for (int k = 0; k < 16; k++) {
      assertNear(m.get(k / 4, k % 4), m.get(k % 4, k / 4), 2e-3);
    }
    // The H arm feeds the two sides in phase, the E arm against each other, and neither the other.
    assertTrue(m.get(0, 2).abs() > 0.4 && m.get(0, 3).abs() > 0.4);
    assertNear(m.get(0, 2), m.get(1, 2), 1e-4);
    assertNear(m.get(0, 3), m.get(1, 3).negate(), 1e-4);
    assertNear(Complex.ZERO, m.get(3, 2), 1e-4);
    assertEquals(List.of(), response.diagnostics());
  }

  @Test
  @Tag("slow")
  void turningAJunctionInSpaceChangesNothing() {
    Volume bend =
        Volumes.box(SolidShape.PRISM, at(0, 2, 3), at(0, 1), at(0, 2, 3))
            .restricted(p -> p.x() < 2 || p.z() < 2);
    Random random = new Random(7);
    List<ScatteringMatrix> all = new ArrayList<>();
    for (double angle : new double[] {0, 1 + random.nextDouble(), 3 + random.nextDouble()}) {
      Vector3D axis =
          new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      Rotation rotation = new Rotation(axis, angle, RotationConvention.VECTOR_OPERATOR);
      // A crystal that turns with the body, and so fills both ports.
      double[] c = rotation.applyTo(Vector3D.PLUS_J).toArray();
      Tensor eps =
          Tensor.of(3, 3, (i, j) -> Coefficient.of((i.equals(j) ? 1 : 0) + 0.2 * c[i] * c[j]));
      Vector3D up = new Vector3D(c);
      Body body = Body.of(turned(bend, rotation)).withFilling(Filling.NONE.withEps(eps));
      all.add(
          Junction.maxwell(OMEGA, body, port("right", up), port("front", up))
              .withMethod(ORDER_4)
              .solve()
              .scattering());
    }
    assertTrue(all.get(0).get("2:TE10", "1:TE10").abs() > 0.5);
    assertSameMatrix(all.get(0), all.get(1), 1e-4);
    assertSameMatrix(all.get(0), all.get(2), 1e-4);
  }

  @Test
  @Tag("slow")
  void aPortGoesOnForAMillionWidths() {
    Body body = Body.of(guide(SolidShape.HEXAHEDRON, 0, 1));
    JunctionResponse response =
        Junction.maxwell(
                OMEGA, body, Port.on("back"), Port.on("front").withSegments(DeviceSegment.of(2e6)))
            .solve();
    assertNear(delay(K * (2e6 + 1)), response.scattering().get("2:TE10", "1:TE10"), 1e-3);
    assertEquals(List.of(), response.diagnostics());
  }

  @Test
  @Tag("slow")
  void roundAndCoaxialFacesHaveTheirOwnModes() {
    Method method = Method.AUTOMATIC.withOrder(4);
    Body coax = Body.of(extruded(Sections.rings(4, 0.5, 1), 0, 1));
    ScatteringMatrix tem =
        Junction.maxwell(1, coax, Port.on("in"), Port.on("out"))
            .withMethod(method)
            .solve()
            .scattering();
    assertNear(delay(1), tem.get("2:TEM", "1:TEM"), 1e-3);

    Body pipe = Body.of(extruded(Sections.rings(4, 0, 1), 0, 1));
    ScatteringMatrix s =
        Junction.maxwell(2.1, pipe, Port.on("in"), Port.on("out"))
            .withMethod(method)
            .solve()
            .scattering();
    assertEquals(List.of("1:TE11a", "1:TE11b", "2:TE11a", "2:TE11b"), s.channels());
    // The first zero of J₁′ is 1.841184. TE11b has E along up.
    assertNear(
        delay(Math.sqrt(2.1 * 2.1 - 1.841184 * 1.841184)), s.get("2:TE11b", "1:TE11b"), 5e-3);
  }

  @Test
  @Tag("slow")
  void aPartlyFilledFacePassesItsOwnMode() {
    Filling slab = Filling.NONE.withFill(Patch.x(0, 1), Filling.dielectric(1.6));
    Body body = Body.of(guide(SolidShape.HEXAHEDRON, 0, 1)).withFilling(slab);
    JunctionResponse response =
        Junction.maxwell(OMEGA, body, Port.on("back"), Port.on("front")).solve();
    // The transverse resonance of the two layers, each 1 wide: tan a/a + tan b/b = 0.
    double k =
        new BrentSolver(1e-10)
            .solve(
                100,
                x -> {
                  double a = Math.sqrt(1.6 * OMEGA * OMEGA - x * x);
                  double b = Math.sqrt(OMEGA * OMEGA - x * x);
                  return b * Math.sin(a) * Math.cos(b) + a * Math.sin(b) * Math.cos(a);
                },
                1.6,
                2.19);
    assertNear(delay(k), response.scattering().get("2:TE10", "1:TE10"), 1e-3);
    assertEquals(List.of(), response.diagnostics());
  }

  @Test
  void wallsReachThePortsAndConductorsAttenuate() {
    Volume half = Volumes.box(SolidShape.HEXAHEDRON, at(0, 1), at(0, 1), at(0, 1));
    Body even = Body.of(half).withWall("right", CrossSection.Wall.SYMMETRY);
    ScatteringMatrix s =
        Junction.maxwell(OMEGA, even, Port.on("back"), Port.on("front"))
            .withMethod(ORDER_4)
            .solve()
            .scattering();
    assertEquals(2, s.channels().size());
    assertNear(delay(K), s.matrix().get(1, 0), 1e-3);

    Body lossy = Body.of(guide(SolidShape.HEXAHEDRON, 0, 1)).withConductivity(1e3, 1);
    JunctionResponse response =
        Junction.maxwell(OMEGA, lossy, Port.on("back"), Port.on("front"))
            .withMethod(ORDER_4)
            .solve();
    // α = R (2bπ² + a³ω²)/(a³bkω), with the surface resistance R.
    double resistance = Math.sqrt(OMEGA / (2 * 1e3 * 376.730313412));
    double alpha = resistance * (2 * Math.PI * Math.PI + 8 * OMEGA * OMEGA) / (8 * K * OMEGA);
    assertEquals(
        alpha, -Math.log(response.scattering().get("2:TE10", "1:TE10").abs()), 0.02 * alpha);
    assertEquals(List.of(), response.diagnostics());
  }

  @Test
  void upRunsAlongTheShorterSideUnlessStated() {
    Body body = Body.of(Volumes.box(SolidShape.TETRAHEDRON, at(1, 2), at(0, 2), at(0, 1)));
    List<PlacedPort> ports =
        Junction.maxwell(OMEGA, body, Port.on("BACK"), Port.on("front").withUp(0.001, -2, 0))
            .plan()
            .ports();
    assertArrayEquals(at(1, 0, 0), ports.get(0).up(), 1e-14);
    assertArrayEquals(at(0, -1, 0), ports.get(0).across(), 1e-14);
    assertArrayEquals(at(0, 0, 1), ports.get(0).inward(), 1e-14);
    assertArrayEquals(at(1, 2, 0), ports.get(0).origin(), 1e-14);
    assertFalse(ports.get(0).isUpStated());
    assertEquals("TE10", ports.get(0).modes().modes().list().get(0).name());
    assertEquals("TE01", ports.get(1).modes().modes().list().get(0).name());
  }

  @Test
  void aCoarseSolveSaysSo() {
    Body body = Body.of(guide(SolidShape.TETRAHEDRON, 0, 2));
    Junction junction = Junction.maxwell(OMEGA, body, Port.on("back"), Port.on("front"));
    JunctionResponse once =
        junction.withMethod(Method.AUTOMATIC.withOrder(2).withoutEstimate()).solve();
    assertTrue(once.errorEstimate().isEmpty());
    assertTrue(codes(once.diagnostics()).contains("power-balance"));
    JunctionResponse stopped =
        junction
            .withMethod(Method.AUTOMATIC.withOrder(2).withTolerance(1e-6).withBudget(1500))
            .solve();
    assertTrue(codes(stopped.diagnostics()).contains("refinement-budget"));
  }
}
