package org.ultraweak.scattering.grating;

import org.ultraweak.core.BadInputException;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.scattering.accuracy.Accuracy;
import org.ultraweak.scattering.accuracy.Cost;
import org.ultraweak.scattering.accuracy.Reached;
import org.ultraweak.scattering.discrete.OrderRefinement;
import org.ultraweak.scattering.discrete.SolveCost;

/**
 * Three independent ways to solve conical diffraction (Hu, Zhang and Zhu, 2025). In each, the field
 * is a Rayleigh series from a clearance above the crest upwards.
 *
 * <pre>{@code
 * var grating = new Grating(Curve.profile(1, x -> 0.1 * Math.sin(2 * Math.PI * x)), Complex.ZERO);
 * var wave = new ConicalWave(9, Math.toRadians(20), 0.5, Complex.ONE, Complex.ZERO);
 * Diffraction found = GratingSolver.DPG.solve(grating, wave, Accuracy.within(1e-6)).result();
 * double specular = found.efficiency(0);
 * }</pre>
 */
public enum GratingSolver {
  /** Ultraweak DPG for all six field components. */
  DPG,

  /** Conforming elements for E_z and H_z. */
  GALERKIN,

  /** Boundary integral equations for single-layer potentials on the surface. */
  INTEGRAL;

  /** One way to solve a grating at one order. */
  interface GratingMethod {
    SolveCost cost();

    Diffraction solve(Solver solver);
  }

  /** A clearance that keeps both the mesh and the series short. */
  public static double clearance(Grating grating, ConicalWave wave) {
    return Math.min(grating.period(), 2 * Math.PI / wave.kappa()) / 3;
  }

  /**
   * Solves with the {@linkplain #clearance usual clearance}.
   *
   * @throws BadInputException if the Rayleigh series would need over 4000 orders
   */
  public Reached<Diffraction> solve(Grating grating, ConicalWave wave, Accuracy accuracy) {
    return solve(grating, wave, clearance(grating, wave), accuracy);
  }

  /**
   * Solves with the Rayleigh series starting at a clearance above the crest. The error that the
   * accuracy bounds is the largest change between two orders of the absorbed power, or of an
   * amplitude normalised to its power.
   *
   * @throws BadInputException if the Rayleigh series would need over 4000 orders
   */
  public Reached<Diffraction> solve(
      Grating grating, ConicalWave wave, double clearance, Accuracy accuracy) {
    return OrderRefinement.PLANE.refine(
        accuracy,
        order -> discretise(grating, wave, clearance, order).cost(),
        order -> discretise(grating, wave, clearance, order).solve(accuracy.solver()),
        new OrderRefinement.Comparison<>(
            Diffraction::distance, Diffraction::difference, this == INTEGRAL ? 0.9 : 0.17));
  }

  /**
   * The estimated size of the first solve that this accuracy asks for.
   *
   * @throws BadInputException if the Rayleigh series would need over 4000 orders
   */
  public Cost cost(Grating grating, ConicalWave wave, double clearance, Accuracy accuracy) {
    return discretise(grating, wave, clearance, OrderRefinement.PLANE.start(accuracy)).cost();
  }

  private GratingMethod discretise(Grating grating, ConicalWave wave, double clearance, int order) {
    // What the series leaves out must decay on its way down again before it does any harm.
    RayleighExpansion rayleigh = RayleighExpansion.above(grating, wave, clearance, 1 + order / 2.0);
    return switch (this) {
      case DPG -> new UltraweakCell(UnitCell.of(rayleigh, order));
      case GALERKIN -> new CoupledHelmholtz(UnitCell.of(rayleigh, order));
      case INTEGRAL -> new IntegralEquations(rayleigh, order);
    };
  }
}
