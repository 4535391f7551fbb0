package org.ultraweak.core.assembly;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.mesh.Mesh;

/**
 * Judges whether a solved problem determines its fields. Two steps of inverse iteration with the
 * stored factors bound the inf-sup constant γ, the least residual of a field of size 1, from above.
 * The relative error can be as large as the relative residual over γ.
 */
public final class Conditioning {
  /** Below this γ a problem is singular. An exact null vector gives about 1e-9. */
  private static final double SINGULAR = 1e-6;

  /** Sound problems in the default norm have γ well above this. */
  private static final double WEAK = 0.03;

  /** A relative residual this large, with a weak γ, means data that no field can match. */
  private static final double UNMATCHED = 0.03;

  /** Pollution is about the square of the error bound. */
  private static final double DOUBTFUL_BOUND = 0.25;

  /** Outside these, β times the domain's size shows a norm made for another unit of length. */
  private static final double LEAST_BETA = 1e-5;

  private static final double MOST_BETA = 10;

  /** Rounding errors grow as 1/(βh) for the shortest side h of an element, and show below this. */
  private static final double LEAST_BETA_IN_AN_ELEMENT = 1e-14;

  private Conditioning() {}

  /** The warnings for a solution of a system in a test norm. */
  public static List<Warning> of(
      DiscreteSolution solution, FirstOrderSystem system, TestNorm norm) {
    Equilibration scales = new Equilibration(system, solution.domain().mesh());
    double[] weights = weights(system, scales, norm);
    MeshInverse inverse = solution.inverse(weights);
    double gamma = infSup(inverse);
    double residual = Math.sqrt(Arrays.stream(solution.residuals()).map(r -> r * r).sum());
    double relative = residual == 0 ? 0 : residual / inverse.norm(solution);
    double beta = norm.isDefault() ? 1 : Math.sqrt(norm.beta2()) * scales.size();
    boolean unequal =
        IntStream.range(0, system.variables().size()).anyMatch(j -> scales.scale(j) < LEAST_BETA);
    // A large β lowers γ in proportion. A small one magnifies the rounding in a null vector.
    if (gamma < Math.min(WEAK * WEAK, SINGULAR / beta)) {
      return List.of(singular(gamma));
    }
    boolean polluted = beta > MOST_BETA && gamma < WEAK && relative > DOUBTFUL_BOUND * gamma;
    boolean rounded =
        !norm.isDefault()
            && Math.sqrt(norm.beta2()) * shortestSide(solution.domain().mesh())
                < LEAST_BETA_IN_AN_ELEMENT;
    if (norm.kind() != TestNorm.Kind.L2
        && (polluted || rounded || (beta < LEAST_BETA && unequal))) {
      return List.of(
          Warning.of(
              "norm-out-of-scale",
              "beta2 = %.2g does not suit a domain of size %.3g, so the error can be far larger than the residual",
              "use the default test norm, which follows the size",
              norm.beta2(),
              scales.size()));
    }
    return gamma < WEAK && relative > UNMATCHED && beta <= MOST_BETA
        ? List.of(singular(gamma))
        : List.of();
  }

  /** Says that a problem with this inf-sup constant has no unique solution. */
  public static Warning singular(double gamma) {
    return Warning.of(
        "singular-problem",
        "the problem is singular or nearly so, as its inf-sup constant is at most %.1e",
        "add the boundary condition or the constraint that is missing, or move off the resonance",
        gamma);
  }

  /** An upper bound of γ, which is sharp if γ is small. */
  public static double infSup(Inverse inverse) {
    Random random = new Random(0);
    Vector x = new Vector(inverse.size());
    Arrays.setAll(x.re(), k -> random.nextDouble() - 0.5);
    Vector once = inverse.times(x);
    double gamma = Math.pow(once.normSquared() / inverse.times(once).normSquared(), 0.25);
    return Double.isNaN(gamma) ? 0 : gamma;
  }

  /**
   * The weight of each component in the size of a field. Each variable counts relative to its own
   * scale, or else a large conductivity would pass for a singular problem.
   */
  private static double[] weights(FirstOrderSystem system, Equilibration scales, TestNorm norm) {
    List<Variable> variables = system.variables();
    double least =
        IntStream.range(0, variables.size())
            .mapToDouble(j -> scales.scale(j) / (norm.isDefault() ? scales.weight(j) : 1))
            .min()
            .orElseThrow();
    double[] weights = new double[system.components()];
    for (int j = 0; j < variables.size(); j++) {
      int first = variables.get(j).offset();
      Arrays.fill(weights, first, first + variables.get(j).size(), least / scales.scale(j));
    }
    return weights;
  }

  private static double shortestSide(Mesh mesh) {
    return mesh.elements().stream()
        .flatMapToDouble(e ->
            IntStream.range(0, mesh.isVolume() ? 3 : mesh.shape(e).dimension())
                .mapToDouble(axis -> mesh.size(e, axis)))
        .min()
        .orElseThrow();
  }
}
