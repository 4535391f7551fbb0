package org.ultraweak.envelope.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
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
import org.ultraweak.envelope.carrier.Layering;
import org.ultraweak.envelope.modes.Overlaps;
import org.ultraweak.envelope.route.Placed;
import org.ultraweak.envelope.route.Stretch;
import org.ultraweak.envelope.section.Orders;
import org.ultraweak.envelope.symmetry.Parity;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.Maxwell;

/** One class of fields in one fibre: a guide on the part of the section that the class needs. */
final class ClassGuide {
  /** A matched layer of three layers, each a radian thick, damps by e^{−7.5} each way. */
  private static final Complex PML = new Complex(1, -2.5);

  final Leg leg;
  final Parity parity;
  final List<Layering> layerings = new ArrayList<>();
  final List<Warning> warnings = new ArrayList<>();

  private final Section part;
  private final Orders orders;
  private final Map<Double, Overlaps> overlaps = new ConcurrentHashMap<>();
  private final Run run;

  /**
   * Plans the guide.
   *
   * @param launched the modes that enter, each with its weight up to 1
   * @param coupled whether there is light in other modes
   */
  ClassGuide(Leg leg, Parity parity, Map<String, Double> launched, boolean coupled) {
    this.leg = leg;
    this.parity = parity;
    part = leg.modes.part(parity);
    PhaseError error = new PhaseError(leg, parity, launched, coupled);
    orders = error.orders(part);
    warnings.addAll(error.warnings(orders));
    List<Run> runs = new ArrayList<>();
    for (Placed placed : leg.route.pieces()) {
      Beats beats =
          new Beats(placed, leg.profile, leg.omega, launched.keySet(), this::modes, this::overlaps);
      Layering layering = new Layering(placed, beats, launched.keySet(), coupled, leg.method);
      layerings.add(layering);
      layering.warning().ifPresent(warnings::add);
      runs.add(
          layering.run(
              Maxwell.system(leg.omega, material(placed.piece().eps())), leg.profile.dimension()));
    }
    run = leg.route.arranged(runs);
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
    return layerings.stream().allMatch(Layering::resolvesBackward);
  }

  /** From counting alone. */
  double unknowns() {
    return layerings.stream().mapToDouble(l -> 1.7 * fields(l) * layers(l)).sum();
  }

  /**
   * A join keeps 4.5 n² complex numbers for n unknowns on a plane, and a layer about twice that.
   */
  double bytes() {
    double squares = Math.pow(orders.unknowns(part), 2);
    double numbers = 20 * squares;
    for (Layering layering : layerings) {
      Stretch.Piece piece = layering.placed().piece();
      double distinct =
          piece.epsVaries() ? layers(layering) : piece.varies() ? (double) layering.layers() : 1;
      numbers +=
          distinct * (9 * squares + 1.3 * Math.pow(fields(layering), 2) / part.cells().size());
      numbers += 4.5 * squares * (distinct + Math.log(layers(layering) / distinct) / Math.log(2));
    }
    return 16 * numbers;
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

  /** With all copies. */
  private static double layers(Layering layering) {
    return (double) layering.layers() * layering.placed().copies();
  }

  /** The field unknowns of a layer. */
  private double fields(Layering layering) {
    return 1.5 * orders.unknowns(part) * layering.order();
  }

  private Material material(@Nullable Coefficient eps) {
    double start = leg.route.start();
    return leg.profile.material(
        leg.omega, eps == null ? leg.profile.eps() : eps.after(p -> p.atZ(p.z() + start)));
  }

  private Segment matchedLayer() {
    double scale = leg.route.lastScale();
    FirstOrderSystem matched = Maxwell.system(leg.omega, material(null).stretched(PML));
    return Segment.of(matched, 3 / (leg.omega * leg.admittance), 3)
        .withOrder(5)
        .withShape(SmoothMap.scaled(scale, leg.profile.dimension() == 1 ? 1 : scale));
  }
}
