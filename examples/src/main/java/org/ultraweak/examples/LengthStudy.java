package org.ultraweak.examples;

import java.nio.file.Path;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.End;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.Maxwell;
import org.ultraweak.study.Axis;
import org.ultraweak.study.GridPoint;
import org.ultraweak.study.Row;
import org.ultraweak.study.Study;
import org.ultraweak.study.StudyResult;
import org.ultraweak.study.Sweep;

/**
 * Figure 1 of Melenk, Demkowicz and Henneking: the error of TE10 against the guide's length, for
 * five test norms. It grows nearly as L², from a length that a smaller β puts off.
 */
public final class LengthStudy {
  private static final double K = Math.PI / 2; // so a wavelength is 4 long
  private static final double OMEGA = Math.hypot(K, Math.PI);

  public static void main(String[] args) {
    Axis beta2 = Axis.of("beta2", 1, 1e-2, 1e-4, 1e-6, 1e-8);
    Axis lengths = Axis.logarithmic("wavelengths", 1, 1 << 16, 17);
    StudyResult result = Study.over(beta2, lengths).run(LengthStudy::solve);
    result.plot("error", "wavelengths").write(Path.of(args.length > 0 ? args[0] : "figure-1.svg"));
    for (Sweep sweep : result.sweeps("wavelengths")) {
      // The law holds above the mesh's own error, and until the wave has faded.
      Sweep rising = sweep.filter(row -> row.number("error") > 0.01 && row.number("error") < 0.4);
      System.out.printf("%s: error ~ L^%.2f%n", sweep.name(), rising.fit("error").exponent());
    }
  }

  private static Row solve(GridPoint point, Solver solver) {
    int n = point.integer("wavelengths");
    Coefficient zero = Coefficient.ZERO;
    Coefficient mode = p -> new Complex(0, -K * p.z()).exp().multiply(Math.sin(Math.PI * p.x()));
    var section = Mesh.of(Sections.rectangle(1, 0.5, 2, 1), new Order(5, 1, 5)); // constant in y
    var run = Segment.of(Maxwell.system(OMEGA, Material.VACUUM), 4.0 * n, 2L * n);
    var inlet = End.of(BoundaryCondition.essential(Maxwell.E, zero, mode, zero));
    var outlet = End.of(Maxwell.admittance(Coefficient.of(K / OMEGA)));
    var walls = Boundaries.everywhere(Maxwell.METAL);
    var wave = Guide.of(section, walls, run, inlet, outlet, point.number("beta2")).solve(solver);
    Complex o = Complex.ZERO;
    return Row.of("error", wave.relativeError(Maxwell.E, p -> Vector.of(o, mode.at(p), o)));
  }
}
