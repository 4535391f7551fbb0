package org.ultraweak.core.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.reduced.AxialEquations;
import org.ultraweak.core.reduced.WaveScattering;

/**
 * The links of a {@link ReducedChain} on one basis each, and the waves that run between them.
 *
 * @param entering for each link, its excitation by each input and then by the entering field
 */
record ChainSystem(ReducedChain chain, List<ReducedSystem> links, List<Matrix> entering) {
  /**
   * Joins the links.
   *
   * @param overlaps the X of each joint, as {@link Mortar#overlaps} gives it
   */
  static ChainSystem solve(
      ReducedChain chain, List<ReducedSystem> links, List<Matrix> overlaps, Algebra algebra) {
    List<WaveScattering> parts = new ArrayList<>();
    for (int k = 0; k < links.size(); k++) {
      if (k > 0) {
        parts.add(
            WaveScattering.between(
                links.get(k - 1).layers().outlet(),
                links.get(k).layers().inlet(),
                overlaps.get(k - 1),
                algebra));
      }
      parts.add(links.get(k).scattering());
    }
    List<Matrix> all =
        WaveScattering.entering(
            parts,
            sources(chain, links.getFirst(), true),
            sources(chain, links.getLast(), false),
            algebra);
    return new ChainSystem(
        chain, links, IntStream.range(0, links.size()).mapToObj(k -> all.get(2 * k)).toList());
  }

  /** What leaves in each channel of the chain, in a column for each excitation. */
  Matrix leaving() {
    return Matrices.stacked(List.of(leaving(0, true), leaving(links.size() - 1, false)));
  }

  /** The states at one end of a link, for excitations whose e is 1 long where it enters. */
  Matrix statesAtEnd(int link, boolean inlet) {
    ReducedSystem system = links.get(link);
    double z = inlet ? 0 : system.guide().run.length();
    Matrix excitations = normalised(link, u -> u.slice(0, u.size() / 2).normSquared());
    return Matrices.of(
        excitations.rows(),
        excitations.columns(),
        j -> system.statesAt(excitations.column(j), z).getFirst());
  }

  /** The excitations of a link, for a flux of 1 into the chain. */
  Matrix excitations(int link) {
    return normalised(link, AxialEquations::flux);
  }

  /** Its excitations, each divided by the root of a measure of the state that enters the chain. */
  private Matrix normalised(int link, ToDoubleFunction<Vector> measure) {
    Matrix inlet =
        Matrices.product(
            links.getFirst().layers().inlet().forward(), sources(chain, links.getFirst(), true));
    Matrix outlet =
        Matrices.product(
            links.getLast().layers().outlet().backward(), sources(chain, links.getLast(), false));
    double[] sizes =
        IntStream.range(0, inlet.columns())
            .mapToDouble(j ->
                measure.applyAsDouble(inlet.column(j)) + measure.applyAsDouble(outlet.column(j)))
            .toArray();
    // The entering field is only what its modes leave over, which may be little.
    double largest = DoubleStream.of(sizes).max().orElse(1);
    int named = chain.request.inputs().size();
    Matrix own = entering.get(link);
    return Matrices.of(
        own.rows(),
        own.columns(),
        j -> own.column(j).times(new Complex(1 / Math.sqrt(j < named ? sizes[j] : largest))));
  }

  private Matrix leaving(int link, boolean inlet) {
    ReducedSystem system = links.get(link);
    int first = inlet ? 0 : system.guide().inlet.modes().list().size();
    int count = system.guide().lead(inlet).modes().list().size();
    Matrix own = entering.get(link);
    return Matrices.of(
        count, own.columns(), j -> system.leaving(own.column(j)).slice(first, first + count));
  }

  /** The waves that enter by one end of the chain, in a column for each excitation. */
  private static Matrix sources(ReducedChain chain, ReducedSystem link, boolean inlet) {
    int n = link.basis().size();
    List<String> inputs = chain.request.inputs();
    List<String> own = link.guide().lead(inlet).channels(inlet);
    Matrix sources = new Matrix(n, inputs.size() + chain.request.field().count());
    for (int j = 0; j < inputs.size(); j++) {
      if (own.contains(inputs.get(j))) {
        sources.add(own.indexOf(inputs.get(j)), j, 1, 0);
      }
    }
    if (inlet && sources.columns() > inputs.size()) {
      Vector field = link.excitation(Map.of()).slice(0, n);
      sources.setColumn(inputs.size(), field.re(), field.im());
    }
    return sources;
  }
}
