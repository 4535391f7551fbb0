package org.ultraweak.core.element;

import org.ultraweak.core.form.TraceSpace;

/** The spaces of the de Rham complex. */
public enum SobolevSpace {
  H1,
  H_CURL,
  H_DIV,
  L2;

  /** The degree of its differential forms. */
  public int form(int dimension) {
    return switch (this) {
      case H1 -> 0;
      case H_CURL -> 1;
      case H_DIV -> dimension - 1;
      case L2 -> dimension;
    };
  }

  /** The space whose functions have such traces. Those of H(div) are independent on each face. */
  static SobolevSpace of(TraceSpace traces) {
    return switch (traces) {
      case H1 -> H1;
      case H_CURL -> H_CURL;
      case H_DIV, FACES -> H_DIV;
      case NONE -> L2;
    };
  }
}
