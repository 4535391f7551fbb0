package org.ultraweak.amplifier;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;

/**
 * How weak light in the higher modes of an amplifier grows beside its steady signal. Its beat with
 * the signal writes a moving grating of heat, which lags and so scatters the signal into light of a
 * slightly lower frequency. Offsets are in hertz below the signal's frequency, and gains are of
 * power from the inlet to the outlet, with the dopant's own gain included.
 */
public final class Instability {
  /** The watts that enter in the higher mode unless others are given: about the quantum noise. */
  public static final double SEED = 1e-16;

  /**
   * The light that grows fastest.
   *
   * @param modes the shares of its power in the vector modes at the inlet, as far as they exceed
   *     1%. It is mostly a mix, since only the signal's own polarisation beats with the signal.
   * @param offset in hertz below the signal's frequency
   * @param decibels its gain
   */
  public record Growth(Map<String, Double> modes, double offset, double decibels) {
    /** Copies the map, in its order. */
    public Growth {
      modes = Collections.unmodifiableMap(new LinkedHashMap<>(modes));
    }
  }

  private final double[] offsets;
  private final Map<String, double[]> spectra;
  private final Growth fastest;
  private final double output;
  private final OptionalDouble threshold;
  private final double error;
  private final List<Warning> diagnostics;

  Instability(
      double[] offsets,
      Map<String, double[]> spectra,
      Growth fastest,
      double output,
      OptionalDouble threshold,
      double error,
      List<Warning> diagnostics) {
    this.offsets = offsets;
    this.spectra = spectra;
    this.fastest = fastest;
    this.output = output;
    this.threshold = threshold;
    this.error = error;
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** The peak of the gain, over all offsets and all mixes of higher modes. */
  public Growth fastest() {
    return fastest;
  }

  /**
   * The whole pump power in watts at which the fastest growing light becomes 1% of the output, with
   * the pump shared between the ends as given. Empty, with a warning, if none was found.
   */
  public OptionalDouble threshold() {
    return threshold;
  }

  /** The watts of the steady signal at the outlet, under the given pump. */
  public double output() {
    return output;
  }

  /** The names of the higher modes, by falling n_eff. */
  public List<String> modes() {
    return List.copyOf(spectra.keySet());
  }

  /** The rising offsets at which {@link #decibels} is given. */
  public double[] offsets() {
    return offsets.clone();
  }

  /**
   * At each offset, the gain of light that enters in one mode. What it passes to the other modes of
   * its group counts with it.
   *
   * @throws BadInputException unless it is one of the {@link #modes}
   */
  public double[] decibels(String mode) {
    double[] spectrum = spectra.get(mode);
    if (spectrum == null) {
      throw new BadInputException(
          "there is no higher mode " + mode + "; they are " + String.join(", ", modes()));
    }
    return spectrum.clone();
  }

  /**
   * The estimated error of the peak in decibels, from a coarser mesh and rule and from the bases.
   */
  public double errorEstimate() {
    return error;
  }

  /** Why the result is doubtful and what to change; empty if it is not. */
  public List<Warning> diagnostics() {
    return diagnostics;
  }

  /** The texts of the {@link #diagnostics}. */
  public List<String> warnings() {
    return Warning.texts(diagnostics);
  }
}
