package org.ultraweak.waveguide;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * A transparent boundary of a body.
 *
 * @param modes those that may leave, the channels first
 * @param channels how many of them may also enter
 */
record BodyPort(String boundary, BoundaryCondition condition, List<Mode> modes, int channels) {
  /**
   * The admittance that meets the field outside the modes, over that of a plane wave. That field is
   * far below cut-off, so a reactive one suits it. It also keeps a lossless body real, which makes
   * the elimination four times as fast.
   */
  private static final Complex REMAINDER = new Complex(0, -4);

  /** How many evanescent modes in closed form a face keeps, if it is an interval and otherwise. */
  private static final int[] EVANESCENT = {16, 30};

  /**
   * The modes for a face with this section.
   *
   * @param known those of a guide with the same section, which serve if they are computed ones
   */
  static Spectrum modes(LocalSection slice, Optional<Spectrum> known) {
    int more = EVANESCENT[slice.section.outline().dimension() - 1];
    int[] most = {slice.halfPeriods(0) + more, slice.halfPeriods(1) + more};
    PartPath frequency = PartPath.root().child("omega");
    return slice.isPlain()
        ? frequency.blame(() -> slice.modes(most, ModeSearch.standard().withMore(more)))
        : known.orElseGet(() -> new EndModes(slice, true, true).find(most, frequency));
  }

  /**
   * The face towards a guide.
   *
   * @param leavesForward whether the guide's z points out of the body
   * @param wanted the names of the channels. Those that the modes lack are left out.
   */
  static BodyPort of(
      String boundary,
      PortFrame frame,
      LocalSection slice,
      Modes all,
      boolean leavesForward,
      List<String> wanted) {
    Map<Boolean, List<Integer>> parts =
        IntStream.range(0, all.list().size())
            .boxed()
            .collect(
                Collectors.partitioningBy(m -> wanted.contains(Channels.name(all.list().get(m)))));
    Modes modes =
        all.select(
            Stream.of(true, false)
                .flatMap(k -> parts.getOrDefault(k, List.of()).stream())
                .mapToInt(m -> m)
                .toArray());
    int channels = parts.getOrDefault(true, List.of()).size();
    Waves leaving = leavesForward ? modes.forward() : modes.backward();
    Waves entering =
        (leavesForward ? modes.backward() : modes.forward())
            .select(IntStream.range(0, channels).toArray());
    Physics physics = slice.physics;

    BoundaryCondition condition =
        physics
            .admittance(
                REMAINDER.multiply(physics.planeAdmittance(slice.filling, slice.samples.get(0))))
            .transparent(
                frame.global(leaving, physics.variables()),
                frame.global(entering, physics.variables()));
    return new BodyPort(boundary, condition, modes.list(), channels);
  }

  /** The names of its channels in an S-matrix, as the port of this number from 1. */
  List<String> channels(int number) {
    return modes.stream().limit(channels).map(mode -> number + ":" + Channels.name(mode)).toList();
  }
}
