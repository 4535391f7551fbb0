package org.ultraweak.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.LinearSystem;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solution;

class MatrixMarketTest {
  private static final String SOLVE =
      """
      s, g, b = [scipy.io.mmread(name) for name in sys.argv[1:]]
      x = numpy.linalg.solve(s.toarray(), g[:, 0])
      print(*x.real)
      print(*x.imag)
      print(*b.shape, abs(b[0, :]).sum())
      """;

  @TempDir Path folder;

  /** With and without an imaginary term, which makes the files complex. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 3})
  void sciPySolvesTheSystemFromItsFiles(double imaginary) throws Exception {
    var system = FirstOrderSystem.inDimension(2);
    var u = system.scalar("u");
    var q = system.vector("q");
    system.equation(div(q).plus(u.times(new Complex(0, imaginary))), Coefficient.real(Point::x));
    system.equation(q.minus(grad(u)));
    Mesh mesh = Mesh.of(Sections.rectangle(1, 1, 2, 2), 2);
    Problem problem = Problem.of(system, mesh, Boundaries.everywhere(BoundaryCondition.zero(u)));
    LinearSystem linear = problem.linearSystem();
    Matrix b = problem.optimalTests(0).stiffness();
    Path[] files = {folder.resolve("s.mtx"), folder.resolve("g.mtx"), folder.resolve("b.mtx")};
    MatrixMarket.write(files[0], linear);
    MatrixMarket.write(files[1], linear.load());
    MatrixMarket.write(files[2], b);
    assertEquals(
        "%%MatrixMarket matrix coordinate "
            + (imaginary == 0 ? "real symmetric" : "complex hermitian"),
        Files.readAllLines(files[0]).get(0));

    List<String> lines = Peers.python("import numpy, scipy.io", SOLVE, files);
    Solution found =
        linear.solution(new Vector(Peers.numbers(lines.get(0)), Peers.numbers(lines.get(1))));
    assertEquals(0, found.relativeError(u, problem.solve().coefficient(u)), 1e-10);
    double[] dense = Peers.numbers(lines.get(2));
    assertEquals(List.of(b.rows(), b.columns()), List.of((int) dense[0], (int) dense[1]));
    assertEquals(
        IntStream.range(0, b.columns()).mapToDouble(j -> b.get(0, j).abs()).sum(), dense[2], 1e-12);
  }
}
