package org.ultraweak.waveguide;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * Finds the modes that enter by an end, and says why one cannot.
 *
 * @param speed of a free wave, by which a cut-off is given in hertz
 */
record LaunchedModes(LocalSection slice, Modes modes, OptionalDouble speed) {
  private static final int NAMES_KNOWN = 400;

  /** The amplitudes under the modes' own names. */
  Map<String, Complex> named(Map<String, Complex> amplitudes, PartPath path) {
    Map<String, Complex> launched = new LinkedHashMap<>();
    amplitudes.forEach((name, amplitude) -> {
      if (launched.put(ownName(name, path.child(name)), amplitude) != null) {
        throw path.child(name).error("this mode is named twice. Give it once.");
      }
    });
    return launched;
  }

  /** The first that propagates, with amplitude 1. */
  Map<String, Complex> first() {
    if (modes.propagating().length == 0) {
      throw new BadInputException(List.of("omega"), belowCutOff(modes.list().get(0)));
    }
    return Map.of(modes.list().get(modes.propagating()[0]).name(), Complex.ONE);
  }

  /** A name that the port lacks may be that of a mode further below cut-off. */
  private String ownName(String name, PartPath path) {
    OptionalInt found = modes.find(name);
    if (found.isPresent() && modes.list().get(found.getAsInt()).propagating()) {
      return modes.list().get(found.getAsInt()).name();
    }
    ModeSearch wide =
        ModeSearch.standard().withMore(slice.isPlain() ? NAMES_KNOWN : 12).withTolerance(1e-4);
    Modes more = slice.modes(new int[] {12, 12}, wide).modes();
    throw path.error(belowCutOff(more.list().get(path.blame(() -> more.indexOf(name)))));
  }

  String belowCutOff(Mode mode) {
    double omega = slice.physics.omega();
    Complex k = mode.wavenumber();
    double index = slice.physics instanceof MaxwellPhysics ? slice.wavenumber / omega : 1;
    double cutOff = Math.sqrt(omega * omega - k.multiply(k).getReal() / (index * index));
    double hertz = cutOff * speed.orElse(0) / (2 * Math.PI);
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
