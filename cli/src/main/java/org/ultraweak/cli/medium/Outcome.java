package org.ultraweak.cli.medium;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ultraweak.cli.job.Result;
import org.ultraweak.scattering.medium.Medium;
import org.ultraweak.scattering.medium.MediumSolver;
import org.ultraweak.scattering.medium.ScatteredField;
import org.ultraweak.scattering.wave.Incident;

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
    return fields.stream().allMatch(field -> field.converged());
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
    for (int j = 0; j < medium.shapes().size(); j++) {
      if (medium.shapes().get(j).thickness() < 2 * solver.spacing()) {
        doubts.add(format("Shape %d is less than two cells thick. %s", j + 1, cure));
      }
    }
    return doubts;
  }

  /** Adds what was solved, and the warnings. */
  void describe(Result result) {
    result
        .put("grid", size())
        .put("unknowns", solver.unknowns())
        .put("estimated_error", change)
        .put("iterations", fields.stream().mapToInt(ScatteredField::iterations).sum())
        .put("residual", fields.stream().mapToDouble(ScatteredField::residual).max().orElse(0));
    for (int w = 0; w < fields.size(); w++) {
      if (!fields.get(w).converged()) {
        result.warn(
            format(
                "GMRES stalled on wave %d at the relative residual %.2e, after %d iterations."
                    + " Raise method.restart and method.iterations; high contrast and Re eps < 0"
                    + " need many.",
                w + 1, fields.get(w).residual(), fields.get(w).iterations()));
      }
    }
    gridDoubts().forEach(result::warn);
  }

  private int size() {
    return solver.gridSize();
  }

  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
