package org.ultraweak.envelope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.guide.End;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.guide.SmoothMap;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.Maxwell;

/** One class of fields in one fibre: a guide on the part of the section that the class needs. */
final class Branch {
  /** The phase that the section's discretisation may cost a launched mode over the route. */
  private static final double PHASE = 2e-3;

  /**
   * Bounds on the error of n_eff that this asks for. The lower keeps the cost from growing with L.
   */
  private static final double FINEST = 3.4e-10;

  private static final double COARSEST = 1e-7;

  /** The weight of a mode that is not launched, but that light may couple to. */
  private static final double BYSTANDER = 0.01;

  /** As measured on fibres, DPG's phase drifts up to this much faster than the mode solver's. */
  private static final double BEYOND_GALERKIN = 6;

  private static final double DOUBTFUL_PHASE = 0.05;

  /** A matched layer of three layers, each a radian thick, damps by e^{−7.5} each way. */
  private static final Complex PML = new Complex(1, -2.5);

  final Parity parity;
  final Section part;
  final Orders orders;
  final List<Layering> layerings = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  private final Leg leg;
  private final Map<Double, Plane> planes = new ConcurrentHashMap<>();
  private final Map<Orders, Double> errors = new HashMap<>();
  private final Run run;

  /**
   * Plans the guide.
   *
   * @param launched the modes that enter, each with its weight up to 1
   * @param coupled whether there is light in other modes
   */
  Branch(Leg leg, Parity parity, Map<String, Double> launched, boolean coupled) {
    this.leg = leg;
    this.parity = parity;
    OpenSection section = leg.modes.section;
    part = section.part(leg.modes.finest, parity);
    double way = leg.modes.omega * leg.route.length();
    double tolerance = Math.max(FINEST, Math.min(COARSEST, PHASE / way));
    ToDoubleFunction<Orders> error =
        o -> errors.computeIfAbsent(o, key -> indexError(key, launched, coupled));
    int first = section instanceof MeshedSection ? 2 : 4;
    orders =
        leg.method.across() > 0
            ? Orders.of(leg.method.across(), section.dimension())
            : Orders.of(first, section.dimension())
                .raised(part, section.dimension(), o -> error.applyAsDouble(o) / tolerance);
    if (error.applyAsDouble(orders) * way > DOUBTFUL_PHASE) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the order across the section leaves n_eff off by %.1e, which over this length is %.2g radians of phase: raise it",
              error.applyAsDouble(orders),
              error.applyAsDouble(orders) * way));
    }
    for (Route.Placed placed : leg.route.spans) {
      Beats beats = new Beats(placed, leg.modes, launched.keySet(), this::modes, this::plane);
      layerings.add(new Layering(placed, beats, launched.keySet(), coupled, leg.method));
    }
    layerings.forEach(layering -> layering.warning().ifPresent(warnings::add));
    run =
        leg.route.arranged(
            layerings.stream()
                .map(l -> l.run(system(l.placed.span()), section.dimension()))
                .toList());
  }

  /** The guided modes where the section has a scale. Inside a taper, rough ones do. */
  Modes modes(double scale) {
    return scale == 1 || scale == leg.route.scaleAt(leg.route.end)
        ? leg.modes.exact(parity, scale)
        : leg.modes.discrete(parity, scale, orders);
  }

  Plane plane(double scale) {
    OpenSection section = leg.modes.section;
    int gauss = 2 + Math.max(orders.triangles(), Math.max(orders.radial(), orders.angular()));
    double factor = section.copies(parity) * Math.pow(scale, section.dimension());
    return planes.computeIfAbsent(scale, s -> new Plane(part, gauss, factor, modes(s).forward()));
  }

  boolean resolves(String mode) {
    return layerings.stream().allMatch(layering -> layering.resolves(mode));
  }

  /**
   * A join keeps 4.5 n² complex numbers for n unknowns on a plane, and a layer about twice that.
   */
  Propagation.Size size() {
    double n = orders.unknowns(part);
    double unknowns = 0;
    double numbers = 20 * n * n;
    for (Layering layering : layerings) {
      double layers = (double) layering.layers;
      double copies = (double) layering.placed.copies();
      Span span = layering.placed.span();
      double distinct = span.varies() ? layers * copies : 1;
      double fields = 1.5 * n * layering.order;
      unknowns += 1.7 * fields * layers * copies;
      numbers += distinct * (9 * n * n + 1.3 * fields * fields / part.cells().size());
      numbers += 4.5 * n * n * (distinct + Math.log(layers * copies / distinct) / Math.log(2));
    }
    return new Propagation.Size(unknowns, 16 * numbers);
  }

  /** The guide, with a wave of this transverse E entering besides the modes; or none. */
  Guide guide(List<Coefficient> unguided) {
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
    double omega = leg.modes.omega;
    double beta2 =
        leg.method.beta2() > 0
            ? leg.method.beta2()
            : Guide.automaticBeta2(omega, omega, leg.route.length());
    boolean absorbed = leg.endsInPml();
    return new Guide(
        orders.on(part),
        leg.modes.section.walls(parity),
        absorbed ? Run.of(run, matchedLayer()) : run,
        end(entrance, modes(1)),
        absorbed ? End.of(Maxwell.METAL) : end(open, modes(leg.route.scaleAt(leg.route.end))),
        TestNorm.graph(beta2),
        leg.method.enrichment());
  }

  private static End end(BoundaryCondition impedance, Modes modes) {
    return modes.list().isEmpty() ? End.of(impedance) : End.port(impedance, modes);
  }

  private FirstOrderSystem system(Span span) {
    return Maxwell.system(leg.modes.omega, material(span.eps()));
  }

  private Material material(@Nullable Coefficient eps) {
    OpenSection section = leg.modes.section;
    double start = leg.route.start;
    return section.material(
        leg.modes.omega,
        eps == null
            ? section.index().times(section.index())
            : eps.after(p -> p.atZ(p.z() + start)));
  }

  private Segment matchedLayer() {
    Tensor stretch =
        Tensor.diagonal(Coefficient.of(PML), Coefficient.of(PML), Coefficient.of(PML.reciprocal()));
    Material plain = material(null);
    Material matched = Material.anisotropic(plain.eps().times(stretch), plain.mu().times(stretch));
    double scale = leg.route.scaleAt(leg.route.end);
    double wavenumber = leg.modes.omega * leg.admittance;
    return Segment.of(Maxwell.system(leg.modes.omega, matched), 3 / wavenumber, 3)
        .withOrder(5)
        .withShape(SmoothMap.scaled(scale, leg.modes.section.dimension() == 1 ? 1 : scale));
  }

  /** The largest weighted error of an n_eff on these cells, at the route's two ends. */
  private double indexError(Orders trial, Map<String, Double> launched, boolean coupled) {
    double worst = Double.MIN_NORMAL;
    for (double scale : new TreeSet<>(List.of(1.0, leg.route.scaleAt(leg.route.end)))) {
      List<Mode> discrete = leg.modes.discrete(parity, scale, trial).list();
      for (Mode mode : leg.modes.exact(parity, scale).list()) {
        double own =
            isPhaseMatched(mode, launched.keySet()) ? 1 : launched.getOrDefault(mode.name(), 0.0);
        double weight = Math.max(own, coupled ? BYSTANDER : 0);
        // A faint mode may be lost on coarse cells.
        Complex found =
            discrete.stream()
                .filter(other -> other.name().equals(mode.name()))
                .map(Mode::wavenumber)
                .findFirst()
                .orElse(new Complex(leg.modes.omega * leg.modes.section.cladding()));
        worst = Math.max(worst, weight * found.subtract(mode.wavenumber()).abs() / leg.modes.omega);
      }
    }
    return BEYOND_GALERKIN * worst;
  }

  /** Whether a period is within a tenth of the beat of a mode with a launched one. */
  private boolean isPhaseMatched(Mode mode, Set<String> launched) {
    return modes(1).list().stream()
        .filter(other -> launched.contains(other.name()))
        .mapToDouble(other -> other.wavenumber().subtract(mode.wavenumber()).abs() / (2 * Math.PI))
        .anyMatch(
            beats -> leg.route.spans.stream().anyMatch(p -> Math.abs(beats * p.pitch() - 1) < 0.1));
  }
}
