package org.ultraweak.core.eigenmodes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.modes.Pattern;

/**
 * Orients clusters by patterns. The best fit of any pattern with any span is taken first and leaves
 * the span, so the result does not depend on the order of the wavenumbers.
 */
final class PatternMatching {
  /** The share of the largest moment that makes another one large enough to fix the phase. */
  private static final double LARGE = 0.3;

  /** A mode as a combination of the members of its cluster, and the number of its pattern. */
  record Match(int cluster, Vector combination, int pattern) {}

  private record Subspace(int cluster, Matrix basis, int pattern, double fit) {}

  private final List<DegenerateModes> clusters;
  private final List<Pattern> patterns;
  private final BitSet used = new BitSet();

  PatternMatching(List<DegenerateModes> clusters, List<Pattern> patterns) {
    this.clusters = clusters;
    this.patterns = patterns;
  }

  /** A match for each mode, by cluster and then by pattern. */
  List<Match> matches(Algebra algebra) {
    List<Subspace> open = new ArrayList<>();
    for (int c = 0; c < clusters.size(); c++) {
      for (Matrix basis : clusters.get(c).pureSpans(algebra)) {
        open.add(span(c, basis));
      }
    }
    List<Match> matches = new ArrayList<>();
    while (!open.isEmpty()) {
      Subspace best = Collections.max(open, Comparator.comparingDouble(Subspace::fit));
      open.remove(best);
      Matrix moments = moments(best.pattern, best.cluster, best.basis);
      Matrix axes = DegenerateModes.axes(Matrices.product(moments.adjoint(), moments));
      Matrix turned = Matrices.product(best.basis, axes);
      Complex phase = phase(moments.times(axes.column(0)));
      matches.add(new Match(best.cluster, turned.column(0).times(phase), best.pattern));
      used.set(best.pattern, patterns.get(best.pattern).single());
      open.replaceAll(s -> used.get(s.pattern) ? span(s.cluster, s.basis) : s);
      if (turned.columns() > 1) {
        open.add(span(best.cluster, turned.block(0, turned.rows(), 1, turned.columns())));
      }
    }
    matches.sort(Comparator.comparingInt(Match::cluster).thenComparingInt(Match::pattern));
    return matches;
  }

  /** The names of modes that stand in their final order. */
  List<String> names(List<Match> matches) {
    Map<String, Integer> counts = new HashMap<>();
    Map<String, DegenerateModes> latest = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (Match match : matches) {
      Pattern pattern = patterns.get(match.pattern);
      DegenerateModes cluster = clusters.get(match.cluster);
      String kind = cluster.kind(match.combination);
      String family = pattern.label().of(kind, 1);
      String twin = pattern.twin();
      String other = twin.equals("a") ? "b" : "a";
      DegenerateModes before = latest.put(family, cluster);
      // A mesh that is not quite round may turn a pair by 45 degrees, so both fit one twin.
      if (!twin.isEmpty()
          && counts.getOrDefault(family + twin, 0) > counts.getOrDefault(family + other, 0)
          && before != null
          && cluster.isCloseTo(before)) {
        twin = other;
      }
      names.add(pattern.label().of(kind, counts.merge(family + twin, 1, Integer::sum)) + twin);
    }
    return names;
  }

  private Subspace span(int cluster, Matrix basis) {
    Subspace best = new Subspace(cluster, basis, 0, -1);
    for (int p = used.nextClearBit(0); p < patterns.size(); p = used.nextClearBit(p + 1)) {
      Matrix moments = moments(p, cluster, basis);
      double fit =
          IntStream.range(0, basis.columns())
              .mapToDouble(j -> Math.pow(moments.columnNorm(j), 2))
              .sum();
      if (fit > 1.001 * best.fit) {
        best = new Subspace(cluster, basis, p, fit);
      }
    }
    return best;
  }

  private Matrix moments(int pattern, int cluster, Matrix basis) {
    return Matrices.product(
        Matrices.columns(patterns.get(pattern).moments(), clusters.get(cluster).members()), basis);
  }

  private static Complex phase(Vector moments) {
    List<Complex> all = IntStream.range(0, moments.size()).mapToObj(moments::get).toList();
    double largest = all.stream().mapToDouble(Complex::abs).max().orElse(0);
    return all.stream()
        .filter(moment -> moment.abs() > LARGE * largest)
        .findFirst()
        .map(moment -> moment.conjugate().divide(moment.abs()))
        .orElse(Complex.ONE);
  }
}
