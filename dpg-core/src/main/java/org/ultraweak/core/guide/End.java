package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;

/**
 * The inlet or the outlet of a guide: a local condition, or a transparent port. {@link
 * ComputedPort} makes the ports of any system.
 *
 * <pre>{@code
 * Acoustics air = new Acoustics(2, 4);
 * End piston = End.of(BoundaryCondition.essential(air.pressure(), Coefficient.ONE));
 * End port = End.port(air.admittance(Coefficient.ONE), DuctModes.of(1, air.omega()));
 * }</pre>
 */
public final class End implements Serializable {
  private static final long serialVersionUID = 1;

  private final BoundaryCondition condition;

  /** The propagating ones first. */
  private final @Nullable Modes modes;

  private final @Nullable Computed computed;

  /**
   * What a {@link ComputedPort} knows besides its modes.
   *
   * @param isInlet which end its impedance absorbs at
   * @param backward the modes towards −z
   * @param symmetriser the S for which ¼ uᴴ S D_d u is the flux of energy
   * @param weight makes the rows of D_z u comparable in size
   */
  record Computed(
      boolean isInlet,
      List<Mode> backward,
      Tensor symmetriser,
      Tensor weight,
      List<Warning> warnings)
      implements Serializable {}

  End(BoundaryCondition condition, @Nullable Modes modes, @Nullable Computed computed) {
    this.condition = condition;
    this.modes = modes;
    this.computed = computed;
  }

  /**
   * An end with a local condition: a wall, a prescribed field or an impedance. It has no channels
   * in the S-matrix.
   */
  public static End of(BoundaryCondition condition) {
    return new End(condition, null, null);
  }

  /**
   * An end beyond which the guide goes on for ever, by the modal Dirichlet-to-Neumann map. Its
   * propagating modes are channels of the S-matrix.
   *
   * @param impedance absorbs the part of the field that the modes do not cover. It must hold no
   *     zero or essential condition, which would reflect the modes; the solution warns of one.
   * @param modes those of the cross-section at this end, evanescent ones too
   */
  public static End port(BoundaryCondition impedance, Modes modes) {
    IntStream others =
        IntStream.range(0, modes.list().size()).filter(m -> !modes.list().get(m).propagating());
    return new End(
        impedance,
        modes.select(IntStream.concat(IntStream.of(modes.propagating()), others).toArray()),
        null);
  }

  /** The modes that can enter and leave here; none unless this is a port. */
  public List<Mode> propagating() {
    return modes == null ? List.of() : modes.list().stream().filter(Mode::propagating).toList();
  }

  /** How many of a port's modes do not propagate. */
  int evanescent() {
    return modes == null ? 0 : modes.list().size() - propagating().size();
  }

  /** The same port with only so many modes, of which the propagating ones are the first. */
  End withFirstModes(int count) {
    return modes == null
        ? this
        : new End(condition, modes.select(IntStream.range(0, count).toArray()), computed);
  }

  Optional<Computed> computed() {
    return Optional.ofNullable(computed);
  }

  /** The k of e^{−ikz} in the propagating mode of some number, as it goes one way. */
  Complex wavenumber(int mode, boolean forward) {
    Complex k =
        (forward || computed == null ? propagating() : computed.backward).get(mode).wavenumber();
    return forward ? k : k.negate();
  }

  boolean isPort() {
    return modes != null;
  }

  /** Whether the caller's condition has incoming waves, which a guide has no means to launch. */
  boolean hasOwnWaves() {
    return condition.incoming().count() > 0;
  }

  /** Whether it is a wall or a prescribed field, through which no wave can leave. */
  boolean isClosed() {
    return modes == null
        && condition.replacements().keySet().stream().allMatch(condition::isEssential);
  }

  BoundaryCondition condition(boolean inlet) {
    if (modes == null) {
      return condition;
    }
    Modes entering = modes.select(modes.propagating());
    return inlet
        ? condition.transparent(modes.backward(), entering.forward())
        : condition.transparent(modes.forward(), entering.backward());
  }
}
