package org.ultraweak.envelope;

import org.apache.commons.math3.complex.Complex;

/**
 * The exact modes of uniform layers between two half spaces, by transfer matrices. A mode decays
 * into a half space of a lower index, and radiates into one of a higher.
 */
record LayeredSlab(double[] edges, double[] indices) {
  Slab slab() {
    return Slab.stepIndex(edges, indices);
  }

  /** The root near a guess, by Newton's method. */
  Complex index(String name, double omega, Complex guess) {
    boolean tm = name.startsWith("TM");
    Complex n = guess;
    for (int step = 0; step < 12; step++) {
      Complex slope =
          mismatch(n.add(1e-8), omega, tm).subtract(mismatch(n.add(-1e-8), omega, tm)).divide(2e-8);
      n = n.subtract(mismatch(n, omega, tm).divide(slope));
    }
    return n;
  }

  private Complex mismatch(Complex n, double omega, boolean tm) {
    int last = indices.length - 1;
    Complex field = Complex.ONE;
    Complex flux = decay(0, n, omega).divide(weight(0, tm));
    for (int k = 1; k < last; k++) {
      Complex rate = decay(k, n, omega);
      Complex phase = rate.multiply(edges[k + 1] - edges[k]);
      Complex admittance = rate.divide(weight(k, tm));
      Complex next =
          field.multiply(phase.cosh()).add(flux.multiply(phase.sinh()).divide(admittance));
      flux = field.multiply(phase.sinh()).multiply(admittance).add(flux.multiply(phase.cosh()));
      field = next;
    }
    return flux.add(field.multiply(decay(last, n, omega)).divide(weight(last, tm)));
  }

  private double weight(int layer, boolean tm) {
    return tm ? indices[layer] * indices[layer] : 1;
  }

  private Complex decay(int layer, Complex n, double omega) {
    Complex square =
        n.multiply(n).subtract(indices[layer] * indices[layer]).multiply(omega * omega);
    return square.getReal() > 0 ? square.sqrt() : square.negate().sqrt().multiply(Complex.I);
  }
}
