package org.ultraweak.core.reduced;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;

/**
 * The ultraweak elements of {@link AxialEquations}. Every wave has a carrier that follows its
 * wavenumber, so the elements need resolve only the change of the guide. An element that does not
 * is halved.
 *
 * @param beta the weight of ‖v‖ in the test norm
 * @param errorPerLength the error that the elements may add to a wave in a unit of length
 * @param followed how many of the leading {@link LocalWaves} that holds for. With 0, every layer is
 *     taken as it is.
 */
public record AxialElements(
    AxialEquations equations,
    AxialSampling sampling,
    double beta,
    double errorPerLength,
    int followed)
    implements Serializable {
  /** The order p along z. */
  public static final int ORDER = 10;

  /** The order that is tried first for waves that carry no light, and where nothing varies. */
  private static final int LOW_ORDER = 3;

  /** The share of an element's error that the spread of the waves about their carrier may take. */
  private static final double SPREAD_SHARE = 0.03;

  private static final double ROUNDING = 1e-13;

  /** The Gauss rule of an element. */
  public Legendre rule() {
    return sampling.rule();
  }

  /** Whether one element does for a layer. */
  public boolean suffices(FormWeight weight, double start, double thickness, Algebra algebra) {
    return tests(weight, start, thickness, algebra).isPresent();
  }

  /**
   * The tests of all carriers in a layer, or nothing if its material or a wave needs a thinner one.
   */
  Optional<List<CarrierTests>> tests(
      FormWeight weight, double start, double thickness, Algebra algebra) {
    Legendre rule = rule();
    List<double[]> nodes = sampling.nodes(weight, start, start + thickness);
    if (followed > 0 && !sampling.follows(nodes, weight, start, start + thickness, 4)) {
      return Optional.empty();
    }
    boolean varies = AxialSampling.variation(nodes) > 0;
    double[] scale = {thickness};
    List<Matrix> matrices = new ArrayList<>();
    List<Matrix> adjoints = new ArrayList<>();
    for (double[] theta : nodes) {
      boolean fresh = varies || matrices.isEmpty();
      matrices.add(
          fresh
              ? Matrices.combination(scale, List.of(equations.at(theta, algebra)))
              : matrices.get(0));
      adjoints.add(fresh ? matrices.get(matrices.size() - 1).adjoint() : adjoints.get(0));
    }
    LocalWaves middle = LocalWaves.of(matrices.get(rule.size() / 2), algebra);
    double allowed = Math.max(ROUNDING, errorPerLength * thickness);
    int highest = varies ? ORDER : LOW_ORDER;
    Matrix moments = moments(adjoints, highest + 2, algebra);
    boolean lossless = matrices.stream().allMatch(Matrix::isReal);
    List<CarrierTests> all = new ArrayList<>();
    for (Carrier carrier :
        Carrier.all(matrices, middle, 2 * spread(highest, SPREAD_SHARE * allowed), algebra)) {
      Optional<CarrierTests> mirror =
          all.stream()
              .filter(known ->
                  lossless && middle.areConjugate(known.carrier().waves(), carrier.waves()))
              .findFirst();
      if (mirror.isPresent()) {
        all.add(mirror.get().conjugate(carrier.waves()));
        continue;
      }
      boolean matters = varies && carrier.waves()[0] < followed;
      CarrierTests tests =
          CarrierTests.of(
              carrier, matters ? ORDER : LOW_ORDER, middle, adjoints, moments, rule, algebra);
      if (matters && !(tests.error() + tests.crosstalk(middle, followed, rule) <= allowed)) {
        return Optional.empty();
      }
      // The tail of a wave without light is the amplitude that the others would lend it in error.
      boolean rough = tests.order() < highest && !(tests.tail() * tests.tail() <= allowed);
      all.add(
          rough
              ? CarrierTests.of(carrier, ORDER, middle, adjoints, moments, rule, algebra)
              : tests);
    }
    return Optional.of(all);
  }

  /** The θ at which the error of the (p, p) Padé approximant of e^{iθ} has a given size. */
  private static double spread(int order, double error) {
    double ratio =
        CombinatoricsUtils.factorialDouble(order) / CombinatoricsUtils.factorialDouble(2 * order);
    return Math.pow(error * (2 * order + 1) / (ratio * ratio), 1.0 / (2 * order + 1));
  }

  /** As {@link CarrierTests#of} takes them, for so many degrees. */
  private Matrix moments(List<Matrix> adjoints, int degrees, Algebra algebra) {
    Legendre rule = rule();
    int n = adjoints.get(0).rows();
    Matrix entries = new Matrix(n * n, rule.size());
    Matrix weights = new Matrix(rule.size(), degrees * (degrees + 1) / 2);
    for (int q = 0; q < rule.size(); q++) {
      for (int c = 0; c < n; c++) {
        entries.add(c * n, q, Complex.ONE, Matrices.columns(adjoints.get(q), c));
      }
      for (int j = 0; j < degrees; j++) {
        for (int i = 0; i <= j; i++) {
          weights.add(
              q,
              j * (j + 1) / 2 + i,
              rule.weights()[q] * rule.values()[q][i] * rule.values()[q][j],
              0);
        }
      }
    }
    return algebra.multiply(entries, weights);
  }
}
