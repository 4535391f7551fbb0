package org.ultraweak.cli.run;

import java.io.UncheckedIOException;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.NumericalException;

/**
 * Why a command stopped, in words for its user.
 *
 * @param status the exit status: 2 for bad input, else 1
 * @param expected false for a fault of the program itself
 */
public record Failure(String message, int status, boolean expected) {
  /** Explains what was thrown, also if it came out of a thread pool. */
  public static Failure of(Throwable thrown) {
    for (Throwable t = thrown; t != null; t = t.getCause()) {
      if (t instanceof BadInputException) {
        return new Failure(String.valueOf(t.getMessage()), 2, true);
      }
      if (t instanceof NumericalException || t instanceof UncheckedIOException) {
        return new Failure(String.valueOf(t.getMessage()), 1, true);
      }
      if (t instanceof OutOfMemoryError) {
        return new Failure(
            "out of memory. Use fewer --threads, a coarser discretisation or a larger machine.",
            1,
            true);
      }
    }
    return new Failure("a fault in the program: " + thrown, 1, false);
  }
}
