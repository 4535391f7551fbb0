package org.ultraweak.waveguide;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.waveguide.plan.AxialVariation;
import org.ultraweak.waveguide.plan.Carriers;
import org.ultraweak.waveguide.plan.Cascade;

/** Bounds on how fast a device's field varies, in radians per length. */
final class Rates {
  /** More segments than this share the samples of their formulas. */
  private static final double SEGMENTS_FULLY_SAMPLED = 8;

  private static final int FEWEST_SAMPLES = 64;

  private Rates() {}

  /** Along the unstretched x and y. Across a uniform axis only the ports' own modes count. */
  static double[] across(
      DeviceModel device,
      Features features,
      List<FilledSegment> segments,
      List<LocalSection> ends) {
    SectionShape outline = device.section.outline();
    double[] rates = new double[2];
    for (int axis = 0; axis < outline.dimension(); axis++) {
      rates[axis] = across(device, features, segments, ends, axis);
    }
    if (!outline.isBox()) {
      Arrays.fill(rates, Math.max(rates[0], rates[1]));
    }
    return rates;
  }

  /** Along z in a segment: that of the field, or of its envelope. */
  static double along(DeviceModel device, FilledSegment segment, OptionalDouble carrier) {
    if (carrier.isPresent() && device.isUniform()) {
      return Carriers.spread(carrier.getAsDouble(), device.launched());
    }
    SegmentShape shape = segment.stated().shape();
    double turn = segment.isStraight() ? 0 : shape.turn();
    // What is reflected runs against the carrier.
    double wave =
        medium(device, segment) * shape.lengthening(segment.before(), device.section.outline());
    return Math.max(wave, device.modulation(segment))
        + turn / device.length(segment)
        + Math.abs(carrier.orElse(0));
  }

  /** The highest wavenumber at which a segment's material varies along z. */
  static double modulation(DeviceModel device, FilledSegment segment) {
    if (segment.filling().dependence() != Coefficient.Dependence.GENERAL) {
      return 0;
    }
    double share = Math.min(1, SEGMENTS_FULLY_SAMPLED / device.segments.list().size());
    return variation(device, segment)
        .rate(
            device.features.wavenumber(),
            (int) Math.max(FEWEST_SAMPLES, share * AxialVariation.SAMPLES));
  }

  /** That material along the segment and all its copies. */
  static AxialVariation variation(DeviceModel device, FilledSegment segment) {
    List<Coefficient> entries =
        segment.filling().tensors().values().stream().flatMap(t -> t.entries().stream()).toList();
    List<Point> across =
        device.section.outline().samples(segment.patches()).stream()
            .filter(segment.opening()::contains)
            .toList();
    Cascade.Position position = device.position(segment);
    return AxialVariation.of(entries, across, position.start(), position.end());
  }

  private static double across(
      DeviceModel device,
      Features features,
      List<FilledSegment> segments,
      List<LocalSection> ends,
      int axis) {
    double lowest = Math.PI / device.section.outline().extent(axis);
    if (!features.varies()[axis]) {
      return lowest * ends.stream().mapToInt(end -> end.halfPeriods(axis)).max().orElse(0);
    }
    double widest =
        segments.stream()
            .mapToDouble(s -> Math.max(s.before()[axis], s.after()[axis]))
            .max()
            .orElse(1);
    // A share of the rate of the ports' highest modes is enough, since they are faint there.
    double ports =
        features.isSingular(axis)
            ? device.halfPeriods[axis] * lowest / (features.isSingularBothWays() ? 6 : 3)
            : 0;
    return Math.max(Math.max(features.wavenumber() * widest, lowest), ports);
  }

  private static double medium(DeviceModel device, FilledSegment segment) {
    OptionalDouble meshOmega = device.features.meshOmega();
    if (device.isUniform() && device.inlet.firstMode().isPresent() && meshOmega.isEmpty()) {
      return device.inlet.modes().list().get(0).wavenumber().abs();
    }
    List<Point> points = segment.points(device.section.outline(), device.length);
    double medium =
        meshOmega.orElse(device.physics.omega()) * segment.index(device.physics, points);
    if (Stream.of(0, 1)
        .allMatch(axis -> GridLines.edges(List.of(segment.opening()), axis).length == 0)) {
      return medium;
    }
    // A narrow opening is below cut-off.
    LocalSection slice = device.slice(segment, 0, segment.before());
    return Math.max(medium, Math.PI / Math.max(slice.width(0), slice.width(1)));
  }
}
