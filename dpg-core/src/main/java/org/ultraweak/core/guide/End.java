package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;

/** The inlet or the outlet of a guide: a local condition, or a transparent port. */
public final class End implements Serializable {
  private static final long serialVersionUID = 1;

  private final BoundaryCondition condition;

  /** The propagating ones first. */
  private final @Nullable Modes modes;

  private End(BoundaryCondition condition, @Nullable Modes modes) {
    this.condition = condition;
    this.modes = modes;
  }

  /** A wall, a prescribed field or an impedance. */
  public static End of(BoundaryCondition condition) {
    return new End(condition, null);
  }

  /**
   * The guide goes on for ever: the modal Dirichlet-to-Neumann map.
   *
   * @param impedance absorbs what the modes leave out
   * @param modes of the cross-section at this end, evanescent ones too
   */
  public static End port(BoundaryCondition impedance, Modes modes) {
    IntStream others =
        IntStream.range(0, modes.list().size()).filter(m -> !modes.list().get(m).propagating());
    return new End(
        impedance,
        modes.select(IntStream.concat(IntStream.of(modes.propagating()), others).toArray()));
  }

  /** The modes that can enter and leave here. */
  public List<Mode> propagating() {
    return modes == null ? List.of() : modes.list().stream().filter(Mode::propagating).toList();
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
