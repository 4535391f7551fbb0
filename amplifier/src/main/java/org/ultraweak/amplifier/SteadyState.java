package org.ultraweak.amplifier;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.amplifier.signal.WaveFrame;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.reduced.MarchingElement;

/**
 * An amplifier whose light and heat no longer change. Powers are in watts, temperatures in kelvin
 * above the outer wall's, and z is in the fibre's unit from the inlet. Points of the section keep
 * the coordinates that they have at the inlet, also in a taper.
 */
public final class SteadyState {
  /** Above this rise in kelvin, glass no longer has the constants of room temperature. */
  private static final double TOO_HOT = 500;

  /**
   * The amplifier at one z.
   *
   * @param z the distance from the inlet
   * @param signal the signal's power
   * @param forwardPump the power of the pump that runs towards the outlet
   * @param backwardPump the power of the pump that runs towards the inlet
   * @param inversion the share of the ions that are excited, averaged over the dopant
   * @param heat in W/m
   * @param rise the highest temperature on the section
   */
  public record Sample(
      double z,
      double signal,
      double forwardPump,
      double backwardPump,
      double inversion,
      double heat,
      double rise) {}

  /**
   * Where the pump goes, in watts or in photons per second. The first two terms come from the
   * powers at the ends, and the others from integrals over the fibre.
   *
   * @param pump what is absorbed of the pump
   * @param signal what the signal gains
   * @param dissipated of energy the heat, and of photons the spontaneous decays
   * @param lost what a complex refractive index takes from the signal
   */
  public record Balance(double pump, double signal, double dissipated, double lost) {
    /** The amount by which the terms fail to add up, relative to the largest. */
    public double error() {
      double largest =
          DoubleStream.of(pump, signal, dissipated, lost).map(Math::abs).max().orElseThrow();
      return Math.abs(pump - signal - dissipated - lost) / (largest + Double.MIN_NORMAL);
    }
  }

  private final AmplifierModel model;
  private final March march;
  private final Pass pass;
  private final int passes;
  private final SectionFields fields;
  private final double hottest;
  private final double peakRise;
  private final double error;
  private final List<Warning> diagnostics;

  SteadyState(March march, Pass pass, double change, int passes, List<Warning> warnings) {
    this.march = march;
    this.pass = pass;
    this.passes = passes;
    model = march.model();
    fields = new SectionFields(model);
    double[] best = {0, 0};
    for (Pass.Layer layer : pass.layers()) {
      double[] peaks = march.section().peaks(layer.response().temperature());
      for (int q = 0; q < peaks.length; q++) {
        best =
            peaks[q] > best[1]
                ? new double[] {layer.start() + layer.subdivision().element().point(q), peaks[q]}
                : best;
      }
    }
    hottest =
        Collections.max(
                List.of(at(best[0]), at(0), at(model.amplifier.length())),
                Comparator.comparingDouble(Sample::rise))
            .z;
    peakRise = fields.peakRise(pass.at(hottest));
    error =
        model.truncation()
            + Math.max(change, Math.max(photons().error(), energy().error()) * absorbedShare());

    if (peakRise > TOO_HOT) {
      warnings.add(
          Warning.of(
              "too-hot",
              "the core lies %.0f K above the wall, where the constants of the glass and the dopant no longer hold",
              "lower the pump or the density",
              peakRise));
    }
    diagnostics = List.copyOf(warnings);
  }

  /** The amplitudes in √W of the guided modes at the outlet, as far as the seed can reach them. */
  public Map<String, Complex> amplitudes() {
    Vector leaving = model.fibre.leaving(pass.leaving());
    Map<String, Complex> named = new LinkedHashMap<>();
    model
        .fibre
        .modes(false)
        .list()
        .forEach(mode -> named.put(mode.name(), leaving.get(named.size())));
    return named;
  }

  /** The powers of those modes. */
  public Map<String, Double> modePowers() {
    Map<String, Double> powers = new LinkedHashMap<>();
    amplitudes().forEach((name, amplitude) -> powers.put(name, amplitude.abs() * amplitude.abs()));
    return powers;
  }

  /** The power of the seed. */
  public double incident() {
    return model.amplifier.seedPower();
  }

  /** The power that leaves in guided modes. */
  public double transmitted() {
    return model.fibre.leaving(pass.leaving()).normSquared();
  }

  /** All the signal's power at the outlet, with what the cold fibre beyond it would not guide. */
  public double total() {
    return pass.leaving().normSquared();
  }

  /** The pump's power that leaves by both ends. */
  public double pumpLeft() {
    return pass.pumpLeft();
  }

