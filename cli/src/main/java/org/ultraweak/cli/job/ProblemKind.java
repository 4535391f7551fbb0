package org.ultraweak.cli.job;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ultraweak.cli.input.Case;
import org.ultraweak.io.text.TextFiles;

/** A kind of problem, as the key {@code problem} names it. An implementation has no state. */
public interface ProblemKind extends Serializable {
  String name();

  /** The commands that apply. */
  Set<Command> commands();

  /**
   * Every key beyond {@link Case#COMMON_KEYS}, as a dotted path without list indices, such as
   * {@code segment.length}. A last step * allows any name. A table may nest in itself: with {@code
   * a.b.b} listed, the keys of {@code a.b} hold at every depth.
   */
  List<String> keys();

  /** A commented case that runs as it is. */
  String starter();

  /** All such cases, by the names that {@code new} takes. */
  default Map<String, String> starters() {
    return Map.of(name(), starter());
  }

  /** The text of each file that the starters need beside them, by its name. */
  default Map<String, String> starterFiles() {
    return Map.of();
  }

  /** A text that is packed beside a class. */
  static String resource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name))) {
      return TextFiles.decode(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads and checks all that the command needs, quickly: the work and its memory are left to the
   * job. A key that is neither read nor ignored by the time this returns is refused.
   */
  Job prepare(Case input, Command command);
}
