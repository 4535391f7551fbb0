package org.ultraweak.core.guide;

import org.ultraweak.core.element.CarrierPhase;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.Segment.Opening;

/**
 * How a segment's carrier departs from its mean. It wraps the opening so that {@link Segment}, a
 * released record, can carry it.
 *
 * @param phase with z from the segment's start. Its linear part does not count.
 */
record VaryingCarrier(Opening opening, CarrierPhase phase) implements Opening {
  /** The opening without any carrier. */
  static Opening plain(Opening opening) {
    return opening instanceof VaryingCarrier varying ? varying.opening : opening;
  }

  /** ψ in the carrier's phase kz + ψ(z). It is 0 at both ends, so joins and ports do not see it. */
  static CarrierPhase departure(Segment segment) {
    return segment.opening() instanceof VaryingCarrier varying
        ? varying.phase.vanishingAtEnds(segment.length())
        : CarrierPhase.of(0);
  }

  @Override
  public boolean test(Point centre) {
    return opening.test(centre);
  }
}
