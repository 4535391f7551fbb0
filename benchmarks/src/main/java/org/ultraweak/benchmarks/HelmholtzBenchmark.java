package org.ultraweak.benchmarks;

import java.util.Random;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.openjdk.jmh.annotations.Param;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.helmholtz.Acoustics;

/** A plane wave on 2n² triangles of order 3, no two alike, with ω = n/2 on the unit square. */
public class HelmholtzBenchmark extends Timed {
  private static final int ORDER = 3;

  @Param("44")
  public int side;

  /** Three fields of degree p − 1, a continuous trace of degree p and a flux of degree p − 1. */
  static long unknowns(long n) {
    long edges = 3 * n * n + 2 * n;
    return 2 * n * n * 3 * (ORDER * (ORDER + 1) / 2)
        + (n + 1) * (n + 1)
        + edges * (ORDER - 1)
        + (edges - 4 * n) * ORDER;
  }

  @Override
  Supplier<Solution> prepare() {
    solve(section(Math.min(side, 14)), 7);
    Section section = section(side);
    return () -> solve(section, side / 2.0);
  }

  private static Solution solve(Section section, double omega) {
    var acoustics = new Acoustics(2, omega);
    Coefficient wave = p -> new Complex(0, -omega * (0.6 * p.x() + 0.8 * p.y())).exp();
    Trace excess = Trace.of(acoustics.pressure()).plus(Trace.given(wave.times(new Complex(-1))));
    Trace velocity =
        Trace.given(wave.times(new Complex(0.6)), wave.times(new Complex(0.8)))
            .plus(excess.alongNormal(2));
    var boundaries =
        Boundaries.everywhere(BoundaryCondition.replace(acoustics.velocity(), velocity));
    return Problem.of(acoustics.system(Coefficient.ONE), Mesh.of(section, ORDER), boundaries)
        .solve(Solver.standard().withThreads(1));
  }

  /** A grid with shaken vertices and random diagonals. */
  static Section section(int n) {
    var builder = Section.builder();
    var random = new Random(1);
    for (int j = 0; j <= n; j++) {
      for (int i = 0; i <= n; i++) {
        builder.vertex(shaken(i, n, random), shaken(j, n, random));
      }
    }
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < n; i++) {
        int low = j * (n + 1) + i;
        int high = low + n + 1;
        if (random.nextBoolean()) {
          builder.cell("", low, low + 1, high + 1).cell("", low, high + 1, high);
        } else {
          builder.cell("", low, low + 1, high).cell("", low + 1, high + 1, high);
        }
      }
    }
    return builder.build();
  }

  private static double shaken(int i, int n, Random random) {
    return (i + (i % n == 0 ? 0 : 0.4 * (random.nextDouble() - 0.5))) / n;
  }
}
