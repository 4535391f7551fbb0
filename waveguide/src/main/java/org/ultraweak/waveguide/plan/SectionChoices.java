package org.ultraweak.waveguide.plan;

import java.util.Optional;
import org.ultraweak.core.Warning;

/** What a user may fix that only full elements use. An automatic choice then takes those. */
public final class SectionChoices {
  private SectionChoices() {}

  /** The first of them that is fixed, in words. */
  public static Optional<String> fixed(
      boolean order, boolean layers, boolean carrier, boolean tests) {
    return Optional.ofNullable(
        order
            ? "the order"
            : layers
                ? "the number of layers"
                : carrier ? "the envelope" : tests ? "the test space" : null);
  }

  /** The warning for one that was fixed although a reduced section was asked for. */
  public static Warning unused(String choice) {
    return Warning.of(
        "unused-choice",
        "a reduced section chooses for itself, so %s is not used as given",
        "remove it, or set method.section to \"full\"",
        choice);
  }
}
