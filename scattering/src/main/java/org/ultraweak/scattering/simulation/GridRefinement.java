package org.ultraweak.scattering.simulation;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ultraweak.core.Progress;
import org.ultraweak.core.Workers;
import org.ultraweak.scattering.medium.Gmres;
import org.ultraweak.scattering.medium.Medium;
import org.ultraweak.scattering.medium.MediumSolver;
import org.ultraweak.scattering.medium.ScatteredField;
import org.ultraweak.scattering.wave.Incident;

/**
 * Solves a medium on ever finer grids, until two far fields agree or the grids run out.
 *
 * @param grids the cells along an edge of the periodic cube, rising
 * @param tolerance the relative change of a far field between two grids that counts as agreement
 */
public record GridRefinement(
    Medium medium,
    double omega,
    List<Incident> waves,
    List<Integer> grids,
    double tolerance,
    Gmres gmres) {
  /** The grids to try when the user names none. */
  public static final List<Integer> USUAL_GRIDS = List.of(24, 32, 48, 64, 96, 128);

  /** Below this many cells per wavelength a grid is not worth trying. */
  private static final double FEWEST_CELLS = 3;

  /** A grid, after one for comparison that has at most three quarters its size and a fast FFT. */
  public static List<Integer> gridsEndingAt(int size) {
    int coarser = 12;
    for (int power = 4; power < size; power *= 2) {
      for (int candidate : new int[] {3 * power, 4 * power}) {
        coarser = 4 * candidate <= 3 * size ? Math.max(coarser, candidate) : coarser;
      }
    }
    return List.of(coarser, size);
  }

  /** The size of the last grid. */
  public int finest() {
    return grids.get(grids.size() - 1);
  }

  /** The diameter of the medium's ball in wavelengths of vacuum. */
  public double wavelengths() {
    return omega * medium.radius() / Math.PI;
  }

  /** Whether even the finest grid has less than two cells for each wavelength of vacuum. */
  public boolean isTooCoarse() {
    return 4 * wavelengths() > finest();
  }

  /** The unknowns on the finest grid, if the ball is full of bi-anisotropic matter. */
  public double unknowns() {
    return Math.PI * Math.pow(finest() / 2.0, 3);
  }

  /** The memory for that many unknowns and a full Krylov basis. */
  public double bytes() {
    return 16
        * unknowns()
        * (Math.min(gmres.restart(), gmres.iterations()) + 2 * waves.size() + 14);
  }

  /**
   * The fields on the first grid that leaves no doubt, or else on the last one tried.
   *
   * @param solving runs the solves of one grid, so that the caller can tell a refused wave from a
   *     refused medium
   */
  public MediumSolution solve(
      Workers workers,
      Progress progress,
      Function<Supplier<List<ScatteredField>>, List<ScatteredField>> solving) {
    List<ScatteredField> coarse = List.of();
    for (int step = 0; ; step++) {
      int size = grids.get(step);
      boolean last = size == finest();
      Progress named = (task, done, total) -> progress.report(task + ", grid " + size, done, total);
      MediumSolver solver = new MediumSolver(medium, omega, size, workers, named);
      boolean useless = step < grids.size() - 2 && solver.cellsPerWavelength() < FEWEST_CELLS;
      if (!last && (useless || !waves.stream().allMatch(solver::accepts))) {
        continue;
      }
      List<ScatteredField> fields =
          solving.apply(() -> waves.stream().map(w -> solver.solve(w, gmres, named)).toList());
      MediumSolution solution =
          new MediumSolution(this, solver, fields, coarse, change(fields, coarse));
      // A finer grid does not cure a stalled iteration.
      boolean stalled = !fields.stream().allMatch(ScatteredField::converged);
      if (last || (!coarse.isEmpty() && (stalled || solution.diagnostics().isEmpty()))) {
        return solution;
      }
      coarse = fields;
    }
  }

  private static double change(List<ScatteredField> fine, List<ScatteredField> coarse) {
    return IntStream.range(0, coarse.size())
        .mapToDouble(w -> fine.get(w).distance(coarse.get(w)))
        .max()
        .orElse(1);
  }
}
