package org.ultraweak.core.algebra;

import org.ultraweak.core.algebra.Algebra.Library;

/** Finds out, once, which native libraries load: that is a fact about the whole process. */
final class NativeLibraries {
  private static final Library BEST = probe();

  private NativeLibraries() {}

  static Library best() {
    return BEST;
  }

  private static Library probe() {
    if (!loads(OpenBlas::load)) {
      System.err.println(
          "ultraweak: OpenBLAS does not load here, so EJML takes over; it is many times slower.");
      return Library.EJML;
    }
    return loads(Jblas::load) ? Library.JBLAS : Library.OPENBLAS;
  }

  private static boolean loads(Runnable load) {
    try {
      load.run();
      return true;
    } catch (LinkageError | RuntimeException e) {
      return false;
    }
  }
}
