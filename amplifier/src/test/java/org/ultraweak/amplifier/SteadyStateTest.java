package org.ultraweak.amplifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.amplifier.Ytterbium.CORE;
import static org.ultraweak.amplifier.Ytterbium.FIBRE;
import static org.ultraweak.amplifier.Ytterbium.INDICES;
import static org.ultraweak.amplifier.Ytterbium.OMEGA;
import static org.ultraweak.amplifier.Ytterbium.SOLVER;
import static org.ultraweak.amplifier.Ytterbium.WALL;
import static org.ultraweak.amplifier.Ytterbium.WAVELENGTH;
import static org.ultraweak.amplifier.Ytterbium.amplifier;
import static org.ultraweak.amplifier.Ytterbium.dopant;
import static org.ultraweak.amplifier.Ytterbium.seed;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.SectionModel;
import org.ultraweak.envelope.Beam;
import org.ultraweak.envelope.Discretisation;
import org.ultraweak.envelope.Fibre;
import org.ultraweak.envelope.Light;
import org.ultraweak.envelope.OpenSection;
import org.ultraweak.envelope.Propagation;
import org.ultraweak.envelope.Span;

class SteadyStateTest {
  private static final double HC = 6.62607015e-34 * 299792458;

  /** The dopant fills only the inner 7 µm of the core. */
  @Test
  void aWeakSeedHasTheGainAndTheTemperatureOfTheClosedForms() {
    double doped = 7;
    double length = 0.5;
    Fibre fibre =
        Fibre.stepIndex(new double[] {doped, CORE, WALL}, new double[] {1.4512, 1.4512, 1.45});
    SteadyState state =
        amplifier(fibre, seed(1e-9, 0), 2, 0, Span.of(1e6 * length))
            .withHeat(new Heat(1.38, 1.5e6, 0))
            .solve(SOLVER);

    // Without a signal, ln(P/P₀) + (P − P₀)/P_sat = −αL, and each absorbed photon decays.
    double photon = HC / 0.976e-6;
    double saturation = photon * Math.PI * WALL * WALL * 1e-12 / ((1.429e-24 + 1.776e-24) * 8e-4);
    double alpha = 6e25 * 1.429e-24 * Math.pow(doped / WALL, 2);
    double left =
        new BrentSolver(1e-13)
            .solve(99, p -> Math.log(p / 2) + (p - 2) / saturation + alpha * length, 0.1, 2);
    double excited = (2 - left) / photon * 8e-4 / (Math.PI * doped * doped * 1e-12);
    double gain = confinement(doped) * ((6e-27 + 3.58e-25) * excited - 6e25 * 6e-27 * length);
    assertEquals(left, state.pumpLeft(), 1e-7);
    assertEquals(gain, Math.log(state.transmitted() / 1e-9), 2e-3 * gain);

    double scale = state.at(2e5).heat() / (4 * Math.PI * 1.38);
    ToDoubleFunction<Point> temperature = state.temperature(2e5);
    for (double r : new double[] {0.1, 4, 7, 9, 25, 55}) {
      double exact =
          scale
              * (r < doped
                  ? 1 - r * r / (doped * doped) + 2 * Math.log(WALL / doped)
                  : 2 * Math.log(WALL / r));
      assertEquals(
          exact,
          temperature.applyAsDouble(new Point(0.6 * r, 0.8 * r, 0)),
          1e-4 * scale,
          "r = " + r);
    }
    assertEquals(
        temperature.applyAsDouble(new Point(0.01, 0.01, 0)), state.at(2e5).rise(), 1e-2 * scale);
    assertEquals(List.of(), state.warnings());
  }

  @Test
  void aCounterPumpedWeakSeedConvergesAndItsPhotonsBalance() {
    SteadyState state = amplifier(FIBRE, seed(0.05, 0), 0, 100, Span.of(1.5e6)).solve(SOLVER);
    assertTrue(state.transmitted() > 1000 * 0.05, "30 dB");
    assertEquals(100, state.at(1.5e6).backwardPump(), 1e-4);
    // The decays are counted here from the inversion along z, and not as the solver counts them.
    double excited =
        new SimpsonIntegrator(1e-6, 0, 4, 12)
            .integrate(9999, z -> state.at(z).inversion(), 0, 1.5e6);
    double decays = 6e25 * Math.PI * CORE * CORE * 1e-18 * excited / 8e-4;
    double absorbed = (100 - state.pumpLeft()) * 0.976e-6 / HC;
    assertEquals(absorbed, (state.total() - 0.05) * 1.064e-6 / HC + decays, 1e-6 * absorbed);
    assertEquals(decays, state.photons().dissipated(), 1e-5 * decays);
    assertEquals(100.05, state.total() + state.pumpLeft() + state.heat(), 1e-4);
    assertTrue(state.passes() < 20, state.passes() + " passes");
    assertEquals(List.of(), state.warnings());
  }

