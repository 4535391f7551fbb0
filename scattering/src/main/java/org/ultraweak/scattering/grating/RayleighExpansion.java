package org.ultraweak.scattering.grating;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;

/**
 * The outgoing waves e^{-i(α_n x + β_n (y − top))} above a grating, for n from lowest to highest,
 * with α_n = α + 2πn/period and β_n² = κ² − α_n².
 */
record RayleighExpansion(Grating grating, ConicalWave wave, double top, int lowest, int highest) {
  /** All the orders that keep more than 10^{-digits} of their size from the crest to the top. */
  static RayleighExpansion above(
      Grating grating, ConicalWave wave, double clearance, double digits) {
    double reach = Math.hypot(wave.kappa(), digits * Math.log(10) / clearance);
    double perOrder = 2 * Math.PI / grating.period();
    if (!(clearance > 0 && reach < 2000 * perOrder)) {
      throw new BadInputException(
          "the Rayleigh series would need over 4000 orders; raise the clearance or the wavelength");
    }
    return new RayleighExpansion(
        grating,
        wave,
        grating.crest() + clearance,
        (int) Math.floor((-reach - wave.alpha()) / perOrder),
        (int) Math.ceil((reach - wave.alpha()) / perOrder));
  }

  List<Integer> orders() {
    return IntStream.rangeClosed(lowest, highest).boxed().toList();
  }

  double alpha(int n) {
    return wave.alpha() + 2 * Math.PI * n / grating.period();
  }

  /** Positive for a propagating order, and negative imaginary for an evanescent one. */
  Complex beta(int n) {
    double square = (wave.kappa() - alpha(n)) * (wave.kappa() + alpha(n));
    return square > 0 ? new Complex(Math.sqrt(square)) : new Complex(0, -Math.sqrt(-square));
  }

  Complex at(int n, double x, double y) {
    return beta(n).multiply(y - top).add(alpha(n) * x).multiply(new Complex(0, -1)).exp();
  }

  /** The power that the incident wave brings to one period, per unit length of the grooves. */
  double incidentPower() {
    double ratio = wave.amplitude() / wave.kappa();
    return grating.period() * wave.omega() * wave.beta() * ratio * ratio;
  }
}
