package org.ultraweak.waveguide;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.form.Coefficient;

/**
 * The inlet or the outlet of a {@link Device}, and what enters there. Amplitude 1 carries power 1.
 * An inlet that names nothing launches its first mode, unless sources or the outlet drive the
 * device.
 *
 * <pre>{@code
 * Termination mixed = Termination.port(Map.of("TE10", Complex.ONE, "TE20", new Complex(0, 0.5)));
 * }</pre>
 */
public final class Termination {
  /** The guide goes on for ever with the cross-section next to it. This is the default. */
  public static final Termination PORT = new Termination(EndKind.PORT, null, List.of());

  /** Tangential E, or the pressure, is that of the first mode at an inlet, and 0 at an outlet. */
  public static final Termination PRESCRIBED = new Termination(EndKind.PRESCRIBED, null, List.of());

  /** An impedance that is matched to the first inlet mode. Other modes reflect. */
  public static final Termination IMPEDANCE = new Termination(EndKind.IMPEDANCE, null, List.of());

  /** A perfectly matched layer beyond the end, from which the slowest mode returns with e^{−16}. */
  public static final Termination PML = new Termination(EndKind.PML, null, List.of());

  /** A wall like those at the sides. */
  public static final Termination WALL = new Termination(EndKind.WALL, null, List.of());

  /** How a guide ends. */
  enum EndKind {
    PORT,
    PRESCRIBED,
    IMPEDANCE,
    PML,
    WALL
  }

  final EndKind kind;

  /** Null if none are named. */
  final @Nullable Map<String, Complex> modes;

  final List<Coefficient> field;

  private Termination(EndKind kind, @Nullable Map<String, Complex> modes, List<Coefficient> field) {
    this.kind = kind;
    this.modes = modes;
    this.field = field;
  }

  /** A port by which modes enter. They are named as "TE10", or by rank as "#1". */
  public static Termination port(Map<String, Complex> amplitudes) {
    return new Termination(EndKind.PORT, new LinkedHashMap<>(amplitudes), List.of());
  }

  /** An end at which tangential E, or the pressure, is that of some modes. */
  public static Termination prescribed(Map<String, Complex> amplitudes) {
    return new Termination(EndKind.PRESCRIBED, new LinkedHashMap<>(amplitudes), List.of());
  }

  /** An end at which the three components of E, or the pressure, are functions of x and y. */
  public static Termination prescribed(Coefficient... field) {
    return new Termination(EndKind.PRESCRIBED, null, List.of(field));
  }
}
