package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * What walls of finite conductivity do to the propagating modes of perfect ones, to first order in
 * the surface impedance Z = (1 + i) R.
 *
 * <p>A mode of power 1 loses ½ R ∮ |H_t|² per length, so δk = (1 − i) (R/4) ∮ |H_t|² (Collin, Field
 * Theory of Guided Waves, section 5.3). That grows without bound towards a cut-off, while δ(k²) =
 * 2k δk does not. So it is k² that is corrected.
 *
 * @param resistance R, relative to the impedance of vacuum
 */
record WallLoss(double resistance, double omega) {
  /** Below this R, the terms of second order change no amplitude by more than about 1e-5. */
  private static final double SMALL = 2e-3;

  /** Above this R, the first order is off by some percent. */
  private static final double LARGE = 1e-2;

  /** The share of their own losses above which the walls couple two modes. */
  private static final double COUPLED = 0.02;

  /** Walls whose conductivity is given times the impedance of vacuum; infinite for perfect ones. */
  static WallLoss of(double conductivity, double omega) {
    return new WallLoss(Math.sqrt(omega / (2 * conductivity)), omega);
  }

  /**
   * Whether the cells must resolve how the loss bends the field. To first order they need not: the
   * loss in the field of perfect walls gives S, as it gives k.
   */
  boolean shapesTheField() {
    return resistance > SMALL;
  }

  /**
   * The same modes with their attenuation.
   *
   * @param wavenumber a bound on that of the modes across the section
   * @param perfect the boundaries that have no loss
   * @param key takes the warnings
   */
  Spectrum applied(Spectrum spectrum, double wavenumber, Set<String> perfect, PartPath key) {
    Modes modes = spectrum.modes();
    int[] propagating = modes.propagating();
    if (resistance == 0 || propagating.length == 0) {
      return spectrum;
    }
    Matrix currents = currents(spectrum, wavenumber, perfect);
    List<Mode> list = new ArrayList<>(modes.list());
    double largest = 0;
    for (int j : propagating) {
      Complex k = list.get(j).wavenumber();
      Complex lossy =
          k.multiply(k.add(new Complex(2, -2).multiply(attenuation(currents, j)))).sqrt();
      list.set(j, new Mode(list.get(j).name(), lossy, true));
      largest = Math.max(largest, lossy.subtract(k).abs() / omega);
    }
    warn(modes, currents, key);
    // A computed field errs by the root of what its n_eff does.
    double share =
        resistance * (1 + wavenumber * Outline.of(spectrum.mesh()).diameter())
            + Math.sqrt(spectrum.error());
    return new Spectrum(
        new Modes(list, modes.forward(), modes.backward()),
        spectrum.mesh(),
        spectrum.unknowns(),
        spectrum.error() + share * largest,
        spectrum.warnings());
  }

  /** H_t and H_z at Gauss points on the lossy walls, so that a column's square is ∮ |H_t|². */
  private static Matrix currents(Spectrum spectrum, double wavenumber, Set<String> perfect) {
    List<Matrix> rows = new ArrayList<>(List.of(new Matrix(1, spectrum.modes().list().size())));
    Outline.integrateRim(
        spectrum.mesh(),
        Math.PI / wavenumber,
        (point, dx, dy) -> {
          if (!perfect.contains(point.region())) {
            double root = Math.sqrt(Math.hypot(dx, dy));
            Matrix tangential = new Matrix(2, 6);
            tangential.add(0, 3, dx / root, 0);
            tangential.add(0, 4, dy / root, 0);
            tangential.add(1, 5, root, 0);
            rows.add(Matrices.product(tangential, spectrum.modes().forward().at(point)));
          }
        });
    return Matrices.stacked(rows);
  }

  private double attenuation(Matrix currents, int mode) {
    return resistance / 4 * Math.pow(currents.columnNorm(mode), 2);
  }

  private void warn(Modes modes, Matrix currents, PartPath key) {
    if (resistance > LARGE) {
      key.warn(
          Warning.of(
              "poor-conductor",
              "the surface resistance is %.2g of the impedance of vacuum, so the modes' loss may be off by several times that share.",
              "Solve a length of guide for its loss.",
              resistance));
    }
    List<String> pairs = new ArrayList<>();
    int[] all = modes.propagating();
    for (int n = 1; n < all.length; n++) {
      for (int m = 0; m < n; m++) {
        Mode first = modes.list().get(all[m]);
        Mode second = modes.list().get(all[n]);
        double loss = Math.sqrt(attenuation(currents, all[m]) * attenuation(currents, all[n]));
        Vector own = currents.column(all[m]);
        if (first.wavenumber().subtract(second.wavenumber()).abs() < loss
            && resistance / 4 * own.dot(currents.column(all[n])).abs() > COUPLED * loss) {
          pairs.add(first.name() + " with " + second.name());
        }
      }
    }
    if (!pairs.isEmpty()) {
      key.warn(
          Warning.of(
              "modes-coupled-by-walls",
              "the lossy walls couple %s, so their loss holds only while one of them travels alone.",
              "Solve a length of guide for what arrives in each.",
              String.join(", ", pairs.subList(0, Math.min(4, pairs.size())))
                  + (pairs.size() > 4 ? " and more" : "")));
    }
  }
}
