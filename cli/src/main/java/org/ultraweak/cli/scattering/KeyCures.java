package org.ultraweak.cli.scattering;

import java.util.List;
import java.util.Map;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.Warning;

/** Words the cures of the library's warnings in the keys of a case. */
final class KeyCures {
  private static final String FINER_GRID = "Raise method.grid, or shrink medium.radius.";
  private static final Map<String, String> BY_CODE =
      Map.of(
          "order-unconverged", "Set method.order to go on, or raise method.tolerance.",
          "power-balance", "Raise method.order, or compare with another method.solver.",
          "gmres-stalled",
              "Raise method.restart and method.iterations; high contrast and Re eps < 0 need many.",
          "grid-unconverged", "Raise method.grid or method.tolerance, or shrink medium.radius.",
          "grid-sees-vacuum", "Check the materials. " + FINER_GRID,
          "thin-shape", FINER_GRID,
          "probe-near-jump", "Move it, or raise method.grid.",
          "image-coarse", "Raise image.points, or lower image.size.");

  private KeyCures() {}

  static void warn(Result result, List<Warning> warnings) {
    warnings.forEach(w -> result.warn(with(BY_CODE.getOrDefault(w.code(), w.cure()), w)));
  }

  static Warning with(String cure, Warning warning) {
    return new Warning(warning.code(), warning.message(), cure);
  }
}
