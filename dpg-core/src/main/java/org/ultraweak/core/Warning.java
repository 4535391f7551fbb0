package org.ultraweak.core;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/**
 * A reason to doubt a result, and what to do about it. A result gives these as {@code
 * diagnostics()}, and their texts as {@code warnings()}.
 *
 * @param code names the kind of doubt, such as {@code "power-balance"}. It stays the same in later
 *     releases, while the wording may change. The manual's page on warnings lists the codes.
 * @param message what is doubtful, with the figures that show it
 * @param cure what to change; empty if nothing can be advised
 */
public record Warning(String code, String message, String cure) implements Serializable {
  /** The code of a warning that was given as plain text. */
  public static final String OTHER = "other";

  /** A warning whose message has figures, formatted as by {@link String#format} in any locale. */
  public static Warning of(String code, String message, String cure, Object... figures) {
    return new Warning(code, String.format(Locale.ROOT, message, figures), cure);
  }

  /** The message and the cure, joined by a colon unless the message ends a sentence. */
  public String text() {
    return cure.isEmpty() ? message : message + (message.endsWith(".") ? " " : ": ") + cure;
  }

  /** The same warning about a named place, such as a key or a segment. */
  public Warning at(String place) {
    return new Warning(code, place + ": " + message, cure);
  }

  /** The texts of some warnings, as an immutable list from which {@link #from} recovers them. */
  public static List<String> texts(Collection<Warning> warnings) {
    return new Texts(List.copyOf(warnings));
  }

  /** The warnings behind a list made by {@link #texts}. Other texts get the code {@link #OTHER}. */
  public static List<Warning> from(List<String> texts) {
    return texts instanceof Texts known
        ? known.warnings
        : texts.stream().map(text -> new Warning(OTHER, text, "")).toList();
  }

  /** Lets a record whose component is a list of texts keep the codes too. */
  private static final class Texts extends AbstractList<String> implements Serializable {
    private static final long serialVersionUID = 1;

    private final List<Warning> warnings;

    Texts(List<Warning> warnings) {
      this.warnings = warnings;
    }

    @Override
    public String get(int index) {
      return warnings.get(index).text();
    }

    @Override
    public int size() {
      return warnings.size();
    }
  }
}
