package org.ultraweak.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.solve.Executors;
import org.ultraweak.core.solve.Executors.Spread;
import org.ultraweak.core.solve.Executors.Work;
import org.ultraweak.core.solve.Solver;

class ExecutorsTest {
  private static final double OMEGA = 2 * Math.PI / 1.064;
  private static final Slab SLAB =
      Slab.stepIndex(new double[] {-50, -5, 5, 50}, new double[] {1.45, 1.4512, 1.45});

  /** Ends a solve once it has serialised what executors would be sent. */
  private static final class Sent extends RuntimeException {}

  private static final class Wire implements Executors {
    @Override
    public int slots() {
      return 2;
    }

    @Override
    public <A extends Serializable, T> Spread<T> spread(int count, A common, Work<A, T> make) {
      try (var out = new ObjectOutputStream(OutputStream.nullOutputStream())) {
        out.writeObject(common);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      throw new Sent();
    }

    @Override
    public void close() {}
  }

  private static Beam solve(OpenSection section, Light light, Span span) {
    return Propagation.of(
            section, OMEGA, light, List.of(span), Discretisation.AUTOMATIC.withOrders(4, 3))
        .solve(Solver.standard().withExecutors(new Wire()));
  }

  @Test
  void theGuideOfLaunchedModesCanBeSentAway() {
    Fibre fibre = Fibre.stepIndex(new double[] {6, 40}, new double[] {1.4512, 1.45});
    assertThrows(Sent.class, () -> solve(fibre, Light.mode("HE11a"), Span.of(100).bent(1e5)));
    assertThrows(Sent.class, () -> solve(SLAB, Light.mode("TE0"), Span.of(100).tapered(0.9)));
  }

  @Test
  void aLaunchedFieldIsSolvedHere() {
    assertEquals(1, solve(SLAB, Light.gaussian(6, 0, 0, 0), Span.of(10)).across(10).power(), 0.01);
  }
}
