package org.ultraweak.core.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.assembly.Assembly;
import org.ultraweak.core.assembly.DiscreteProblem;
import org.ultraweak.core.assembly.MeshInverse;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solver;

/**
 * The stability constants of a discretisation, under the homogeneous boundary conditions. Melenk,
 * Demkowicz and Henneking show that γ ≥ (1 + β²/α²)^(−1/2) in the scaled adjoint graph norm. Each
 * constant is computed on its own, and that relation only checks them.
 *
 * @param alpha the least ‖Au‖/‖u‖: the least residual per unit field when tests have the L² norm
 * @param gamma the discrete inf-sup constant: the same in the test norm of the problem
 * @param warnings reasons to doubt either
 */
public record Stability(double alpha, double gamma, List<String> warnings) {
  /** Every step of the iteration visits every layer, so the cost grows as L and not as log L. */
  public static final long MAX_LAYERS = 10_000;

  /** The iteration holds five complex vectors of this length, which is 800 MB. */
  public static final long MAX_UNKNOWNS = 10_000_000;

  /** Above this the enrichment, not α, limits γ. */
  private static final double TELLING = 0.8;

  private static final double AGREEMENT = 0.02;

  public Stability {
    warnings = List.copyOf(warnings);
  }

  public static Stability of(Problem problem) {
    return of(problem, Solver.standard());
  }

  public static Stability of(Problem problem, Solver solver) {
    return measure(
        problem.norm(),
        norm -> {
          DiscreteProblem domain =
              DiscreteProblem.of(
                  problem.system(),
                  problem.mesh(),
                  problem.boundaries(),
                  norm,
                  problem.enrichment());
          Assembly assembly = new Assembly(domain, solver.context(), solver.context().progress());
          var inverse = new MeshInverse(assembly, assembly.reduce(assembly.numbering().given()));
          return Lanczos.of(inverse.size(), inverse::times);
        });
  }

  public static Stability of(Guide guide) {
    return of(guide, Solver.standard());
  }

  /** Refuses more than {@link #MAX_LAYERS} layers or {@link #MAX_UNKNOWNS} unknowns. */
  public static Stability of(Guide guide, Solver solver) {
    requireAtMost(MAX_LAYERS, guide.run().layers(), "layers");
    return measure(
        guide.norm(),
        norm -> {
          var inverse = guide.withNorm(norm).inverse(solver);
          requireAtMost(MAX_UNKNOWNS, inverse.unknowns(), "unknowns");
          return Lanczos.of(inverse.size(), inverse::times);
        });
  }

  private static void requireAtMost(long limit, long count, String what) {
    if (count > limit) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "stability takes at most %,d %s, and this guide has %,d: measure a shorter guide, as alpha of a uniform one falls as 1/L",
              limit,
              what,
              count));
    }
  }

  private static Stability measure(TestNorm norm, Function<TestNorm, Lanczos> inverse) {
    Lanczos inL2 = inverse.apply(TestNorm.l2());
    Lanczos own = inverse.apply(norm);
    double alpha = 1 / Math.sqrt(inL2.largest());
    double gamma = 1 / Math.sqrt(own.largest());
    List<String> warnings = new ArrayList<>();
    if (!inL2.settled() || !own.settled()) {
      warnings.add(
          (inL2.settled() ? "gamma" : "alpha")
              + " was still falling when the iteration stopped: take it as an upper bound");
    }
    // Where the given norm says nothing about α, the graph norm at β = α does.
    boolean telling = norm.equals(TestNorm.graph(norm.beta2())) && gamma < TELLING;
    double beta2 = telling ? norm.beta2() : alpha * alpha;
    double largest = (telling ? own : inverse.apply(TestNorm.graph(beta2))).largest();
    double implied = Math.sqrt(beta2 / (largest - 1));
    if (!(Math.abs(alpha - implied) <= AGREEMENT * alpha)) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the mesh is too coarse for alpha = %.3g%s: raise the order or refine the mesh",
              alpha,
              Double.isFinite(implied)
                  ? String.format(Locale.ROOT, ", as the inf-sup constant implies %.3g", implied)
                  : ""));
    }
    return new Stability(alpha, gamma, warnings);
  }
}
