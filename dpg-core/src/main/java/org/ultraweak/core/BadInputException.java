package org.ultraweak.core;

/** Input that cannot be solved as given. The message names the cause and the cure. */
public class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** An exception whose message names the cause and the cure. */
  public BadInputException(String message) {
    super(message);
  }
}
