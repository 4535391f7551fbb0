package org.ultraweak.cli.medium;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ultraweak.cli.job.Result;
import org.ultraweak.scattering.medium.Convergence;
import org.ultraweak.scattering.medium.Incident;
import org.ultraweak.scattering.medium.Medium;
import org.ultraweak.scattering.medium.MediumSolver;
import org.ultraweak.scattering.medium.ScatteredField;

/**
 * The fields of all incident waves on one grid, and the reasons to doubt them.
 *
 * @param change the largest relative change of a far field from the grid before, or 1 without one
 * @param tolerance the change that is acceptable
 */
record Outcome(
    Medium medium,
    List<Incident> waves,
    MediumSolver solver,
    List<ScatteredField> fields,
    double change,
    double tolerance) {

  boolean converged() {
    return fields.stream().allMatch(field -> field.convergence().converged());
  }

  List<String> gridDoubts() {
    List<String> doubts = new ArrayList<>();
    String cure = format("Raise method.grid above %d, or shrink medium.radius.", size());
    if (solver.unknowns() == 0) {
      doubts.add("The grid sees only vacuum. Check the materials. " + cure);
    } else if (change > tolerance) {
      doubts.add(
          format(
              "The far field changed by %.2g from a coarser grid, which is above method.tolerance;"
                  + " there are %.1f cells per wavelength in the medium. %s",
              change, solver.cellsPerWavelength(), cure));
    }
    for (int j = 0; j < medium.inclusions().size(); j++) {
      if (medium.inclusions().get(j).shape().thickness() < 2 * solver.grid().spacing()) {
        doubts.add(format("Shape %d is less than two cells thick. %s", j + 1, cure));
      }
    }
    return doubts;
  }

  /** Adds what was solved, and the warnings. */
  void describe(Result result) {
    List<Convergence> runs = fields.stream().map(ScatteredField::convergence).toList();
    result
        .put("grid", size())
        .put("unknowns", solver.unknowns())
        .put("grid_change", change)
        .put("iterations", runs.stream().mapToInt(Convergence::iterations).sum())
        .put("residual", runs.stream().mapToDouble(Convergence::residual).max().orElse(0));
    for (int w = 0; w < runs.size(); w++) {
      if (!runs.get(w).converged()) {
        result.warn(
            format(
                "GMRES stalled on wave %d at the relative residual %.2e, after %d iterations."
                    + " Raise method.restart and method.iterations; high contrast and Re eps < 0"
                    + " need many.",
                w + 1, runs.get(w).residual(), runs.get(w).iterations()));
      }
    }
    gridDoubts().forEach(result::warn);
  }

  private int size() {
    return solver.grid().size();
  }

  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
