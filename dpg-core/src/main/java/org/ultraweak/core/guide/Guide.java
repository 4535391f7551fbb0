package org.ultraweak.core.guide;

import java.io.Serializable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.assembly.Inverse;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Solver;

/**
 * A waveguide: one cross-section, and a run of layers along z from the inlet at z = 0. Equal layers
 * and equal periods are computed once and doubled, so n of them take O(log n) joins.
 *
 * <pre>{@code
 * // A hard duct, one unit wide and 1000 long, between two ports.
 * Acoustics air = new Acoustics(2, 2);
 * End port = End.port(air.admittance(Coefficient.ONE), DuctModes.of(1, air.omega()));
 * Mesh section = Mesh.of(Sections.interval(0, 1), 6);
 * Run run = Segment.of(air.system(Coefficient.ONE), 1000, 1024);
 * double beta2 = Guide.automaticBeta2(air.omega(), air.omega(), run.length());
 * Guide guide = Guide.of(section, Boundaries.everywhere(air.hard()), run, port, port, beta2);
 * GuideSolution solution = guide.solve().launching(Map.of("1:P0", Complex.ONE));
 * Complex p = solution.at(new Point(0.5, 0, 700)).scalar(air.pressure());
 * }</pre>
 *
 * @param section the mesh of the cross-section, without layers
 * @param walls the conditions on the section's boundaries. If a segment has a {@link
 *     Segment.Opening}, the metal around it is the boundary "wall".
 * @param run the segments along z, with their equations
 * @param inlet the end at z = 0
 * @param outlet the other end
 * @param norm the test norm. A long guide needs the graph norm with a small β, see {@link
 *     #automaticBeta2}.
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

  /**
   * Checks that the parts fit each other.
   *
   * @throws BadInputException if a boundary of the section has no condition, the section has
   *     layers, or a system's dimension is not one more than the section's
   */
  public Guide {
    for (Segment segment : run.segments()) {
      if (section.isLayered() || segment.system().dimension() != section.dimension() + 1) {
        throw new BadInputException(
            "a guide's system has one dimension more than its cross-section");
      }
      if (!segment.system().constraints().isEmpty()) {
        throw new BadInputException(
            "a guide takes no constraints: fix the level by a condition at an end, or solve a Problem on the extruded mesh");
      }
    }
    section.boundaries().forEach(walls::on);
    if (inlet.computed().filter(port -> !port.isInlet()).isPresent()
        || outlet.computed().filter(End.Computed::isInlet).isPresent()) {
      throw new BadInputException(
          "a computed port absorbs one way: give the guide its inlet() first, and then its outlet()");
    }
  }

  /**
   * A guide with the adjoint graph norm at the given β², and enrichment 1.
   *
   * @throws BadInputException if β² is not positive, a boundary of the section has no condition, or
   *     a system's dimension is not one more than the section's
   */
  public static Guide of(
      Mesh section, Boundaries walls, Run run, End inlet, End outlet, double beta2) {
    return new Guide(section, walls, run, inlet, outlet, TestNorm.graph(beta2), 1);
  }

  /**
   * A β² at which a guide of this length is stable. The operator's lower bound is α ≈ (π/4)(k/ω)/L,
   * and β is a tenth of it, with β²/ω² kept between 1e-11 and 1e-7.
   *
   * @param wavenumber the k of the mode that matters; of several, the smallest
   */
  public static double automaticBeta2(double omega, double wavenumber, double length) {
    double alpha = Math.PI / 4 * Math.min(1, wavenumber / omega) / length;
    double relative = Math.pow(SHARE_OF_ALPHA * alpha / omega, 2);
    return omega * omega * Math.max(LEAST_BETA2, Math.min(MOST_BETA2, relative));
  }

  /**
   * A copy with another mesh of the cross-section. The ends keep their modes.
   *
   * @throws BadInputException if the section does not fit the walls or the systems
   */
  public Guide withSection(Mesh other) {
    return new Guide(other, walls, run, inlet, outlet, norm, enrichment);
  }

  /**
   * A copy with other segments. The test norm is kept, even if the length changes.
   *
   * @throws BadInputException if a system does not fit the section's dimension
   */
  public Guide withRun(Run other) {
    return new Guide(section, walls, other, inlet, outlet, norm, enrichment);
  }

  /** A copy with another test norm. */
  public Guide withNorm(TestNorm other) {
    return new Guide(section, walls, run, inlet, outlet, other, enrichment);
  }

  /** Solves as {@link #solve(Solver)} does, with the standard solver. */
  public GuideSolution solve() {
    return solve(Solver.standard());
  }

  /**
   * Factorises the guide, and returns the response to its sources and boundary data. Nothing enters
   * by the ports until {@link GuideSolution#launching} is called.
   *
   * @throws BadInputException if the enrichment is below 1, a coefficient is not finite, or a port
   *     has no impedance or no mode
   * @throws NumericalException if the solution overflows double precision
   */
  public GuideSolution solve(Solver solver) {
    return solve(solver, true);
  }

  /**
   * Solves as {@link #solve(Solver)} does, but only for the S-matrix, the amplitudes at the ports
   * and the residual. Nothing is kept of a layer once it is joined, so memory does not grow with
   * their number.
   */
  public GuideSolution solvePorts(Solver solver) {
    return solve(solver, false);
  }

  /**
   * How many layers a solve must compute, which governs its cost. Of a row of equal layers only the
   * first, the second and the last are computed.
   */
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
