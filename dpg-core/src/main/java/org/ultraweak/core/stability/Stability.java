package org.ultraweak.core.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.assembly.Assembly;
import org.ultraweak.core.assembly.DiscreteProblem;
import org.ultraweak.core.assembly.MeshInverse;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solver;

/**
 * The stability constants α and γ of a discretisation, under the homogeneous boundary conditions.
 * Melenk, Demkowicz and Henneking show that γ ≥ (1 + β²/α²)^(−1/2) in the scaled adjoint graph
 * norm.
 *
 * <p>α is computed as the least residual per unit field when the tests have the L² norm. On a
 * coarse mesh that value is too large, and α is found from the relation above instead.
 *
 * <pre>{@code
 * Acoustics air = new Acoustics(2, 2);
 * Mesh square = Mesh.of(Sections.rectangle(1, 1, 2, 2), 4);
 * Problem cavity = Problem.of(air.system(Coefficient.ONE), square, Boundaries.everywhere(air.soft()));
 * Stability stability = Stability.of(cavity);
 * double alpha = stability.alpha(); // The distance from ω to the nearest resonance, here ω = 0.
 * }</pre>
 *
 * @param alpha the least ‖Au‖/‖u‖
 * @param gamma the discrete inf-sup constant: the least residual per unit field in the problem's
 *     norm
 * @param warnings reasons to doubt either
 */
public record Stability(double alpha, double gamma, List<String> warnings) {
  /**
   * The most layers of a guide that is measured. Every step of the iteration visits every layer, so
   * the cost grows as L and not as log L.
   */
  public static final long MAX_LAYERS = 10_000;

  /**
   * The most unknowns of a guide that is measured. The iteration holds five complex vectors of this
   * length, which is 800 MB.
   */
  public static final long MAX_UNKNOWNS = 10_000_000;

  /** How closely two estimates of α must agree for it to go without a warning. */
  private static final double AGREEMENT = 0.01;

  /** The check has an error of the same sign as the value, so their difference is too small. */
  private static final double MARGIN = 1.5;

  /** The least relative error of a constant. */
  private static final double ROUNDING = 1e-13;

  /** Copies the warnings, and keeps their codes. */
  public Stability {
    warnings = Warning.texts(Warning.from(warnings));
  }

  /** The warnings with their codes. */
  public List<Warning> diagnostics() {
    return Warning.from(warnings);
  }

  /** Measures a problem with the standard solver. */
  public static Stability of(Problem problem) {
    return of(problem, Solver.standard());
  }

  /** Measures a problem. It is factorised in several test norms, so this costs several solves. */
  public static Stability of(Problem problem, Solver solver) {
    return measure(problem, solver).stability();
  }

  static StabilityEstimate measure(Problem problem, Solver solver) {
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

  /**
   * Measures a guide with the standard solver.
   *
   * @throws BadInputException if it has more than {@link #MAX_LAYERS} layers or {@link
   *     #MAX_UNKNOWNS} unknowns
   */
  public static Stability of(Guide guide) {
    return of(guide, Solver.standard());
  }

  /**
   * Measures a guide. It is factorised in several test norms, and each step of the iteration visits
   * every layer.
   *
   * @throws BadInputException if it has more than {@link #MAX_LAYERS} layers or {@link
   *     #MAX_UNKNOWNS} unknowns
   */
  public static Stability of(Guide guide, Solver solver) {
    return measure(guide, solver).stability();
  }

  static StabilityEstimate measure(Guide guide, Solver solver) {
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

  private static StabilityEstimate measure(TestNorm norm, Function<TestNorm, Lanczos> inverse) {
    Lanczos inL2 = inverse.apply(TestNorm.l2());
    Lanczos own = inverse.apply(norm);
    double direct = 1 / Math.sqrt(inL2.largest());
    double gamma = 1 / Math.sqrt(own.largest());
    List<Lanczos> behindAlpha = new ArrayList<>(List.of(inL2));
    DoubleUnaryOperator implied =
        beta -> {
          Lanczos run = inverse.apply(TestNorm.graph(beta * beta));
          // At β ≤ α the run only checks, and may stall where the enrichment limits γ.
          if (run.largest() > 4) {
            behindAlpha.add(run);
          }
          return beta / Math.sqrt(run.largest() - 1);
        };
    // The given norm checks α if β is near α. Above γ = 0.8 the enrichment limits γ, not α.
    boolean checks = norm.equals(TestNorm.graph(norm.beta2())) && gamma > 0.1 && gamma < 0.8;
    AlphaEstimate alpha =
        new AlphaEstimate(
            direct,
            checks ? Math.sqrt(norm.beta2() / (own.largest() - 1)) : implied.applyAsDouble(direct));
    if (!alpha.isWithin(AlphaEstimate.EQUAL)) {
      alpha = AlphaEstimate.of(direct, implied);
    }
    List<Warning> warnings = new ArrayList<>();
    boolean alphaSettled = behindAlpha.stream().allMatch(Lanczos::settled);
    if (!alphaSettled || !own.settled()) {
      warnings.add(
          Warning.of(
              "stability-unsettled",
              "%s was still falling when the iteration stopped",
              "take it as an upper bound",
              alphaSettled ? "gamma" : "alpha"));
    }
    if (!alpha.isWithin(AGREEMENT)) {
      warnings.add(
          Warning.of(
              "stability-coarse-mesh",
              "the mesh is too coarse for alpha = %.3g"
                  + (Double.isFinite(alpha.check())
                      ? ", as the inf-sup constant implies %.3g"
                      : ""),
              "raise the order or refine the mesh",
              alpha.value(),
              alpha.check()));
    }
    double iteration = behindAlpha.stream().mapToDouble(Lanczos::left).max().orElseThrow();
    double mesh =
        Double.isFinite(alpha.check())
            ? MARGIN * Math.abs(alpha.value() - alpha.check())
            : alpha.value();
    return new StabilityEstimate(
        new Stability(alpha.value(), gamma, Warning.texts(warnings)),
        mesh + alpha.value() * (iteration + ROUNDING),
        gamma * (own.left() + ROUNDING));
  }
}
