package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.ScatteringMatrix;

/**
 * Solved blocks in a row, joined by their propagating modes.
 *
 * <p>Let a and b list what enters and leaves by all channels of all blocks, so that b = S a with a
 * block-diagonal S. What leaves one block enters the next, a = P b + E x, where x enters by the
 * device's own ends. So a = (I − P S)⁻¹ E x, and the device's S-matrix is Eᵀ S (I − P S)⁻¹ E.
 */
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
    List<String> all = parts.stream().flatMap(part -> part.channels().stream()).toList();
    int n = all.size();
    Matrix s = new Matrix(n, n);
    Matrix joins = new Matrix(n, n);
    int offset = 0;
    for (ScatteringMatrix part : parts) {
      s.add(offset, offset, Complex.ONE, part.matrix());
      int shared = offset == 0 ? 0 : count(part, "1:");
      joins.add(offset, offset - shared, Complex.ONE, Matrix.identity(shared));
      joins.add(offset - shared, offset, Complex.ONE, Matrix.identity(shared));
      offset += part.channels().size();
    }
    int[] outer =
        IntStream.concat(
                IntStream.range(0, count(parts.get(0), "1:")),
                IntStream.range(n - count(parts.get(parts.size() - 1), "2:"), n))
            .toArray();
    Matrix inner =
        algebra.solve(
            Matrices.sum(Matrix.identity(n), new Complex(-1), algebra.multiply(joins, s)),
            Matrices.columns(Matrix.identity(n), outer));
    List<String> channels = IntStream.of(outer).mapToObj(all::get).toList();
    scattering = new ScatteringMatrix(channels, Matrices.rows(algebra.multiply(s, inner), outer));
    Vector x =
        Vector.of(
            channels.stream()
                .map(c -> entering.getOrDefault(c, Complex.ZERO))
                .toArray(Complex[]::new));
    leaving = scattering.matrix().times(x);
    Vector a = inner.times(x);
    int next = 0;
    for (ScatteringMatrix part : parts) {
      Map<String, Complex> own = new LinkedHashMap<>();
      for (String channel : part.channels()) {
        own.put(channel, a.get(next++));
      }
      own.values().removeIf(amplitude -> amplitude.abs() == 0);
      blocks.add(solved.get(blocks.size()).launching(own));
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

  private static int count(ScatteringMatrix part, String end) {
    return (int) part.channels().stream().filter(channel -> channel.startsWith(end)).count();
  }
}