  /** The passive solver gets the gain and the temperature that the amplifier found, as its ε. */
  @Test
  @Tag("slow")
  void aMillimetreAgreesWithFullElements() {
    double length = 1000;
    SteadyState state = amplifier(FIBRE, seed(100, 0), 2000, 0, Span.of(length)).solve(SOLVER);
    // They hardly change over a millimetre, so their means along z do.
    ToDoubleFunction<Point> gain = mean(state::gain, length);
    ToDoubleFunction<Point> temperature = mean(state::temperature, length);
    Coefficient eps =
        Coefficient.transverse(p -> {
          Point image = new Point(Math.abs(p.x()), Math.abs(p.y()), 0, p.region());
          Complex n =
              new Complex(
                      1.285e-5 * temperature.applyAsDouble(image),
                      1e-6 * gain.applyAsDouble(image) / (2 * OMEGA))
                  .add(FIBRE.index().at(p));
          return n.multiply(n);
        });
    Discretisation full = Discretisation.AUTOMATIC.withSection(SectionModel.FULL);
    Beam beam =
        Propagation.of(
                FIBRE, OMEGA, Light.mode("HE11a"), List.of(Span.of(length).withEps(eps)), full)
            .solve(SOLVER);
    Complex exact = beam.transmitted().get("HE11a");
    Complex own = state.amplitudes().get("HE11a").divide(10);
    assertTrue(state.total() > 100.5 && state.peakRise() > 10, "gain and heat both count");
    assertEquals(beam.across(length).power(), state.total() / 100, 1e-4);
    // The lens starts abruptly, and scatters a little into cladding modes that the basis lacks.
    assertEquals(exact.abs(), own.abs(), 2e-4);
    assertEquals(0, exact.divide(own).getArgument(), 1e-3);
  }

  /** With next to no dopant, the forward waves must do what the two-way solve of the core does. */
  @Test
  @Tag("slow")
  void aBendAndATaperAgreeWithThePassiveSolve() {
    List<Span> spans = List.of(Span.of(2000).bent(4e5), Span.of(2e4).tapered(0.9));
    Light light = Light.mode("HE11a");
    SteadyState state =
        Amplifier.of(FIBRE, 1e-6, WAVELENGTH, light, dopant(1e22), Pump.of(0.976, 0, 0), spans)
            .solve(SOLVER);
    Discretisation reduced =
        Discretisation.AUTOMATIC.withSection(SectionModel.REDUCED).withTolerance(1e-2);
    Map<String, Complex> exact =
        Propagation.of(FIBRE, OMEGA, light, spans, reduced).solve(SOLVER).transmitted();
    assertTrue(state.amplitudes().get("TM01").abs() > 0.01, "the bend feeds LP11");
    state
        .amplitudes()
        .forEach((mode, a) -> assertEquals(0, a.subtract(exact.get(mode)).abs(), 3e-4, mode));
  }

  @Test
  @Tag("slow")
  void aMeshedFibreAmplifiesAsTheRoundOne() {
    Section cells = Sections.rings(6, 0, CORE, 17, 30, WALL);
    Coefficient index =
        Coefficient.byRegion(Map.of("ring 1", Coefficient.of(1.4512)), Coefficient.of(1.45));
    Light seed = Light.modes(Map.of("#1", new Complex(3)));
    SteadyState meshed =
        amplifier(OpenSection.meshed(cells, index), seed, 100, 100, Span.of(5e5)).solve(SOLVER);
    SteadyState round = amplifier(FIBRE, seed, 100, 100, Span.of(5e5)).solve(SOLVER);
    assertEquals(round.transmitted(), meshed.transmitted(), 1e-3 * round.transmitted());
    assertEquals(round.peakRise(), meshed.peakRise(), 5e-3 * round.peakRise());
  }

  private static ToDoubleFunction<Point> mean(
      DoubleFunction<ToDoubleFunction<Point>> field, double length) {
    var planes = IntStream.range(0, 5).mapToObj(k -> field.apply((k + 0.5) * length / 5)).toList();
    Map<Point, Double> known = new ConcurrentHashMap<>();
    return point ->
        known.computeIfAbsent(
            point, p -> planes.stream().mapToDouble(f -> f.applyAsDouble(p)).sum() / 5);
  }

  /** The share of LP01's power within a radius of the core. */
  private static double confinement(double radius) {
    double v = OMEGA * CORE * Math.sqrt(INDICES[0] * INDICES[0] - INDICES[1] * INDICES[1]);
    double u =
        new BrentSolver(1e-12)
            .solve(
                99,
                x -> {
                  double w = Math.sqrt(v * v - x * x);
                  return x * BesselJ.value(1, x) * besselK(0, w)
                      - w * besselK(1, w) * BesselJ.value(0, x);
                },
                1,
                2.4);
    double w = Math.sqrt(v * v - u * u);
    double x = u * radius / CORE;
    double inside =
        Math.pow(radius / CORE, 2)
            * (Math.pow(BesselJ.value(0, x), 2) + Math.pow(BesselJ.value(1, x), 2));
    return inside / Math.pow(v / w * BesselJ.value(1, u), 2);
  }

  private static double besselK(int order, double x) {
    return IntStream.range(0, 200)
        .mapToDouble(k -> 0.05 * (k + 0.5))
        .map(t -> 0.05 * Math.exp(-x * Math.cosh(t)) * Math.cosh(order * t))
        .sum();
  }
}
