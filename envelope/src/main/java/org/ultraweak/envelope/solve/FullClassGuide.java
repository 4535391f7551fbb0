package org.ultraweak.envelope.solve;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.guide.End;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.guide.SmoothMap;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.envelope.carrier.Beats;
import org.ultraweak.envelope.carrier.SpanLayers;
import org.ultraweak.envelope.modes.Overlaps;
import org.ultraweak.envelope.section.SectionOrders;
import org.ultraweak.envelope.symmetry.Parity;
import org.ultraweak.maxwell.Maxwell;
import org.ultraweak.waveguide.plan.GuideCost;
import org.ultraweak.waveguide.plan.Layering;
import org.ultraweak.waveguide.plan.MatchedLayer;

/**
 * One class of fields on full elements: a guide on the part of the section that the class needs.
 */
final class FullClassGuide {
  /** The order along z in a matched layer, and the error that its layers are chosen for. */
  private static final int PML_ORDER = 5;

  private static final double PML_ERROR = 2e-3;

  final FibreModel leg;
  final Parity parity;
  final List<SpanLayers> layerings;
  final List<Warning> warnings = new ArrayList<>();

  /** Whether the orders that fit the budget are enough for the launched modes. */
  final boolean keepsPhases;

  /** The least that they cost the phase of such a mode. */
  final double leastPhase;

  private final Section part;
  private final SectionOrders orders;
  private final Map<Double, Overlaps> overlaps = new ConcurrentHashMap<>();
  private final Run run;

  /**
   * Plans the guide.
   *
   * @param launched the modes that enter, each with its weight up to 1
   * @param coupled whether there is light in other modes
   */
  FullClassGuide(FibreModel leg, Parity parity, Map<String, Double> launched, boolean coupled) {
    this.leg = leg;
    this.parity = parity;
    part = leg.modes.part(parity);
    PhaseError error = new PhaseError(leg, parity, launched, coupled);
    orders = error.orders(part);
    warnings.addAll(error.warnings(orders));
    keepsPhases = error.keepsPhases(orders);
    leastPhase = error.leastPhase(orders);
    if (leg.method.tolerance() > 0 && !leg.method.estimate()) {
      warnings.add(
          new Warning(
              "unused-choice",
              "without an estimate, full elements of an open guide do not check the tolerance",
              "remove method.estimate, or set method.section to \"reduced\""));
    }
    List<Beats> beats =
        leg.route.pieces().stream()
            .map(p ->
                new Beats(
                    p, leg.profile, leg.omega, launched.keySet(), this::modes, this::overlaps))
            .toList();
    layerings = SpanLayers.of(beats, launched.keySet(), coupled, leg.method);
    layerings.forEach(layering -> layering.warning().ifPresent(warnings::add));
    Iterator<SpanLayers> next = layerings.iterator();
    run =
        leg.route.run(placed ->
            next.next().segment(leg.system(placed.piece().eps()), leg.profile.taperedAxes()));
  }

  /** The guided modes where the section has a scale. Inside a taper, rough ones do. */
  Modes modes(double scale) {
    return scale == 1 || scale == leg.route.lastScale()
        ? leg.modes.exact(parity, scale)
        : leg.modes.discrete(parity, scale, orders);
  }

  Overlaps overlaps(double scale) {
    return overlaps.computeIfAbsent(
        scale, s -> leg.modes.overlaps(parity, s, modes(s), orders.highest() + 2));
  }

  boolean resolves(String mode) {
    return layerings.stream().allMatch(layering -> layering.resolves(mode));
  }

  boolean resolvesBackward() {
    return layerings.stream().allMatch(SpanLayers::resolvesBackward);
  }

  GuideCost cost() {
    return GuideCost.of(driven(List.of()));
  }

  /** The guide, with a wave of this transverse E entering besides the modes; or none. */
  Guide driven(List<Coefficient> unguided) {
    Complex admittance = new Complex(leg.admittance);
    Trace trace = Trace.of(Maxwell.E).crossNormal().times(Coefficient.of(admittance));
    BoundaryCondition open = BoundaryCondition.replace(Maxwell.H, trace);
    BoundaryCondition entrance = open;
    if (!unguided.isEmpty()) {
      // H − Y n × E of the entering wave is 2Y e_z × E.
      Trace data =
          Trace.given(
              unguided.get(1).times(admittance.multiply(-2)),
              unguided.get(0).times(admittance.multiply(2)),
              Coefficient.ZERO);
      entrance = BoundaryCondition.replace(Maxwell.H, trace.plus(data));
    }
    double beta2 =
        leg.method.beta2() > 0
            ? leg.method.beta2()
            : Guide.automaticBeta2(leg.omega, leg.omega, leg.route.length());
    return new Guide(
        orders.on(part),
        leg.profile.walls(parity),
        leg.endsInPml ? Run.of(run, matchedLayer()) : run,
        end(entrance, modes(1)),
        leg.endsInPml ? End.of(Maxwell.METAL) : end(open, modes(leg.route.lastScale())),
        TestNorm.graph(beta2),
        leg.method.enrichment());
  }

  private static End end(BoundaryCondition impedance, Modes modes) {
    return modes.list().isEmpty() ? End.of(impedance) : End.port(impedance, modes);
  }

  private Segment matchedLayer() {
    double scale = leg.route.lastScale();
    MatchedLayer layer = MatchedLayer.of(modes(scale), leg.omega * leg.admittance);
    FirstOrderSystem matched =
        Maxwell.system(leg.omega, leg.material(null).stretched(MatchedLayer.STRETCH));
    return Segment.of(
            matched,
            layer.depth(),
            Layering.of(layer.depth(), layer.rate(), PML_ORDER, PML_ERROR).layers())
        .withOrder(PML_ORDER)
        .withShape(SmoothMap.scaled(scale, leg.profile.taperedAxes() == 1 ? 1 : scale));
  }
}
