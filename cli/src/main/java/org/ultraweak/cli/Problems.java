package org.ultraweak.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ultraweak.cli.guide.GuideProblem;
import org.ultraweak.cli.guide.JunctionProblem;
import org.ultraweak.cli.job.ProblemKind;
import org.ultraweak.cli.scattering.ScatteringProblem;

/** The kinds of problem that a case can name. */
final class Problems {
  private Problems() {}

  /** All kinds. The first is the default. */
  static List<ProblemKind> all() {
    return Stream.concat(
            Stream.of(new GuideProblem(), new JunctionProblem()), ScatteringProblem.all().stream())
        .toList();
  }

  /** The starter cases of some kinds, by name. */
  static List<Map.Entry<String, String>> starters(List<ProblemKind> kinds) {
    return kinds.stream().flatMap(kind -> kind.starters().entrySet().stream()).toList();
  }
}
