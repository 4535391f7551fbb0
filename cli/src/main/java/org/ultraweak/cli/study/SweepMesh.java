package org.ultraweak.cli.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.run.Memory;
import org.ultraweak.core.BadInputException;
import org.ultraweak.io.toml.Setting;
import org.ultraweak.study.GridPoint;
import org.ultraweak.study.Row;
import org.ultraweak.study.StudyResult;
import org.ultraweak.waveguide.Method;

/**
 * The one mesh on which a closed guide is solved all over a band, so that its S-matrix varies
 * smoothly and few points determine it.
 *
 * @param highest the point of the highest frequency, for which the mesh is planned
 * @param omega its wavenumber
 * @param tolerance that of the case, if it gives one
 * @param level as in {@link Method#withMeshLevel}; negative if each point refines the mesh itself
 */
record SweepMesh(
    CaseTask base, GridPoint highest, double omega, Optional<Double> tolerance, int level) {
  private static final String OMEGA = "method.mesh_omega";
  private static final String LEVEL = "method.mesh_level";

  /** Without a tolerance, no finer level is tried whose solves take more memory than this. */
  private static final double DEFAULT_BYTES = 3e9;

  /** The first mesh, unless the case is of another kind or chooses these keys itself. */
  static Optional<SweepMesh> of(CaseTask base, List<GridPoint> points, String axis) {
    Comparator<GridPoint> rising = Comparator.comparingDouble(point -> point.number(axis));
    GridPoint highest =
        points.stream().max(axis.equals("wavelength") ? rising.reversed() : rising).orElseThrow();
    CaseTask top = base.at(highest);
    if ((Case.stated(top.file()) + top.key()).matches("(?s).*\\bmesh_(omega|level)\\b.*")) {
      return Optional.empty();
    }
    try {
      Case input = top.with(top.file().with(setting(OMEGA, "omega"))).prepare().input();
      Table method = input.table("method");
      Optional<Double> tolerance = method.find("tolerance").map(value -> value.real());
      return Optional.of(new SweepMesh(base, highest, input.omega(), tolerance, 0));
    } catch (BadInputException _) {
      // Only closed guides take the key. Any other mistake shows again in that point's row.
      return Optional.empty();
    }
  }

  /** Whether the row asks for a finer mesh. */
  static boolean isTooCoarse(Row row) {
    return row.diagnostics().stream().anyMatch(warning -> warning.code().equals("mesh-level"));
  }

  /** The first mesh's rows are stored as those of the plain case, and all others apart. */
  CaseTask task() {
    Setting band = setting(OMEGA, omega);
    List<Setting> mesh = level == 0 ? List.of(band, setting(LEVEL, 0)) : List.of(band);
    Setting mark = level > 0 ? setting(LEVEL, level) : band;
    return new CaseTask(
        level == 0 ? base.file() : base.file().with(mark), base.command(), base.kinds(), mesh);
  }

  /** The error of an amplitude that is aimed at. */
  double accuracy() {
    return tolerance.orElse(Method.ACCURACY);
  }

  /**
   * What to try if some rows are not accurate enough. An interpolated sweep takes the level that
   * should mend the worst of them, if it fits. Otherwise those rows are refined one by one.
   */
  Optional<SweepMesh> after(StudyResult result) {
    var rows = result.rows().values();
    double worst =
        rows.stream()
            .filter(SweepMesh::isTooCoarse)
            .mapToDouble(row -> row.number("error_estimate"))
            .max()
            .orElse(0);
    if (level < 0 || !(worst > 0)) {
      return Optional.empty();
    }
    if (rows.stream().noneMatch(Row::isInterpolated)) {
      return Optional.of(at(-1));
    }
    SweepMesh finer = at(level + (int) Math.max(1, Math.ceil(Math.log10(worst / accuracy()))));
    return Optional.of(finer.isAffordable() ? finer : at(-1));
  }

  private boolean isAffordable() {
    if (level > Method.HIGHEST_LEVEL) {
      return false;
    }
    double bytes = task().at(highest).prepare().job().estimate().bytes();
    return Memory.holds(bytes) && (tolerance.isPresent() || bytes <= DEFAULT_BYTES);
  }

  private SweepMesh at(int other) {
    return new SweepMesh(base, highest, omega, tolerance, other);
  }

  private static Setting setting(String key, Object value) {
    return new Setting("the sweep", key, value.toString());
  }
}
