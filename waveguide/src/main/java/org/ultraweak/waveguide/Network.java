package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.guide.ScatteringMatrix;

/**
 * Parts with S-matrices, some of whose channels are joined.
 *
 * <p>Let a and b list what enters and leaves by all channels of all parts, so that b = S a with a
 * block-diagonal S. What leaves one part enters another, a = P b + E x, where x enters by the outer
 * channels. So a = (I − P S)⁻¹ E x, and the network's S-matrix is Eᵀ S (I − P S)⁻¹ E. Nothing
 * enters by a channel that is neither joined nor outer.
 */
final class Network {
  /** Some channels of one port of a part, which is counted from 0. */
  record Terminal(int part, List<String> channels) {
    /** All channels of the port with this number. */
    static Terminal of(List<ScatteringMatrix> parts, int part, int port) {
      return new Terminal(
          part, parts.get(part).channels().stream().filter(c -> c.startsWith(port + ":")).toList());
    }
  }

  /** Two terminals that meet channel by channel. */
  record Join(Terminal first, Terminal second) {}

  /** Over the outer terminals, as the ports 1, 2, … */
  final ScatteringMatrix scattering;

  private final List<ScatteringMatrix> parts;

  /** (I − P S)⁻¹ E. */
  private final Matrix inner;

  Network(List<ScatteringMatrix> parts, List<Join> joins, List<Terminal> outer, Algebra algebra) {
    this.parts = parts;
    int n = offset(parts.size());
    Matrix s = new Matrix(n, n);
    for (int k = 0; k < parts.size(); k++) {
      s.add(offset(k), offset(k), Complex.ONE, parts.get(k).matrix());
    }
    Matrix pairs = new Matrix(n, n);
    for (Join join : joins) {
      int[] first = indices(join.first).toArray();
      int[] second = indices(join.second).toArray();
      for (int k = 0; k < first.length; k++) {
        pairs.add(first[k], second[k], Complex.ONE);
        pairs.add(second[k], first[k], Complex.ONE);
      }
    }
    List<String> channels = new ArrayList<>();
    for (int k = 0; k < outer.size(); k++) {
      for (String channel : outer.get(k).channels) {
        channels.add((k + 1) + channel.substring(channel.indexOf(':')));
      }
    }
    int[] open = outer.stream().flatMapToInt(this::indices).toArray();
    inner =
        algebra.solve(
            Matrices.sum(Matrix.identity(n), new Complex(-1), algebra.multiply(pairs, s)),
            Matrices.columns(Matrix.identity(n), open));
    scattering =
        new ScatteringMatrix(
            List.copyOf(channels), Matrices.rows(algebra.multiply(s, inner), open));
  }

  /** The largest difference between the entries of two matrices of one size. */
  static double distance(Matrix a, Matrix b) {
    return IntStream.range(0, a.rows() * a.columns())
        .mapToDouble(k ->
            a.get(k % a.rows(), k / a.rows()).subtract(b.get(k % a.rows(), k / a.rows())).abs())
        .max()
        .orElse(0);
  }

  /** The amplitudes of some channels in their order, of which those not named are 0. */
  static Vector amplitudes(List<String> channels, Map<String, Complex> named) {
    return Vector.of(
        channels.stream().map(c -> named.getOrDefault(c, Complex.ZERO)).toArray(Complex[]::new));
  }

  /**
   * What enters a part by its own channels, given what enters by the outer ones. Zeros are left
   * out.
   */
  Map<String, Complex> entering(int part, Map<String, Complex> entering) {
    Vector a = inner.times(amplitudes(scattering.channels(), entering));
    Map<String, Complex> own = new LinkedHashMap<>();
    int next = offset(part);
    for (String channel : parts.get(part).channels()) {
      own.put(channel, a.get(next++));
    }
    own.values().removeIf(amplitude -> amplitude.abs() == 0);
    return own;
  }

  private int offset(int part) {
    return parts.stream().limit(part).mapToInt(earlier -> earlier.channels().size()).sum();
  }

  private IntStream indices(Terminal terminal) {
    List<String> all = parts.get(terminal.part).channels();
    return terminal.channels.stream().mapToInt(c -> offset(terminal.part) + all.indexOf(c));
  }
}
