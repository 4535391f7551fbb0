package org.ultraweak.cli.guide.mesh;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.guide.device.GuideEnd;
import org.ultraweak.cli.guide.section.LocalSection;
import org.ultraweak.cli.guide.section.Patch;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.guide.SmoothMap;
import org.ultraweak.core.modes.Mode;

/** The perfectly matched layer beyond an end. */
final class MatchedLayer {
  private static final Complex STRETCH = new Complex(1, -1);

  /** The slowest mode comes back from a perfectly matched layer with e^{−16}. */
  private static final double DECAY = 8;

  private MatchedLayer() {}

  static double depth(GuideEnd end) {
    double slowest =
        end.modes().list().stream()
            .filter(Mode::propagating)
            .mapToDouble(mode -> mode.wavenumber().getReal())
            .min()
            .orElse(end.slice().wavenumber);
    return DECAY / slowest;
  }

  /** A uniform stretch needs no grading: its interface lies between layers and reflects nothing. */
  static Run of(GuideEnd end, Mesher mesher) {
    LocalSection slice = end.slice();
    double rate = STRETCH.abs() * slice.wavenumber;
    Patch opening = slice.opening;
    Segment segment =
        Segment.of(
                slice.physics.system(
                    slice.filling, STRETCH, List.of(new Coefficient[0], new Coefficient[0])),
                depth(end),
                mesher.layers(depth(end), rate))
            .withShape(
                SmoothMap.scaled(Arrays.copyOf(slice.scale, slice.section.outline().dimension())))
            .withOpening(opening::contains);
    return mesher.along(segment, rate, false);
  }
}
