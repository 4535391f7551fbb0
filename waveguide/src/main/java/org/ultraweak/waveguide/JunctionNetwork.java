package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.solve.Solver;

/** The solved guides of a junction's ports, ready to be joined to its body. */
final class JunctionNetwork {
  /** The guide of the port at an index. Its inlet is at the face. */
  private record PortGuide(int port, DevicePlan plan, BlockNetwork solved) {}

  private final List<PlacedPort> ports;
  private final List<PortGuide> guides = new ArrayList<>();
  private final Algebra algebra;

  JunctionNetwork(List<PlacedPort> ports, Solver solver) {
    this.ports = ports;
    algebra = solver.algebra();
    for (int k = 0; k < ports.size(); k++) {
      PlacedPort port = ports.get(k);
      if (port.guide.isPresent()) {
        DevicePlan plan = port.guide.get();
        guides.add(new PortGuide(k, plan, port.blame(() -> plan.network(solver, true))));
      }
    }
  }

  /** The estimated errors of the guides, summed; not finite if one has none. */
  double errorOfGuides() {
    return guides.stream().mapToDouble(guide -> guide.solved.error()).sum();
  }

  /** The warnings of the guides, while all outer channels of a network are driven. */
  List<Warning> diagnostics(Network network) {
    Map<String, Complex> all = new HashMap<>();
    network.scattering.channels().forEach(channel -> all.put(channel, Complex.ONE));
    List<Warning> warnings = new ArrayList<>();
    for (int g = 0; g < guides.size(); g++) {
      PortGuide guide = guides.get(g);
      BlockNetwork driven =
          new BlockNetwork(guide.solved.blocks, network.entering(g + 1, all), algebra);
      ports.get(guide.port).own(driven.diagnostics(guide.plan)).forEach(warnings::add);
    }
    return warnings;
  }

  /** The network of a body with this S-matrix, as part 0, and the guides. */
  Network around(ScatteringMatrix body) {
    List<ScatteringMatrix> parts = new ArrayList<>(List.of(body));
    guides.forEach(guide -> parts.add(guide.solved.scattering));
    List<Network.Terminal> outer = new ArrayList<>();
    for (int k = 0; k < ports.size(); k++) {
      outer.add(Network.Terminal.of(parts, 0, k + 1));
    }
    List<Network.Join> joins = new ArrayList<>();
    for (int g = 0; g < guides.size(); g++) {
      int port = guides.get(g).port;
      joins.add(
          new Network.Join(
              outer.get(port), new Network.Terminal(g + 1, ports.get(port).onBody.channels(1))));
      outer.set(port, Network.Terminal.of(parts, g + 1, 2));
    }
    return new Network(parts, joins, outer, algebra);
  }
}