  /** The heat of the whole fibre. It includes the energy of the spontaneous decays. */
  public double heat() {
    return pass.integral(layer -> layer.response().heat());
  }

  /** The highest temperature in the fibre. */
  public double peakRise() {
    return peakRise;
  }

  /** The z at which the fibre has that temperature. */
  public double hottest() {
    return hottest;
  }

  /** The balance of energy, in watts. */
  public Balance energy() {
    return new Balance(march.pump().power() - pumpLeft(), total() - incident(), heat(), lost());
  }

  /** The balance of photons, per second. */
  public Balance photons() {
    RateEquations rates = model.amplifier.rates;
    double excited =
        pass.integral(layer ->
            atPoints(
                layer,
                (z, q) ->
                    layer.response().inversion()[q]
                        * Math.pow(layer.subdivision().frame().scale(z), 2)));
    Balance energy = energy();
    return new Balance(
        energy.pump / rates.pumpPhoton,
        energy.signal / rates.signalPhoton,
        rates.decay * rates.dopedArea * excited,
        energy.lost / rates.signalPhoton);
  }

  /**
   * The powers, the inversion, the heat and the temperature at z.
   *
   * @throws BadInputException if z lies outside the fibre
   */
  public Sample at(double z) {
    Pass.Plane plane = plane(z);
    ActiveSection.Response response = plane.reaction(march.section()).response();
    return new Sample(
        z,
        Math.pow(plane.field().columnNorm(0), 2),
        plane.forward(),
        plane.backward(),
        response.inversion()[0],
        response.heat()[0] / model.amplifier.unit,
        march.section().peaks(response.temperature())[0]);
  }

  /** The temperature across the section at z, by a finite element solve. It is 0 outside. */
  public ToDoubleFunction<Point> temperature(double z) {
    return fields.temperature(plane(z));
  }

  /** The signal's irradiance n|E|²/2 across the section at z, in W/m². */
  public ToDoubleFunction<Point> irradiance(double z) {
    Pass.Plane plane = plane(z);
    return point -> fields.irradiance(plane, point) / Math.pow(model.amplifier.unit, 2);
  }

  /** The gain of the signal's power across the section at z, in 1/m. */
  public ToDoubleFunction<Point> gain(double z) {
    Pass.Plane plane = plane(z);
    return point -> fields.gain(plane, point) / model.amplifier.unit;
  }

  /**
   * The estimated largest error of a mode's power, in watts. It comes from the change since a
   * coarser mesh and rule, the balances, and the basis. The pump that is left has at most the same
   * error relative to the whole pump as this has relative to the {@link #total}.
   */
  public double errorEstimate() {
    return error * total();
  }

  /** The number of elements along z. */
  public int layers() {
    return pass.layers().size();
  }

  /** The number of transverse fields in the signal's basis. */
  public int basisSize() {
    return model.fibre.equations().size();
  }

  /** The number of the signal's field and trace unknowns. */
  public long unknowns() {
    return (long) layers() * basisSize() * (MarchingElement.POINTS + 1);
  }

  /** How often the solve marched through the fibre, on all its meshes. */
  public int passes() {
    return passes;
  }

  /** Why the result is doubtful and what to change; empty if it is not. */
  public List<Warning> diagnostics() {
    return diagnostics;
  }

  /** The texts of the {@link #diagnostics}. */
  public List<String> warnings() {
    return Warning.texts(diagnostics);
  }

  /** The power that changes hands, relative to all that enters. */
  private double absorbedShare() {
    return Math.abs(energy().pump) / (march.pump().power() + incident());
  }

  private double lost() {
    return pass.integral(layer ->
        atPoints(
            layer,
            (z, q) -> {
              WaveFrame frame = layer.subdivision().frame();
              Vector a = layer.field().column(q);
              return frame.rest().isEmpty() ? 0 : -2 * a.dot(frame.restAt(z).times(a)).getReal();
            }));
  }

  /** A function of z and the number of a Gauss point, at a layer's points. */
  private static double[] atPoints(Pass.Layer layer, ToDoubleBiFunction<Double, Integer> function) {
    return IntStream.range(0, MarchingElement.POINTS)
        .mapToDouble(
            q -> function.applyAsDouble(layer.start() + layer.subdivision().element().point(q), q))
        .toArray();
  }

  private Pass.Plane plane(double z) {
    double length = model.amplifier.length();
    if (!(z >= -1e-12 * length && z <= length * (1 + 1e-12))) {
      throw new BadInputException(
          "z = " + z + " lies outside the fibre, whose length is " + length);
    }
    return pass.at(z);
  }
}
