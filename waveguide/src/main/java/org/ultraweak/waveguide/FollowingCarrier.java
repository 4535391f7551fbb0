package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.waveguide.plan.AxialVariation;
import org.ultraweak.waveguide.plan.Carriers;
import org.ultraweak.waveguide.plan.LobattoNodes;

/**
 * A carrier that follows the launched modes through a segment of a device that changes slowly. It
 * resolves all forward modes and no backward one, so it suits only a device that reflects nothing.
 *
 * @param nodes distances from the segment's start
 * @param wavenumbers midway between the launched modes' there
 * @param rate the radians per length that are left for the layers to follow
 */
record FollowingCarrier(LobattoNodes nodes, Complex[] wavenumbers, double rate) {
  /** Below so many radians for each segment, layers cost less than the local modes would. */
  private static final double LEAST_PHASE = 1000;

  /** The share of the layers above which it is better to keep both directions. */
  private static final double WORTHWHILE = 0.25;

  private static final int FEWEST_NODES = 9;
  private static final int MOST_NODES = 41;

  /** The layers in a segment that varies, so that they follow how the modes change their shape. */
  private static final int FEWEST_LAYERS = 4;

  /**
   * One for each segment, or none if that would save few layers or lose a reflection.
   *
   * @param tolerance the largest reflected amplitude that may be lost
   */
  static Map<FilledSegment, FollowingCarrier> of(DeviceModel device, double tolerance) {
    if (!isCandidate(device)) {
      return Map.of();
    }
    double slowest = Stream.of(device.launched()).mapToDouble(Complex::getReal).min().orElseThrow();
    if (reflection(device, slowest) > tolerance) {
      return Map.of();
    }
    Map<FilledSegment, FollowingCarrier> all = new HashMap<>();
    double phase = 0;
    for (FilledSegment segment : device.segments.list()) {
      Optional<FollowingCarrier> own = of(device, segment);
      if (own.isEmpty()) {
        return Map.of();
      }
      all.put(segment, own.get());
      phase += own.get().rate * device.length(segment);
      slowest =
          Math.min(
              slowest,
              Stream.of(own.get().wavenumbers).mapToDouble(Complex::getReal).min().orElseThrow());
    }
    boolean saves = phase < WORTHWHILE * device.features.wavenumber() * device.length;
    return saves && reflection(device, slowest) <= tolerance ? all : Map.of();
  }

  /** The segment under this carrier. */
  Segment applied(Segment segment) {
    return wavenumbers.length == 1
        ? segment.withCarrier(wavenumbers[0].getReal())
        : segment.withVaryingCarrier(z -> nodes.interpolate(wavenumbers, z).getReal());
  }

  /** Empty if the segment varies too often, or if a mode is cut off somewhere. */
  private static Optional<FollowingCarrier> of(DeviceModel device, FilledSegment segment) {
    double length = device.length(segment);
    double start = device.position(segment).start();
    double modulation = device.modulation(segment);
    boolean varies = modulation > 0 || !segment.isStraight();
    double count = FEWEST_NODES + Math.ceil(modulation * length);
    if (count > MOST_NODES) {
      return Optional.empty();
    }
    LobattoNodes nodes = LobattoNodes.between(0, varies ? length : 0, (int) count);
    List<Mode> atInlet = propagating(device.inlet.modes().list());
    int[] launched =
        IntStream.range(0, atInlet.size())
            .filter(m -> device.inlet.launched().containsKey(atInlet.get(m).name()))
            .toArray();
    List<Complex> middles = new ArrayList<>();
    double spread = 0;
    for (double z : nodes.points()) {
      LocalSection slice = device.slice(segment, start + z, scale(segment, z / length));
      ModeSearch search = ModeSearch.standard().withMore(1).withAccurate(0).withTolerance(1e-6);
      Complex[] local =
          propagating(slice.modes(new int[] {1, 1}, search).modes().list()).stream()
              .map(Mode::wavenumber)
              .toArray(Complex[]::new);
      if (local.length != atInlet.size()) {
        return Optional.empty();
      }
      double middle =
          Carriers.middle(IntStream.of(launched).mapToObj(m -> local[m]).toArray(Complex[]::new));
      middles.add(new Complex(middle));
      spread = Math.max(spread, Carriers.spread(middle, local));
    }
    Complex[] wavenumbers = middles.toArray(Complex[]::new);
    double change = varies ? Math.max(2 * modulation, FEWEST_LAYERS * Math.PI / length) : 0;
    return Optional.of(
        new FollowingCarrier(nodes, wavenumbers, spread + nodes.error(wavenumbers) + change));
  }

  /** Whether only the inlet's port drives a long row of straight or tapered segments. */
  private static boolean isCandidate(DeviceModel device) {
    List<FilledSegment> segments = device.segments.list();
    return !device.isUniform()
        && !device.hasSources()
        && !device.section.hasLossyWalls()
        && !device.isLined()
        && device.features.singular().isEmpty()
        && device.ends().stream().allMatch(end -> end.kind() == Termination.EndKind.PORT)
        && !device.inlet.launched().isEmpty()
        && device.outlet.launched().isEmpty()
        && device.wavenumber() * device.length > LEAST_PHASE * segments.size()
        && segments.stream()
            .allMatch(s ->
                device.position(s).copies() == 1
                    && (s.isStraight() || s.stated().shape() instanceof SegmentShape.Tapered));
  }

  /** About what all jumps and kinks reflect of a mode with this k. Near cut-off they act more. */
  private static double reflection(DeviceModel device, double wavenumber) {
    List<FilledSegment> segments = device.segments.list();
    double sum = 0;
    for (int s = 0; s < segments.size(); s++) {
      FilledSegment segment = segments.get(s);
      AxialVariation variation = Rates.variation(device, segment);
      for (int axis : new int[] {0, 1}) {
        double start = variation.from();
        variation = variation.and(z -> scale(segment, (z - start) / device.length(segment))[axis]);
      }
      sum += variation.reflection(wavenumber);
      sum += s == 0 ? 0 : jump(device, segments.get(s - 1), segment);
    }
    return sum * Math.pow(device.features.wavenumber() / wavenumber, 2);
  }

  /** The largest relative step of a material from one segment to the next. */
  private static double jump(DeviceModel device, FilledSegment first, FilledSegment second) {
    double z = device.position(second).start();
    double jump = 0;
    for (Point point : device.section.outline().samples(device.features.patches())) {
      for (String key : device.physics.vacuum().keySet()) {
        var before = first.filling().get(key).entries();
        var after = second.filling().get(key).entries();
        for (int e = 0; e < before.size(); e++) {
          Complex value = before.get(e).at(point.atZ(z));
          double step = value.subtract(after.get(e).at(point.atZ(z))).abs();
          jump = Math.max(jump, step == 0 ? 0 : step / Math.min(1, value.abs()));
        }
      }
    }
    return jump;
  }

  /** The factors on x and y at a share of the length. */
  private static double[] scale(FilledSegment segment, double share) {
    double passed =
        segment.stated().shape() instanceof SegmentShape.Tapered taper
            ? taper.profile().at(share)
            : 0;
    return IntStream.of(0, 1)
        .mapToDouble(axis ->
            segment.before()[axis] + passed * (segment.after()[axis] - segment.before()[axis]))
        .toArray();
  }

  private static List<Mode> propagating(List<Mode> modes) {
    return modes.stream().filter(Mode::propagating).toList();
  }
}
