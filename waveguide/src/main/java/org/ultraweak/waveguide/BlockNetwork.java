package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.ScatteringMatrix;

/** Solved blocks in a row, each joined to the next by the channels of the plane between them. */
final class BlockNetwork {
  /** With the waves that enter each. */
  final List<SolvedBlock> blocks = new ArrayList<>();

  final ScatteringMatrix scattering;

  /** The amplitude that leaves in each channel. */
  final Vector leaving;

  BlockNetwork(List<SolvedBlock> solved, Map<String, Complex> entering, Algebra algebra) {
    if (solved.size() == 1) {
      blocks.add(solved.get(0).launching(entering));
      scattering = blocks.get(0).scattering();
      leaving = blocks.get(0).leaving();
      return;
    }
    List<ScatteringMatrix> parts = solved.stream().map(SolvedBlock::scattering).toList();
    List<Network.Join> joins =
        IntStream.range(1, parts.size())
            .mapToObj(k ->
                new Network.Join(
                    Network.Terminal.of(parts, k - 1, 2), Network.Terminal.of(parts, k, 1)))
            .toList();
    List<Network.Terminal> ends =
        List.of(Network.Terminal.of(parts, 0, 1), Network.Terminal.of(parts, parts.size() - 1, 2));
    Network network = new Network(parts, joins, ends, algebra);
    scattering = network.scattering;
    leaving = scattering.matrix().times(Network.amplitudes(scattering.channels(), entering));
    for (int k = 0; k < solved.size(); k++) {
      blocks.add(solved.get(k).launching(network.entering(k, entering)));
    }
  }

  /** The block that holds a plane. */
  SolvedBlock at(double z) {
    return blocks.stream()
        .skip(1)
        .filter(block -> block.from() <= z)
        .reduce(blocks.get(0), (earlier, later) -> later);
  }

  /** The solution of the whole device, if it is one guide of full elements. */
  Optional<GuideSolution> whole() {
    return blocks.size() == 1 && blocks.get(0) instanceof SolvedBlock.Full full
        ? Optional.of(full.solution())
        : Optional.empty();
  }

  /** The estimated errors of the blocks, summed; not finite if one has none. */
  double error() {
    return blocks.stream().mapToDouble(SolvedBlock::error).sum();
  }

  /** The warnings about the blocks of a plan. */
  List<Warning> diagnostics(DevicePlan plan) {
    return blocks.stream()
        .flatMap(block -> block.diagnostics(plan.device, plan.isGraded()).stream())
        .toList();
  }
}
