package org.ultraweak.core;

import java.util.List;

/** Input that cannot be solved as given. The message names the cause and the cure. */
public class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final List<String> part;
  private final String reason;

  /** A fault of the input as a whole. */
  public BadInputException(String message) {
    this(List.of(), message);
  }

  /** A fault of one part of the input, whose path, joined by dots, starts the message. */
  public BadInputException(List<String> part, String reason) {
    super(part.isEmpty() ? reason : String.join(".", part) + ": " + reason);
    this.part = List.copyOf(part);
    this.reason = reason;
  }

  /**
   * The part at fault by the keys of a case file, with lists counted from 1, such as {@code
   * [segment, 2, opening, x]}. Empty if no single part is.
   */
  public List<String> part() {
    return part;
  }

  /** The cause and the cure, without the part. */
  public String reason() {
    return reason;
  }
}
