package org.ultraweak.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.Maxwell;

class EnvelopeTest {
  @Test
  void theCarrierLiesMidwayAndTheLayersFollowTheBeat() {
    Envelope envelope = Envelope.of(new Complex(10), new Complex(10.1), new Complex(10.4));
    Segment segment = envelope.applyTo(Segment.of(Maxwell.system(11, Material.VACUUM), 100, 1), 1);
    assertEquals(10.2, segment.carrier(), 1e-12);
    // The envelope turns by 20 radians, and 32 is the next power of two.
    assertEquals(32, segment.layers());
    assertTrue(envelope.warning(100.0 / 32, 3).isEmpty());
    assertTrue(envelope.warning(50, 3).isPresent());
  }
}
