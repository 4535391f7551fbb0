package org.ultraweak.core.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.guide.Duct.EMPTY;
import static org.ultraweak.core.guide.Duct.assertClose;

import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.BadInputException;

class PortTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 12, 25, 60, 200})
  void modesThatTheMeshCannotResolveDoNoHarm(int count) {
    ScatteringMatrix s =
        Duct.guide(Segment.of(EMPTY, 1, 2), Duct.port(count), Duct.port(count))
            .solve()
            .scattering();
    for (int m = 0; m < 2; m++) {
      assertClose(Duct.phase(m, 1), s.get("2:P" + m, "1:P" + m), 1e-5);
      assertClose(Complex.ZERO, s.get("1:P" + m, "1:P" + m), 1e-5);
    }
  }

  @Test
  void anEvanescentModeLeavesWithoutAnEcho() {
    Guide guide = Duct.guide(Segment.of(EMPTY, 0.2, 1), Duct.prescribed(2), Duct.PORT);
    assertEquals(0, guide.solve().relativeError(Duct.P, Duct.wave(2)), 1e-3);
  }

  @Test
  void anUnknownChannelListsTheKnownOnes() {
    GuideSolution solution = Duct.between(Segment.of(EMPTY, 1, 1)).solve();
    var refusal =
        assertThrows(
            BadInputException.class, () -> solution.launching(Map.of("1:P2", Complex.ONE)));
    assertTrue(refusal.getMessage().contains("1:P0, 1:P1"));
  }
}
