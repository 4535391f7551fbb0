package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.waveguide.plan.Carriers;
import org.ultraweak.waveguide.plan.Layering;
import org.ultraweak.waveguide.plan.MatchedLayer;

/**
 * Cuts a device, or the part of it between two planes, into layers of full elements.
 *
 * @param carrier the k of an envelope
 * @param following takes the place of that k in the segments that it has
 * @param warnings takes those about layers that do not resolve the envelope
 */
record DeviceLayers(
    DeviceModel device,
    Mesher mesher,
    OptionalDouble carrier,
    Map<FilledSegment, FollowingCarrier> following,
    Set<Warning> warnings) {

  /** The whole device with its matched layers, of which the inlet's has the given depth. */
  Run whole(double origin) {
    List<Run> runs = new ArrayList<>(List.of(device.run(0, device.length, origin, this::layered)));
    for (GuideEnd end : device.ends()) {
      if (end.kind() == Termination.EndKind.PML) {
        runs.add(end.inlet() ? 0 : runs.size(), matchedLayer(end));
      }
    }
    return new Run.Sequence(runs);
  }

  /** The part between two planes, with z from the first. */
  Run between(double from, double to) {
    return device.run(from, to, -from, this::layered);
  }

  /** The number of layers in a whole segment, before grading. */
  long count(FilledSegment part) {
    double length = device.length(part);

    long given = device.layers(part);
    long count = given > 0 ? given : mesher.layers(length, rate(part));
    if (count > Run.MOST_LAYERS) {
      throw part.path()
          .error(
              "this segment would need more than 2^40 layers. Shorten it"
                  + (carrier.isEmpty() ? ", or set method.envelope." : "."));
    }
    return count;
  }

  private Run layered(FilledSegment part, Segment plain) {
    double share = plain.length() / device.length(part);
    long count = share == 1 ? count(part) : (long) Math.ceil(share * (double) count(part));
    Segment segment = plain.withLayers(count).withCarrier(carrier.orElse(0));
    FollowingCarrier follows = following.get(part);
    Run run =
        mesher.along(
            follows == null ? segment : follows.applied(segment),
            rate(part),
            device.layers(part) == 0);
    if (carrier.isPresent()) {
      int order =
          mesher
              .given()
              .map(Order::z)
              .orElse(run.segments().get(run.segments().size() / 2).order());
      new Layering(plain.length(), count, order)
          .unresolved(Carriers.spread(carrier.getAsDouble(), device.launched()), 0, "the layers")
          .ifPresent(warnings::add);
    }
    return run;
  }

  private double rate(FilledSegment part) {
    FollowingCarrier follows = following.get(part);
    return follows == null ? Rates.along(device, part, carrier) : follows.rate();
  }

  private Run matchedLayer(GuideEnd end) {
    LocalSection slice = end.slice();
    MatchedLayer layer = end.matchedLayer();
    List<Coefficient[]> noSources = List.of(new Coefficient[0], new Coefficient[0]);
    Segment segment =
        Segment.of(
                slice.physics.system(slice.filling, MatchedLayer.STRETCH, noSources),
                layer.depth(),
                mesher.layers(layer.depth(), layer.rate()))
            .withShape(
                new SegmentShape.Straight()
                    .map(slice.scale, slice.section.outline(), layer.depth()))
            .withOpening(slice.opening::contains);
    return mesher.along(
        slice.section.lined(segment, slice.filling, slice.physics, MatchedLayer.STRETCH),
        layer.rate(),
        false);
  }
}
