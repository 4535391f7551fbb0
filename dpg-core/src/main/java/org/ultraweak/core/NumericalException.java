package org.ultraweak.core;

/** A computation that broke down on valid input. The message says where, and what to change. */
public class NumericalException extends ArithmeticException {
  private static final long serialVersionUID = 1;

  /** An exception whose message says where the computation broke down, and what to change. */
  public NumericalException(String message) {
    super(message);
  }
}
