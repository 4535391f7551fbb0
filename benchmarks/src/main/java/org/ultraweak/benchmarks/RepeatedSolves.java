package org.ultraweak.benchmarks;

import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Factorisation;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.study.DataTable;

/**
 * Time steps of the heat equation with one factorisation. Each step has a new source, the last
 * step's solution, and new boundary values. Times are the CPU time of the one thread that works.
 */
final class RepeatedSolves {
  private static final double STEP = 1e-3;

  private final FirstOrderSystem heat = FirstOrderSystem.inDimension(2);
  private final Variable u = heat.scalar("u");
  private final Variable balance;
  private final Effort effort;

  RepeatedSolves(Effort effort) {
    this.effort = effort;
    Variable q = heat.vector("q");
    Coefficient start = Coefficient.real(p -> Math.exp(p.x() * p.y()) / STEP);
    balance = heat.equation(u.times(1 / STEP).minus(div(q)), start);
    heat.equation(q.minus(grad(u)));
  }

  void run(BenchmarkReport report) {
    var table =
        new DataTable("steps", "mesh", "solve, ms", "factor and solve, ms", "further solve, ms");
    var targets = new Targets("steps-targets");
    int side = effort.pick(2, 8, 8);
    Map<String, Mesh> meshes = new LinkedHashMap<>();
    meshes.put(
        side * side + " equal squares, order 3", Mesh.of(Sections.rectangle(1, 1, side, side), 3));
    meshes.put(
        4 * side * side + " equal squares, order 4",
        Mesh.of(Sections.rectangle(1, 1, 2 * side, 2 * side), 4));
    meshes.put(
        8 * side * side + " distinct triangles, order 3",
        Mesh.of(HelmholtzBenchmark.section(2 * side), 3));
    meshes.forEach((name, mesh) -> {
      Problem problem = Problem.of(heat, mesh, walls(0));
      Factorisation factors = problem.factor(solver());
      Coefficient last = factors.solve().coefficient(u);
      double[] seconds =
          medians(
              List.of(
                  () -> problem.solve(solver()),
                  () -> problem.factor(solver()).solve(),
                  () -> step(factors, last, 1)));
      table.add(name, 1e3 * seconds[0], 1e3 * seconds[1], 1e3 * seconds[2]);
      targets.atMost(
          name + ", further ÷ first solve", seconds[2] / Math.min(seconds[0], seconds[1]), 0.1);
    });
    int steps = effort.pick(10, 1000, 1000);
    targets.atMost(
        "live heap after " + steps + " steps ÷ after " + steps / 10,
        growth(meshes.values().iterator().next(), steps),
        1.05);
    report.add(table);
    report.add(targets.table());
  }

  private Coefficient step(Factorisation factors, Coefficient last, int number) {
    return factors
        .withSource(balance, last.times(new Complex(1 / STEP)))
        .withBoundaries(walls(number * STEP))
        .solve()
        .coefficient(u);
  }

  private Boundaries walls(double time) {
    return Boundaries.everywhere(
        BoundaryCondition.essential(u, Coefficient.real(p -> Math.exp(p.x() * p.y() - time))));
  }

  private double growth(Mesh mesh, int steps) {
    Factorisation factors = Problem.of(heat, mesh, walls(0)).factor(solver());
    Coefficient last = Coefficient.ONE;
    double early = 0;
    for (int n = 1; n <= steps; n++) {
      last = step(factors, last, n);
      early = n == steps / 10 ? liveHeap() : early;
    }
    try {
      return liveHeap() / early;
    } finally {
      Reference.reachabilityFence(last);
      Reference.reachabilityFence(factors);
    }
  }

  /**
   * The tasks take turns, so that all meet the same machine. The first half of the rounds warms up.
   */
  private double[] medians(List<Supplier<?>> tasks) {
    int rounds = effort.pick(1, 15, 45);
    double[][] seconds = new double[tasks.size()][2 * rounds];
    for (int round = 0; round < 2 * rounds; round++) {
      for (int t = 0; t < tasks.size(); t++) {
        // The last task is short, and in use it runs many times in a row.
        int repeats = t == tasks.size() - 1 ? effort.pick(1, 10, 10) : 1;
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        for (int k = 0; k < repeats; k++) {
          Objects.requireNonNull(tasks.get(t).get());
        }
        seconds[t][round] =
            (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start)
                / 1e9
                / repeats;
      }
    }
    return Arrays.stream(seconds)
        .mapToDouble(all -> Arrays.stream(all, rounds, 2 * rounds).sorted().toArray()[rounds / 2])
        .toArray();
  }

  /** The serial collector leaves some garbage in place, except in every fourth full collection. */
  private static double liveHeap() {
    long least = Long.MAX_VALUE;
    for (int k = 0; k < 4; k++) {
      System.gc();
      least = Math.min(least, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
    return (double) least;
  }

  private static Solver solver() {
    return Solver.standard().withThreads(1);
  }
}
