package org.ultraweak.amplifier;

import java.util.List;
import org.ultraweak.amplifier.signal.ColdFibre;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.outline.Outline;

/**
 * The two levels of the dopant in equilibrium with the light. With the photon fluxes Φ = I/hν,
 *
 * <pre>
 *     n₂ = (σ_sa Φ_s + σ_pa Φ_p) / (1/τ + (σ_sa + σ_se) Φ_s + (σ_pa + σ_pe) Φ_p),
 *     g = N ((σ_a + σ_e) n₂ − σ_a)   for the signal and for the pump.
 * </pre>
 *
 * Irradiances are in watts per square unit of the fibre's length, and gains are of power per unit.
 */
final class RateEquations {
  /** Planck's constant times the speed of light, in J m. */
  private static final double HC = 6.62607015e-34 * 299792458;

  /** The energies of the photons, in joules. */
  final double signalPhoton;

  final double pumpPhoton;

  /** The areas of the doped regions and of the pump, before any taper. */
  final double dopedArea;

  final double pumpArea;

  /** N/τ: how many ions would decay in a unit of volume and time if all were excited. */
  final double decay;

  private final double lifetime;
  private final double density;
  private final double signalAbsorption;
  private final double signalSum;
  private final double pumpAbsorption;
  private final double pumpSum;

  /** Converts the constants, and refuses a dopant or a pump that does not fit the fibre. */
  RateEquations(ColdFibre fibre, double unit, Dopant dopant, Pump pump) {
    double wavelength = 2 * Math.PI / fibre.omega();
    if (!(pump.wavelength() < wavelength * (1 - 1e-12) && pump.wavelength() > wavelength / 10)) {
      throw new BadInputException(
          List.of("pump", "wavelength"),
          "the pump's wavelength %s must lie below the signal's %s, and above a tenth of it. Give both in the fibre's unit of length."
              .formatted(Bounds.show(pump.wavelength()), Bounds.show(wavelength)));
    }
    Section glass = fibre.glass();
    for (String region : dopant.regions()) {
      if (!glass.regions().contains(region)) {
        throw new BadInputException(
            List.of("dopant", "region"),
            "the section has no region \"" + region + "\". Choose from " + glass.regions() + ".");
      }
    }
    double whole = Outline.of(Mesh.of(glass, 1)).area();
    dopedArea =
        Outline.of(Mesh.of(glass.restricted(p -> dopant.regions().contains(p.region())), 1)).area();
    pumpArea = pump.radius() == 0 ? whole : Math.PI * pump.radius() * pump.radius();
    // A meshed circle has a little less than its area.
    if (pumpArea < 0.99 * dopedArea || pumpArea > 1.05 * whole) {
      throw new BadInputException(
          List.of("pump", "radius"),
          "the pump must cover the dopant and stay in the fibre. Give a radius from %s to %s, in the fibre's unit of length."
              .formatted(
                  Bounds.show(Math.sqrt(dopedArea / Math.PI)),
                  Bounds.show(Math.sqrt(whole / Math.PI))));
    }
    signalPhoton = HC / (wavelength * unit);
    pumpPhoton = HC / (pump.wavelength() * unit);
    lifetime = dopant.lifetime();
    density = dopant.density() * unit * unit * unit;
    decay = density / lifetime;
    signalAbsorption = dopant.signal().absorption() / (unit * unit);
    signalSum = signalAbsorption + dopant.signal().emission() / (unit * unit);
    pumpAbsorption = dopant.pump().absorption() / (unit * unit);
    pumpSum = pumpAbsorption + dopant.pump().emission() / (unit * unit);
  }

  /** n₂ at the irradiances of the signal and the pump. */
  double inversion(double signal, double pump) {
    return (signalAbsorption / signalPhoton * signal + pumpAbsorption / pumpPhoton * pump)
        / rate(signal, pump);
  }

  /** The derivative of n₂ by the signal's irradiance. */
  double inversionSlope(double signal, double pump) {
    return (signalAbsorption - signalSum * inversion(signal, pump))
        / (signalPhoton * rate(signal, pump));
  }

  double signalGain(double inversion) {
    return density * (signalSum * inversion - signalAbsorption);
  }

  double pumpGain(double inversion) {
    return density * (pumpSum * inversion - pumpAbsorption);
  }

  /** The rate at which the pump is absorbed where no ion is excited. */
  double pumpLoss() {
    return -pumpGain(0) * dopedArea / pumpArea;
  }

  /** A bound on the rate at which the power of the signal or of the pump changes. */
  double fastest() {
    return Math.max(density * signalSum, density * pumpSum * dopedArea / pumpArea);
  }

  /** About the most heat per length that so many watts of pump and of seed make anywhere. */
  double hottest(double pump, double seed) {
    double defect = 1 - signalPhoton / pumpPhoton;
    double converted = Math.min(pump * pumpLoss(), (pump + seed) * signalGain(1));
    double absorbed = pump * pumpLoss() - seed * signalGain(0);
    return defect * converted + Math.min(absorbed, decay * dopedArea * pumpPhoton / 2);
  }

  private double rate(double signal, double pump) {
    return 1 / lifetime + signalSum / signalPhoton * signal + pumpSum / pumpPhoton * pump;
  }
}
