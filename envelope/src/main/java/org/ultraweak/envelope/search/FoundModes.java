package org.ultraweak.envelope.search;

import java.util.Comparator;
import java.util.List;
import org.ultraweak.core.Warning;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;

/**
 * What a search found.
 *
 * @param modes those to report, in their order and with distinct names
 * @param doubts warnings beyond those of the classes' own spectra
 * @param ofWall the error of n_eff that the outer wall causes
 */
public record FoundModes(
    List<ClassModes> classes, Modes modes, List<Warning> doubts, double ofWall) {
  /** The estimated largest error of a refined n_eff; NaN if there is none. */
  public double error() {
    return worst().error() + ofWall;
  }

  /** The least accurate spectrum. A class without a refined mode may have no estimate. */
  public Spectrum worst() {
    return classes.stream()
        .map(ClassModes::spectrum)
        .max(Comparator.comparingDouble(s -> Double.isNaN(s.error()) ? -1 : s.error()))
        .orElseThrow();
  }
}
