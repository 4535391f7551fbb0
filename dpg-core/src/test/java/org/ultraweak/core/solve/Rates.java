package org.ultraweak.core.solve;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.ToDoubleFunction;
import org.ultraweak.core.mesh.Mesh;

/** Rates of convergence. */
final class Rates {
  private Rates() {}

  /** The rate at which an error falls when every element is halved. */
  static double of(Mesh coarse, ToDoubleFunction<Mesh> error) {
    return Math.log(error.applyAsDouble(coarse) / error.applyAsDouble(coarse.refined(e -> true)))
        / Math.log(2);
  }

  static void assertOptimal(int order, Mesh coarse, ToDoubleFunction<Mesh> error) {
    double rate = of(coarse, error);
    assertTrue(rate > order - 0.25, "the rate is " + rate + " at order " + order);
  }
}
