package org.ultraweak.envelope.carrier;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.envelope.modes.Overlaps;

/**
 * The guided modes in one plane under a change δ(x, y) of the local wavenumber, by perturbation
 * theory. The mean of δ over a mode shifts its k, and δ's moment between two modes couples them. A
 * name that is no mode's here stands for the light just below cut-off.
 */
final class PerturbedModes {
  private final Map<String, Complex> wavenumbers;
  private final double cutOff;
  private final List<String> names;

  /** The size of δ's moments between different modes. */
  private final double[][] coupling;

  /**
   * For each mode, the mean of |δ|², and what of it neither shifts it nor couples it to another.
   */
  private final double[] squares;

  private final double[] radiated;

  /** Without a change. */
  PerturbedModes(Map<String, Complex> wavenumbers, double cutOff) {
    this(wavenumbers, cutOff, List.of());
  }

  /** With δ at the points of a plane, which has these modes. */
  PerturbedModes(
      Map<String, Complex> unchanged,
      double cutOff,
      List<Mode> modes,
      Overlaps plane,
      List<Complex> change) {
    this(new HashMap<>(unchanged), cutOff, modes.stream().map(Mode::name).toList());
    Matrix gram = plane.moments(change.stream().map(d -> Complex.ONE).toList());
    Matrix moments = plane.moments(change);
    Matrix second = plane.moments(change.stream().map(d -> d.multiply(d.conjugate())).toList());
    for (int m = 0; m < names.size(); m++) {
      Complex shift = moments.get(m, m);
      wavenumbers.merge(names.get(m), shift, Complex::add);
      squares[m] = second.real(m, m);
      double rest = squares[m] - Math.pow(shift.abs(), 2);
      for (int n = 0; n < names.size(); n++) {
        // The E of two modes are only nearly orthogonal.
        coupling[m][n] = moments.get(n, m).subtract(shift.multiply(gram.get(n, m))).abs();
        rest -= coupling[m][n] * coupling[m][n];
      }
      radiated[m] = Math.max(0, rest);
    }
  }

  private PerturbedModes(Map<String, Complex> wavenumbers, double cutOff, List<String> names) {
    this.wavenumbers = wavenumbers;
    this.cutOff = cutOff;
    this.names = names;
    coupling = new double[names.size()][names.size()];
    squares = new double[names.size()];
    radiated = new double[names.size()];
  }

  /** To first order. */
  Complex wavenumber(String name) {
    return wavenumbers.getOrDefault(name, new Complex(cutOff));
  }

  /** The distance between the real parts of two modes' k. */
  double beat(String one, String other) {
    return Math.abs(wavenumber(one).getReal() - wavenumber(other).getReal());
  }

  /** The amplitude per length that one mode feeds into another. */
  double coupling(String from, String to) {
    return names.contains(from) && names.contains(to)
        ? coupling[names.indexOf(from)][names.indexOf(to)]
        : 0;
  }

  /** The largest root mean square of δ over a mode, which bounds all that δ does to any k. */
  double size() {
    return Math.sqrt(IntStream.range(0, names.size()).mapToDouble(m -> squares[m]).max().orElse(0));
  }

  /** A bound on the terms of second order in a mode's k. */
  double secondOrder(String name) {
    int m = names.indexOf(name);
    if (m < 0) {
      return size();
    }
    return repulsion(Math.sqrt(radiated[m]), wavenumber(name).getReal() - cutOff)
        + names.stream()
            .mapToDouble(other -> repulsion(coupling(name, other), beat(name, other)))
            .sum();
  }

  /** By how much at most a coupling moves two wavenumbers that lie a gap apart. */
  private static double repulsion(double coupling, double gap) {
    return gap > coupling ? coupling * coupling / gap : coupling;
  }
}
