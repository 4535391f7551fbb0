package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * A {@link Junction} with its ports placed and its first mesh chosen, and what solving will cost.
 *
 * <pre>{@code
 * Body bend = Body.of(Sections.rectangle(2, 2, 2, 2).restricted(p -> p.x() < 1 || p.y() < 1));
 * JunctionPlan plan = Junction.acoustic(2, bend, Port.on("top"), Port.on("right")).plan();
 * System.out.println(plan.channels() + ", " + plan.estimatedUnknowns() + " unknowns at first");
 * JunctionResponse response = plan.solve(Solver.standard().withThreads(1));
 * }</pre>
 */
public final class JunctionPlan {
  final BodyPlan body;
  private final List<PlacedPort> ports = new ArrayList<>();
  private final PartPath root = PartPath.root();

  JunctionPlan(Junction junction) {
    Method method = junction.method;
    if (method.envelope) {
      throw root.child("method")
          .child("envelope")
          .error("a junction reflects, and an envelope does not follow that. Remove it.");
    }
    if (junction.ports.isEmpty()) {
      throw root.child("port")
          .error("a junction needs a port. Add one, with the name of its boundary.");
    }
    FilledBody filled = FilledBody.of(junction.body, junction.physics, root.child("volume"));
    Method guides = Method.AUTOMATIC.withSection(method.section);
    guides =
        BodyPlan.estimates(method)
            ? guides.withTolerance(Math.max(1e-10, method.tolerance.orElse(BodyPlan.TOLERANCE) / 2))
            : guides.withoutEstimate();
    for (Port port : junction.ports) {
      PlacedPort placed =
          new PlacedPort(port, filled, guides, root.child("port").entry(ports.size()));
      requireFree(placed, junction.body.walls);
      ports.add(placed);
    }
    if (channels().isEmpty()) {
      throw root.child("omega").error(ports.get(0).belowCutOff(junction.speed));
    }
    body =
        new BodyPlan(
            filled, ports.stream().map(port -> port.onBody).toList(), method, root.child("volume"));
  }

  /** In their order, so that port 1 is the first. */
  public List<PlacedPort> ports() {
    return List.copyOf(ports);
  }

  /**
   * The modes that propagate at the reference planes, as "1:TE10", in the order of the S-matrix.
   */
  public List<String> channels() {
    return IntStream.range(0, ports.size())
        .boxed()
        .flatMap(k ->
            Channels.propagating(ports.get(k).farModes()).stream()
                .map(mode -> (k + 1) + ":" + mode))
        .toList();
  }

  /** The body's first mesh, with its orders. */
  public Mesh mesh() {
    return body.first.mesh();
  }

  /**
   * About how many unknowns the body's first solve has, from counting alone. Refinement adds more.
   */
  public double estimatedUnknowns() {
    return body.unknowns(mesh());
  }

  /** About how much memory that solve and the ports' guides take. */
  public double estimatedBytes() {
    return body.first.memory()
        + ports.stream()
            .flatMap(port -> port.guide.stream())
            .mapToDouble(guide -> guide.estimatedBytes(true))
            .sum();
  }

  /** The doubts about the junction that are known before a solve. */
  public List<Warning> diagnostics() {
    Set<Warning> all = new LinkedHashSet<>(root.diagnostics());
    for (PlacedPort port : ports) {
      port.own(port.modes().diagnostics()).forEach(all::add);
      port.guide.ifPresent(guide -> port.own(guide.diagnostics()).forEach(all::add));
      if (port.farModes().propagating().length == 0) {
        all.add(
            new Warning(
                    "port-below-cut-off",
                    "no mode propagates here, so the S-matrix has no entries for this port.",
                    "Check the frequency, the size and the unit.")
                .at(String.join(".", port.path.steps())));
      }
    }
    return List.copyOf(all);
  }

  /**
   * Solves the ports' guides, and then the body, which is refined until the whole S-matrix meets
   * the tolerance.
   *
   * @throws BadInputException if the first mesh does not fit in the heap
   */
  public JunctionResponse solve(Solver solver) {
    body.requireMemory();
    JunctionNetwork network = new JunctionNetwork(ports, solver);
    return new JunctionResponse(this, network, body.solve(solver, network::around));
  }

  private void requireFree(PlacedPort port, Walls walls) {
    for (int k = 0; k < ports.size(); k++) {
      if (ports.get(k).boundary().equals(port.boundary())) {
        throw port.path
            .child("boundary")
            .error("port " + (k + 1) + " is on this boundary already. Name another.");
      }
    }
    for (String wall : walls.kinds().keySet()) {
      if (wall.equalsIgnoreCase(port.boundary())) {
        throw port.path
            .child("boundary")
            .error("this boundary is named among the walls too. Remove it there.");
      }
    }
  }
}
