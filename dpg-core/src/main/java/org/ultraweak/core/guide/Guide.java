package org.ultraweak.core.guide;

import java.io.Serializable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.assembly.Inverse;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Solver;

/**
 * A waveguide: one cross-section, and a run of layers along z from the inlet at z = 0. Equal layers
 * and equal periods are computed once and doubled, so n of them take O(log n) joins.
 *
 * @param walls the conditions on the section's boundaries, and on "wall", which an opening lays
 *     bare
 * @param enrichment how much higher the order of the tests is than that of the elements
 */
public record Guide(
    Mesh section, Boundaries walls, Run run, End inlet, End outlet, TestNorm norm, int enrichment)
    implements Serializable {
  /** β/α: by the inf-sup constant (1 + β²/α²)^(−1/2), this much costs no stability. */
  private static final double SHARE_OF_ALPHA = 0.1;

  /** β²/ω² below which the test space, not β, limits the accuracy, while rounding grows. */
  private static final double LEAST_BETA2 = 1e-11;

  /** β²/ω² above which sharp edges and resonances lose power, however short the guide. */
  private static final double MOST_BETA2 = 1e-7;

  public Guide {
    for (Segment segment : run.segments()) {
      if (section.isLayered() || segment.system().dimension() != section.dimension() + 1) {
        throw new BadInputException(
            "a guide's system has one dimension more than its cross-section");
      }
    }
    section.boundaries().forEach(walls::on);
  }

  /** With the adjoint graph norm at the given β², and enrichment 1. */
  public static Guide of(
      Mesh section, Boundaries walls, Run run, End inlet, End outlet, double beta2) {
    return new Guide(section, walls, run, inlet, outlet, TestNorm.graph(beta2), 1);
  }

  /**
   * A β² that wins back the stability of a guide: a fraction of the lower bound α ≈ (π/4)(k/ω)/L of
   * its operator, for a mode of wavenumber k.
   */
  public static double automaticBeta2(double omega, double wavenumber, double length) {
    double alpha = Math.PI / 4 * Math.min(1, wavenumber / omega) / length;
    double relative = Math.pow(SHARE_OF_ALPHA * alpha / omega, 2);
    return omega * omega * Math.max(LEAST_BETA2, Math.min(MOST_BETA2, relative));
  }

  public Guide withSection(Mesh other) {
    return new Guide(other, walls, run, inlet, outlet, norm, enrichment);
  }

  public Guide withRun(Run other) {
    return new Guide(section, walls, other, inlet, outlet, norm, enrichment);
  }

  public Guide withNorm(TestNorm other) {
    return new Guide(section, walls, run, inlet, outlet, other, enrichment);
  }

  public GuideSolution solve() {
    return solve(Solver.standard());
  }

  /** The response to the sources and boundary data, with nothing entering by the ports. */
  public GuideSolution solve(Solver solver) {
    return solve(solver, true);
  }

  /**
   * As {@link #solve}, but only for the S-matrix, the amplitudes at the ports and the residual.
   * Nothing is kept of a layer once it is joined, so memory does not grow with their number.
   */
  public GuideSolution solvePorts(Solver solver) {
    return solve(solver, false);
  }

  /** How many layers a solve computes: of equal copies, the first, the second and the last. */
  public long distinctLayers() {
    return new Doubling(FullLayers.of(this)).cost(PortLayers.added(this));
  }

  /** The operator behind the stability constants. Not API: its type is not exported. */
  public Inverse inverse(Solver solver) {
    return new GuideInverse(this, solver);
  }

  private GuideSolution solve(Solver solver, boolean remember) {
    return new GuideSolution(this, JoinTree.of(FullLayers.of(this), solver, remember));
  }
}
