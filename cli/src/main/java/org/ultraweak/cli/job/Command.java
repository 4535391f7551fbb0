package org.ultraweak.cli.job;

import java.util.Locale;

/** What can be computed from a case. */
public enum Command {
  SOLVE,
  MODES,
  STABILITY,
  INSTABILITY,
  TRANSIENT,
  IMAGE;

  /** The name on the command line. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
