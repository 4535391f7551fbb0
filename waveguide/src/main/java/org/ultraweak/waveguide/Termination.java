package org.ultraweak.waveguide;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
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

  /** Null unless the end has a stated one. */
  final @Nullable Complex impedance;

  private Termination(EndKind kind, @Nullable Map<String, Complex> modes, List<Coefficient> field) {
    this(kind, modes, field, null);
  }

  private Termination(
      EndKind kind,
      @Nullable Map<String, Complex> modes,
      List<Coefficient> field,
      @Nullable Complex impedance) {
    this.impedance = impedance;
    this.kind = kind;
    this.modes = modes;
    this.field = field;
  }

  /**
   * The end of a duct with a given impedance, such as an open mouth. The S-parameters to this end
   * are those of the waves that it takes up, so their squares are powers.
   *
   * @param impedance p over the velocity out of the duct, relative to ρc of the medium in which ω
   *     is given. A positive imaginary part acts as a mass.
   * @throws BadInputException if it is 0 or not finite, or its real part is negative
   */
  public static Termination impedance(Complex impedance) {
    if (!(impedance.abs() > 0 && Double.isFinite(impedance.abs()))) {
      throw new BadInputException(
          "an impedance must be finite and not 0. For p = 0 use kind = \"prescribed\", and for a hard end \"wall\".");
    }
    if (impedance.getReal() < -1e-14 * impedance.abs()) {
      throw new BadInputException(
          "an end whose impedance has a negative real part would give power. Change that sign.");
    }
    return new Termination(EndKind.IMPEDANCE, null, List.of(), impedance);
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
