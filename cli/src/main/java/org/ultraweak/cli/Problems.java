package org.ultraweak.cli;

import java.util.List;
import org.ultraweak.cli.cylinder.CylinderProblem;
import org.ultraweak.cli.grating.GratingProblem;
import org.ultraweak.cli.guide.GuideProblem;
import org.ultraweak.cli.job.ProblemKind;
import org.ultraweak.cli.medium.MediumProblem;
import org.ultraweak.cli.plates.PlatesProblem;

/** The kinds of problem that a case can name. */
final class Problems {
  private Problems() {}

  /** All kinds. The first is the default. */
  static List<ProblemKind> all() {
    return List.of(
        new GuideProblem(),
        new GratingProblem(),
        new PlatesProblem(),
        new CylinderProblem(),
        new MediumProblem());
  }
}
