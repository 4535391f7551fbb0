package org.ultraweak.scattering.medium;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.scattering.wave.Phasor;

/** The Mie series for the unit ball under x̂ e^{-iωz}, with the time factor e^{iωt}. */
record Mie(double omega, Complex eps, Complex mu) {
  Phasor far(Vector3D d) {
    Complex[][] ab = coefficients();
    double cos = d.getZ();
    Complex s1 = Complex.ZERO;
    Complex s2 = Complex.ZERO;
    double previous = 0;
    double pi = 1;
    for (int n = 1; n < ab.length; n++) {
      double tau = n * cos * pi - (n + 1) * previous;
      double weight = (2 * n + 1.0) / (n * (n + 1));
      s1 = s1.add(ab[n][0].multiply(weight * pi)).add(ab[n][1].multiply(weight * tau));
      s2 = s2.add(ab[n][0].multiply(weight * tau)).add(ab[n][1].multiply(weight * pi));
      double next = ((2 * n + 1) * cos * pi - (n + 1) * previous) / n;
      previous = pi;
      pi = next;
    }
    double phi = d.getAlpha();
    Vector3D around = new Vector3D(-Math.sin(phi), Math.cos(phi), 0);
    return Phasor.of(around.crossProduct(d))
        .times(s2.multiply(Math.cos(phi)))
        .minus(Phasor.of(around).times(s1.multiply(Math.sin(phi))))
        .times(new Complex(0, -1 / omega));
  }

  /** Extinction and scattering cross-sections, and their difference. */
  Powers crossSections() {
    Complex[][] ab = coefficients();
    double extinction = 0;
    double scattering = 0;
    for (int n = 1; n < ab.length; n++) {
      double weight = 2 * Math.PI * (2 * n + 1) / (omega * omega);
      for (Complex c : ab[n]) {
        extinction += weight * c.getReal();
        scattering += weight * c.abs() * c.abs();
      }
    }
    return new Powers(extinction, scattering, extinction - scattering);
  }

  /** The relative L² error of a far field. */
  double error(ScatteredField field) {
    double error = 0;
    double size = 0;
    for (Vector3D d : Sphere.directions(60)) {
      error = Math.hypot(error, field.far(d).minus(far(d)).norm());
      size = Math.hypot(size, far(d).norm());
    }
    return error / size;
  }

  /** a_n and b_n, from the logarithmic derivative inside and Riccati–Hankel functions outside. */
  private Complex[][] coefficients() {
    int terms = (int) (omega + 4 * Math.cbrt(omega) + 3);
    Complex index = eps.multiply(mu).sqrt();
    Complex inside = index.multiply(omega);
    Complex[] log = new Complex[terms + 60];
    log[log.length - 1] = Complex.ZERO;
    for (int n = log.length - 1; n > 0; n--) {
      Complex ratio = inside.reciprocal().multiply(n);
      log[n - 1] = ratio.subtract(log[n].add(ratio).reciprocal());
    }
    Complex[][] ab = new Complex[terms][2];
    Complex before = new Complex(Math.cos(omega), -Math.sin(omega));
    Complex last = before.multiply(Complex.I);
    for (int n = 1; n < terms; n++) {
      Complex hankel = last.multiply((2 * n - 1) / omega).subtract(before);
      for (int kind = 0; kind < 2; kind++) {
        Complex t = log[n].multiply(index).divide(kind == 0 ? eps : mu).add(n / omega);
        ab[n][kind] =
            t.multiply(hankel.getReal())
                .subtract(last.getReal())
                .divide(t.multiply(hankel).subtract(last));
      }
      before = last;
      last = hankel;
    }
    return ab;
  }
}
