package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ultraweak.waveguide.plan.Cascade;

/**
 * Finds the lengths of a device that a reduced cross-section should carry.
 *
 * <p>A reduced section keeps one opening, and suits fills that neither start nor stop. Such abrupt
 * changes stay in full layers, together with the length in which their evanescent modes die out.
 * Only propagating modes then cross the planes between the two kinds.
 */
final class ReducibleParts {
  /** What the slowest evanescent mode brings back from beyond a plane falls by e^{−2 DECAY}. */
  private static final double DECAY = 5;

  /**
   * A port inside a taper makes a kink, whose error is about the square of the slope. So a segment
   * is cut only if it is so many times longer than the part that is cut off.
   */
  private static final double SLOW = 20;

  /** Full layers that keep so many bytes take about as long as a reduced solve of any length. */
  private static final double BREAK_EVEN_BYTES = 3e7;

  /** A length between two planes. */
  record Interval(double from, double to) {}

  private final DeviceModel device;
  private final boolean forced;
  private final List<Cascade<FilledSegment>> parts;

  /** Where each of the parts starts, and then where the last ends. */
  private final double[] planes;

  ReducibleParts(DeviceModel device, boolean forced) {
    this.device = device;
    this.forced = forced;
    parts = device.segments.parts();
    planes = device.planes();
  }

  /** Why no part of a device can be reduced, in words, if that is so. */
  static Optional<String> obstacle(DeviceModel device) {
    if (device.ends().stream().anyMatch(end -> end.kind() != Termination.EndKind.PORT)) {
      return Optional.of("an end is not a port");
    }
    if (device.isLined()) {
      return Optional.of("a wall has a liner");
    }
    if (device.hasSources() || device.section.hasLossyWalls()) {
      return Optional.of(device.hasSources() ? "the guide has a source" : "the walls are lossy");
    }
    return device.inlet.modes().propagating().length == 0
        ? Optional.of("no mode propagates at the inlet")
        : Optional.empty();
  }

  /**
   * The lengths, in their order. Unless forced, only those whose full layers cost more or would
   * miss a corner.
   */
  List<Interval> find(ToDoubleFunction<Interval> bytesOfFullLayers) {
    List<Interval> found = new ArrayList<>();
    for (int first = 0, end = 1; first < parts.size(); first = end++) {
      while (end < parts.size()
          && isSmooth(parts.get(first).first(), parts.get(first))
          && isSmooth(parts.get(first).first(), parts.get(end))) {
        end++;
      }
      List<Cascade<FilledSegment>> group = parts.subList(first, end);
      List<FilledSegment> segments = group.stream().flatMap(part -> part.list().stream()).toList();
      boolean varies = segments.stream().anyMatch(FilledSegment::varies);
      // Only a reduced section can afford the grading that makes fields right at a corner.
      boolean sharp =
          !device.features.corners().points().isEmpty()
              && !SharpCorners.of(segments, device.section).points().isEmpty();
      boolean wanted = forced || (sharp && group.size() == parts.size());
      Interval whole = new Interval(planes[first], planes[end]);
      if (isSmooth(group.get(0).first(), group.get(0))
          && (wanted
              || ((varies || sharp)
                  && bytesOfFullLayers.applyAsDouble(whole) > BREAK_EVEN_BYTES))) {
        Interval inner =
            new Interval(
                first == 0 && device.inlet.shared() == 0 ? 0 : cleared(first, end, true),
                end == parts.size() ? device.length : cleared(first, end, false));
        if (inner.to > inner.from
            && (wanted || bytesOfFullLayers.applyAsDouble(inner) > BREAK_EVEN_BYTES)) {
          found.add(inner);
        }
      }
    }
    return found;
  }

  /** The first segment whose opening differs from that before it. */
  Optional<FilledSegment> firstStep() {
    Patch first = device.segments.first().opening();
    return device.segments.list().stream().filter(s -> !s.opening().equals(first)).findFirst();
  }

  /** When forced, fills may start and stop: the solve then finds out whether its basis copes. */
  private boolean isSmooth(FilledSegment reference, Cascade<FilledSegment> part) {
    return part.list().stream()
        .allMatch(s ->
            s.opening().equals(reference.opening())
                && (forced || sameEdges(s.filling().patches(), reference.filling().patches())));
  }

  private static boolean sameEdges(List<Patch> some, List<Patch> others) {
    return some.stream().allMatch(patch -> others.stream().anyMatch(patch::coincides))
        && others.stream().allMatch(patch -> some.stream().anyMatch(patch::coincides));
  }

  /** The plane inside some parts at which the evanescent modes from one of their ends are gone. */
  private double cleared(int first, int end, boolean atStart) {
    double edge = planes[atStart ? first : end];
    double distance = DECAY / device.slice(edge, atStart).slowestDecay();
    double z = atStart ? edge + distance : edge - distance;
    for (int k = first; k < end; k++) {
      if (z > planes[k] && z < planes[k + 1]) {
        FilledSegment segment = parts.get(k).leaf();
        boolean divisible =
            segment != null
                && (segment.varies()
                    ? planes[k + 1] - planes[k] > SLOW * distance
                    : segment.isStraight());
        return divisible ? z : planes[atStart ? k + 1 : k];
      }
    }
    return z;
  }
}
