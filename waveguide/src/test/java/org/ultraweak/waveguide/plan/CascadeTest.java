package org.ultraweak.waveguide.plan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class CascadeTest {
  /** The lengths 1, then three times (2, then twice 4), then 8. */
  private final Cascade<Double> tree =
      Cascade.repeat(
          1,
          List.of(
              Cascade.of(1.0),
              Cascade.repeat(
                  3, List.of(Cascade.of(2.0), Cascade.repeat(2, List.of(Cascade.of(4.0))))),
              Cascade.of(8.0)));

  @Test
  void nestedCopiesStandWhereCountingPutsThem() {
    assertEquals(39, tree.total(length -> length));
    Cascade.Position inner = tree.placed(100, length -> length, (length, at) -> at).list().get(2);
    assertArrayEquals(new double[] {103, 107, 113, 117, 123, 127}, inner.starts().get().toArray());
    assertArrayEquals(
        new double[] {103, 131, 4, 6},
        new double[] {inner.start(), inner.end(), inner.pitch(), inner.copies()});
  }

  @Test
  void distanceFindsItsSegmentAndShare() {
    assertEquals(
        List.of(4.0, 0.25),
        tree.at(18, length -> length, (length, share) -> List.of(length, share)));
    assertEquals(
        List.of(8.0, 0.5),
        tree.at(35, length -> length, (length, share) -> List.of(length, share)));
  }
}
