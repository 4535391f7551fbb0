package org.ultraweak.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ultraweak.study.DataTable;

/** The problems that are no guides: Helmholtz on triangles, and a medium with its image. */
record ScatteringSuites(Jmh jmh, BenchmarkReport report) {
  /** Two meshes with so many squares along a side, the second with ten times the unknowns. */
  void helmholtz(String name, int small, int large) {
    var table = new DataTable(name, "triangles", "unknowns", "seconds", "peak MB");
    List<Measured> costs = new ArrayList<>();
    for (int side : List.of(small, large)) {
      Measured cost = jmh.alone(HelmholtzBenchmark.class, Map.of("side", side));
      table.add(
          2 * side * side, HelmholtzBenchmark.unknowns(side), cost.seconds(), cost.megabytes());
      costs.add(cost);
    }
    var targets = new Targets(name + "-targets");
    targets.atMost(
        "ten times the unknowns, time ratio", costs.get(1).seconds() / costs.get(0).seconds(), 35);
    if (HelmholtzBenchmark.unknowns(large) >= 1_000_000) {
      targets.atMost("a million unknowns, peak MB", costs.get(1).megabytes(), 4000);
    }
    report.add(table);
    report.add(targets.table());
  }

  void medium(String name, List<Integer> grids) {
    var table =
        new DataTable(
            name,
            "N",
            "sampling and solve, seconds",
            "peak MB",
            "iteration, seconds",
            "12 FFTs, seconds");
    var targets = new Targets(name + "-targets");
    for (int grid : grids) {
      Measured solve = cost(grid, MediumBenchmark.Task.SOLVE);
      double iteration = warm(grid, MediumBenchmark.Task.ITERATIONS) / MediumBenchmark.ITERATIONS;
      double ffts = warm(grid, MediumBenchmark.Task.FFTS);
      table.add(grid, solve.seconds(), solve.megabytes(), iteration, ffts);
      targets.atMost(grid + "³, iteration ÷ FFTs", iteration / ffts, 1.5);
      if (grid == 128) {
        targets.atMost("128³, peak MB", solve.megabytes(), 8000);
      }
    }
    report.add(table);
    report.add(targets.table());
  }

  /** Both sides of a ratio are timed alike, after the JVM has compiled them. */
  private double warm(int grid, MediumBenchmark.Task task) {
    return jmh.repeated(MediumBenchmark.class, Map.of("grid", grid, "task", task));
  }

  void imaging() {
    int grid = jmh.effort().pick(4, 64, 64);
    var targets = new Targets("imaging");
    targets.atMost(
        grid + "³ points from a far field, seconds",
        cost(grid, MediumBenchmark.Task.FAR_IMAGE).seconds(),
        5);
    targets.atMost(
        grid + "³ points from a near field, seconds",
        cost(grid, MediumBenchmark.Task.NEAR_IMAGE).seconds(),
        5);
    report.add(targets.table());
  }

  private Measured cost(int grid, MediumBenchmark.Task task) {
    return jmh.alone(
        MediumBenchmark.class,
        Map.of("grid", grid, "task", task, "sensorCount", jmh.effort().pick(20, 2500, 2500)));
  }
}
