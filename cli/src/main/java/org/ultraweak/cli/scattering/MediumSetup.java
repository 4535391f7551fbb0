package org.ultraweak.cli.scattering;

import java.util.List;
import java.util.Locale;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.core.Workers;
import org.ultraweak.scattering.medium.Gmres;
import org.ultraweak.scattering.medium.Medium;
import org.ultraweak.scattering.medium.MediumSolver;
import org.ultraweak.scattering.medium.ScatteredField;
import org.ultraweak.scattering.simulation.GridRefinement;
import org.ultraweak.scattering.simulation.MediumSolution;
import org.ultraweak.scattering.simulation.SensorSphere;
import org.ultraweak.scattering.wave.Incident;

/** The medium, its waves, the method and the sensors, which solve and image read alike. */
record MediumSetup(Case input, GridRefinement problem, SensorSphere sensors) {
  /** Reads it, with the tolerance that a grid is chosen for unless the case has its own. */
  static MediumSetup read(Case input, double usualTolerance) {
    Medium medium = MediumReader.medium(input.table("medium"));
    List<Incident> waves = MediumReader.waves(input.root());
    Table method = input.table("method");
    Value grid = method.get("grid", "auto");
    List<Integer> grids = grids(grid, AccuracyKeys.estimates(method));
    double tolerance =
        method.get("tolerance", grid.is("auto") ? usualTolerance : 0.01).real(1e-12, 1);
    Gmres usual = Gmres.DEFAULT;
    Gmres gmres =
        usual
            .withTolerance(method.get("residual", usual.tolerance()).real(1e-14, 0.1))
            .withRestart(method.get("restart", usual.restart()).integer(1, 10_000))
            .withIterations(method.get("iterations", usual.iterations()).integer(1, 1_000_000));
    var problem = new GridRefinement(medium, input.omega(), waves, grids, tolerance, gmres);
    if (problem.isTooCoarse()) {
      String message =
          String.format(
              Locale.ROOT,
              "the medium's ball is %.3g wavelengths wide, too many for a grid of %d. Check the"
                  + " units, or set method.grid (at most %d) to 12 times that or more.",
              problem.wavelengths(),
              problem.finest(),
              MediumSolver.largestGrid());
      throw input.frequency().error(message);
    }
    return new MediumSetup(input, problem, sensors(input.table("sensors"), medium));
  }

  private static List<Integer> grids(Value grid, boolean estimates) {
    if (grid.is("auto")) {
      return GridRefinement.USUAL_GRIDS;
    }
    int size = grid.integer(16, MediumSolver.largestGrid());
    if (size % 2 != 0) {
      throw grid.error(size + " is odd. Give an even number, such as 32, 48, 64, 96 or 128.");
    }
    return estimates ? GridRefinement.gridsEndingAt(size) : List.of(size);
  }

  private static SensorSphere sensors(Table table, Medium medium) {
    int count = table.get("count", 2500).integer(1, 100_000);
    if (!table.has("radius")) {
      return SensorSphere.far(count);
    }
    double radius = table.get("radius").positive();
    return table.get("radius").blame(() -> SensorSphere.around(medium, count, radius));
  }

  Estimate estimate() {
    return new Estimate(problem.unknowns(), problem.bytes(), "method.grid or method.restart");
  }

  /** Solves, and adds to the result what was solved and the warnings. */
  MediumSolution solve(RunOptions run, Result result) {
    MediumSolution solution =
        problem.solve(
            new Workers(run.threads()), run.progress(), input.root().get("incident")::blame);
    input.table("method").chose("grid", solution.solver().gridSize());
    MediumReader.check(input.table("medium"), solution);
    List<ScatteredField> fields = solution.fields();
    result
        .put("grid", solution.solver().gridSize())
        .put("unknowns", solution.solver().unknowns())
        .put("iterations", fields.stream().mapToInt(ScatteredField::iterations).sum())
        .put("residual", fields.stream().mapToDouble(ScatteredField::residual).max().orElse(0));
    if (problem.grids().size() > 1) {
      result.put("estimated_error", solution.change());
    }
    KeyCures.warn(result, solution.diagnostics());
    return solution;
  }
}
