package org.ultraweak.waveguide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.waveguide.Networks.ONCE;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.Warning;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;

/** Copper walls, against the closed forms in Pozar's Microwave Engineering. Lengths are in mm. */
class WallLossTest {
  private static final double COPPER = 5.8e7;
  private static final double A = 22.86;
  private static final double B = 10.16;
  private static final CrossSection WR90 =
      CrossSection.rectangle(A, B).withConductivity(COPPER, 1e-3);

  private static double omega(double gigahertz) {
    return 2 * Math.PI * gigahertz / 299.792458;
  }

  /** The surface resistance over the impedance of vacuum. */
  private static double resistance(double omega) {
    return Math.sqrt(omega * 1e3 / (2 * COPPER * 376.730313));
  }

  private static double te10(double omega) {
    double k = Math.sqrt(omega * omega - Math.pow(Math.PI / A, 2));
    return resistance(omega)
        * (2 * B * Math.PI * Math.PI + A * A * A * omega * omega)
        / (A * A * A * B * k * omega);
  }

  private static double attenuation(Modes modes, String name) {
    return -modes.list().get(modes.indexOf(name)).wavenumber().getImaginary();
  }

  @Test
  void modesOfARectangleAreAttenuated() {
    for (double gigahertz : new double[] {7, 10, 15}) {
      double omega = omega(gigahertz);
      Modes modes = Device.maxwell(omega, WR90).modes(ModeSearch.standard()).modes();
      assertEquals(1, attenuation(modes, "TE10") / te10(omega), 2e-3);
    }
  }

  @Test
  void modesOfADiscAreAttenuated() {
    double omega = omega(20);
    CrossSection disc = CrossSection.disc(10).withConductivity(COPPER, 1e-3);
    Modes modes = Device.maxwell(omega, disc).modes(ModeSearch.standard()).modes();
    double tm01 =
        resistance(omega) * omega / (10 * Math.sqrt(omega * omega - 0.2404826 * 0.2404826));
    assertEquals(1, attenuation(modes, "TM01") / tm01, 2e-3);
    double cut = 0.3831706 * 0.3831706;
    double te01 = resistance(omega) * cut / (10 * omega * Math.sqrt(omega * omega - cut));
    assertEquals(1, attenuation(modes, "TE01") / te01, 2e-3);
  }

  @Test
  void aPlaneOfSymmetryHasNoLoss() {
    CrossSection half =
        CrossSection.rectangle(A / 2, B)
            .withWall("right", CrossSection.Wall.SYMMETRY)
            .withConductivity(COPPER, 1e-3);
    Modes modes = Device.maxwell(omega(10), half).modes(ModeSearch.standard()).modes();
    assertEquals(1, attenuation(modes, "TE10") / te10(omega(10)), 2e-3);
  }

  @Test
  void degenerateModesThatTheWallsCoupleGetAWarning() {
    List<Warning> warnings =
        Device.maxwell(omega(17), WR90).modes(ModeSearch.standard()).diagnostics();
    assertEquals(List.of("modes-coupled-by-walls"), warnings.stream().map(Warning::code).toList());
    assertTrue(warnings.getFirst().message().contains("TE11 with TM11"));
  }

  @Test
  void tenMetresOfGuideLoseAndDelayAsTheModeDoes() {
    double omega = omega(10);
    Response response = Device.maxwell(omega, WR90, DeviceSegment.of(1e4)).withMethod(ONCE).solve();
    double k = Math.sqrt(omega * omega - Math.pow(Math.PI / A, 2));
    Complex expected = new Complex(-te10(omega), -k - te10(omega)).multiply(1e4).exp();
    assertEquals(0, response.parameters().get("2:TE10,1:TE10").subtract(expected).abs(), 2e-4);
    assertEquals(List.of(), response.diagnostics());
  }

  @Test
  @Tag("slow")
  void coaxialLineLosesOnBothConductors() {
    double omega = omega(3);
    CrossSection disc = CrossSection.disc(3.5).withConductivity(COPPER, 1e-3);
    DeviceSegment line = DeviceSegment.of(1000).withOpening(Patch.r(1.52, 3.5));
    double loss = resistance(omega) * (1 / 1.52 + 1 / 3.5) / (2 * Math.log(3.5 / 1.52));
    Complex s21 =
        Device.maxwell(omega, disc, line).withMethod(ONCE).solve().parameters().get("2:TEM,1:TEM");
    assertEquals(1, -Math.log(s21.abs()) / (1000 * loss), 5e-3);
  }

  @Test
  void lossAddsLittleMemory() {
    DeviceSegment[] filter = {
      DeviceSegment.of(15), DeviceSegment.of(2).withOpening(Patch.x(6, 16)), DeviceSegment.of(15)
    };
    assertEquals(
        Device.maxwell(omega(10), CrossSection.rectangle(A, B), filter).plan().estimatedBytes(true),
        Device.maxwell(omega(10), WR90, filter).plan().estimatedBytes(true));
  }

  /**
   * A shorted guide behind a small window resonates in TE101. There S11 = c (ω − zero)/(ω − pole).
   * The window's coupling moves the pole and the zero apart, and their mean is ω₀ (1 + i/2Q).
   */
  @Test
  @Tag("slow")
  void cavityHasItsUnloadedQ() {
    double d = 20;
    double own = Math.PI * Math.hypot(1 / A, 1 / d);
    // The window lowers the resonance.
    double near = 0.9931 * own;
    double step = 2e-4 * own;
    Complex[] s = new Complex[3];
    for (int k = 0; k < 3; k++) {
      DeviceSegment window = DeviceSegment.of(1).withOpening(Patch.x(A / 2 - 2, A / 2 + 2));
      s[k] =
          Device.maxwell(
                  near + (k - 1) * step, WR90, DeviceSegment.of(15), window, DeviceSegment.of(d))
              .withOutlet(Termination.WALL)
              .withMethod(ONCE)
              .solve()
              .parameters()
              .get("1:TE10,1:TE10");
    }
    Complex zero = pole(s[0].reciprocal(), s[1].reciprocal(), s[2].reciprocal());
    Complex mean = pole(s[0], s[1], s[2]).add(zero).multiply(step / 2).add(near);
    double q = mean.getReal() / (2 * mean.getImaginary());
    double closedForm =
        Math.pow(own * A * d, 3)
            * B
            / (2 * Math.PI * Math.PI * resistance(own))
            / (2 * A * A * A * B + 2 * B * d * d * d + A * A * A * d + A * d * d * d);
    // The closed form has no window, whose edges take a little more.
    assertEquals(0.97, q / closedForm, 0.02);
  }

  /** That of the ratio of two linear functions with these values at −1, 0 and 1. */
  private static Complex pole(Complex before, Complex middle, Complex after) {
    return after.subtract(before).divide(after.add(before).subtract(middle.multiply(2)));
  }
}
