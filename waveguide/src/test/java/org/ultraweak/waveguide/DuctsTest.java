package org.ultraweak.waveguide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.guide.SectionModel;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;

/** Fluids, liners and loaded ends, against closed forms. */
class DuctsTest {
  private static final Complex Z = new Complex(1.5, -0.8);

  private static Filling fluid(Complex density, Complex speed) {
    return Filling.NONE.withDensity(Coefficient.of(density)).withSpeed(Coefficient.of(speed));
  }

  private static Complex delay(Complex k, double length) {
    return k.multiply(new Complex(0, -length)).exp();
  }

  private static void assertNear(Complex expected, Complex found, double tolerance) {
    assertEquals(0, expected.subtract(found).abs(), tolerance, expected + " is not " + found);
  }

  /** The root of κ tan κw = iω/Z that Newton's method finds, for one lined and one hard wall. */
  private static Complex lined(double omega, double width, Complex z, Complex guess) {
    Complex kappa = guess;
    for (int step = 0; step < 50; step++) {
      Complex tan = kappa.multiply(width).tan();
      Complex value = kappa.multiply(tan).subtract(new Complex(0, omega).divide(z));
      kappa =
          kappa.subtract(
              value.divide(tan.add(kappa.multiply(width).multiply(tan.multiply(tan).add(1)))));
    }
    Complex k = kappa.multiply(kappa).negate().add(omega * omega).sqrt();
    return k.getImaginary() > 1e-12 ? k.negate() : k;
  }

  @Test
  void aPlugReflectsByItsImpedance() {
    Complex[][] fluids = {
      {new Complex(1 / 3.0), new Complex(Math.sqrt(3))},
      {new Complex(830), new Complex(4.3)},
      {new Complex(1.6, -0.7), new Complex(0.7, 0.2)}
    };
    for (Complex[] own : fluids) {
      Response response =
          Device.acoustic(
                  2,
                  CrossSection.interval(0.3),
                  DeviceSegment.of(1),
                  DeviceSegment.of(0.8).withFilling(fluid(own[0], own[1])),
                  DeviceSegment.of(1))
              .solve();
      Complex z = own[0].multiply(own[1]);
      Complex phase = own[1].reciprocal().multiply(2 * 0.8);
      Complex t =
          phase
              .cos()
              .add(z.add(z.reciprocal()).multiply(phase.sin()).multiply(new Complex(0, 0.5)))
              .reciprocal();
      assertNear(
          t.multiply(delay(new Complex(2), 2)), response.scattering().get("2:P0", "1:P0"), 1e-4);
      assertEquals(-20 * Math.log10(t.abs()), response.transmissionLoss().orElseThrow(), 2e-3);
      assertEquals(List.of(), response.diagnostics());
    }
  }

  @Test
  void aGradientOfTemperatureHasItsClosedFormOnBothKindsOfSection() {
    // With ρ = 1/c and c = 1 + z/4 the impedance is constant, and the delay is 4 log(1 + z/4).
    Coefficient speed = Coefficient.real(p -> 1 + p.z() / 4);
    Filling ramp = Filling.NONE.withSpeed(speed).withDensity(speed.map(Complex::reciprocal));
    for (SectionModel model : List.of(SectionModel.FULL, SectionModel.REDUCED)) {
      Response response =
          Device.acoustic(3, CrossSection.interval(0.5), DeviceSegment.of(6).withFilling(ramp))
              .withMethod(Method.AUTOMATIC.withSection(model))
              .solve();
      assertNear(
          delay(new Complex(3), 4 * Math.log(2.5)),
          response.scattering().get("2:P0", "1:P0"),
          1e-4);
      assertNear(Complex.ONE, response.inputImpedance().orElseThrow(), 2e-4);
    }
  }

  @Test
  void twoFluidsSideBySideMeetTheirDispersionRelation() {
    Filling half = Filling.NONE.withFill(Patch.x(0, 0.4), fluid(new Complex(3), new Complex(0.6)));
    Modes modes =
        Device.acoustic(5, CrossSection.interval(1).withFilling(half))
            .modes(ModeSearch.standard())
            .modes();
    assertEquals(2, modes.propagating().length);
    for (Mode mode : modes.list().subList(0, 3)) {
      Complex square = mode.wavenumber().multiply(mode.wavenumber());
      Complex left = square.negate().add(25 / 0.36).sqrt();
      Complex right = square.negate().add(25).sqrt();
      assertNear(
          left.multiply(left.multiply(0.4).tan()).divide(-3),
          right.multiply(right.multiply(0.6).tan()),
          1e-4);
    }
  }

