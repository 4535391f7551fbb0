package org.ultraweak.cli.guide.device;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.guide.section.LocalSection;
import org.ultraweak.cli.guide.section.MaxwellPhysics;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;

/** Reads the modes that enter by an end, and says why one cannot. */
final class LaunchedModes {
  private static final int NAMES_KNOWN = 400;

  private LaunchedModes() {}

  /** The amplitudes of a table, under the modes' own names. */
  static Map<String, Complex> read(Table amplitudes, LocalSection slice, Modes modes, Case input) {
    Map<String, Complex> launched = new LinkedHashMap<>();
    for (String name : amplitudes.keys()) {
      Value value = amplitudes.get(name);
      if (launched.put(ownName(name, value, slice, modes, input), value.complex()) != null) {
        throw value.error("this mode is named twice. Give it once.");
      }
    }
    return launched;
  }

  /** The first that propagates, which the table of amplitudes then shows as chosen. */
  static Map<String, Complex> first(Table amplitudes, LocalSection slice, Modes modes, Case input) {
    if (modes.propagating().length == 0) {
      throw input.frequency().error(belowCutOff(modes.list().get(0), slice, input));
    }
    String name = modes.list().get(modes.propagating()[0]).name();
    amplitudes.chose(name, 1);
    return Map.of(name, Complex.ONE);
  }

  /** A name that the port lacks may be that of a mode further below cut-off. */
  private static String ownName(
      String name, Value value, LocalSection slice, Modes modes, Case input) {
    OptionalInt found = modes.find(name);
    if (found.isPresent() && modes.list().get(found.getAsInt()).propagating()) {
      return modes.list().get(found.getAsInt()).name();
    }
    ModeSearch wide =
        ModeSearch.standard().withMore(slice.isPlain() ? NAMES_KNOWN : 12).withTolerance(1e-4);
    Modes more = slice.modes(new int[] {12, 12}, wide).modes();
    throw value.error(
        belowCutOff(more.list().get(value.blame(() -> more.indexOf(name))), slice, input));
  }

  private static String belowCutOff(Mode mode, LocalSection slice, Case input) {
    double omega = slice.physics.omega();
    Complex k = mode.wavenumber();
    double index = slice.physics instanceof MaxwellPhysics ? slice.wavenumber / omega : 1;
    double cutOff = Math.sqrt(omega * omega - k.multiply(k).getReal() / (index * index));
    double hertz = input.hertz(cutOff).orElse(0);
    String where =
        hertz == 0
            ? String.format(Locale.ROOT, "omega = %.6g", cutOff)
            : hertz < 1e6
                ? String.format(Locale.ROOT, "%.6g Hz", hertz)
                : String.format(Locale.ROOT, "%.6g GHz", hertz / 1e9);
    return mode.name()
        + " does not propagate: its cut-off is "
        + (slice.filling.patches().isEmpty() ? "at " : "near ")
        + where
        + ". Raise the frequency, or launch another mode.";
  }
}
