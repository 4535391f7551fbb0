package org.ultraweak.core.guide;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ultraweak.core.assembly.SolverContext;
import org.ultraweak.core.element.CarrierPhase;
import org.ultraweak.core.element.Formulation;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.solve.Solution;

/**
 * Layers of ultraweak elements over the whole cross-section.
 *
 * @param modulated whether any segment has a carrier
 */
record FullLayers(Guide guide, boolean modulated) implements LayerModel<Solution> {
  static FullLayers of(Guide guide) {
    return new FullLayers(
        guide,
        guide.run().segments().stream().anyMatch(s -> s.carrier() != 0 || s.carrierVaries()));
  }

  @Override
  public Run run() {
    return PortLayers.added(guide);
  }

  @Override
  public boolean isMovable(Segment segment) {
    Formulation straight =
        formulation(segment, SmoothMap.straight(segment.system().dimension()), 0);
    Boundaries sides = OwnWalls.of(guide, segment);
    List<BoundaryCondition> walls =
        Stream.concat(sides.named().values().stream(), Stream.of(sides.rest()))
            .filter(Objects::nonNull)
            .toList();
    // A load's envelope turns with the carrier's phase.
    boolean loaded = straight.hasSource() || walls.stream().anyMatch(BoundaryCondition::hasData);
    return !straight.variesAlongZ()
        && !(loaded && modulated)
        && walls.stream().noneMatch(wall -> wall.dependence() == Dependence.GENERAL);
  }

  @Override
  public Layers<Solution> layers(Segment segment, double start, SolverContext context) {
    SmoothMap shape = segment.shape().from(-start);
    if (segment.carrierVaries()) {
      return site ->
          Layer.reduce(
              guide, formulation(segment, shape, site.place().length() - start), site, context);
    }
    Formulation formulation = formulation(segment, shape, 0);
    return site -> Layer.reduce(guide, formulation, site, context);
  }

  /** For the layer that starts at a distance from the segment's start. */
  private Formulation formulation(Segment segment, SmoothMap shape, double distance) {
    CarrierPhase carrier = VaryingCarrier.departure(segment).from(distance).plus(segment.carrier());
    return new Formulation(
        segment.system(), guide.norm(), guide.enrichment(), shape.jacobian(), carrier);
  }
}