  @Test
  void aMatrixActsAlongItsOwnAxes() {
    // A rectangle that is turned together with a keeps the modes k² = ω² − 2(π/1)², ω² −
    // (π/0.7)²/2.
    double c = Math.cos(0.5);
    double s = Math.sin(0.5);
    double[][] entries = {
      {2 * c * c + s * s / 2, 1.5 * c * s}, {1.5 * c * s, 2 * s * s + c * c / 2}
    };
    Section.Builder turned = Section.builder();
    turned.cell(
        "",
        turned.vertex(0, 0),
        turned.vertex(c, s),
        turned.vertex(c - 0.7 * s, s + 0.7 * c),
        turned.vertex(-0.7 * s, 0.7 * c));
    Section cells = turned.build();
    CrossSection section =
        CrossSection.meshed(cells)
            .withFilling(
                Filling.NONE.withA(Tensor.of(2, 2, (i, j) -> Coefficient.of(entries[i][j]))));
    Response response = Device.acoustic(4, section, DeviceSegment.of(1)).solve();
    Complex k = new Complex(Math.sqrt(16 - Math.pow(Math.PI / 0.7, 2) / 2));
    List<String> channels = response.scattering().channels();
    assertEquals(4, channels.size());
    assertNear(delay(k, 1), response.scattering().get(channels.get(3), channels.get(1)), 1e-4);
  }

  @Test
  void theModesOfALinedDuctAreTheRootsOfTheirEquation() {
    CrossSection section =
        CrossSection.interval(1).withFilling(Filling.NONE.withLiner("right", Coefficient.of(Z)));
    Spectrum found = Device.acoustic(5, section).modes(ModeSearch.standard());
    Complex[] guesses = {
      new Complex(1.3, 1.3), new Complex(2.6, 0.8), new Complex(6, 0.4), new Complex(9.3, 0.3)
    };
    for (Complex guess : guesses) {
      Complex k = lined(5, 1, Z, guess);
      double miss =
          found.modes().list().stream()
              .mapToDouble(mode -> mode.wavenumber().subtract(k).abs())
              .min()
              .orElseThrow();
      assertEquals(0, miss, 1e-6, k + " among " + found.modes().list());
    }
  }

  @Test
  void aLinerThatYieldsCarriesASlowSurfaceWave() {
    Complex spring = new Complex(0, -0.2);
    CrossSection section =
        CrossSection.interval(1)
            .withFilling(Filling.NONE.withLiner("left", Coefficient.of(spring)));
    Mode first = Device.acoustic(3, section).modes(ModeSearch.standard()).modes().list().getFirst();
    assertNear(new Complex(3 * Math.sqrt(26)), first.wavenumber(), 1e-6);
  }

  @Test
  void aLinedDuctAttenuatesAsItsModeWhateverItsEnd() {
    Complex z = new Complex(20, 10);
    Complex k = lined(1, 0.5, z, new Complex(0.25, 0.15));
    CrossSection section =
        CrossSection.interval(1).withFilling(Filling.NONE.withLiner(Coefficient.of(z)));
    for (Termination end : List.of(Termination.PORT, Termination.PML)) {
      Response response = Device.acoustic(1, section, DeviceSegment.of(20)).withOutlet(end).solve();
      assertNear(delay(k, 20), response.parameters().get("2:P0,1:P0"), 1e-4);
      assertNear(Complex.ZERO, response.parameters().get("1:P0,1:P0"), 1e-4);
    }
  }

  @Test
  void aLinedSegmentInALongNarrowDuctActsAsATransmissionLine() {
    // In a duct far narrower than the wave, k² = ω² − 2iω/(Zw), and the line's impedance is ω/k.
    Complex z = new Complex(300, -100);
    Complex k = lined(1, 0.005, z, new Complex(0.4, 0.6));
    DeviceSegment liner =
        DeviceSegment.of(2).withFilling(Filling.NONE.withLiner(Coefficient.of(z)));
    Device device =
        Device.acoustic(
            1, CrossSection.interval(0.01), DeviceSegment.of(1), liner, DeviceSegment.of(1e4));
    Complex t =
        k.multiply(2)
            .cos()
            .add(k.add(k.reciprocal()).multiply(k.multiply(2).sin()).multiply(new Complex(0, 0.5)))
            .reciprocal();
    assertNear(
        t.multiply(delay(Complex.ONE, 10001)),
        device.solve().scattering().get("2:P0", "1:P0"),
        1e-4);
    assertTrue(device.plan().guide().distinctLayers() < 30);
  }

