package org.ultraweak.waveguide;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.adapt.GuideAdaptivity;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Solution;

/**
 * A solved {@link Junction}: its S-matrix, its fields, and the reasons to doubt them.
 *
 * <pre>{@code
 * Body bend = Body.of(Sections.rectangle(2, 2, 2, 2).restricted(p -> p.x() < 1 || p.y() < 1));
 * Junction junction = Junction.acoustic(2, bend, Port.on("top"), Port.on("right"));
 * JunctionResponse response = junction.solve();
 * Solution field = response.field(Map.of("1:P0", Complex.ONE));
 * Complex pressure = field.at(new Point(0.5, 0.5, 0)).scalar(junction.variables().get(0));
 * }</pre>
 */
public final class JunctionResponse {
  private final JunctionPlan plan;
  private final JunctionNetwork guides;
  private final BodyPlan.Outcome outcome;

  JunctionResponse(JunctionPlan plan, JunctionNetwork guides, BodyPlan.Outcome outcome) {
    this.plan = plan;
    this.guides = guides;
    this.outcome = outcome;
  }

  /** The S-matrix over the propagating modes of all ports, at their reference planes. */
  public ScatteringMatrix scattering() {
    return outcome.last().network().scattering;
  }

  /** Its entries under names such as "3:TE10,1:TE10", for what leaves and what enters. */
  public Map<String, Complex> parameters() {
    Map<String, Complex> s = new LinkedHashMap<>();
    for (String entering : scattering().channels()) {
      for (String leaving : scattering().channels()) {
        s.put(leaving + "," + entering, scattering().get(leaving, entering));
      }
    }
    return s;
  }

  /** The line impedances at the reference planes, and S in another normalisation. */
  public PortModes ports() {
    return new PortModes(plan.ports().stream().map(PlacedPort::plane).toList());
  }

  /**
   * The field in the body, in the coordinates of its mesh. It costs no new factorisation.
   *
   * @param entering the amplitudes at the reference planes, by channel, such as "1:TE10". Amplitude
   *     1 carries power 1.
   * @throws BadInputException if no mode propagates under one of the names
   */
  public Solution field(Map<String, Complex> entering) {
    entering.keySet().forEach(channel -> scattering().get(channel, channel));
    return outcome.last().body().launching(outcome.last().network().entering(0, entering));
  }

  /** The body's last mesh, with its orders. */
  public Mesh mesh() {
    return outcome.last().body().factored().mesh();
  }

  /** The solves of the body, from the first on. Each residual is taken over all channels. */
  public List<GuideAdaptivity.Step> history() {
    return outcome.history();
  }

  /**
   * The estimated largest error of an entry of S, from its change under refinement. It covers the
   * body, its curved cells, the ports' modes and their guides. Empty under {@link
   * Method#withoutEstimate}.
   */
  public OptionalDouble errorEstimate() {
    double sum =
        outcome.error()
            + guides.errorOfGuides()
            + IntStream.range(0, plan.ports().size()).mapToDouble(this::errorOfModes).sum();
    return Double.isFinite(sum) ? OptionalDouble.of(sum) : OptionalDouble.empty();
  }

  /** Why the results are doubtful and what to change; empty if they are not. */
  public List<Warning> diagnostics() {
    Set<Warning> all = new LinkedHashSet<>(plan.diagnostics());
    all.addAll(BodyChecks.coefficients(plan.body, outcome));
    all.addAll(BodyChecks.of(plan.body, outcome));
    for (int k = 0; k < plan.ports().size(); k++) {
      BodyChecks.fewModes(plan.body, errorOfModes(k), "port." + (k + 1)).ifPresent(all::add);
    }
    all.addAll(guides.diagnostics(outcome.last().network()));
    return List.copyOf(all);
  }

  private double errorOfModes(int port) {
    return outcome.last().fields().stream()
        .mapToDouble(field -> BodyChecks.remainder(plan.body, port, field))
        .max()
        .orElse(0);
  }
}
