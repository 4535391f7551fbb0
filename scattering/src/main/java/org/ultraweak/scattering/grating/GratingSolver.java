package org.ultraweak.scattering.grating;

import org.ultraweak.core.solve.Solver;
import org.ultraweak.scattering.Accuracy;
import org.ultraweak.scattering.Accuracy.Reached;
import org.ultraweak.scattering.Cost;

/**
 * Three independent ways to solve conical diffraction (Hu, Zhang and Zhu, 2025). In each, the field
 * is a Rayleigh series from a clearance above the crest upwards.
 */
public enum GratingSolver {
  /** Ultraweak DPG for all six field components. */
  DPG,

  /** Conforming elements for E_z and H_z. */
  GALERKIN,

  /** Single layers on the surface. */
  INTEGRAL;

  /** The order from which an automatic choice starts. */
  public static final int FIRST_ORDER = 4;

  /** One way to solve a grating at one order. */
  interface Discretisation {
    Cost cost();

    Diffraction solve(Solver solver);
  }

  /** A clearance that keeps both the mesh and the series short. */
  public static double clearance(Grating grating, ConicalWave wave) {
    return Math.min(grating.period(), 2 * Math.PI / wave.kappa()) / 3;
  }

  public Reached<Diffraction> solve(Grating grating, ConicalWave wave, Accuracy accuracy) {
    return solve(grating, wave, clearance(grating, wave), accuracy);
  }

  /** Errors are measured by {@link Diffraction#distance}. */
  public Reached<Diffraction> solve(
      Grating grating, ConicalWave wave, double clearance, Accuracy accuracy) {
    return accuracy.reach(
        FIRST_ORDER,
        2,
        order -> cost(grating, wave, clearance, order).isModest(),
        order -> discretise(grating, wave, clearance, order).solve(accuracy.solver()),
        Diffraction::distance);
  }

  public Cost cost(Grating grating, ConicalWave wave, double clearance, int order) {
    return discretise(grating, wave, clearance, order).cost();
  }

  private Discretisation discretise(
      Grating grating, ConicalWave wave, double clearance, int order) {
    // What the series leaves out must decay on its way down again before it does any harm.
    Rayleigh rayleigh = Rayleigh.above(grating, wave, clearance, 1 + order / 2.0);
    return switch (this) {
      case DPG -> new UltraweakCell(Cell.of(rayleigh, order));
      case GALERKIN -> new CoupledHelmholtz(Cell.of(rayleigh, order));
      case INTEGRAL -> new IntegralEquations(rayleigh, order);
    };
  }
}
