package org.ultraweak.cli.medium;

import java.util.List;
import java.util.stream.IntStream;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.core.Progress;
import org.ultraweak.core.Workers;
import org.ultraweak.scattering.medium.Gmres;
import org.ultraweak.scattering.medium.Medium;
import org.ultraweak.scattering.medium.MediumSolver;
import org.ultraweak.scattering.medium.ScatteredField;
import org.ultraweak.scattering.wave.Incident;

/** The direct problem of a case, solved on ever finer grids so that its error can be judged. */
final class Simulation {
  /** The grids that "auto" tries until two agree. */
  private static final List<Integer> LADDER = List.of(24, 32, 48, 64, 96, 128);

  /** Below this many cells per wavelength a grid is not worth trying. */
  private static final double HOPELESS = 3;

  private final double omega;
  private final Medium medium;
  private final List<Incident> waves;

  private final Value incidentKey;
  private final Table materials;
  private final Table method;
  private final List<Integer> grids;
  private final double tolerance;
  private final Gmres gmres;

  Simulation(Case input) {
    omega = input.omega();
    materials = input.table("medium");
    medium = MediumReader.medium(materials);
    waves = MediumReader.waves(input.root());

    incidentKey = input.root().get("incident");
    method = input.table("method");
    grids = grids(method.get("grid", "auto"));
    tolerance = method.get("tolerance", 0.01).real(1e-12, 1);
    gmres =
        Gmres.DEFAULT
            .withTolerance(method.get("residual", Gmres.DEFAULT.tolerance()).real(1e-14, 0.1))
            .withRestart(method.get("restart", Gmres.DEFAULT.restart()).integer(1, 10_000))
            .withIterations(
                method.get("iterations", Gmres.DEFAULT.iterations()).integer(1, 1_000_000));
    double wavelengths = omega * medium.radius() / Math.PI;
    if (4 * wavelengths > finest()) {
      throw input
          .frequency()
          .error(
              Outcome.format(
                  "the medium's ball is %.3g wavelengths wide, too many for a grid of %d. Check"
                      + " the units, or set method.grid (at most %d) to 12 times that or more.",
                  wavelengths, finest(), MediumSolver.largestGrid()));
    }
  }

  Medium medium() {
    return medium;
  }

  /** For a ball full of bi-anisotropic matter and a full Krylov basis. */
  Estimate estimate() {
    double unknowns = Math.PI * Math.pow(finest() / 2.0, 3);
    int vectors = Math.min(gmres.restart(), gmres.iterations()) + 2 * waves.size() + 14;
    return new Estimate(unknowns, 16 * unknowns * vectors, "method.grid or method.restart");
  }

  Outcome run(RunOptions run) {
    Workers workers = new Workers(run.threads());
    List<ScatteredField> coarse = List.of();
    for (int rung = 0; ; rung++) {
      int size = grids.get(rung);
      boolean last = size == finest();
      Progress named =
          (task, done, total) -> run.progress().report(task + ", grid " + size, done, total);
      MediumSolver solver = new MediumSolver(medium, omega, size, workers, named);
      boolean hopeless = rung < grids.size() - 2 && solver.cellsPerWavelength() < HOPELESS;
      if (!last && (hopeless || !waves.stream().allMatch(solver::accepts))) {
        continue;
      }
      List<ScatteredField> fields =
          incidentKey.blame(() -> waves.stream().map(w -> solver.solve(w, gmres, named)).toList());
      Outcome outcome =
          new Outcome(medium, waves, solver, fields, change(fields, coarse), tolerance);
      // A finer grid does not cure a stalled iteration.
      boolean stalled = !outcome.converged() && !coarse.isEmpty();
      if (last || stalled || (!coarse.isEmpty() && outcome.gridDoubts().isEmpty())) {
        method.chose("grid", size);
        MediumReader.check(materials, medium, solver);
        return outcome;
      }
      coarse = fields;
    }
  }

  private int finest() {
    return grids.get(grids.size() - 1);
  }

  private static double change(List<ScatteredField> fine, List<ScatteredField> coarse) {
    return IntStream.range(0, coarse.size())
        .mapToDouble(w -> fine.get(w).distance(coarse.get(w)))
        .max()
        .orElse(1);
  }

  /** A given grid is preceded by one of at most three quarters its size whose FFT is fast. */
  private static List<Integer> grids(Value grid) {
    if (grid.is("auto")) {
      return LADDER;
    }
    int size = grid.integer(16, MediumSolver.largestGrid());
    if (size % 2 != 0) {
      throw grid.error(size + " is odd. Give an even number, such as 32, 48, 64, 96 or 128.");
    }
    int coarser = 12;
    for (int power = 4; power < size; power *= 2) {
      for (int candidate : new int[] {3 * power, 4 * power}) {
        coarser = 4 * candidate <= 3 * size ? Math.max(coarser, candidate) : coarser;
      }
    }
    return List.of(coarser, size);
  }
}
