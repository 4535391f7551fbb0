package org.ultraweak.core;

/** A computation that broke down on valid input. The message says where, and what to change. */
public class NumericalException extends ArithmeticException {
  private static final long serialVersionUID = 1;

  public NumericalException(String message) {
    super(message);
  }
}
