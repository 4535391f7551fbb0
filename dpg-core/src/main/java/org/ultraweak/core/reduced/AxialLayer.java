package org.ultraweak.core.reduced;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.elimination.Piece;
import org.ultraweak.core.elimination.PieceCache;
import org.ultraweak.core.elimination.PlacedPiece;

/**
 * One layer of a reduced guide: an element, or two halves that are joined.
 *
 * @param piece rows on the traces at its start and then at its end
 * @param start the z at which it was computed; a copy may stand elsewhere
 * @param tests an element's adjoint solutions, by which its field is recovered
 * @param count the number of elements
 */
public record AxialLayer(
    Piece piece,
    double start,
    double thickness,
    List<CarrierTests> tests,
    List<AxialLayer> halves,
    int count) {
  /** Below this share of the distance from the inlet, a thickness is lost in rounding. */
  private static final double THINNEST = 1e-14;

  /**
   * Computes a layer, halved as often as its waves need.
   *
   * @throws ElementBudget.Exhausted if that does not end in time
   */
  public static AxialLayer of(
      AxialElements elements,
      FormWeight weight,
      double start,
      double thickness,
      PieceCache pieces,
      ElementBudget budget) {
    Algebra algebra = pieces.algebra();
    Optional<List<CarrierTests>> found = elements.tests(weight, start, thickness, algebra);
    if (found.isPresent()) {
      Matrix rows =
          Matrices.stacked(
              found.get().stream()
                  .map(t -> t.rows(elements.beta(), thickness, elements.rule(), algebra))
                  .toList());
      return new AxialLayer(
          Piece.of(rows),
          start,
          thickness,
          found.get().stream().map(CarrierTests::solutions).toList(),
          List.of(),
          1);
    }
    if (thickness < THINNEST * Math.max(start, elements.sampling().shortest())) {
      throw new ElementBudget.Exhausted(start);
    }
    budget.spend(start);
    List<AxialLayer> halves =
        pieces
            .workers()
            .map(
                2,
                k ->
                    of(elements, weight, start + k * thickness / 2, thickness / 2, pieces, budget));
    int n = 2 * elements.equations().size();
    List<PlacedPiece> parts =
        IntStream.range(0, 2)
            .mapToObj(k -> new PlacedPiece(halves.get(k).piece, traces(k, n)))
            .toList();
    return new AxialLayer(
        pieces.join(parts, n, 2 * n),
        start,
        thickness,
        List.of(),
        halves,
        halves.get(0).count + halves.get(1).count);
  }

  /**
   * The state u at a share t of the thickness, from the traces at both ends. In an element, vᴴu is
   * the same all along for each adjoint solution v.
   */
  public Vector at(double t, Vector traces, Legendre rule, Algebra algebra) {
    int n = traces.size() / 2;
    if (t <= 0 || t >= 1) {
      return t <= 0 ? traces.slice(0, n) : traces.slice(n, 2 * n);
    }
    if (!halves.isEmpty()) {
      int half = t < 0.5 ? 0 : 1;
      return halves
          .get(half)
          .at(2 * t - half, traces(half, n).gather(piece.recover(traces)), rule, algebra);
    }
    double[] upToHere = rule.integration(t);
    List<Matrix> rows = new ArrayList<>();
    List<Matrix> amplitudes = new ArrayList<>();
    for (CarrierTests own : tests) {
      Complex whole = own.carrier().integral(rule.weights());
      // A wave is taken from the end at which it is larger.
      int end = whole.getReal() > 0 ? 1 : 0;
      Complex growth = own.carrier().integral(upToHere).subtract(whole.multiply(end)).exp();
      Vector there =
          own.at(end, rule).adjointTimes(traces.slice(end * n, (end + 1) * n)).times(growth);
      rows.add(own.at(t, rule).adjoint());
      amplitudes.add(Matrices.of(there.size(), List.of(there)));
    }
    return algebra.solve(Matrices.stacked(rows), Matrices.stacked(amplitudes)).column(0);
  }

  /** The traces of a half, among those of the middle, the start and the end in turn. */
  private static Embedding traces(int half, int n) {
    return Embedding.onto(
        IntStream.range(0, 2 * n)
            .map(j -> half == 0 ? (j + n) % (2 * n) : j < n ? j : j + n)
            .toArray());
  }
}
