package org.ultraweak.benchmarks;

import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.openjdk.jmh.annotations.Param;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.End;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Box;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.envelope.Envelope;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.Maxwell;
import org.ultraweak.maxwell.RectangleModes;

/** The S-parameters of a 1 × 0.5 metal guide, each time by a solver that remembers nothing. */
public class GuideBenchmark extends Timed {
  static final double OMEGA = Math.sqrt(5) * Math.PI / 2;

  /** Of TE10 at that frequency. */
  private static final double WAVELENGTH = 4;

  /** What fills the guide. */
  public enum GuideKind {
    UNIFORM,
    ENVELOPE,
    PERIODIC,
    DISTINCT
  }

  @Param public GuideKind kind = GuideKind.UNIFORM;

  @Param("64")
  public long wavelengths;

  @Param("5")
  public int order;

  @Param("2")
  public int cellsX;

  @Param("1")
  public int cellsY;

  @Param("1")
  public int threads;

  @Override
  Supplier<GuideSolution> prepare() {
    // A short guide warms the compiler, where a whole extra run would cost too much.
    solve(guide(Math.min(wavelengths, 2)));
    Guide guide = guide(wavelengths);
    return () -> solve(guide);
  }

  private GuideSolution solve(Guide guide) {
    Solver solver = Solver.standard().withThreads(threads);
    return kind == GuideKind.DISTINCT ? guide.solvePorts(solver) : guide.solve(solver);
  }

  private Guide guide(long count) {
    double length = WAVELENGTH * (double) count;
    double k = 2 * Math.PI / WAVELENGTH;
    Segment uniform = filled(Coefficient.ONE, length, 2 * count);
    Run run =
        switch (kind) {
          case UNIFORM -> uniform;
          case ENVELOPE -> Envelope.of(new Complex(k)).applyTo(uniform, 1);
          case PERIODIC ->
              Run.of(
                      filled(Coefficient.ONE, WAVELENGTH / 2, 1),
                      filled(Coefficient.of(1.02), WAVELENGTH / 2, 1))
                  .repeated(count);
          case DISTINCT ->
              filled(p -> new Complex(1 + p.x() / 10 + p.z() / length / 10), length, 2 * count);
        };
    End port =
        End.port(
            Maxwell.admittance(Coefficient.ONE),
            RectangleModes.of(new Box(0, 0, 1, 0.5), OMEGA, Complex.ONE, Complex.ONE, 2, 0));
    Mesh section = Mesh.of(Sections.rectangle(1, 0.5, cellsX, cellsY), order);
    return Guide.of(
        section,
        Boundaries.everywhere(Maxwell.METAL),
        run,
        port,
        port,
        Guide.automaticBeta2(OMEGA, k, length));
  }

  private static Segment filled(Coefficient eps, double length, long layers) {
    return Segment.of(Maxwell.system(OMEGA, Material.dielectric(eps)), length, layers);
  }
}