  @Test
  void aLoadedPipeHasTheInputImpedanceOfALine() {
    for (Complex load : List.of(Z, new Complex(2.5e-3, 0.061))) {
      for (Termination inlet : List.of(Termination.PORT, Termination.PRESCRIBED)) {
        Response response =
            Device.acoustic(2, CrossSection.interval(0.2), DeviceSegment.of(1.3))
                .withInlet(inlet)
                .withOutlet(Termination.impedance(load))
                .solve();
        Complex tan = new Complex(0, Math.tan(2.6));
        assertNear(
            load.add(tan).divide(load.multiply(tan).add(1)),
            response.inputImpedance().orElseThrow(),
            2e-4);
        double taken = 4 * load.getReal() / Math.pow(load.add(1).abs(), 2);
        assertEquals(-10 * Math.log10(taken), response.transmissionLoss().orElseThrow(), 2e-3);
        assertTrue(response.relativeError().isEmpty());
      }
    }
  }

  @Test
  void aJunctionTakesFluidsAndLiners() {
    Complex z = new Complex(30, -10);
    Filling filling = fluid(new Complex(2), new Complex(0.8)).withLiner(Coefficient.of(z));
    Body body = Body.of(Sections.rectangle(2, 0.1, 8, 1)).withFilling(filling);
    ScatteringMatrix s =
        Junction.acoustic(1, body, Port.on("left"), Port.on("right")).solve().scattering();
    // In the fluid's own units the wavenumber is 1/0.8, and the impedance is Z/1.6.
    Complex k = lined(1.25, 0.05, z.divide(1.6), new Complex(0.6, 0.9));
    Complex ratio = k.divide(1.25);
    Complex t =
        k.multiply(2)
            .cos()
            .add(
                ratio
                    .add(ratio.reciprocal())
                    .multiply(k.multiply(2).sin())
                    .multiply(new Complex(0, 0.5)))
            .reciprocal();
    assertNear(t, s.get("2:P0", "1:P0"), 1e-3);
    assertEquals(-20 * Math.log10(t.abs()), s.transmissionLoss("1:P0"), 0.02);
  }

  @Test
  void faultsNameTheirKey() {
    Coefficient one = Coefficient.ONE;
    Map<String, Filling> faults =
        Map.of(
            "density", Filling.NONE.withDensity(Coefficient.of(-1)),
            "speed", Filling.NONE.withSpeed(Coefficient.ZERO),
            "impedance", Filling.NONE.withLiner(Coefficient.ZERO),
            "outer", Filling.NONE.withLiner("outer", one),
            "top", Filling.NONE.withLiner("top", one),
            "a",
                Filling.NONE.withA(
                    new Tensor(2, 2, List.of(one, Coefficient.of(0.5), Coefficient.ZERO, one))));
    CrossSection section = CrossSection.rectangle(1, 1).withWall("top", CrossSection.Wall.SOFT);
    faults.forEach((key, filling) -> {
      Device device = Device.acoustic(2, section, DeviceSegment.of(1).withFilling(filling));
      assertEquals(key, assertThrows(BadInputException.class, device::plan).part().getLast());
    });
  }

  @Test
  void gainGetsAWarning() {
    for (Filling filling :
        List.of(
            fluid(new Complex(1, 0.1), Complex.ONE),
            fluid(Complex.ONE, new Complex(1, -0.1)),
            Filling.NONE.withLiner(Coefficient.of(-30)))) {
      Response response =
          Device.acoustic(
                  2,
                  CrossSection.interval(0.5),
                  DeviceSegment.of(1),
                  DeviceSegment.of(1).withFilling(filling),
                  DeviceSegment.of(1))
              .solve();
      assertTrue(response.diagnostics().stream().anyMatch(w -> w.code().equals("gain")));
    }
  }
}
